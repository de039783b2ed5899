"""A server that stops, learns, is busy or refuses."""

import time
from datetime import UTC, datetime

from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_post
from tests.browser.reader import POST_BADGES, expect_level, marked, open_panel, post_badge

LOW_POST = x_post(1, x_link(LINKS["low"]))


def test_without_the_server_the_page_is_untouched_the_icon_says_why_and_badges_return(reader, server):
    server.stop()
    page = reader.visit(feeds.X, feeds.page(LOW_POST))
    untouched = page.content()
    reader.wait_until(lambda: reader.batches() and f"No server answers at {server.url}" in reader.toolbar()[1])
    assert reader.toolbar()[0] == "!"
    assert page.content() == untouched
    assert "credlens" not in untouched

    server.start()
    expect_level(page, "1", "low")
    assert reader.toolbar() == ("", "credlens")


def test_a_newer_list_changes_the_badge_and_the_open_panel_in_place(reader, server):
    page = reader.visit(feeds.X, feeds.page(x_post(1, x_link("https://reformed.example/a"))))
    expect_level(page, "1", "unknown")
    panel = open_panel(post_badge(page, "1"))
    panel.get_by_role("button", name="This looks wrong").click()
    page.keyboard.type("Half a thought")

    for score, level in [(10, "low"), (90, "high")]:
        server.import_ratings("newsroom-list", {"reformed.example": score})
        reader.wait_for_level(post_badge(page, "1"), level)
    expect(panel.get_by_role("textbox")).to_have_value("Half a thought")
    expect(panel.get_by_role("textbox")).to_be_focused()
    expect(panel).to_contain_text("90 / 100")
    expect(panel).to_contain_text("newsroom-list")
    expect(panel).to_contain_text(str(datetime.now(UTC).year))


def test_a_busy_server_is_left_alone_for_as_long_as_it_asks(reader):
    asked_at = []

    def busy_once(route):
        asked_at.append(time.monotonic())
        if len(asked_at) > 1:
            route.continue_()
        else:
            route.fulfill(status=429, headers={"Retry-After": "2"}, json={"detail": "Too many requests."})

    reader.intercept(busy_once)
    expect_level(reader.visit(feeds.X, feeds.page(LOW_POST)), "1", "low")
    assert asked_at[1] - asked_at[0] >= 2


def test_a_post_that_the_server_refuses_costs_only_its_own_badge(reader):
    def refuse_one(route):
        if "poison" in route.request.post_data:
            route.fulfill(status=422, json={"detail": "Not that one."})
        else:
            route.continue_()

    reader.intercept(refuse_one)
    page = reader.visit(feeds.X, feeds.page(LOW_POST, x_post(2, "poison"), x_post(3), x_post(4)))

    expect(page.locator(POST_BADGES)).to_have_count(3)
    assert marked(page, "post") == ["1", "3", "4"]


def test_a_missing_token_is_named_on_the_icon_and_entering_one_brings_badges(reader):
    def guard(route):
        if route.request.headers.get("authorization") == "Bearer admin-token":
            route.continue_()
        else:
            route.fulfill(status=401, json={"detail": "A token is needed."})

    reader.intercept(guard)
    page = reader.visit(feeds.X, feeds.page(LOW_POST))
    reader.wait_until(lambda: "needs a valid token" in reader.toolbar()[1])

    reader.configure(token="admin-token")
    expect_level(page, "1", "low")


def test_a_reply_that_is_not_credlens_draws_nothing(reader):
    reader.intercept(lambda route: route.fulfill(body="<h1>Router login</h1>", content_type="text/html"))
    page = reader.visit(feeds.X, feeds.page(LOW_POST))

    reader.wait_until(lambda: "did not answer like a credlens server" in reader.toolbar()[1])
    assert marked(page, "post") == []
