"""A story's page, and a post's."""

from collections.abc import Sequence

from flask import Blueprint, Response, abort

from credlens.identity import UNKNOWN_AUTHOR, post_key
from credlens.links.articles import article_link
from credlens.records import Post
from credlens.store import aliases, social, stories
from credlens.verdicts.answers import ClaimMatch
from credlens.verdicts.questions import PostQuestion
from credlens.verdicts.wording import moment, page_of
from credlens.web.console.decisions import history_listing
from credlens.web.console.drawings import over_time, propagation_tree
from credlens.web.console.pages import Column, Listing, facts_listing, page
from credlens.web.server import server

routes = Blueprint("stories", __name__)

READ_POSTS, DRAWN_POSTS, LISTED_POSTS = 20_000, 300, 50
_METHODS = {
    "model_score": ("Story score", "100 × the chance that it is real, judged without its own label"),
    "score_first_posts": ("From the first 10 posts", "The same, early on"),
    "score_first_hour": ("From the first hour", "The same, early on"),
    "sharers_score": ("Sharers alone", "From the other stories that its sharers passed on"),
    "wording_score": ("Wording alone", "From its title"),
    "spread_score": ("Spread alone", "From its shape and timing"),
    "senad": ("SENAD", "Under 40 is mostly fake, and over 60 mostly genuine"),
    "top_score": ("E-HITS top score", "The last day's interactions, the early ones counting most"),
    "impact": ("Impact", "From 0 to 1: how much it would matter if false"),
    "f1_depth": ("Depth", "The longest chain of engagements"),
    "f2_accounts": ("Accounts", "How many took part"),
    "f4_cascades": ("Cascades", "How many posted it themselves"),
    "f9_bot_fraction": ("Bot-like share", "Of the accounts; automated is not malicious"),
}


def matches_listing(matches: Sequence[ClaimMatch]) -> Listing:
    columns = [
        Column("text", "Headline or claim"),
        Column("kind", "Kind"),
        Column("rating", "Rated"),
        Column("stance", "Stance"),
        Column("similarity", "Similarity", "number"),
    ]
    rows = [dict(match) | {"text_url": match.url} for match in matches if match.similarity >= 0.05]
    return Listing(
        "matches", "Closest headlines and fact-checks", columns, rows, note="A match counts from a similarity of 0.6."
    )


def posts_listing(title: str, posts: Sequence[Post]) -> Listing:
    rows = [
        {"created_at": post.created_at, "account_id": post.account_id, "kind": post.kind}
        | {
            "text": (post.text or post.urls or post.post_id)[:280],
            "text_page": page_of("posts", post.platform, post.post_id),
        }
        | (
            {}
            if post.account_id == UNKNOWN_AUTHOR
            else {"account_id_page": page_of("accounts", post.platform, post.account_id)}
        )
        for post in posts
    ]
    columns = [
        Column("created_at", "When", "time"),
        Column("account_id", "Account"),
        Column("kind", "Kind"),
        Column("text", "Post"),
    ]
    return Listing("posts", title, columns, rows)


@routes.get("/stories/<platform:platform>/<id:id>")
def story(platform: str, id: str) -> Response:
    held = server()
    report = held.judge.story(platform, id) or abort(404, "There is no such story. A new one appears after a refresh.")
    with held.store.read() as connection:
        posts = stories.posts_of(connection, platform, id, READ_POSTS)
    times = [post.created_at for post in posts if post.created_at is not None]
    claim = PostQuestion.model_construct(id="", text=report.title, created_at=moment(times[0]) if times else None)
    timeline = [(point["delay"], point["senad"]) for point in report.details.get("timeline", ()) if "delay" in point]
    return page(
        "story.html",
        (report.title or id)[:200],
        matches_listing(held.judge.texts([claim])[0].matches),
        facts_listing("methods", "Each method's view", _METHODS, report.details),
        posts_listing("First posts", posts[:LISTED_POSTS]),
        history_listing(("story", platform, id)),
        story=report,
        spread=over_time([(time - times[0], number) for number, time in enumerate(times, 1)], len(times)),
        timeline=over_time([(0, 50), *sorted(timeline)], 100),
        tree=propagation_tree(posts[:DRAWN_POSTS]) if len(posts) > 1 else None,
    )


@routes.get("/posts/<platform:platform>/<id:id>")
def post(platform: str, id: str) -> Response:
    held, key = server(), post_key(platform, id)
    with held.store.read() as connection:
        key = aliases.post_targets(connection, platform, [key]).get(key, key)
        stored = next(iter(social.find_posts(connection, platform, [key])), None)
        found = stories.of_posts(connection, platform, [key]).get(key)
    story_id = (stored and (stored.story_id or found or article_link((stored.urls or "").split()))) or f"post:{key}"
    answer = held.judge.texts([PostQuestion(id=key)], platform)[0]
    return page(
        "post.html",
        f"Post {key}",
        matches_listing(answer.matches),
        history_listing(("story", platform, story_id)),
        platform=platform,
        post=stored and stored._asdict(),
        story_id=story_id,
        has_story=held.judge.story(platform, story_id) is not None,
        answer=answer,
    )
