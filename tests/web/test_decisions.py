import json

import pytest

from tests.product import AS_ADMIN, RATINGS

pytestmark = pytest.mark.usefixtures("each_database")

ARTICLE = "good.example/2026/a-long-story"


def decide(product, subject, key, value, **more):
    body = {"subject": subject, "platform": "x", "id": key, "value": value} | more
    return product.client.post("/api/v1/decisions", json=body, headers=AS_ADMIN)


@pytest.mark.parametrize(
    ("subject", "key", "value", "post"),
    [
        ("story", ARTICLE, "fake", {"urls": [ARTICLE]}),
        ("story", "post:7", "fake", {"id": "7", "urls": [ARTICLE]}),
        ("source", "www.good.example", "low", {"urls": [ARTICLE]}),
    ],
)
def test_a_decision_shows_in_badges_at_once_and_can_be_undone(product, subject, key, value, post):
    product.load(RATINGS)
    assert product.verdict(**post)["level"] == "high"
    made = decide(product, subject, key, value, note="We checked", url="https://desk.example/why").json
    assert product.verdict(**post)["level"] == "low"
    assert product.client.get(product.verdict(**post)["page"]).status_code == 200
    product.client.delete(f"/api/v1/decisions/{made['id']}", headers=AS_ADMIN)
    assert product.verdict(**post)["level"] == "high"
    assert [(row["author"], row["undone_by"]) for row in product.export("decisions")] == [("admin", "admin")]


def test_undoing_brings_back_the_decision_before(product):
    product.run("decide", "account", "@Ann", "high", "--platform", "x", "--author", "kim")
    product.run("decide", "account", "ann", "low", "--platform", "x")
    assert product.account("ann")["level"] == product.export("accounts")[0]["level"] == "low"
    product.run("undo", 2)
    assert "Decided by kim" in product.account("ann")["evidence"][0]["text"]
    assert product.account("ann")["level"] == "high"


def test_decisions_export_as_claim_review(product):
    product.load("story_id,title\ns1,The hall was sold\n", "--platform", "x")
    decide(product, "story", "s1", "fake", note="It was not", url="https://desk.example/why")
    review = product.client.get("/decisions.jsonld").json[0]
    assert (review["@type"], review["claimReviewed"], review["reviewRating"]["alternateName"]) == (
        "ClaimReview",
        "The hall was sold",
        "False",
    )
    assert json.loads(product.run("export", "decisions", "--format", "jsonld").out)[0]["reviewBody"] == "It was not"


@pytest.mark.parametrize(
    ("subject", "key", "value", "more", "cause"),
    [
        ("story", "s", "low", {}, "fake, real"),
        ("source", "not a site", "low", {}, "web address"),
        ("image", "0" * 32, "fake", {}, "no image"),
        ("story", "s", "fake", {"url": "javascript:alert(1)"}, "url"),
    ],
)
def test_a_senseless_decision_is_refused(product, subject, key, value, more, cause):
    reply = decide(product, subject, key, value, **more)
    assert (reply.status_code, cause in reply.json["detail"]) == (422, True)


def test_a_readers_report_waits_in_the_queue_and_changes_no_verdict(product):
    report = {"subject": "post", "platform": "x", "id": "7", "level": "low", "note": "It is a joke"}
    assert [product.client.post("/api/v1/reports", json=report).status_code for _ in range(2)] == [201, 201]
    (waiting,) = product.client.get("/queue?format=json").json["tables"]["reports"]
    assert (waiting["note"], waiting["about_page"]) == ("It is a joke", "/posts/x/7")
    assert product.verdict(id="7")["evidence"] == []
    product.client.post(f"/reports/{waiting['id']}/close", headers=AS_ADMIN)
    assert product.rows("reports") == []
