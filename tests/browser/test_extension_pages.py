"""The popup, the options and the first-run page."""

import json

from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_post
from tests.browser.reader import POST_BADGES, expect_level, marked


def popup_over(reader, page):
    """A headless browser has no toolbar, so load the popup in a tab behind the page."""
    popup = reader.context.new_page()
    page.bring_to_front()
    popup.goto(f"{reader.origin}/pages/popup.html")
    return popup


def test_the_popup_shows_the_server_and_switches_one_site_off_and_on(reader, server):
    page = reader.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a")))
    expect(page.locator(POST_BADGES)).to_have_count(1)
    popup = popup_over(reader, page)
    expect(popup.get_by_role("status")).to_contain_text(f"Connected127.0.0.1:{server.port}")

    popup.get_by_role("switch", name="Show badges on bsky.app").uncheck()
    expect(page.locator("[data-level]")).to_have_count(0)
    expect_level(reader.visit(feeds.X, feeds.page(x_post(1))), "1", "unknown")
    popup.get_by_role("switch", name="Show badges").check()
    expect(page.locator(POST_BADGES)).to_have_count(1)


def test_the_popup_passes_on_the_servers_notes(reader):
    status = {"version": "1", "revision": "r", "local": True, "role": "reader", "notes": ["<b>No ratings</b> yet"]}
    reader.context.route("**/api/v1/status", lambda route: route.fulfill(json=status))
    popup = reader.open_own_page("popup")

    expect(popup.get_by_role("status")).to_contain_text("<b>No ratings</b> yet")
    expect(popup.get_by_text("On a Mastodon server")).to_be_visible()


def test_a_mastodon_server_is_enabled_from_the_popup_without_a_reload(reader):
    reader.wait_until(lambda: not reader.worker.evaluate("chrome.scripting.getRegisteredContentScripts()"))
    page = reader.visit(feeds.MASTODON, feeds.page(feeds.mastodon_post(1, feeds.link(LINKS["low"]))))
    switch = popup_over(reader, page).get_by_role("switch", name="Show badges on mastodon.example")
    expect(switch).not_to_be_checked()
    assert reader.batches() == []

    switch.check()
    expect_level(page, "mastodon.example/1", "low")
    switch.uncheck()
    expect(page.locator("[data-level]")).to_have_count(0)
    reader.wait_until(lambda: len(reader.calls("/mastodon/servers")) == 2)
    told = [(json.loads(call.post_data)["enabled"], call.response().ok) for call in reader.calls("/mastodon/servers")]
    assert told == [(True, True), (False, True)]


def test_levels_turned_off_in_the_options_leave_open_pages(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1, x_link(LINKS["low"])), x_post(2)))
    expect(page.locator(POST_BADGES)).to_have_count(2)

    reader.open_own_page("options").get_by_role("checkbox", name="Unknown").uncheck()
    expect(page.locator("[data-level]")).to_have_count(1)
    assert marked(page, "post") == ["1"]


def test_the_options_tidy_an_address_and_refuse_a_wrong_one(reader, server):
    reader.configure(serverUrl=f"{server.url}/elsewhere")
    options = reader.open_own_page("options")
    expect(options.get_by_role("status")).to_contain_text("Not connected")

    options.get_by_label("Address").fill("ftp://example.org")
    options.get_by_role("button", name="Save").click()
    expect(options.get_by_role("alert")).to_contain_text("Enter an http or https address")

    options.get_by_label("Address").fill(f" 127.0.0.1:{server.port}/ ")
    options.get_by_label("Token").fill("admin-token")
    options.get_by_role("button", name="Save").click()
    expect(options.get_by_role("status")).to_contain_text("version")
    assert (reader.settings()["serverUrl"], reader.settings()["token"]) == (server.url, "admin-token")


def test_learning_from_the_feed_is_on_by_default_only_for_a_server_on_this_machine(reader, server):
    reader.intercept(lambda route: route.fulfill(status=503, headers={"Retry-After": "60"}, json={}))
    reader.configure(remember=None)
    reader.visit(feeds.X, feeds.page(x_post(1)))
    reader.wait_until(reader.batches)
    reader.configure(serverUrl="https://mastodon.example/credlens")
    reader.wait_until(lambda: len(reader.batches()) == 2)

    assert [batch["remember"] for batch in reader.batches()] == [True, False]


def test_the_first_run_page_finds_the_server_and_offers_its_demo(reader, server):
    welcome = reader.open_own_page("welcome")

    expect(welcome.get_by_role("status")).to_contain_text("version")
    expect(welcome.get_by_role("link", name="Try the demo")).to_have_attribute("href", f"{server.url}/demo")
    expect(welcome.locator(".level")).to_have_count(5)
