import json
import time

import pytest
from werkzeug.wrappers import Response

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
