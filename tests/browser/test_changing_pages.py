"""Feeds that scroll, recycle their nodes and hold odd posts."""

from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import LINKS, link, x_link, x_post
from tests.browser.reader import POST_BADGES, add_markup, expect_level, marked, open_panel, post_badge, scroll_until

LOW = x_link(LINKS["low"])


def test_a_recycled_post_has_one_badge_for_its_current_content(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1, LOW)))
    expect_level(page, "1", "low")
    article = page.locator("article").element_handle()
    for _ in range(3):
        article.evaluate("(post) => post.remove()")
        article.evaluate("(post) => document.querySelector('main').append(post)")
        expect_level(page, "1", "low")
    assert len(reader.batches()) == 1

    article.evaluate("""(post) => {
        post.querySelector("time").parentElement.href = "/Bob/status/2";
        post.querySelector("[data-testid^=UserAvatar]").dataset.testid = "UserAvatar-Container-Bob";
        post.querySelector("[data-testid=tweetText]").textContent = "No link now";
    }""")
    expect_level(page, "2", "unknown")
    assert (marked(page, "post"), marked(page, "account")) == (["2"], ["bob"])


def test_a_badge_that_the_site_removes_or_clones_is_put_right(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1, LOW)))
    post_badge(page, "1").evaluate("(badge) => badge.remove()")
    expect_level(page, "1", "low")

    page.locator("article").evaluate("(post) => post.replaceWith(post.cloneNode(true))")
    expect(post_badge(page, "1").get_by_role("button")).to_be_visible()
    assert (marked(page, "post"), marked(page, "account")) == (["1"], ["ann"])


def test_a_card_that_loads_late_changes_the_badge(reader):
    page = reader.visit(feeds.X, feeds.page(x_post(1)))
    expect_level(page, "1", "unknown")

    add_markup(page, feeds.x_card(LINKS["low"]), inside="article")
    expect_level(page, "1", "low")


def test_a_long_feed_is_read_as_it_nears_the_viewport_in_batches_and_typing_asks_nothing(reader):
    box = '<div contenteditable="true" role="textbox"></div>'
    page = reader.visit(feeds.X, feeds.page(x_post(0, below=box), *(x_post(n, f"Post {n}") for n in range(1, 500))))
    expect_level(page, "0", "unknown")
    assert len(reader.sent_posts()) < 30

    scroll_until(page, POST_BADGES, 500)
    sizes = [len(batch["posts"]) for batch in reader.batches()]
    assert sum(sizes) == 500
    assert len(sizes) < 100

    page.get_by_role("textbox").click()
    reader.requests.clear()
    page.keyboard.type("0123456789" * 20)
    page.wait_for_timeout(200)
    expect(page.get_by_role("textbox")).to_have_text("0123456789" * 20)
    assert reader.requests == []


def test_oversized_posts_are_clipped_and_sent_in_batches_that_the_server_takes(reader):
    links = "".join(link(f"https://example.org/{n}/{'é' * 900}") for n in range(60))
    huge = [feeds.old_reddit_post(n, f"<div hidden>{'字' * 19_993}😀{links}</div>", url=LINKS["low"]) for n in range(9)]
    page = reader.visit(feeds.OLD_REDDIT, feeds.page(*huge, feeds.old_reddit_post("9" * 600), feeds.old_reddit_post(9)))

    expect(page.locator(f'{POST_BADGES}[data-level="low"]')).to_have_count(9)
    expect_level(page, "t3_9", "unknown")
    assert sum(len(batch["posts"]) for batch in reader.batches()) == 10, "a batch was refused and sent again"


def test_scrolling_past_a_short_link_contacts_only_the_server(reader, server):
    page = reader.visit(feeds.BLUESKY, feeds.page(feeds.bluesky_post("a", link("https://bit.ly/3EePK48"))))
    expect_level(page, "ann.test/a", "unknown")
    expect(open_panel(post_badge(page, "ann.test/a"))).to_be_visible()

    assert reader.sent_posts()["ann.test/a"]["urls"] == ["https://bit.ly/3EePK48"]
    remote = [request.url for request in reader.requests if request.url.startswith("http")]
    assert [url for url in remote if not url.startswith(f"{server.url}/")] == [feeds.BLUESKY]


def test_two_windows_each_show_their_own_result(reader):
    first = reader.visit("https://x.com/Ann/status/1", feeds.page(x_post(1, LOW)))
    second = reader.visit("https://x.com/Ann/status/2", feeds.page(x_post(2, x_link(LINKS["high"]))))
    panels = open_panel(post_badge(first, "1")), open_panel(post_badge(second, "2"))

    expect(panels[0]).to_contain_text("rumour-mill.example")
    expect(panels[1]).to_contain_text("daily-record.example")
    assert (marked(first, "post"), marked(second, "post")) == (["1"], ["2"])
