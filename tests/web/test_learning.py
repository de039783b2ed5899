import pytest

from credlens.jobs.retention import tidy
from credlens.jobs.work import Work
from credlens.settings import load_settings
from tests.product import RATINGS, eventually

pytestmark = pytest.mark.usefixtures("each_database")


def feed(author="Ann", site="bad.example", **more):
    return [
        {"id": f"{author}{n}", "text": "Look", "urls": [f"https://{site}/story-number-{n}"], "account": {"id": author}}
        | more
        for n in range(5)
    ]


def learn(product, posts, headers=None, **more):
    product.annotate(*posts, remember=True, headers=headers, **more)
    product.client.application.extensions["credlens"].learner.flush()


def test_an_account_becomes_low_as_its_posts_are_seen(product):
    product.load(RATINGS)
    product.annotate(*feed("bob"))
    product.annotate(*feed(resharer={"id": "cy"}), remember=True)
    verdict = eventually(lambda: (found := product.account("ann"))["level"] == "low" and found)
    assert "5 to low-rated sites" in verdict["evidence"][0]["text"]
    assert (product.account("cy")["level"], product.account("bob")["score"]) == ("low", None)
    kept = product.client.get("/api/v1/observed").json
    assert sorted((account["account_id"], account["posts"]) for account in kept["accounts"]) == [("ann", 5), ("cy", 5)]


def test_a_community_note_is_evidence_and_is_remembered(product):
    learn(product, [{"id": "1", "account": {"id": "ann"}, "note": {"text": "The photo is from 2019."}}])
    verdict = product.verdict(id="1")
    assert verdict["level"] == "mixed"
    assert "from 2019" in verdict["evidence"][0]["text"]


def test_forgetting_removes_what_was_derived_and_spares_what_was_imported(product):
    product.load(RATINGS)
    product.load("post_id,account_id,urls\nold,ann,good.example/a\n", "--platform", "x")
    learn(product, feed() + feed("bob"))
    product.run("refresh")
    assert product.client.delete("/api/v1/observed/x/@Ann").json == {"accounts": 1}
    assert "1 rated link" in product.account("ann")["evidence"][0]["text"]
    assert product.account("bob")["level"] == "low"
    product.client.delete("/api/v1/observed")
    assert [row["post_id"] for row in product.rows("posts")] == ["old"]
    assert (product.account("bob")["score"], product.export("stories")) == (None, [])
    assert "refresh  queued" in product.run("jobs").out
    learn(product, feed("bob"))
    assert product.account("bob")["level"] == "low"
    product.run("forget", "--all")
    assert "bob" not in product.run("export", "sources").out + str(product.rows("source_scores"))


def test_what_was_seen_expires(product):
    learn(product, feed())
    tidy(Work(load_settings(), product.store()))
    assert len(product.rows("posts")) == 5
    tidy(Work(load_settings(remember_days=1e-9), product.store()))
    assert product.rows("posts") == []


def test_a_client_cannot_overwrite_collected_facts(product):
    product.load("post_id,account_id,text\n1,ann,As written\n", "--platform", "x")
    learn(product, [{"id": "1", "text": "Forged", "account": {"id": "ann"}}, {"id": "1", "account": {"id": "eve"}}])
    assert [(row["account_id"], row["text"]) for row in product.rows("posts")] == [("ann", "As written")]


def test_only_a_trusted_token_teaches_a_shared_server(product):
    product.set(require_token=1)
    product.load(RATINGS)
    plain, trusted = (
        {"Authorization": f"Bearer {product.run('token', 'create', *flags).out.strip()}"}
        for flags in (["a"], ["b", "--trusted"])
    )
    learn(product, feed(), plain)
    assert product.rows("posts") == []
    learn(product, feed(), trusted)
    assert len(product.rows("posts")) == 5
    assert product.client.get("/api/v1/observed", headers=plain).status_code == 403
    assert product.client.delete("/api/v1/observed", headers=trusted).status_code == 403


def test_a_post_seen_in_the_page_and_through_the_api_is_one(product):
    from tests.platforms import DID, post_view

    seen = {"id": "Ann.example/k1", "text": "post 1", "account": {"id": "ann.example", "alias": DID}}
    learn(product, [seen], platform="bluesky")
    product.load({"feed": [{"post": post_view(1)}]})
    assert [(row["post_id"], row["remembered_at"]) for row in product.rows("posts")] == [("ann.example/k1", None)]
