"""The extension on real pages of each platform."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.feeds import LINKS
from tests.browser.reader import (
    ACCOUNT_BADGES,
    IMAGE_BADGES,
    POST_BADGES,
    expect_level,
    marked,
    open_panel,
    post_badge,
    scroll_until,
)
from tests.shared_data import SHARED, needs_shared

pytestmark = needs_shared
PAGES = sorted(f"{path.parent.name}/{path.stem}" for path in SHARED.glob("pages/*/*.json"))
# Rows of accounts, profile headers, and the authors of comments but for one deleted.
OTHER_ACCOUNTS = {"x/followers": 23, "x/profile": 1, "bluesky/followers": 14, "reddit/thread": 96}


def load(name):
    path = SHARED / "pages" / name
    return json.loads(path.with_suffix(".json").read_text()), path.with_suffix(".html").read_text(encoding="utf-8")


def ids_of(name, item):
    author = item["author"].lower()
    if name.startswith("bluesky"):
        return f"{author}/{item['id']}", author
    if name.startswith("mastodon"):
        return f"mastodon.example/{item['id']}", author if "@" in author else f"{author}@mastodon.example"
    return item["id"], author


@pytest.mark.parametrize("name", PAGES)
def test_every_post_gets_exactly_one_badge_and_is_read_as_the_page_shows_it(mastodon_reader, name):
    facts, html = load(name)
    page = mastodon_reader.visit(facts["url"], html, policy=None)

    scroll_until(page, ACCOUNT_BADGES, facts["posts"] + OTHER_ACCOUNTS.get(name, 0))
    expect(page.locator(POST_BADGES)).to_have_count(facts["posts"])
    expect(page.locator(IMAGE_BADGES)).to_have_count(sum(len(item["images"]) for item in facts["items"]))
    assert marked(page, "post") == [ids_of(name, item)[0] for item in facts["items"]]
    sent = mastodon_reader.sent_posts()
    for item in facts["items"]:
        post_id, author = ids_of(name, item)
        post = sent[post_id]
        assert post["account"]["id"] == author
        assert post.get("resharer", {}).get("id", "") == item.get("resharer", "").lower()
        assert post.get("quoted", {}).get("account", {}).get("id", "") == item.get("quoted_author", "").lower()
        if name.startswith("x/"):
            assert bool(post.get("urls")) == bool(item["links"])
            assert not any("//t.co/" in url for url in post.get("urls", []))
        elif name != "reddit/old-listing":  # Its list leaves out where adverts lead.
            assert post.get("urls", []) == item["links"]


def test_the_published_lists_rate_a_real_pages_own_links(reader, new_server):
    rated = new_server()
    rated.run("import", SHARED / "ratings/lin2023.csv", SHARED / "ratings/cred1.csv")
    rated.start()
    reader.configure(serverUrl=rated.url, imageBadges=False)
    facts, html = load("bluesky/discover")
    page = reader.visit(facts["url"], html, policy=None)

    scroll_until(page, POST_BADGES, facts["posts"])
    expect_level(page, "npr.org/3lmfbk25iw22e", "high")
    expect(open_panel(post_badge(page, "npr.org/3lmfbk25iw22e")).get_by_role("list")).to_contain_text("lin2023")


def test_a_real_profile_header_gives_its_fields(reader):
    facts, html = load("x/profile")
    scroll_until(reader.visit(facts["url"], html, policy=None), f'[data-testid="UserName"] {ACCOUNT_BADGES}', 1)

    [profile] = [account for batch in reader.batches() for account in batch["accounts"]]
    assert (profile["following"], profile["followers"], profile["created_at"][:10]) == (47, 338, "2017-09-01")
    assert all(words and words in html for words in (profile["name"], profile["description"][:10]))


# Page, post, what to replace in its markup, and with what. {url} is the swapped link, {rest} the same without https://.
SWAPS = {
    "x text": ("x/replies-cards", "1842037500065546723", r"seigura\.com/news/142041/", "{rest}"),
    "x small card": ("x/profile", "1902427816769081377", r"en\.wikipedia\.org", "{host}"),
    "x large card": ("x/thread", "1908671788630106366", r'aria-label="ai-2027\.com', 'aria-label="{host}'),
    "bluesky card": (
        "bluesky/discover",
        "npr.org/3lmfbk25iw22e",
        r'https://www\.npr\.org/2025/04/09/g-s1[^"]*',
        "{url}",
    ),
    "mastodon text": ("mastodon/thread", "mastodon.example/12345678", r"https://example\.com/interesting", "{url}"),
    "mastodon card": ("mastodon/thread", "mastodon.example/12345683", r"https://example\.com/related", "{url}"),
    "reddit": ("reddit/feed", "t3_9scgzt", r'content-href="[^"]*/r/ProgrammerHumor/"', 'content-href="{url}"'),
    "old reddit": ("reddit/old-images", "t3_1ke73w2", r"https://i\.redd\.it/pggwfh0lrnye1\.jpeg", "{url}"),
}
SWAP_IN_PLACE = """([before, after]) => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        for (const part of node.attributes ?? [node]) {
            if (part.nodeValue.includes(before)) part.nodeValue = part.nodeValue.replaceAll(before, after);
        }
    }
    // Put each post back where it is, as a re-render would.
    for (const post of document.querySelectorAll("article")) post.parentNode.insertBefore(post, post.nextSibling);
}"""


@pytest.mark.parametrize("place", SWAPS)
def test_a_rated_link_swapped_into_real_markup_sets_the_level(mastodon_reader, place):
    name, post_id, pattern, template = SWAPS[place]
    facts, html = load(name)

    def written(level):
        rest = LINKS[level].removeprefix("https://")
        return {"url": LINKS[level], "rest": rest, "host": rest.split("/")[0]}

    swapped, count = re.subn(pattern, template.format(**written("low")), html)
    assert count
    page = mastodon_reader.visit(facts["url"], swapped, policy=None)
    scroll_until(page, f'[data-credlens-post="{post_id}"]', 1)
    post_badge(page, post_id).evaluate("(badge) => badge.scrollIntoView()")
    expect_level(page, post_id, "low")

    form = re.search(r"\{(\w+)\}", template)[1]
    for before, after in [("low", "mixed"), ("mixed", "satire")]:
        page.evaluate(SWAP_IN_PLACE, [written(before)[form], written(after)[form]])
        expect_level(page, post_id, after)


@pytest.mark.parametrize(
    ("name", "post_id", "quoted_text", "markup"),
    [
        ("x/thread", "1908671786876850246", 'div[role="link"] [data-testid="tweetText"]', "<span>{0}…</span>"),
        (
            "bluesky/discover",
            "scalzi.com/3lmfnxiid222r",
            '[data-testid$="by-scalzi.com"] div[role="link"] [data-word-wrap]',
            '<a href="{0}">link</a>',
        ),
    ],
)
def test_a_low_link_in_a_real_quoted_post_is_named_but_not_held_against_the_quoter(
    reader, name, post_id, quoted_text, markup
):
    facts, html = load(name)
    page = reader.visit(facts["url"], html, policy=None)
    quoted = page.locator(quoted_text).first
    quoted.evaluate(
        "(text, html) => { text.insertAdjacentHTML('beforeend', html); text.scrollIntoView() }",
        markup.format(LINKS["low"]),
    )

    expect(post_badge(page, post_id).get_by_role("button")).to_contain_text("Quotes")
    expect_level(page, post_id, "unknown")
    expect(open_panel(post_badge(page, post_id))).to_contain_text("rumour-mill.example")
