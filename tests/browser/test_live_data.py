"""A server that starts with ratings only, and learns from the feed and from look-ups."""

import json

import pytest
from playwright.sync_api import expect
from werkzeug.wrappers import Response

from tests.browser import feeds
from tests.browser.feeds import LINKS, RATINGS, x_link, x_post
from tests.browser.reader import account_badge, expect_level, open_panel
from tests.browser.server_process import ServerProcess, online_at
from tests.stand_in import StandIn

PROFILE = "/bluesky/xrpc/app.bsky.actor.getProfile"
AUTHOR_FEED = "/bluesky/xrpc/app.bsky.feed.getAuthorFeed"


def author(actor):
    name = actor.removeprefix("did:plc:").removesuffix(".test")
    return {"did": f"did:plc:{name}", "handle": f"{name}.test", "displayName": name.title(), "followersCount": 12}


def rumours_of(request):
    who = author(request.args["actor"])
    posts = [
        {
            "uri": f"at://{who['did']}/app.bsky.feed.post/p{n}",
            "author": who,
            "indexedAt": f"2025-03-{n + 1:02}T10:00:00Z",
            "record": {"text": "Look", "embed": {"external": {"uri": f"{LINKS['low']}/{n}"}}},
        }
        for n in range(12)
    ]
    return {"feed": [{"post": post} for post in posts]}


@pytest.fixture(scope="module")
def outside():
    stand_in = StandIn()
    yield stand_in
    stand_in.close()


@pytest.fixture(scope="module")
def live_server(chromium, outside, tmp_path_factory):
    process = ServerProcess(tmp_path_factory.mktemp("live"), **online_at(outside.url))
    process.import_ratings("test-list", RATINGS)
    process.start()
    yield process
    process.stop()


@pytest.fixture
def newcomer(reader, live_server, outside):
    """A reader who has changed no setting."""
    outside.routes = {PROFILE: lambda request: author(request.args["actor"]), AUTHOR_FEED: rumours_of}
    outside.requests.clear()
    reader.context.request.delete(f"{live_server.url}/api/v1/observed")
    reader.configure(serverUrl=live_server.url, remember=None)
    return reader


def kept(reader, server):
    accounts = reader.context.request.get(f"{server.url}/api/v1/observed").json()["accounts"]
    return {account["account_id"]: account["posts"] for account in accounts}


def rumours(name, first_id):
    return [x_post(first_id + n, x_link(f"{LINKS['low']}/{n}"), author=name) for n in range(12)]


def test_an_unknown_account_becomes_low_as_its_links_scroll_by(newcomer):
    chatter = [x_post(n, author="Bob") for n in range(2, 30)]
    page = newcomer.visit(feeds.X, feeds.page(x_post(1, author="Cy"), *chatter, *rumours("Cy", 100)))
    expect(account_badge(page, "cy").first).to_have_attribute("data-level", "unknown")

    page.locator("article").last.scroll_into_view_if_needed()
    expect(account_badge(page, "cy").last).to_have_attribute("data-level", "low")
    expect(open_panel(account_badge(page, "cy").last).get_by_role("list")).to_contain_text("rumour-mill.example")

    page.evaluate("scrollTo(0, 0)")
    expect(account_badge(page, "cy").first).to_have_attribute("data-level", "low")
    expect_level(page, "1", "unknown")


def test_a_forgotten_account_stays_forgotten_though_its_posts_are_still_on_screen(newcomer, live_server):
    page = newcomer.visit(feeds.X, feeds.page(*rumours("Di", 200), x_post(3, author="Bob")))
    badge = account_badge(page, "di").first
    expect(badge).to_have_attribute("data-level", "low")
    panel = open_panel(badge)

    panel.get_by_role("button", name="Forget this account").click()
    expect(panel.get_by_role("status")).to_contain_text("forgotten")
    expect(badge).to_have_attribute("data-level", "unknown")
    assert kept(newcomer, live_server) == {"bob": 1}


def test_the_options_say_what_is_kept_and_forget_all_of_it(newcomer, live_server):
    newcomer.visit(feeds.X, feeds.page(x_post(4), x_post(5), x_post(6, author="Bob")))
    newcomer.wait_until(lambda: kept(newcomer, live_server) == {"ann": 2, "bob": 1})
    options = newcomer.open_own_page("options")
    expect(options.get_by_role("switch", name="Learn from my feed")).to_be_checked()
    expect(options.locator("#kept")).to_contain_text("Accounts kept: 2. Posts kept: 3. Each is deleted after 30 days.")
    assert options.get_by_role("link", name="See what is kept").get_attribute("href") == f"{live_server.url}/observed"

    options.once("dialog", lambda question: question.accept())
    options.get_by_role("button", name="Forget everything").click()
    expect(options.locator("#kept")).to_contain_text("Nothing is kept")
    assert kept(newcomer, live_server) == {}


def test_opening_a_bluesky_accounts_panel_fills_it_and_its_badges_from_the_platform(newcomer, outside):
    page = newcomer.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a"), feeds.bluesky_post("b")))
    first, second = account_badge(page, "ann.test").first, account_badge(page, "ann.test").nth(1)
    expect(first).to_have_attribute("data-level", "unknown")
    assert outside.requests == []

    panel = open_panel(first)
    expect(panel.get_by_role("list")).to_contain_text("rumour-mill.example")
    expect(panel.get_by_role("status")).to_contain_text("12")
    expect(second).to_have_attribute("data-level", "low")

    page.keyboard.press("Escape")
    expect(open_panel(second).get_by_role("status")).to_contain_text("12")
    assert len(newcomer.calls("/lookup")) == len(outside.asked(PROFILE)) == 1


def test_a_failed_look_up_is_explained_in_the_panel_and_tried_again_on_the_next_opening(newcomer, outside):
    working, outside.routes[PROFILE] = outside.routes[PROFILE], Response("down", 500)
    page = newcomer.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a", handle="eve.test")))
    expect(open_panel(account_badge(page, "eve.test")).get_by_role("status")).to_contain_text("500")
    assert newcomer.toolbar() == ("", "credlens")

    outside.routes[PROFILE] = working
    page.keyboard.press("Escape")
    open_panel(account_badge(page, "eve.test"))
    expect(account_badge(page, "eve.test")).to_have_attribute("data-level", "low")


def test_look_ups_can_be_off_or_automatic(newcomer, outside):
    options = newcomer.open_own_page("options")
    expect(options.get_by_role("radio", name="When I open")).to_be_checked()
    options.get_by_role("radio", name="Off").check()
    page = newcomer.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a", handle="fay.test")))
    expect(open_panel(account_badge(page, "fay.test"))).to_be_visible()
    page.wait_for_timeout(500)
    assert newcomer.calls("/lookup") == []

    options.get_by_role("radio", name="Automatically").check()
    page.bring_to_front()
    expect(account_badge(page, "fay.test")).to_have_attribute("data-level", "low")
    assert [request.args["actor"] for request in outside.asked(PROFILE)] == ["fay.test"]


def test_a_server_without_look_ups_is_not_asked_for_one(reader):
    page = reader.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a")))

    expect(open_panel(account_badge(page, "ann.test")).get_by_role("status")).to_contain_text("Look-ups are off")
    assert reader.calls("/lookup") == []


def test_a_mastodon_server_that_could_not_be_announced_is_announced_before_its_first_look_up(newcomer):
    # Answered here, since the server would contact the Mastodon host itself.
    newcomer.context.route("**/lookup", lambda route: route.fulfill(status=502, json={"detail": "It is down."}))
    newcomer.context.route("**/mastodon/servers", lambda route: route.abort(), times=1)
    newcomer.enable_mastodon()
    newcomer.wait_until(lambda: newcomer.calls("/mastodon/servers"))
    page = newcomer.visit(feeds.MASTODON, feeds.page(feeds.mastodon_post(1)))

    expect(open_panel(account_badge(page, "ann@mastodon.example")).get_by_role("status")).to_have_text("It is down.")
    assert [json.loads(call.post_data) for call in newcomer.calls("/mastodon/servers", "/lookup")] == [
        {"host": "mastodon.example", "enabled": True},
        {"host": "mastodon.example", "enabled": True},
        {"platform": "mastodon", "id": "ann@mastodon.example", "seen_on": "mastodon.example"},
    ]
