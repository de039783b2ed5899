"""What is known of an account follows its lasting id, and never falls on whoever takes its handle."""

import pytest

from tests.platforms import DID, profile, serve_account
from tests.product import AS_ADMIN, eventually

NEWCOMER = "did:plc:newcomer"
HIDDEN = {"labels": [{"val": "!no-unauthenticated", "src": DID}]}


@pytest.fixture
def collect(product, service):
    def account(handle, did=DID, **more):
        serve_account(service, keys=[1], author=profile(handle, did, **more))
        product.run("collect", "bluesky", did)

    return account


def decide(product, key, platform="bluesky", subject="account", value="low"):
    body = {"subject": subject, "platform": platform, "id": key, "value": value}
    assert product.client.post("/api/v1/decisions", json=body, headers=AS_ADMIN).status_code == 201


def decided(product, *names, platform="bluesky"):
    return [name for name in names if "fact-checkers rated" in product.account(name, platform)["summary"]]


def see(product, handle, did):
    """The account's verdict, for a reader whose feed is learned from."""
    post = {"id": f"{handle}/seen", "text": "Hello", "account": {"id": handle, "alias": did}}
    mark = {"id": f"mark.example/{len(product.rows('posts'))}", "account": {"id": "mark.example"}}
    answer = product.annotate(post, mark, platform="bluesky", remember=True)[0]
    eventually(lambda: any(row["post_id"] == mark["id"] for row in product.rows("posts")))
    return answer["account"]["verdict"]


def authors(product):
    return {row["account_id"] for row in product.rows("posts")} - {"mark.example"}


@pytest.mark.usefixtures("each_database")
@pytest.mark.parametrize("first", ["renamed", "taken"])
def test_decisions_and_reports_follow_the_account_whichever_change_is_seen_first(product, collect, first):
    collect("ann.example")
    decide(product, "ann.example")
    decide(product, "post:ann.example/k1", subject="story", value="fake")
    for subject, key in [("account", "@Ann.example"), ("post", f"{DID}/k1")]:
        product.client.post("/api/v1/reports", json={"subject": subject, "platform": "bluesky", "id": key})

    changes = [("anne.example", DID), ("ann.example", NEWCOMER)]
    for handle, did in changes if first == "renamed" else reversed(changes):
        collect(handle, did)
        assert decided(product, DID, NEWCOMER) == [DID]

    assert decided(product, "ann.example", "anne.example") == ["anne.example"]
    assert [row["key"] for row in product.rows("decisions")] == ["anne.example", "post:anne.example/k1"]
    assert [row["key"] for row in product.rows("reports")] == ["anne.example", "anne.example/k1"]


def test_a_decision_on_a_bare_did_reaches_its_handle(product, collect):
    decide(product, DID)
    collect("ann.example")
    assert decided(product, "ann.example")


def test_a_decision_that_an_earlier_version_left_on_a_former_handle_returns_to_its_account(product, collect):
    collect("ann.example")
    collect("anne.example")
    decide(product, DID)
    with product.store().write() as connection:
        connection.exec_driver_sql("UPDATE decisions SET key = 'ann.example'")
    collect("ann.example", NEWCOMER)
    assert decided(product, "ann.example", "anne.example") == ["anne.example"]


def test_a_page_that_shows_a_handle_with_another_did_shows_a_stranger(product):
    see(product, "ann.example", DID)
    decide(product, "ann.example")
    product.run("forget", "--all")
    assert see(product, "ann.example", NEWCOMER)["level"] == "unknown"
    assert authors(product) == set()
    assert see(product, "anne.example", DID)["level"] == "low"


def test_a_page_cannot_hand_one_handles_decision_to_another(product):
    decide(product, "ann.example")
    see(product, "bob.example", "ann.example")
    assert decided(product, "ann.example", "bob.example") == ["ann.example"]


def test_an_opt_out_follows_the_account_and_spares_the_handles_next_owner(product, collect):
    collect("ann.example")
    collect("ann.example", **HIDDEN)
    see(product, "anne.example", DID)
    assert authors(product) == set()
    collect("ann.example", NEWCOMER)
    see(product, "ann.example", NEWCOMER)
    assert "ann.example/seen" in {row["post_id"] for row in product.rows("posts")}


def test_saved_files_move_a_decision_and_an_old_one_does_not_move_it_back(product):
    files = [(1, "9", "Ann"), (2, "9", "Anne"), (3, "10", "Ann"), (1, "9", "Ann")]
    for number, lasting, handle in files:
        tweet = {"id_str": str(number), "text": "Hello", "user": {"id_str": lasting, "screen_name": handle}}
        product.load([tweet], "--strict", name="tweets.json")
        if not product.rows("decisions"):
            decide(product, "ann", "x")
    assert decided(product, "ann", "anne", "9", "10", platform="x") == ["anne", "9"]
    assert [row["account_id"] for row in product.rows("posts")] == ["anne", "anne", "ann"]
