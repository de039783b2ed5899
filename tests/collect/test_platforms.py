import time

import pytest
from werkzeug.wrappers import Response

from credlens.collect.http import Client, ServiceError
from credlens.collect.paced import PacedApi
from credlens.collect.public_hosts import is_public
from credlens.settings import load_settings
from tests.platforms import DID, XRPC, mastodon_account, post_view, profile, serve_account, status
from tests.product import RATINGS
from tests.shared_data import SHARED, needs_shared
from tests.stand_in import as_json

FEED = f"{XRPC}feed.getAuthorFeed"


def post_ids(product):
    return [row["post_id"] for row in product.rows("posts")]


@pytest.mark.usefixtures("each_database")
def test_an_account_is_collected_page_by_page_and_never_doubled(product, service):
    serve_account(service)
    assert "5 new" in product.run("collect", "bluesky", "@Ann.example").out
    assert "0 new" in product.run("collect", "bluesky", DID).out
    assert post_ids(product) == [f"ann.example/k{key}" for key in range(5)]


def test_retry_after_is_honoured_and_a_broken_reply_is_tried_again(product, service):
    serve_account(service, page_size=9)
    replies, times = [as_json({}, 429, Retry_After=1), Response("<html>"), service.routes[FEED]], []

    def flaky(request):
        times.append(time.monotonic())
        reply = replies.pop(0)
        return reply if isinstance(reply, Response) else reply(request)

    service.routes[FEED] = flaky
    product.run("collect", "bluesky", "ann.example")
    assert len(post_ids(product)) == 5
    assert times[1] - times[0] > 0.9


def test_a_failure_keeps_the_pages_before_it(product, service):
    serve_account(service)
    feed = service.routes[FEED]
    service.routes[FEED] = lambda request: (
        as_json({"error": "Gone"}, 400) if "cursor" in request.args else feed(request)
    )
    assert product.attempt("collect", "bluesky", "ann.example").code == 1
    assert post_ids(product) == ["ann.example/k3", "ann.example/k4"]


@pytest.mark.usefixtures("each_database")
def test_deleted_posts_go_and_so_does_an_account_that_opts_out(product, service):
    serve_account(service)
    product.run("collect", "bluesky", "ann.example")
    serve_account(service, keys=[0, 1, 3, 4])
    product.run("collect", "bluesky", "ann.example")
    assert "ann.example/k2" not in post_ids(product)
    serve_account(service, author=profile(labels=[{"val": "!no-unauthenticated"}]))
    assert "asks not to be shown" in product.run("collect", "bluesky", "ann.example").out
    assert product.rows("posts") == product.rows("accounts") == []


@pytest.mark.usefixtures("each_database")
def test_a_did_and_an_old_and_a_new_handle_are_one_account(product, service):
    product.load(RATINGS)
    serve_account(service)
    product.run("collect", "bluesky", "ann.example")
    product.run("refresh")
    serve_account(service, author=profile("anne.example"))
    product.run("collect", "bluesky", DID)
    assert {product.account(name, "bluesky")["level"] for name in (DID, "ann.example", "anne.example")} == {"low"}
    assert post_ids(product) == [f"anne.example/k{key}" for key in range(5)]
    assert product.verdict("bluesky", id="ann.example/k1")["level"] == "low"


def test_a_thread_brings_its_reposts_without_times_and_its_quotes(product, service):
    root, bob = post_view(1), profile("bob.example", "did:plc:bob")
    quote = post_view(2, author=bob)
    quote["record"]["embed"] = {"record": {"uri": root["uri"]}}
    service.routes[f"{XRPC}feed.getPostThread"] = {"thread": {"post": root}}
    service.routes[f"{XRPC}feed.getRepostedBy"] = {"repostedBy": [bob]}
    service.routes[f"{XRPC}feed.getQuotes"] = {"posts": [quote]}
    product.run("collect", "bluesky", "--thread", "https://bsky.app/profile/ann.example/post/k1")
    engagements = [
        (row["kind"], row["created_at"] is None)
        for row in product.rows("posts")
        if row["parent_id"] == "ann.example/k1"
    ]
    assert sorted(engagements) == [("post", False), ("reshare", True)]
    assert "2 accounts" in product.run("refresh").out


def test_a_look_up_fills_an_account_at_once_and_can_be_forgotten(product, service):
    product.load(RATINGS)
    serve_account(service)
    reply = product.client.post("/api/v1/lookup", json={"platform": "bluesky", "id": "ann.example"})
    assert reply.json["verdict"]["level"] == "low"
    product.client.delete("/api/v1/observed")
    assert product.rows("posts") == []
    assert product.account("ann.example", "bluesky")["score"] is None


def test_a_mastodon_post_seen_from_two_servers_is_one(product, service):
    def timeline(request):
        older = {"Link": '<https://elsewhere.example/?max_id=2>; rel="next"'}
        return as_json([status(1)]) if request.args.get("max_id") else as_json([status(2)], **older)

    product.set(mastodon_servers=f"home.example={service.url}/home far.example={service.url}/far")
    service.routes["/home/api/v1/timelines/tag/news"] = timeline
    service.routes["/far/api/v1/timelines/tag/news"] = [status(1, mastodon_account("ann@home.example"), local_id=99)]
    product.run("collect", "mastodon", "--tag", "#news")
    assert [(row["post_id"], row["account_id"]) for row in product.rows("posts")] == [
        ("home.example/1", "ann@home.example"),
        ("home.example/2", "ann@home.example"),
    ]
    product.load(RATINGS)
    assert product.verdict("mastodon", id="far.example/99")["level"] == "low"


def test_a_mastodon_account_that_asks_not_to_be_indexed_is_not(product, service):
    product.set(mastodon_servers=f"home.example={service.url}")
    service.routes["/api/v1/accounts/lookup"] = mastodon_account(noindex=True)
    assert "not to be indexed" in product.run("collect", "mastodon", "ann@home.example").out
    assert (len(service.requests), product.rows("accounts")) == (1, [])


@pytest.mark.parametrize(
    ("server", "reply", "gone"),
    [
        ("home", as_json({"error": "Record not found"}, 404), True),
        ("home", mastodon_account(suspended=True), True),
        ("home", Response("<html>Under repair</html>", 404), False),
        ("far", as_json({"error": "Record not found"}, 404), False),
        ("far", mastodon_account("ann@home.example", suspended=True), False),
    ],
)
def test_only_its_own_server_can_say_that_a_mastodon_account_is_gone(product, service, server, reply, gone):
    product.load([status(1)], name="statuses.json")
    service.routes["/api/v1/accounts/lookup"] = reply
    result = product.attempt("collect", "mastodon", "ann@home.example", "--server", f"{server}.example={service.url}")
    assert (result.code, len(product.rows("posts")), len(product.rows("accounts"))) == (not gone,) * 3


@pytest.mark.parametrize("now", ["deleted", "renamed"])
def test_a_bluesky_handle_that_is_not_found_is_asked_for_by_its_did(product, service, now):
    serve_account(service)
    product.run("collect", "bluesky", "ann.example")
    serve_account(service, author=profile("anne.example"))
    missing = as_json({"error": "InvalidRequest", "message": "Profile not found"}, 400)
    service.routes[f"{XRPC}actor.getProfile"] = lambda request: (
        profile("anne.example") if (request.args["actor"], now) == (DID, "renamed") else missing
    )
    assert "no account has this handle" in product.attempt("collect", "bluesky", "bob.example").err
    product.run("collect", "bluesky", "ann.example")
    assert post_ids(product) == [f"anne.example/k{key}" for key in range(5) if now == "renamed"]


def test_an_unlisted_mastodon_server_is_never_contacted(product, service):
    host = service.url.removeprefix("http://")
    reply = product.client.post("/api/v1/lookup", json={"platform": "mastodon", "id": f"ann@{host}", "seen_on": host})
    assert "not an allowed Mastodon server" in reply.json["detail"]
    assert product.client.post("/api/v1/mastodon/servers", json={"host": host}).status_code == 422
    assert service.requests == []


def test_a_name_that_leads_to_a_private_address_is_not_contacted(service):
    with Client(load_settings(), private=()) as client, pytest.raises(ServiceError, match="private address"):
        PacedApi(client, patience=0).get(service.url.replace("127.0.0.1", "localhost"), {})
    assert service.requests == []
    assert not any(map(is_public, ["10.0.0.1", "::1", "::ffff:127.0.0.1", "64:ff9b::7f00:1", "100.64.0.1"]))


def test_a_mastodon_redirect_is_not_followed(product, service):
    product.set(mastodon_servers=f"home.example={service.url}")
    service.routes["/api/v1/timelines/public"] = Response(status=302, headers={"Location": f"{service.url}/inside"})
    assert "302" in product.attempt("collect", "mastodon", "--public").err
    assert service.asked("/inside") == []


def test_short_links_are_expanded_once_on_request_and_the_destination_is_not_asked(product, service):
    host = service.url.removeprefix("http://")
    hops = {
        "/a": f"{service.url}/b",
        "/b": f"http://localhost:{host.partition(':')[2]}/end",
        "/loop": "/loop",
        "/c": "https://bad.example/x",
    }
    service.routes.update({path: Response(status=301, headers={"Location": to}) for path, to in hops.items()})
    product.load(RATINGS)
    product.load(
        "post_id,account_id,urls\n" + "".join(f"{path},ann,{service.url}/{path}\n" for path in ("a", "loop", "c"))
    )
    assert "expand_links" in product.attempt("collect", "links").err
    product.set(expand_links=1, shorteners=host)
    product.run("collect", "links")
    product.run("collect", "links")
    assert [len(service.asked(path)) for path in ("/a", "/b", "/end", "/loop")] == [1, 1, 0, 5]
    assert product.verdict(urls=[f"{service.url}/c"])["level"] == "low"


@needs_shared
def test_real_replies_are_collected(product, service):
    payloads = SHARED / "payloads"
    product.set(mastodon_servers=f"mastodon.social={service.url}")
    service.routes["/api/v1/timelines/public"] = (payloads / "mastodon/public-timeline.json").read_bytes()
    service.routes.update(
        {f"{XRPC}actor.getProfile": profile(), FEED: (payloads / "bluesky/getAuthorFeed.json").read_bytes()}
    )
    results = [product.run("collect", "mastodon", "--public"), product.run("collect", "bluesky", "ann.example")]
    assert not any("unreadable" in result.out for result in results)
    platforms = [row["platform"] for row in product.rows("posts")]
    assert min(platforms.count("bluesky"), platforms.count("mastodon")) >= 10
