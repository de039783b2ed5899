import base64
from datetime import UTC, datetime, timedelta, timezone
from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from werkzeug.utils import redirect

from credlens.errors import BadInputError
from credlens.ingest.formats.feeds import entries
from credlens.ingest.source import Source
from credlens.links.addresses import parse_address
from tests.product import RATINGS

FERRY = "The night ferry to the islands is cancelled until spring"
MINE = "A gold mine was dug in secret beneath the stadium"
ARTICLE = "https://www.good.example/ferry?id=7"
GOOGLE = "https://news.google.com/rss/articles/"
SITE = "<link>https://paper.example/blog/</link>"


def item(link="https://paper.example/1", more="", title=FERRY):
    return f"<item><title>{title}</title>{f'<link>{escape(link)}</link>' if link else ''}{more}</item>"


def rss(*items, channel=SITE):
    spaces = 'xmlns:fb="http://rssnamespace.org/feedburner/ext/1.0" xmlns:atom="http://www.w3.org/2005/Atom"'
    return f'<rss version="2.0" {spaces}><channel><title>Paper</title>{channel}{"".join(items)}</channel></rss>'


def dated(*dates):
    return rss(*(item(f"/{n}", f"<pubDate>{date}</pubDate>") for n, date in enumerate(dates)))


def carried(token, title, name, site):
    return item(f"{GOOGLE}{token}?oc=5", f'<source url="{site}">{name}</source>', f"{title} - {name}")


def read(folder, feed):
    (folder / "feed").write_text(feed, encoding="utf-8")
    return entries(Source(folder / "feed"))


def utc(written):
    return written and datetime.fromisoformat(written).replace(tzinfo=UTC).timestamp()


@pytest.fixture(params=["import", "collect"])
def take(request, product, service):
    def taken(feed):
        service.routes["/news"] = feed
        command = ("import", product.file("feed.xml", feed)) if request.param == "import" else ("collect", "news")
        return product.attempt(*command)

    return taken


def test_an_aggregators_items_count_for_the_outlets_that_it_credits(product, take):
    product.load(RATINGS + "news.google.com,95\n")
    feed = rss(
        carried("AAA", FERRY, "Good - Daily", "https://www.good.example"),
        carried("BBB", FERRY, "Fine (UK)", "https://fine.example/"),
        carried("CCC", MINE, "Bad", "https://bad.example"),
        carried("DDD", MINE, "Bad", "https://bad.example"),
        carried("EEE", MINE, "MSN", "https://www.msn.com"),
    )
    assert "5 new" in take(feed).out
    assert "0 new" in take(feed.replace("oc=5", "oc=5&amp;hl=de", 4)).out
    rows = product.rows("texts")
    assert {row["text"] for row in rows} == {FERRY, MINE}
    assert {row["publisher"] for row in rows} == {"Good - Daily", "Fine (UK)", "Bad", "MSN"}
    assert [product.check(text)["verdict"]["level"] for text in (FERRY, MINE)] == ["high", "unknown"]


def test_a_fact_check_behind_an_aggregator_is_no_headline(product, take):
    wrapped = item("https://www.bing.com/news/apiclick.aspx?url=https%3A%2F%2Fwww.snopes.com%2Fmine", title=MINE)
    take(rss(wrapped, carried("AAA", MINE, "Snopes", "https://www.snopes.com"), item()))
    assert [row["text"] for row in product.rows("texts") if row["kind"] == "headline"] == [FERRY]


OLD_ID = base64.urlsafe_b64encode(b'\x08\x13"' + bytes([len(ARTICLE)]) + ARTICLE.encode()).decode().rstrip("=")


@pytest.mark.parametrize(
    ("link", "more", "url"),
    [
        ("http://feeds.paper.example/~r/a/~3/b/", f"<fb:origLink> {ARTICLE} </fb:origLink>", ARTICLE),
        ("http://feedproxy.google.com/~r/a/~3/b/", f'<guid isPermaLink="false">{ARTICLE}</guid>', ARTICLE),
        (ARTICLE, "<fb:origLink/>", ARTICLE),
        (GOOGLE + OLD_ID, '<source url="https://www.good.example">Good</source>', ARTICLE),
        (GOOGLE + "A?oc=5", '<source url="https://good.example">Good</source>', f"https://good.example/#{GOOGLE}A"),
        (GOOGLE + "A", "<guid>A</guid>", GOOGLE + "A"),
        ("https://bad.example/1", '<source url="https://good.example">Good</source>', "https://bad.example/1"),
        ("/2025/ferry", "", "https://paper.example/2025/ferry"),
        ("http-is-slow.html", "", "https://paper.example/blog/http-is-slow.html"),
        ("../night ferry", "", "https://paper.example/night%20ferry"),
        ("//other.example/a", "", "https://other.example/a"),
        ("www.other.example/a", "", "https://www.other.example/a"),
        ("paper.example/a", "", "https://paper.example/a"),
        (None, "<guid>/ferry</guid>", "https://paper.example/ferry"),
        (None, "<guid>4711</guid>", None),
        ("mailto:desk@paper.example", "", None),
    ],
)
def test_an_item_has_its_articles_address(tmp_path, link, more, url):
    assert [headline.url for headline in read(tmp_path, rss(item(link, more)))] == ([url] if url else [])


@pytest.mark.parametrize(
    ("attribute", "links"),
    [
        ('xml:base="https://paper.example/blog/"', '<link href="https://other.example/"/>'),
        ("", '<link href="https://paper.example/blog/"/><link rel="self" href="https://other.example/feed"/>'),
        ("", '<link href="/blog/"/><link rel="self" href="https://paper.example/atom.xml"/>'),
    ],
)
def test_atoms_relative_links(tmp_path, attribute, links):
    entry = '<entry><id>urn:a:1</id><title>Ferry</title><link href="ferry/"/></entry>'
    [headline] = read(tmp_path, f'<feed xmlns="http://www.w3.org/2005/Atom" {attribute}>{links}{entry}</feed>')
    assert headline.url == "https://paper.example/blog/ferry/"


def test_a_feed_that_names_no_site_is_resolved_only_by_where_it_was_fetched(product, service):
    feed = rss(item("ferry"), channel="<link></link>")
    refused = product.attempt("import", product.file("feed.xml", feed))
    assert (refused.code, "names no site" in refused.err) == (1, True)
    product.set(news_feeds=service.url.replace("//", "//ann:secret@") + "/news?key=secret")
    service.routes.update({"/news": redirect("/blog/rss?key=secret"), "/blog/rss": feed})
    product.run("collect", "news")
    assert [row["url"] for row in product.rows("texts")] == [f"{service.url}/blog/ferry"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("2019/3/7 8:05:09", "2019-03-07 08:05:09"),
        ("2019.03.07 08:05", "2019-03-07 08:05"),
        ("2019-03-07T08:05:09.000+09:00", "2019-03-06 23:05:09"),
        ("Thurs, 7 Mar 19 08:00 eet", "2019-03-07 06:00"),
        ("Thu, 07 Mar 2019 08:00:00 IST", "2019-03-07 02:30"),
        ("Thu, 07 Mar 2019 08:00:00 ACDT", "2019-03-06 21:30"),
        ("Thu, 07 Mar 2019 08:00:00 +0200 IST", "2019-03-07 06:00"),
        ("Thu Mar 07 2019 08:00:00 GMT+0100 (Central European Time)", "2019-03-07 07:00"),
        ("Sunday, July 7, 2019 - 8:00pm ET", "2019-07-08 00:00"),
        ("Mar, 10 Dic 2019 08:00:00 CET", "2019-12-10 07:00"),
        ("dim., 07 juil. 2019 08:00:00 CEST", "2019-07-07 06:00"),
        ("7 de marzo de 2019 08:00", "2019-03-07 08:00"),
        ("Κυρ, 07 Ιούλ 2019 08:00:00 EEST", "2019-07-07 05:00"),
        ("2019-03-07 오후 08:00:00", "2019-03-07 11:00"),
        ("Thu, 07 Mar 2019 08:00:00 XYZT", None),
        ("07/03/2019 08:00", None),
        ("2019/3", None),
    ],
)
def test_a_date_is_right_or_absent(tmp_path, written, meant):
    assert read(tmp_path, dated(written))[0].published_at == utc(meant)


def test_one_items_date_settles_the_order_of_anothers(tmp_path):
    assert read(tmp_path, dated("07/03/2019", "25/03/2019"))[0].published_at == utc("2019-03-07")


def test_what_is_left_out_is_told(product, take):
    untitled = [item(f"/{n}", "<description>Words</description>", title="") for n in range(3)]
    refused = take(rss(*untitled))
    assert (refused.code, "3 items were left out, for lack of a title" in refused.err) == (1, True)
    code, out, err = take(rss(untitled[0], item(None, title="Lost"), item(more="<pubDate>soon</pubDate>")))
    assert code == 0
    for told in ("1 item was left out", "'Lost' has no link", "without their date: 1"):
        assert told in out + err
    assert [row["text"] for row in product.rows("texts")] == [FERRY]


@settings(max_examples=60)
@given(
    st.datetimes(datetime(1995, 1, 1), datetime(2090, 1, 1)),  # noqa: DTZ001
    st.sampled_from([("CEST", 2), ("IST", 5.5), ("NZDT", 13), ("PST", -8), ("-0330", -3.5)]),
    st.sampled_from(["%a, %d %b %Y %H:%M:%S", "%Y/%m/%d %H:%M:%S", "%B %d, %Y %I:%M:%S %p", "%Y-%m-%d %H:%M:%S"]),
    st.integers(0, 400),
    st.text(max_size=9) | st.sampled_from(["&#99999999999;", "&#xD800;", "<![x", "//[", "<source>", "</item>"]),
)
def test_any_date_is_read_back_and_any_damage_gives_items_or_a_message(tmp_path, moment, zone, form, place, damage):
    feed = dated(f"{moment.strftime(form)} {zone[0]}")
    meant = moment.replace(microsecond=0, tzinfo=timezone(timedelta(hours=zone[1])))
    assert read(tmp_path, feed)[0].published_at == meant.timestamp()
    try:
        headlines = read(tmp_path, feed[:place] + damage + feed[place:])
    except BadInputError:
        return
    assert all(headline.title and parse_address(headline.url) for headline in headlines)
