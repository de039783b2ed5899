"""What a reader sees and can do."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_post
from tests.browser.reader import POST_BADGES, expect_level, open_panel, post_badge

ALL_LEVELS = [x_post(n, x_link(url)) for n, url in enumerate(LINKS.values(), 1)]
# The colour of each piece of text under an element, and of the nearest thing painted behind it.
INKS = """(root) => [...root.querySelectorAll("*")]
    .filter((part) => part.checkVisibility())
    .filter((part) => [...part.childNodes].some((node) => node.nodeType === Node.TEXT_NODE))
    .map((part) => {
        let behind = part;
        while (getComputedStyle(behind).backgroundColor === "rgba(0, 0, 0, 0)") behind = behind.parentElement;
        return [getComputedStyle(part).color, getComputedStyle(behind).backgroundColor];
    })"""


def luminance(colour):
    channels = [int(value) / 255 for value in re.findall(r"\d+", colour)[:3]]
    linear = [value / 12.92 if value <= 0.04045 else ((value + 0.055) / 1.055) ** 2.4 for value in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def altered(reader, change):
    """Let the real server answer, then change its first post on the way back."""

    def answer(route):
        reply = route.fetch().json()
        change(reply["posts"][0])
        route.fulfill(json=reply)

    reader.intercept(answer)


@pytest.mark.parametrize(("site", "system"), [("dark", "light"), ("light", "dark")])
def test_text_is_legible_in_the_sites_theme_whatever_the_systems(reader, site, system):
    quoter = x_post(5, below=feeds.x_quote(LINKS["low"]))
    page = reader.visit(feeds.X, feeds.page(*ALL_LEVELS, quoter, dark=site == "dark"))
    page.emulate_media(color_scheme=system)
    expect(page.locator(POST_BADGES)).to_have_count(5)

    inks = [pair for badge in page.locator(POST_BADGES).all() for pair in badge.get_by_role("button").evaluate(INKS)]
    assert len(inks) == 5
    inks += open_panel(post_badge(page, "1")).evaluate(INKS)
    for ink, paper in inks:
        darker, lighter = sorted([luminance(ink), luminance(paper)])
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5
        assert (luminance(paper) < luminance(ink)) == (site == "dark")


def test_badges_follow_a_change_of_theme(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1)))
    expect(post_badge(page, "1")).to_have_attribute("data-theme", "light")

    page.evaluate("document.documentElement.className = 'dark'")
    expect(post_badge(page, "1")).to_have_attribute("data-theme", "dark")


def test_badges_do_not_move_the_page(reader):
    reader.configure(pausedSites=["x.com"])
    page = reader.visit(feeds.X, feeds.page(*ALL_LEVELS))
    tops = "[...document.querySelectorAll('[data-testid=tweetText]')].map((text) => text.getBoundingClientRect().top)"
    before = page.evaluate(tops)

    reader.configure(pausedSites=[])
    expect(page.locator(POST_BADGES)).to_have_count(4)
    assert page.evaluate(tops) == before


def test_a_click_opens_the_evidence_and_not_the_post(reader, server):
    page = reader.visit(feeds.X, feeds.page(*ALL_LEVELS))
    page.evaluate("addEventListener('click', () => { window.opened = true })")
    panel = open_panel(post_badge(page, "1"))

    expect(panel.get_by_role("listitem").first).to_contain_text("rumour-mill.example")
    expect(panel).to_contain_text("8 / 100")
    expect(panel.get_by_role("link", name="Full details")).to_have_attribute("href", re.compile(f"^{server.url}/"))
    assert page.evaluate("window.opened") is None
    page.mouse.click(1000, 600)
    expect(panel).to_have_count(0)


def test_the_keyboard_opens_the_panel_stays_in_it_and_returns(reader):
    page = reader.visit(feeds.X, feeds.page(*ALL_LEVELS))
    button = page.get_by_role("button", name="credlens on this post: Low-rated site")
    button.press("Enter")
    expect(page.get_by_role("dialog")).to_be_focused()
    expect(button).to_have_attribute("aria-expanded", "true")

    for _ in range(page.get_by_role("dialog").locator("a, button:visible").count() + 1):
        page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="Close")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(button).to_be_focused()


def test_a_tall_panel_stays_within_a_short_window(reader):
    page = reader.visit(feeds.X, feeds.page(*ALL_LEVELS))
    page.set_viewport_size({"width": 400, "height": 420})
    panel = open_panel(post_badge(page, "2"))
    panel.get_by_role("button", name="This looks wrong").click()

    expect(panel).to_be_in_viewport(ratio=1)


def test_satire_shows_no_score(reader):
    altered(reader, lambda post: post["verdict"].update(score=12))
    page = reader.visit(feeds.X, feeds.page(x_post(1, x_link(LINKS["satire"]))))
    panel = open_panel(post_badge(page, "1"))

    expect(panel).to_contain_text("Satire")
    expect(panel).not_to_contain_text("/ 100")


def test_the_panel_says_how_often_such_verdicts_were_right(reader):
    altered(reader, lambda post: post["verdict"].update(track_record="Right 19 times in 20."))
    page = reader.visit(feeds.X, feeds.page(ALL_LEVELS[0]))

    expect(open_panel(post_badge(page, "1"))).to_contain_text("Right 19 times in 20.")


@pytest.mark.parametrize(
    ("subject", "about"), [("post", {"id": "1", "level": "low"}), ("account", {"id": "ann", "level": "unknown"})]
)
def test_this_looks_wrong_sends_a_note_whose_keys_the_site_never_hears(reader, subject, about):
    page = reader.visit(feeds.X, feeds.page(ALL_LEVELS[0]))
    page.evaluate("document.addEventListener('keydown', () => { window.shortcut = true }, true)")
    panel = open_panel(page.locator(f"[data-credlens-{subject}]"))
    panel.get_by_role("button", name="This looks wrong").click()
    page.keyboard.type("It is <b>satire</b>")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")

    expect(panel.get_by_role("status")).to_contain_text("review queue")
    [call] = reader.calls("/reports")
    assert call.response().status == 201
    expected = {"subject": subject, "platform": "x", "note": "It is <b>satire</b>"} | about
    assert json.loads(call.post_data).items() >= expected.items()
    assert page.evaluate("window.shortcut") is None


def test_a_report_that_fails_keeps_its_note_and_a_sites_script_cannot_send_it(reader):
    reader.context.route("**/api/v1/reports", lambda route: route.abort())
    panel = open_panel(post_badge(reader.visit(feeds.X, feeds.page(ALL_LEVELS[0])), "1"))
    panel.get_by_role("button", name="This looks wrong").click()
    panel.get_by_role("textbox").fill("A long note")
    panel.get_by_role("button", name="Send").evaluate("(button) => button.click()")
    assert panel.get_by_role("status").text_content() == ""

    panel.get_by_role("button", name="Send").click()
    expect(panel.get_by_role("status")).to_contain_text("No server answers")
    expect(panel.get_by_role("textbox")).to_have_value("A long note")


def test_markup_and_script_addresses_in_evidence_stay_text(reader):
    markup = '<img src=x onerror="alert(1)"> $1'
    evidence = [{"kind": "source", "direction": "against", "text": markup, "url": "javascript:alert(1)"}]
    words = {"label": markup, "summary": markup, "track_record": markup, "evidence": evidence, "page": "@evil.example"}
    impact = {"level": "low", "score": 0, "newsworthy": False, "parts": [{"value": 0, "text": markup}]}
    altered(reader, lambda post: post.update(verdict=post["verdict"] | words, impact=impact))
    page = reader.visit(feeds.X, feeds.page(ALL_LEVELS[0]), policy=None)
    panel = open_panel(post_badge(page, "1"))

    expect(panel.get_by_role("listitem")).to_have_text(markup)
    expect(post_badge(page, "1").get_by_role("button")).to_have_text(markup)
    expect(page.locator("img")).to_have_count(0)
    expect(panel.get_by_role("link")).to_have_count(0)


@pytest.mark.parametrize("newsworthy", [True, False])
def test_impact_is_on_the_badge_only_when_newsworthy_and_its_parts_are_in_the_panel(reader, newsworthy):
    parts = [{"name": "reach", "value": 0.9, "text": "Reshared 1,234 times"}]
    altered(
        reader,
        lambda post: post.update(impact={"level": "high", "score": 0.8, "newsworthy": newsworthy, "parts": parts}),
    )
    page = reader.visit(feeds.X, feeds.page(x_post(1)))

    expect(post_badge(page, "1").get_by_role("button")).to_have_text("High impact" if newsworthy else "")
    expect_level(page, "1", "unknown")
    expect(open_panel(post_badge(page, "1"))).to_contain_text("Reshared 1,234 times")
