"""Small invented pages with the structure of each platform's markup, and the sites that their posts link to."""

from html import escape
from urllib.parse import urlsplit

RATINGS = {"rumour-mill.example": 8, "half-right.example": 50, "daily-record.example": 92}
LINKS = {
    "low": "https://rumour-mill.example/moon",
    "mixed": "https://half-right.example/story",
    "high": "https://daily-record.example/report",
    "satire": "https://www.theonion.com/area-man",
}
X = "https://x.com/home"
BLUESKY = "https://bsky.app/"
MASTODON = "https://mastodon.example/home"
REDDIT = "https://www.reddit.com/r/news/"
OLD_REDDIT = "https://old.reddit.com/r/news/"

_STYLE = """
body { margin: 0; font: 15px/20px sans-serif; color: #111; background: #fff }
.dark body { color: #e7e9ea; background: #000 }
a { color: inherit; text-decoration: none }
main { width: 600px }
main > :not(style) { display: block; min-height: 100px; padding: 12px; border-bottom: 1px solid #8884 }
[hidden] { display: none !important }
.row, .status__info { display: flex; gap: 4px }
[data-testid="tweetPhoto"] img { display: block; width: 320px; height: 200px }
.covered { position: relative } .covered > a { position: absolute; inset: 0; z-index: 10 }
.cropping { width: 200px; height: 120px; overflow: hidden }
.cropping img { margin: -40px -60px }
"""


def page(*parts: str, dark: bool = False) -> str:
    return (
        f'<!doctype html><html lang="en" class="{"dark" if dark else ""}"><title>Feed</title>'
        f'<style nonce="site">{_STYLE}</style><body><main id="mastodon">{"".join(parts)}</main></body></html>'
    )


def x_link(url: str) -> str:
    scheme, rest = url.split("://", 1)
    return f'<a href="https://t.co/a1"><span hidden>{scheme}://</span>{rest[:18]}<span hidden>{rest[18:]}</span>…</a>'


def x_card(url: str) -> str:
    return (
        '<div data-testid="card.wrapper"><div data-testid="card.layoutLarge.media">'
        f'<a href="https://t.co/b2" aria-label="{urlsplit(url).hostname} A headline">A headline</a></div></div>'
    )


def x_photo(name: object) -> str:
    return f'<div data-testid="tweetPhoto"><img src="https://pbs.twimg.com/media/{name}?format=jpg&name=small"></div>'


def _x_header(author: str, time: str, icon: str) -> str:
    return (
        f'<div data-testid="UserAvatar-Container-{author}"></div><div data-testid="User-Name" class="row">'
        f"<div><span>{author.title()}</span>{icon}</div>"
        f'<div><div class="row"><div><span>@{author}</span></div><div>·</div><div>{time}</div></div></div></div>'
    )


def x_quote(url: str, icon: str = "") -> str:
    header = _x_header("quoted", '<time datetime="2020-01-01T00:00:00.000Z">2020</time>', icon)
    return f'<div role="link">{header}<div data-testid="tweetText"><span>Look</span><span>{url}…</span></div></div>'


def x_post(
    post_id: int,
    text: str = "Hello",
    *,
    author: str = "Ann",
    below: str = "",
    above: str = "",
    icon: str = "",
    lang: str = "en",
) -> str:
    time = f'<a href="/{author}/status/{post_id}"><time datetime="2025-03-01T10:00:00.000Z">1h</time></a>'
    return (
        f'<article data-testid="tweet">{above}{_x_header(author, time, icon)}'
        f'<div data-testid="tweetText" lang="{lang}">{text}</div>{below}'
        '<div role="group"><button data-testid="reply" aria-label="2 Replies. Reply">2</button>'
        '<button data-testid="retweet" aria-label="1234 reposts. Repost">1.2K</button>'
        '<button data-testid="unlike" aria-label="56 Me gusta">56</button></div></article>'
    )


def x_light_post(post_id: int, text: str = "Hello", *, author: str = "Ann", below: str = "", icon: str = "") -> str:
    """X's second front end. The author's display name imitates another handle."""
    name = '<a class="whitespace-pre-wrap" href="https://x.com/{}">{}</a>'.format
    counts = "".join(
        f'<span><button aria-label="Do"><svg data-icon="icon-{kind}-stroke"></svg></button>'
        f'<button aria-label="{count}"></button></span>'
        for kind, count in [("reply", 2), ("retweet", 1234), ("heart", 56)]
    )
    return (
        f'<article data-tweet-id="{post_id}"><div data-slot="hover-card-trigger"><div>{name(author, "@famous")}{icon}'
        f'</div><div class="row">{name(author, f"@{author}")}</div></div><div dir="auto">{text}</div>{below}'
        f'<a href="/{author}/status/{post_id}">1h</a>{counts}</article>'
    )


def link(url: str, attributes: str = "") -> str:
    return f'<a href="{escape(url)}" {attributes}>a link</a>'


def _bluesky_header(handle: str, rkey: str | None) -> str:
    avatar = f'<div data-testid="userAvatarImage"><img src="data:,/plain/did:plc:{handle.split(".")[0]}/a"></div>'
    names = f'<a href="/profile/{handle}">Name</a> <a href="/profile/{handle}"><span>\u202a@{handle}\u202c</span></a>'
    meta = (
        f'<div dir="auto">{names}</div><a href="/profile/{handle}/post/{rkey}">1h</a>'
        if rkey
        else f'<div dir="auto">Name</div><div dir="auto">\u202a@{handle}\u202c</div>'
    )
    return f'<a href="/profile/{handle}">{avatar}</a><div class="row">{meta}</div>'


def bluesky_quote(url: str) -> str:
    header = _bluesky_header("quoted.test", "3kquoted")
    return f'<div role="link">{header}<div data-word-wrap="1">Look {link(url)}</div></div>'


def bluesky_post(
    rkey: str | None,
    text: str = "Hello",
    *,
    handle: str = "ann.test",
    below: str = "",
    above: str = "",
    test_id: str | None = "feedItem",
) -> str:
    marker = f'data-testid="{test_id}-by-{handle}"' if test_id else ""
    return (
        f'<div role="link" {marker}>{above}{_bluesky_header(handle, rkey)}<div data-testid="contentHider-post">'
        f'<div data-testid="postText" data-word-wrap="1">{text}</div>{below}</div>'
        '<div data-testid="repostCount">1.1K</div>'
        '<button data-testid="likeBtn" aria-label="Like (5,647 likes)"></button></div>'
    )


def mastodon_post(
    post_id: int,
    text: str = "Hello",
    *,
    visibility: str = "public",
    below: str = "",
    booster: str = "",
    quote: bool = False,
) -> str:
    prepend = f'<div class="status__prepend"><a class="status__display-name" href="/@{booster}">B</a></div>'
    author = "quoted@far.example" if quote else "Ann"
    return (
        f'<article data-id="9{post_id}"><div class="status__wrapper status__wrapper-{visibility}">'
        f'{prepend if booster else ""}<div class="status {"status--is-quote" if quote else ""}" data-id="{post_id}">'
        f'<div class="status__info"><a class="status__display-name" href="/@{author}">'
        f'<span class="{"account__avatar-overlay" if booster else ""}"></span><bdi>Ann</bdi></a>'
        f'<a class="status__relative-time" href="/@{author}/{post_id}">'
        '<time datetime="2025-03-01T10:00:00Z">1h</time></a>'
        f'</div><div class="status__content"><div class="status__content__text" lang="en"><p>{text}</p></div></div>'
        f"{below}</div></div></article>"
    )


def mastodon_5_post(
    post_id: int, text: str = "Hello", *, name: str = "{}", below: str = "", above: str = "", mark: str = ""
) -> str:
    """`name` is the wording around the author's link."""
    author = name.format('<a class="_comp_status_header__nameLink" href="/@Ann@far.example"><bdi>Ann</bdi></a>')
    return (
        f'<article class="_comp_status__root {mark}" data-id="{post_id}">{above}<header>'
        f'<p class="_comp_status_header__name">{author}•<a class="_comp_status_header__date" href="/@Ann/{post_id}">'
        '<time datetime="2025-03-01T10:00:00Z">1h</time></a></p></header><div class="_comp_status_content__root">'
        f'<div class="_comp_status_content__text" lang="en"><p>{text}</p></div>{below}</div></article>'
    )


def _slots(*names: str) -> str:
    """Reddit's live elements have shadow roots, which show only the children that land in a slot."""
    return '<template shadowrootmode="open">' + "".join(f'<slot name="{n}"></slot>' for n in names) + "</template>"


def reddit_post(post_id: int, text: str = "Hello", *, url: str = "/r/news/1", attributes: str = "") -> str:
    return (
        f'<shreddit-post id="t3_{post_id}" {attributes} author="Ann" post-title="Title" content-href="{url}" '
        f'score="-3" created-timestamp="2025-03-01T10:00:00.257000+0000">{_slots("credit-bar", "text-body")}'
        '<span slot="credit-bar" class="row"><span slot="authorName"><a href="/user/Ann/">u/Ann</a></span>'
        f'<faceplate-timeago>1h</faceplate-timeago></span><div slot="text-body">{text}</div></shreddit-post>'
    )


def reddit_comment(comment_id: int, author: str, text: str, replies: str = "") -> str:
    return (
        f'<shreddit-comment slot="children" thingid="t1_{comment_id}" postid="t3_1" author="{author}">'
        f'{_slots("commentMeta", "comment", "children")}<div slot="commentMeta"><a href="/user/{author}/">{author}</a> '
        f'<time>1h</time></div><div slot="comment">{text}</div>{replies}</shreddit-comment>'
    )


def old_reddit_post(post_id: int, text: str = "Hello", *, url: str = "/r/news/1", community: str = "public") -> str:
    return (
        f'<div class="thing link" data-fullname="t3_{post_id}" data-author="Ann" data-url="{url}" '
        f'data-subreddit-type="{community}"><div class="entry"><a class="title">Title</a>'
        f'<p class="tagline">by <a class="author">Ann</a></p><div class="usertext-body">{text}</div></div></div>'
    )
