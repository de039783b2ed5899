import base64
import csv
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.links.addresses import addresses_in
from credlens.links.articles import article_link
from credlens.links.ratings import Ratings
from credlens.links.unwrap import destination
from credlens.records import Rating
from tests.product import RATINGS
from tests.shared_data import SHARED, needs_shared

LISTS = [
    Rating("lin2023", "bad.com", 10),
    Rating("lin2023", "good.com", 90),
    Rating("lin2023", "good.com/opinion", 45),
    Rating("lin2023", "good.com.co", 5),
    Rating("lin2023", "co.uk", 5),
    Rating("lin2023", "middling.com", 53),
    Rating("lin2023", "nytimes.com", 86),
    Rating("lin2023", "newyorker.com", 80),
    Rating("lin2023", "babylonbee.com", 39),
    Rating("lin2023", "youtube.com", 38),
    Rating("lin2023", "blogspot.com", 67),
    Rating("lin2023", "rumours.blogspot.it", 20),
    Rating("lin2023", "twitter.com/rumours", 20),
    Rating("lin2023", "facebook.com/news", 83),
    *(Rating("lin2023", name, 80) for name in ("news.google.com", "google.de", "bing.com", "msn.com", "outlook.com")),
    *(Rating("lin2023", name, 80) for name in ("uk.news.yahoo.com", "yahoo.com/news", "google.good.com")),
    Rating("own", "news.yahoo.co.jp", 80),
    Rating("lin2023", "sites.google.com/view/rumours", 20),
    Rating("cred1", "middling.com", 10, "unreliable"),
    Rating("cred1", "bad.com/blog", 20, "mixed"),
    Rating("cred1", "suspect.com", 9, "unreliable"),
    Rating("cred1", "invented.com", 4, "fake"),
    Rating("cred1", "plots.com", 8, "conspiracy"),
    Rating("cred1", "jokes.com", 20, "satire"),
    Rating("cred1", "9gag.com", 9, "fake"),
]
RATED = Ratings(LISTS)


@pytest.mark.parametrize(
    ("url", "level"),
    [
        ("https://a.b.bad.com/x", "low"),
        ("bad.com", "low"),
        ("HTTP://WWW.Good.COM.:8080/?utm_source=x#y", "high"),
        ("https://good.com/Opinion/x", "mixed"),
        ("https://m.good.com/news/../opinion/x", "mixed"),
        ("https://good.com/opinionated", "high"),
        ("https://notgood.com/", "unknown"),
        ("https://good.com.example.org/", "unknown"),
        ("https://good.com@bad.com/", "low"),
        ("https://bad.com\\@good.com/", "low"),
        ("https://g\u043eod.com/", "unknown"),
        ("https://good.com.co/x", "low"),
        ("https://someone.co.uk/", "unknown"),
        ("https://middling.com/", "mixed"),
        ("https://bad.com/blog/x", "low"),
        ("https://suspect.com/", "mixed"),
        ("https://invented.com/", "low"),
        ("https://plots.com/", "low"),
        ("https://jokes.com/", "satire"),
        ("https://babylonbee.com/x", "satire"),
        ("https://www.newyorker.com/humor/x", "satire"),
        ("https://www.newyorker.com/news/x", "high"),
        ("https://m.youtube.com/watch?v=1", "unknown"),
        ("https://9gag.com/gag/1", "unknown"),
        ("https://someone.blogspot.com/x", "unknown"),
        ("https://rumours.blogspot.co.uk/x", "low"),
        ("https://x.com/Rumours/status/1", "low"),
        ("https://facebook.com/newsy/posts/1", "unknown"),
        ("https://nyti.ms/abc", "high"),
        ("https://bit.ly/abc", "unknown"),
        ("https://web.archive.org/web/2020id_/http:/bad.com/x", "low"),
        ("https://archive.ph/2021.01.01-120000/https://bad.com/x", "low"),
        ("https://archive.ph/AbCdE", "unknown"),
        ("https://www.google.co.uk/amp/s/www.bad.com/x/amp", "low"),
        ("https://www-bad-com.cdn.ampproject.org/c/s/www.bad.com/x", "low"),
        ("https://www-bad-com.translate.goog/x", "low"),
        ("https://www.google.com/url?sa=t&url=https%3A%2F%2Fgood.com%2Fx", "high"),
        (
            "https://out.reddit.com/t3_1?url=https%3A%2F%2Fl.facebook.com%2Fl.php%3Fu%3Dhttps%253A%252F%252Fbad.com",
            "low",
        ),
        ("https://bad.com/url?url=https://good.com/", "low"),
        ("https://bad.com/amp/s/good.com/", "low"),
    ],
)
def test_a_link_takes_the_level_of_the_source_behind_it(url, level):
    assert RATED.source_of(url).level == level


@pytest.mark.parametrize("url", ["", "mailto:a@bad.com", "javascript:alert(1)", "/r/news", "https://", "http://[::1"])
def test_what_is_no_web_address_has_no_source(url):
    assert RATED.source_of(url) is None


def test_a_users_own_rating_wins_over_every_list():
    ratings = Ratings([*LISTS, Rating("own", "good.com", 20), Rating("own", "jokes.com", 70)])
    assert [ratings.source_of(url).level for url in ("good.com/opinion", "jokes.com")] == ["low", "high"]


@given(st.text() | st.from_regex(r"https?://[a-z.%@:\\]{0,12}(bad\.com|google\.com/url\?q=).{0,20}", fullmatch=True))
def test_any_text_resolves_to_a_level_that_fits_its_score(url):
    source = RATED.source_of(url)
    assert source is None or (source.level == "unknown") == (source.score is None) or source.level == "satire"
    assert " " not in (article_link(url.split()) or "")


@given(st.from_regex(r"([a-z]{1,8}\.){0,3}", fullmatch=True), st.from_regex(r"/[\w/?=&#.@-]{0,30}", fullmatch=True))
def test_no_subdomain_or_path_escapes_a_sites_rating(subdomain, path):
    assert RATED.source_of(f"https://{subdomain}invented.com{path}").level == "low"


def test_spellings_of_one_article_are_one_story():
    spellings = [
        "https://www.good.com/2024/big-story/?utm_source=x&fbclid=1#top",
        "http://m.good.com/2024/big-story/amp/",
        "https://web.archive.org/web/2024/https://good.com/2024/big-story",
    ]
    assert {article_link(["https://bit.ly/a", url]) for url in spellings} == {"good.com/2024/big-story"}
    assert article_link(["https://good.com/", "https://good.com/news/"]) is None


def test_links_are_found_in_text_without_their_punctuation():
    text = "See (https://bad.com/a), www.good.com/b. Not me@www.x.com or https://good.co…"
    assert addresses_in(text) == ["https://bad.com/a", "www.good.com/b"]


def base64url(data):
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def google_news(target):
    size = len(field := target.encode())
    length = bytes([size] if size < 128 else [size & 127 | 128, size >> 7])
    return "https://news.google.com/rss/articles/" + base64url(b'\x08\x13"' + length + field + b"\xd2\x01\0") + "?oc=5"


WRAPPERS = [
    google_news,
    lambda target: f"https://www.bing.com/ck/a?!&&p=01&u=a1{base64url(target.encode())}&ntb=1",
    lambda target: f"http://www.bing.com/news/apiclick.aspx?ref=FexRss&url={quote(target, '')}&c=1",
    lambda target: f"https://r.search.yahoo.com/_ylt=A;_ylu=B/RV=2/RE=1/RO=10/RU={quote(target, '')}/RK=2/RS=c-",
    lambda target: f"https://urldefense.com/v3/__{target}__;!!a!b$",
    lambda target: (
        "https://urldefense.proofpoint.com/v2/url?d=a&u="
        + quote(target).replace("-", "%2D").replace("_", "%5F").replace("%", "-").replace("/", "_")
    ),
    lambda target: f"https://consent.google.com/m?continue={quote(google_news(target), '')}",
    lambda target: f"https://secure-web.cisco.com/1a-b/{quote(target, '')}",
]


@given(st.sampled_from(WRAPPERS), st.from_regex(r"https://bad\.com/[a-z_/-]{0,150}(\?a=1&b=2)?", fullmatch=True))
def test_a_wrapper_that_holds_its_target_is_that_target(wrap, target):
    assert destination(wrap(target)) == destination(target)


def test_proofpoints_stars_are_put_back():
    wrapped = f"https://urldefense.com/v3/__https:/bad.com/a*b/**Ac__;{base64url('+é'.encode())}!!a!b$"
    assert destination(wrapped).path == "/a+b/éc"


@given(st.sampled_from(WRAPPERS), st.integers(30, 90), st.text(max_size=9))
def test_a_damaged_wrapper_lends_no_rating(wrap, cut, rubbish):
    assert RATED.source_of(wrap("https://bad.com/story")[:cut] + f"/{rubbish}").level in ("low", "unknown")


@pytest.mark.parametrize(
    "url",
    [
        google_news("AU_yqLOnlyGoogleKnows"),
        "https://www.google.de/search?q=x",
        "https://www.bing.com/search?q=x",
        "https://www.msn.com/en-us/news/other/x/ar-AA1",
        "https://uk.news.yahoo.com/x.html",
        "https://www.yahoo.com/news/x.html",
        "https://news.yahoo.co.jp/articles/1",
        "https://eur01.safelinks.protection.outlook.com/?data=1",
    ],
)
def test_an_aggregator_lends_no_rating_whoever_rates_it_or_its_sections(url):
    source = RATED.source_of(url)
    assert (source.level, source.score, source.conduit) == ("unknown", None, True)


def test_a_site_is_no_aggregator_for_being_named_like_one_or_hosted_by_one():
    urls = ["google.good.com/x", "sites.google.com/view/rumours/1"]
    assert [RATED.source_of(url).level for url in urls] == ["high", "low"]


def test_aggregators_corroborate_nothing_and_give_no_account_a_record(product):
    claim = "The harbour bridge closes after a cargo ship collision"
    product.load(RATINGS + "msn.com,90\nnews.yahoo.com,90\n")
    product.load(f"url,title\nhttps://msn.com/a,{claim}\nhttps://news.yahoo.com/a,{claim}\n")
    links = {"ann": "https://msn.com/ar-{}".format, "bob": lambda n: google_news(f"https://bad.example/story-{n}")}
    rows = "".join(f"{name}{n},{name},{link(n)}\n" for name, link in links.items() for n in range(8))
    product.load(f"post_id,account_id,urls\n{rows}", "--platform", "x")
    product.run("refresh")
    assert product.verdict(text=claim)["level"] == "unknown"
    assert [product.account(name)["level"] for name in links] == ["unknown", "low"]


@needs_shared
@pytest.mark.parametrize("name", ["links.csv", "files/links.csv"])
def test_every_known_case_holds_with_the_default_lists(product, name):
    product.run("import", SHARED / "ratings/lin2023.csv", SHARED / "ratings/cred1.csv")
    cases = list(csv.DictReader((SHARED / "cases" / name).read_text(encoding="utf-8").splitlines()))
    answers = product.annotate(*({"urls": [case["url"]]} for case in cases))
    assert [(case["url"], answer["verdict"]["level"]) for case, answer in zip(cases, answers, strict=True)] == [
        (case["url"], case["level"]) for case in cases
    ]
