"""Fact-checks and impact in the feed, and "Check this text" anywhere."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import x_post
from tests.browser.reader import expect_level, open_panel, post_badge

CLAIM = "The mayor of Easthollow banned all bicycles from the city centre after the election"
REVIEW = "https://checkers.example/easthollow-bicycles"
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module", autouse=True)
def factcheck(server):
    table = server.home / "factchecks.csv"
    table.write_text(f"url,claim,rating,publisher\n{REVIEW},{CLAIM},False,{MARKUP}Checkers\n")
    server.run("import", table)


def bodies(reader, route):
    return [json.loads(call.post_data) for call in reader.calls(route)]


def test_selected_text_on_any_site_is_checked_and_can_be_edited_and_reported(reader):
    page = reader.visit("https://blog.example/", feeds.page(CLAIM))
    tab = reader.choose_from_menu(page, "text", selectionText=f" {CLAIM}\n")

    expect(tab.get_by_role("listitem").first.get_by_role("link")).to_have_attribute("href", REVIEW)
    expect(tab.get_by_role("listitem").first).to_contain_text(f"{MARKUP}Checkers")
    expect(tab.locator("#result img")).to_have_count(0)
    assert bodies(reader, "/check") == [{"text": CLAIM, "search": True}]
    assert "Easthollow" not in tab.url

    tab.get_by_label("Text", exact=True).fill("I had toast for breakfast")
    tab.get_by_role("button", name="Check", exact=True).click()
    expect(tab.locator(".chip.unknown")).to_be_visible()
    tab.get_by_role("button", name="This looks wrong").click()
    tab.get_by_role("button", name="Send").click()
    expect(tab.get_by_text("Thank you")).to_be_visible()
    assert bodies(reader, "/reports")[0]["text"] == "I had toast for breakfast"


def test_a_selection_of_nothing_but_spaces_asks_nothing(reader):
    tab = reader.choose_from_menu(reader.visit("https://blog.example/", feeds.page()), "text", selectionText=" \n ")

    expect(tab.get_by_text("There is no text to check")).to_be_visible()
    assert reader.calls("/check") == []


def test_a_fact_checked_post_shows_the_review_and_its_impact_and_is_searched_for_only_on_a_click(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1, CLAIM)))
    reader.wait_for_level(post_badge(page, "1"), "low")
    panel = open_panel(post_badge(page, "1"))

    expect(panel.get_by_role("link", name="checkers.example")).to_have_attribute("href", REVIEW)
    expect(panel.locator(".figure.impact")).to_have_count(3)
    assert reader.calls("/check") == []
    tab = reader.tab_opened_by(panel.get_by_role("button", name="Search the news").click)
    expect(tab.locator(".chip.low")).to_be_visible()


def test_a_japanese_post_that_claims_nothing_gets_a_quiet_badge_and_a_panel_that_agrees(reader):
    japanese = "今日は天気がいいので、川沿いを散歩してきました"
    page = reader.visit(feeds.X, feeds.page(x_post(1, japanese, lang="ja")))
    expect_level(page, "1", "unknown")
    button = post_badge(page, "1").get_by_role("button")
    panel = open_panel(post_badge(page, "1"))

    expect(button).to_have_text("")
    expect(panel).to_have_attribute("aria-label", button.get_attribute("aria-label"))
    expect(panel.get_by_role("link", name="checkers.example")).to_have_count(0)
    expect(panel.locator("li.for, li.against")).to_have_count(0)
    assert reader.sent_posts()["1"]["lang"] == "ja"
