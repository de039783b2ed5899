"""Each adapter on invented markup, including what the saved pages lack."""

import pytest
from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import LINKS, link
from tests.browser.reader import ACCOUNT_BADGES, POST_BADGES, add_markup, expect_level, marked, post_badge

LOW = LINKS["low"]


def expect_levels(page, levels):
    for post_id, level in levels.items():
        expect_level(page, post_id, level)
        expect(post_badge(page, post_id).get_by_role("button")).to_be_visible()
    assert marked(page, "post") == list(levels)


def test_x_links_count_in_text_and_cards_but_not_in_quotes_or_notes(reader):
    note = f'<div data-testid="birdwatch-pivot">Readers added context {feeds.x_link(LINKS["high"])}</div>'
    posts = [
        feeds.x_post(1, f'Wow <img alt="🌕"> {feeds.x_link(LOW)}', below=feeds.x_card(LOW)),
        feeds.x_post(
            2, below=feeds.x_card(LINKS["mixed"]), above='<a href="/Bob"><b data-testid="socialContext"></b></a>'
        ),
        feeds.x_post(3, feeds.x_link(LINKS["satire"])),
        feeds.x_post(4, below=feeds.x_quote(LOW)),
        feeds.x_post(5, below=note),
    ]
    page = reader.visit(feeds.X, feeds.page(*posts))

    expect_levels(page, {"1": "low", "2": "mixed", "3": "satire", "4": "unknown", "5": "mixed"})
    expect(post_badge(page, "5").get_by_role("button")).to_contain_text("Community Note")
    sent = reader.sent_posts()
    assert sent["1"] == {
        "id": "1",
        "account": {"id": "ann", "name": "Ann"},
        "text": f"Wow 🌕 {LOW}…",
        "urls": [LOW],
        "lang": "en",
        "created_at": "2025-03-01T10:00:00.000Z",
        "counts": {"replies": 2, "reshares": 1234, "likes": 56},
    }
    assert sent["2"]["resharer"] == {"id": "bob"}
    assert (sent["4"]["quoted"]["urls"], sent["4"]["quoted"]["account"]) == ([LOW], {"id": "quoted"})
    assert sent["5"]["note"]["urls"] == [LINKS["high"]]
    assert "urls" not in sent["4"] | sent["5"]


def test_x_profiles_and_lists_are_badged_by_handle_not_by_a_name_that_imitates_one(reader):
    header = '<div data-testid="UserName"><span>@famous</span><div><span>@Real</span></div></div>'
    row = (
        '<div data-testid="UserCell"><div data-testid="UserAvatar-Container-Row"></div>'
        "<span>@famous</span><span>@Row</span><span>@mentioned</span></div>"
    )
    page = reader.visit("https://x.com/Real", feeds.page(header, row))

    expect(page.locator(ACCOUNT_BADGES)).to_have_count(2)
    assert marked(page, "account") == ["real", "row"]


@pytest.mark.parametrize(
    ("language", "joined", "month"),
    [
        ("de", "Seit März 2017 bei X", "2017-03"),
        ("ja", "2012年11月からXを利用しています", "2012-11"),
        ("en", "Joined", ""),
    ],
)
def test_an_x_profiles_join_date_is_read_in_the_pages_language(reader, language, joined, month):
    header = (
        '<div><div data-testid="UserName"><span>Ann</span><span>@Ann</span></div>'
        f'<span data-testid="UserJoinDate">{joined}</span><a href="/Ann/following">1,204</a>'
        '<a href="/Ann/verified_followers">1.5M</a></div>'
    )
    page = reader.visit("https://x.com/Ann", feeds.page(header).replace('lang="en"', f'lang="{language}"'))

    expect(page.locator(ACCOUNT_BADGES)).to_have_count(1)
    [profile] = reader.batches()[0]["accounts"]
    assert profile.pop("created_at", "")[:7] == month
    assert profile == {"id": "ann", "handle": "Ann", "name": "Ann", "following": 1204, "followers": 1_500_000}


def test_a_header_gives_its_fields_only_to_the_account_that_it_names(mastodon_reader):
    bluesky = (
        '<div><div><div data-testid="profileHeaderDisplayName">Ann</div></div>'
        '<a data-testid="profileHeaderFollowersButton" href="/profile/ann.test/followers">1.2K followers</a>'
        '<a data-testid="profileHeaderFollowsButton">7 following</a>'
        '<p data-testid="profileHeaderDescription">Hi</p></div>'
    )
    mastodon = (
        '<div><div class="account__header__tabs__name"><h1><span>Ann</span></h1></div>'
        '<p class="account__header__content">Hi</p><a href="/@ann/following" title="7">7</a>'
        '<a href="/@ann/followers" title="1,200">1K</a></div>'
    )
    fields = {"name": "Ann", "description": "Hi", "followers": 1200, "following": 7}
    for address, header in [("https://bsky.app/profile/{}.test", bluesky), ("https://mastodon.example/@{}", mastodon)]:
        for name, expected in [("ann", fields), ("bob", {})]:
            page = mastodon_reader.visit(address.format(name), feeds.page(header))
            expect(page.locator(ACCOUNT_BADGES)).to_have_count(1)
            [profile] = mastodon_reader.batches()[-1]["accounts"]
            assert profile.pop("id").startswith(name)
            assert profile == expected
            page.close()


def test_x_protected_posts_and_message_drawers_are_never_sent(reader):
    lock = '<svg data-testid="icon-lock"></svg>'
    posts = [
        feeds.x_post(1, "secret", icon=lock),
        f'<div data-testid="DMDrawer">{feeds.x_post(2, "secret")}</div>',
        f'<div data-testid="chat-drawer-root">{feeds.x_post(3, "secret")}</div>',
        feeds.x_post(4, below=feeds.x_quote("https://secret.example/", icon=lock)),
    ]
    page = reader.visit(feeds.X, feeds.page(*posts))

    expect_levels(page, {"4": "unknown"})
    assert "secret" not in str(reader.batches())


def test_xs_second_front_end_is_read(reader):
    post, dated = feeds.x_light_post, 1895776021509046272
    card = '<a href="https://t.co/b"><div dir="auto">A story on daily-record.example</div><i>From {}</i></a>'
    later = post(6, '<a href="https://x.com/Bob">@Bob</a> <a href="/Bob/status/9">x.com/Bob</a>')
    posts = [
        post(dated, f"Wow {link(LOW)}<button>Show more</button>"),
        post(2, '<a href="https://t.co/a">half-right.example/2026/sto…</a>').replace(
            'dir="auto"', 'class="whitespace-pre-wrap"'
        ),
        post(3, "", below=card.format("rumour-mill.example")),
        post(4, below=post(5, feeds.x_link(LOW), author="Quoted")),
        later.replace(' data-tweet-id="6"', "").replace("<span>", '<span data-engagement-action="like">'),
        "<article>An essay</article>",
    ]
    page = reader.visit(feeds.X, feeds.page(*posts))

    expect_levels(page, {str(dated): "low", "2": "mixed", "3": "low", "4": "unknown", "6": "unknown"})
    sent = reader.sent_posts()
    assert sent[str(dated)] == {
        "id": str(dated),
        "account": {"id": "ann", "name": "@famous"},
        "text": "Wow a link",
        "urls": [LOW],
        "created_at": "2025-03-01T10:00:00.000Z",
        "counts": {"replies": 2, "reshares": 1234, "likes": 56},
    }
    assert (sent["2"]["urls"], sent["3"].get("text")) == (["https://half-right.example/"], None)
    assert (sent["4"]["quoted"]["account"]["id"], sent["4"]["quoted"]["urls"]) == (
        "quoted",
        ["https://rumour-mill.example/"],
    )
    assert marked(page, "account") == ["ann"] * 5


def test_xs_second_front_end_keeps_protected_posts_unsent_and_reads_a_profile(reader):
    post, lock = feeds.x_light_post, '<svg data-icon="icon-lock"></svg>'
    header = (
        '<div><h1>Ann</h1><div><span>@Ann</span></div><div><a href="/Ann/following">1,204 Following</a>'
        '<a href="/Ann/verified_followers">1.5M Followers</a></div></div>'
    )
    posts = [
        post(1, "secret", icon=lock),
        f'<div data-dm-message-row="a">{post(2, "secret")}</div>',
        post(3, below=post(4, "secret", icon=lock)),
    ]
    page = reader.visit("https://x.com/Ann", feeds.page(header, header.replace("Ann", "Bob"), *posts))

    expect_levels(page, {"3": "unknown"})
    expect(page.locator(ACCOUNT_BADGES)).to_have_count(2)
    profiles = [account for batch in reader.batches() for account in batch["accounts"]]
    assert profiles == [{"id": "ann", "handle": "Ann", "followers": 1_500_000, "following": 1204}]
    assert "secret" not in str(reader.batches())


def test_a_bluesky_quote_without_links_keeps_its_author_and_its_addresses(reader):
    quote = (
        '<div role="link" aria-label="Post by {}"><div data-testid="userAvatarImage"><img src="data:,/did:plc:q/a">'
        '</div><div data-word-wrap="1">Ask @bob.test (rumour-mill.example/moon-la...), '
        "or half-right.example/a.</div></div>"
    )
    handles = {"a": "Quoted.test", "b": "handle.invalid"}
    posts = [feeds.bluesky_post(key, below=quote.format(handle)) for key, handle in handles.items()]
    page = reader.visit(feeds.BLUESKY, feeds.page(*posts))

    expect_levels(page, {"ann.test/a": "unknown", "ann.test/b": "unknown"})
    first, second = (post["quoted"] for post in reader.sent_posts().values())
    assert (first["account"], second["account"]) == ({"id": "quoted.test"}, {"id": "did:plc:q"})
    assert first["urls"] == ["https://rumour-mill.example/", "https://half-right.example/a"]


def test_bluesky_feeds_search_results_and_reposts_are_read(reader):
    posts = [
        feeds.bluesky_post("3lmfnxiid222r", link(LOW), above='<a href="/profile/bob.test">Reposted by Bob</a>'),
        feeds.bluesky_post("b", below=link(LINKS["mixed"])),
        feeds.bluesky_post("c", link(LINKS["satire"]), test_id=None),
        feeds.bluesky_post("d", below=feeds.bluesky_quote(LOW), test_id=None),
        '<div role="link" data-testid="feedItem-by-fan.test"><a href="/profile/fan.test">Fan</a> liked your post</div>',
    ]
    page = reader.visit(feeds.BLUESKY, feeds.page(*posts))

    expect_levels(
        page, {"ann.test/3lmfnxiid222r": "low", "ann.test/b": "mixed", "ann.test/c": "satire", "ann.test/d": "unknown"}
    )
    repost, _, _, quoter = reader.sent_posts().values()
    assert repost["account"] == {"id": "ann.test", "alias": "did:plc:ann", "name": "Name"}
    assert repost["resharer"] == {"id": "bob.test"}
    assert repost["counts"] == {"reshares": 1100, "likes": 5647}
    assert repost["created_at"].startswith("2025-04-09T18:53")
    assert quoter["quoted"] == {"account": {"id": "quoted.test"}, "text": "Look a link", "urls": [LOW]}
    assert "resharer" not in quoter


def test_a_bluesky_threads_opened_post_takes_its_id_from_the_address(reader):
    left_behind = f"<div hidden>{feeds.bluesky_post(None, 'Earlier', test_id='postThreadItem')}</div>"
    opened = feeds.bluesky_post(None, link(LOW), test_id="postThreadItem")
    reply = feeds.bluesky_post("reply", test_id="postThreadItem")
    page = reader.visit("https://bsky.app/profile/ann.test/post/opened", feeds.page(left_behind, opened, reply))

    expect_levels(page, {"ann.test/opened": "low", "ann.test/reply": "unknown"})


def test_a_bluesky_profile_opened_by_did_is_badged_by_handle(reader):
    header = (
        '<div><div><div data-testid="profileHeaderDisplayName">Ann</div></div><div dir="auto">@Ann.test</div></div>'
    )
    page = reader.visit("https://bsky.app/profile/did:plc:ann", feeds.page(header))

    expect(page.locator(ACCOUNT_BADGES)).to_have_attribute("data-credlens-account", "ann.test")
    assert reader.batches()[0]["accounts"] == [{"id": "ann.test", "alias": "did:plc:ann"}]


def test_mastodon_boosts_cards_and_quotes_are_read(mastodon_reader):
    posts = [
        feeds.mastodon_post(
            1, link(LOW) + link("https://far.example/tags/a", 'class="mention"'), booster="bob@far.example"
        ),
        feeds.mastodon_post(2, below=link(LINKS["mixed"], 'class="status-card"'), visibility="unlisted"),
        feeds.mastodon_post(3, link(LINKS["satire"])),
        feeds.mastodon_post(4, below=feeds.mastodon_post(5, link(LOW), quote=True)),
    ]
    page = mastodon_reader.visit(feeds.MASTODON, feeds.page(*posts))

    expect_levels(
        page, {f"mastodon.example/{n}": level for n, level in enumerate(["low", "mixed", "satire", "unknown"], 1)}
    )
    boost, _, _, quoter = mastodon_reader.sent_posts().values()
    assert (boost["account"], boost["resharer"]) == (
        {"id": "ann@mastodon.example", "name": "Ann"},
        {"id": "bob@far.example"},
    )
    assert boost["urls"] == [LOW]
    assert quoter["quoted"] == {"account": {"id": "quoted@far.example"}, "text": "a link", "urls": [LOW]}


def test_mastodon_posts_that_are_not_known_to_be_public_are_never_sent(mastodon_reader):
    hidden = [feeds.mastodon_post(n, "secret", visibility=v) for n, v in enumerate(["direct", "private", "public-ish"])]
    quoter = feeds.mastodon_post(7, below=feeds.mastodon_post(8, "secret", visibility="private", quote=True))
    page = mastodon_reader.visit(feeds.MASTODON, feeds.page(*hidden, quoter))

    expect_levels(page, {"mastodon.example/7": "unknown"})
    assert "secret" not in str(mastodon_reader.batches())


def test_mastodon_5_posts_boosts_cards_and_quotes_are_read(mastodon_reader):
    post = feeds.mastodon_5_post
    prepend = '<div class="_comp_status_prepend__root"><a href="/@bob">Bob</a>{}</div>'
    boost = post(1, link(LOW) + link("https://far.example/tags/a", 'class="mention"'), above=prepend.format(""))
    posts = [
        boost.replace('data-id="1"', 'data-id="91"'),
        post(2, below=f"<div>{link('https://daily-record.example')}{link(LINKS['mixed'])}</div>"),
        post(3, below=f"<div>{post(4, link(LOW))}</div>", above=prepend.format(link(LOW))),
    ]
    page = mastodon_reader.visit(feeds.MASTODON, feeds.page(*posts))

    expect_levels(page, {"mastodon.example/1": "low", "mastodon.example/2": "mixed", "mastodon.example/3": "unknown"})
    boosted, card, quoter = mastodon_reader.sent_posts().values()
    assert boosted["account"] == {"id": "ann@far.example", "name": "Ann"}
    assert (boosted["resharer"], boosted["created_at"][:10]) == ({"id": "bob@mastodon.example"}, "2025-03-01")
    assert (boosted["urls"], card["urls"], quoter["quoted"]["urls"]) == ([LOW], [LINKS["mixed"]], [LOW])
    assert not quoter.keys() & {"resharer", "urls"}


def test_mastodon_5_posts_for_followers_or_one_reader_are_never_sent(mastodon_reader):
    post = feeds.mastodon_5_post
    wordings = ["<span>{} to Followers</span>", "{} to Followers", "フォロワーへ：{}", "{}<span>من</span>"]
    card = f'<div><p class="_comp_status_quote__body">secret</p>{link("https://secret.example/")}</div>'
    posts = [
        *(post(n, "secret", name=wording, below=post(9, "secret")) for n, wording in enumerate(wordings)),
        post(5, "secret", mark="_comp_status__isMessage"),
        post(6, below=post(9, "secret", name=wordings[0])),
        post(7, below=card),
    ]
    page = mastodon_reader.visit(feeds.MASTODON, feeds.page(*posts))

    expect_levels(page, {"mastodon.example/6": "unknown", "mastodon.example/7": "unknown"})
    assert "secret" not in str(mastodon_reader.batches())


def test_mastodon_4_6_gives_its_lists_biographies_and_exact_counts(mastodon_reader):
    header = (
        '<div><div class="_comp_account_header__name"><h1><span>Ann</span></h1></div><ul>'
        '<li title="12.345"><a href="/@ann/followers">12K</a></li><li title="٧"><a href="/@ann/following">7</a></li>'
        '</ul><div class="_comp_account_bio__bio">Hi</div></div>'
    )
    row = (
        '<div class="_comp_account_list_item__wrapper"><a data-hover-card-account="1" href="/@bob"><bdi>Bob</bdi></a>'
        '<a class="mention" data-hover-card-account="2" href="/@cy">@cy</a></div>'
    )
    page = mastodon_reader.visit("https://mastodon.example/@ann/followers", feeds.page(header, row))

    expect(page.locator(ACCOUNT_BADGES)).to_have_count(2)
    assert [account for batch in mastodon_reader.batches() for account in batch["accounts"]] == [
        {"id": "ann@mastodon.example", "name": "Ann", "description": "Hi", "followers": 12345, "following": 7},
        {"id": "bob@mastodon.example"},
    ]


def test_mastodon_profiles_and_lists_are_badged(mastodon_reader):
    header = '<div class="_comp_account_header__name"><h1><span>Ann</span></h1></div>'
    row = '<div class="account"><a class="account__display-name" href="/@bob"><bdi>Bob</bdi></a></div>'
    page = mastodon_reader.visit("https://mastodon.example/@Ann@far.example/followers", feeds.page(header, row))

    expect(page.locator(ACCOUNT_BADGES)).to_have_count(2)
    assert marked(page, "account") == ["ann@far.example", "bob@mastodon.example"]


def test_reddit_badges_land_in_slots_and_comments_are_judged_only_for_their_own_links(reader):
    posts = [
        feeds.reddit_post(1, url=LOW),
        feeds.reddit_post(2, link(LINKS["satire"])),
        feeds.reddit_post(3, attributes='post-type="crosspost" domain="half-right.example"'),
        feeds.reddit_post(4, url="https://i.redd.it/cat.jpg"),
        feeds.reddit_comment(1, "Bob", "Chatter", replies=feeds.reddit_comment(2, "Cy", link(LOW))),
    ]
    page = reader.visit(feeds.REDDIT, feeds.page(*posts))

    expect_levels(page, {"t3_1": "low", "t3_2": "satire", "t3_3": "mixed", "t3_4": "unknown"})
    expect(page.locator('[data-credlens-comment="t1_2"][data-level="low"]').get_by_role("button")).to_be_visible()
    assert marked(page, "account") == ["ann"] * 4 + ["bob", "cy"]
    assert marked(page, "comment") == ["t1_2"]
    assert "Chatter" not in str(reader.batches())
    assert reader.sent_posts()["t3_4"].keys() == {"id", "account", "text", "created_at", "counts"}


def test_old_reddit_is_read_except_in_private_communities(reader):
    comment = (
        '<div class="thing comment" data-fullname="t1_1" data-author="Bob"><div class="entry">'
        f'<p class="tagline"><a class="author">Bob</a></p><div class="usertext-body">{link(LOW)}</div></div></div>'
    )
    posts = [
        feeds.old_reddit_post(1, url=LOW),
        feeds.old_reddit_post(2, link(LINKS["mixed"])),
        feeds.old_reddit_post(3, "secret", community="private"),
        f'<div class="commentarea">{comment}</div>',
    ]
    page = reader.visit(feeds.OLD_REDDIT, feeds.page(*posts))

    expect_levels(page, {"t3_1": "low", "t3_2": "mixed"})
    expect(page.locator('[data-credlens-comment="t1_1"]')).to_have_attribute("data-level", "low")
    assert reader.sent_posts()["t1_1"]["parent_id"] == "t3_1"
    assert "secret" not in str(reader.batches())


def test_a_reddit_profile_is_badged(reader):
    page = reader.visit("https://www.reddit.com/user/Ann_1/comments/", feeds.page("<h1>Ann</h1>"))

    expect(page.locator(ACCOUNT_BADGES)).to_have_attribute("data-credlens-account", "ann_1")


def test_nothing_is_read_on_a_messages_route_and_badges_return_after_it(mastodon_reader):
    for url, messages, post in [
        (feeds.X, "/messages/1-2", feeds.x_post),
        (feeds.BLUESKY, "/messages/abc", feeds.bluesky_post),
        (feeds.REDDIT, "/message/inbox", feeds.reddit_post),
        (feeds.MASTODON, "/conversations", feeds.mastodon_post),
    ]:
        page = mastodon_reader.visit(url, feeds.page(post(1)))
        expect(page.locator(POST_BADGES)).to_have_count(1)

        page.evaluate("(path) => history.pushState({}, '', path)", messages)
        add_markup(page, f'<div id="shared">{post(2, "secret")}</div>')
        expect(page.locator(POST_BADGES)).to_have_count(0)
        page.wait_for_timeout(200)

        page.evaluate("(url) => { history.pushState({}, '', url); document.getElementById('shared').remove() }", url)
        expect(page.locator(POST_BADGES)).to_have_count(1)
    assert "secret" not in str(mastodon_reader.batches())
