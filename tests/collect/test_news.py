import json
import time

import pytest
from hypothesis import given
from hypothesis import strategies as st
from werkzeug.wrappers import Response

from credlens import __version__
from credlens.collect import crawl_delay
from credlens.collect.politifact import statement_in_page
from credlens.ingest.verdict_titles import check_in_title
from credlens.records import Headline
from tests.shared_data import SHARED, needs_shared
from tests.stand_in import as_json

KEY = "a-secret-key"
CLAIM = "The mayor sold the town hall to a casino company"


def rss(*items):
    entries = "".join(f"<item><title>{title}</title><link>{link}</link></item>" for title, link in items)
    return f'<?xml version="1.0"?><rss version="2.0"><channel><title>Outlet</title>{entries}</channel></rss>'


def articles(*titles, total=None):
    listed = [
        {
            "source": {"name": "Wire"},
            "title": title,
            "url": f"https://wire.example/{title.replace(' ', '-')}",
            "publishedAt": "2026-01-02T03:04:05Z",
        }
        for title in titles
    ]
    return {"status": "ok", "totalResults": total or len(titles), "articles": listed}


def review(url, claim=CLAIM, rating="Pants on Fire!"):
    return {"@type": "ClaimReview", "url": url, "claimReviewed": claim, "reviewRating": {"alternateName": rating}}


def texts(product):
    return sorted(row["text"] for row in product.rows("texts"))


@pytest.fixture
def newsapi(product, service):
    product.set(newsapi_key=KEY, newsapi_categories="general", news_feeds="[]")


def test_a_feed_is_asked_again_only_for_changes(product, service):
    def feed(request):
        unchanged = request.headers.get("If-None-Match") == '"1"'
        return (
            Response(status=304)
            if unchanged
            else Response(rss(("Rates fall", "https://a.example/1")), headers={"ETag": '"1"'})
        )

    service.routes["/news"] = feed
    assert "1 new" in product.run("collect", "news").out
    assert "unchanged" in product.run("collect", "news").out
    assert texts(product) == ["Rates fall"]


@pytest.mark.parametrize(
    "reply",
    [Response("oops", 500), b"\x00\x01\x02" * 99, "<html><p>Sign in</p></html>", lambda _: time.sleep(1.5) or ""],
)
def test_a_service_that_is_down_slow_or_sends_rubbish_costs_only_its_own_update(product, service, reply):
    product.set(news_feeds=f"{service.url}/broken {service.url}/news", request_timeout=1)
    service.routes.update({"/broken": reply, "/news": rss(("Rates fall", "https://a.example/1"))})
    assert "/broken: " in product.run("collect", "news").err
    assert texts(product) == ["Rates fall"]
    assert "failing" in product.client.get("/status").text


@pytest.mark.usefixtures("newsapi")
def test_top_headlines_are_paged_and_lose_removed_items_and_suffixes(product, service):
    pages = {"1": articles("Rates fall - Wire", "[Removed]", total=3), "2": articles("Ferry returns - Wire", total=3)}
    service.routes["/v2/top-headlines"] = lambda request: pages[request.args["page"]]
    product.run("collect", "news")
    assert texts(product) == ["Ferry returns", "Rates fall"]
    assert "a day late" in product.client.get("/status").text


@pytest.mark.usefixtures("newsapi")
def test_the_quota_holds_across_runs_and_leaves_room_for_searches(product, service):
    product.set(newsapi_daily_requests=8)
    service.routes.update({"/v2/top-headlines": articles("Rates fall"), "/v2/everything": articles(CLAIM)})
    assert "quota" in [product.run("collect", "news") for _ in range(5)][-1].out
    assert len(service.asked("/v2/top-headlines")) == 3
    for _ in range(3):
        product.run("check", "text", CLAIM, "--search")
    assert len(service.asked("/v2/everything")) == 1


@pytest.mark.usefixtures("newsapi")
def test_the_key_is_in_no_message(product, service):
    refusal = {"status": "error", "code": "apiKeyInvalid", "message": f"{KEY} is invalid"}
    service.routes["/v2/top-headlines"] = as_json(refusal, 401)
    result = product.attempt("collect", "news")
    assert result.code == 1
    assert "not a valid key" in result.err
    assert KEY not in result.err + product.client.get("/status").text + product.run("jobs").out


@pytest.mark.usefixtures("newsapi")
def test_a_text_goes_to_no_service_unless_the_user_asks(product, service):
    product.set(google_factcheck_key=KEY)
    found = {
        "text": CLAIM,
        "claimReview": [{"url": "https://www.snopes.com/fact-check/hall/", "textualRating": "False"}],
    }
    service.routes.update({"/google_factcheck": {"claims": [found]}, "/v2/everything": Response("down", 500)})
    assert product.verdict(text=CLAIM)["level"] == product.check(CLAIM)["verdict"]["level"] == "unknown"
    assert service.requests == []

    answer = product.client.post("/api/v1/check", json={"text": CLAIM, "search": True}).json
    assert answer["verdict"]["level"] == "low"
    assert any("NewsAPI was not searched" in note for note in answer["notes"])
    assert texts(product) == []


def test_fact_checks_come_from_a_feeds_pages_and_only_from_listed_publishers(product, service):
    page = f"{service.url}/checks/hall"
    others = [
        review("https://www.politifact.com/factchecks/1/", "A listed claim"),
        review("https://anyone.example/1", "Spam"),
    ]
    service.routes["/factchecks"] = rss(("Did the mayor sell the hall?", page))
    service.routes["/checks/hall"] = f'<script type="application/ld+json">{json.dumps(review(page))}</script>'
    service.routes["/claimreview"] = {"@type": "DataFeed", "dataFeedElement": [{"item": [each]} for each in others]}
    product.run("collect", "factchecks")
    product.run("collect", "factchecks")
    assert texts(product) == ["A listed claim", CLAIM]
    assert len(service.asked("/checks/hall")) == 1
    assert "“Pants on Fire!”" in product.verdict(text=CLAIM)["summary"]


def statement(quote, rating, tag="div"):
    return (
        f'<div class="pf-statement"><a class="pf-statement-person">Sam</a><{tag} class="pf-statement-quote mb-4">'
        f'<p>{quote}</p></{tag}><div class="pf-statement-meter"><div><img src="a.jpg" alt="{rating}"></div></div></div>'
    )


def test_politifacts_own_statement_is_read_at_the_pace_that_the_site_asks(product, service, monkeypatch):
    product.set(claimreview_url="off")
    monkeypatch.setattr(crawl_delay, "MOST_WAITING_SECONDS", 1)
    times, listed = [], statement("Another claim", "True", "a")

    def page(claim, rating):
        return lambda _: times.append(time.monotonic()) or listed + statement(claim, rating) + listed

    service.routes["/robots.txt"] = lambda _: times.append(time.monotonic()) or "User-agent: *\nCrawl-delay: 1"
    service.routes["/factchecks"] = rss(("No, it was not sold", f"{service.url}/1"), ("Taxes", f"{service.url}/2"))
    service.routes.update({"/1": page(CLAIM, "Pants on Fire!"), "/2": page("Tax <i>rose</i> &amp; fell", "Half-True")})
    assert "read next time" in product.run("collect", "factchecks").out
    assert times[1] - times[0] > 0.9
    product.run("collect", "factchecks")
    checks = [(row["text"], row["rating"]) for row in product.rows("texts")]
    assert checks == [(CLAIM, "Pants on Fire!"), ("Tax rose & fell", "Half-True")]
    assert product.verdict(text=CLAIM)["level"] == "low"


@given(st.integers(0, 200), st.text(max_size=20))
def test_a_damaged_politifact_page_never_takes_another_checks_rating(cut, rubbish):
    page = statement("Own", "False")[:cut] + rubbish + '">' + "</div>" * 3 + statement("Other", "True", "a")
    assert [check.rating for check in statement_in_page(page, "https://a.example/") if check.rating == "True"] == []


@pytest.mark.parametrize(
    ("title", "claim", "rating"),
    [
        ("[SALAH] Air keran membuat rambut hijau", "Air keran membuat rambut hijau", "SALAH"),
        ("【部分錯誤】網傳自來水有毒？", "網傳自來水有毒？", "部分錯誤"),
        ("É falso que a água tinge o cabelo; vídeo é antigo", "a água tinge o cabelo", "falso"),
        ("[VIDEO] Tap water is green", None, None),
        ("FALSE: Tap water does not turn hair green", None, None),
        ("Es cierto que el agua es verde?", None, None),
    ],
)
def test_a_title_gives_a_rating_only_where_the_claim_surely_follows_it(title, claim, rating):
    check = check_in_title(Headline("https://a.example/1", title))
    assert (check.claim, check.rating) == (claim or title, rating)


def test_a_verdict_in_a_title_counts_when_collected_and_when_imported(product, service):
    product.set(claimreview_url="off")
    service.routes["/factchecks"] = rss((f"[SALAH] {CLAIM}", f"{service.url}/1"))
    product.run("collect", "factchecks")
    product.load(rss(("[BENAR] Feri kembali", "https://turnbackhoax.id/2026/feri")), name="feed.xml")
    assert [(row["text"], row["rating"]) for row in product.rows("texts")] == [
        (CLAIM, "SALAH"),
        ("Feri kembali", "BENAR"),
    ]
    assert product.verdict(text=CLAIM)["level"] == "low"


def test_languages_without_feeds_are_named(product, service, monkeypatch):
    monkeypatch.delenv("CREDLENS_NEWS_FEEDS")
    product.set(languages="zxx")
    assert "no default feed is in your languages (zxx)" in product.run("collect", "news").err


@pytest.mark.usefixtures("newsapi")
def test_newsapi_gets_only_listed_parameters_and_an_empty_country_is_explained(product, service):
    product.set(newsapi_country="DE")
    service.routes["/v2/top-headlines"] = articles()
    assert "lists only 'us'" in product.run("collect", "news").out
    [request] = service.requests
    assert dict(request.args) == {"country": "de", "category": "general", "pageSize": "100", "page": "1"}
    assert request.user_agent.string == f"credlens/{__version__}"


def test_a_model_that_cannot_be_fetched_says_why(product, service):
    product.set(sentence_model="nobody/nothing")
    result = product.attempt("collect", "model")
    assert result.code == 1
    assert "nobody/nothing" in result.err
    assert service.requests


@pytest.mark.parametrize(
    "command", ["news", "factchecks", "bluesky ann.example", "mastodon --public --server a.example"]
)
def test_offline_asks_nobody(product, service, command):
    product.set(offline=1)
    assert "CREDLENS_OFFLINE" in product.attempt("collect", *command.split()).err
    assert service.requests == []


@needs_shared
def test_real_feeds_read_the_same_over_http_as_from_files(product, service):
    files = sorted((SHARED / "text/feeds/rss").iterdir())
    service.routes.update({f"/{file.name}": file.read_bytes() for file in files})
    product.set(news_feeds=" ".join(f"{service.url}/{file.name}" for file in files))
    assert product.run("collect", "news").err == ""
    assert len(texts(product)) > 200
    assert " 0 new headlines" in product.run("import", files[0].parent).out
