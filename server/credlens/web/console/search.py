"""One box for a link, a handle or a claim. An image goes to the image report."""

import re

from flask import Blueprint, Response, request

from credlens.identity import MAX_ID_LENGTH, account_key
from credlens.jobs.checking.texts import check_texts
from credlens.links.articles import article_link
from credlens.store import scores, stories
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import MAX_TEXT, PostQuestion
from credlens.verdicts.tables import Row
from credlens.web.capacity import slow
from credlens.web.console.pages import VERDICT_COLUMNS, Column, Listing, page, standing
from credlens.web.console.queue import STORY_COLUMNS, story_rows
from credlens.web.console.stories import matches_listing
from credlens.web.server import server

routes = Blueprint("search", __name__)

SHOWN = 30
_PROFILE = re.compile(r"(?:(?:x|twitter)\.com|bsky\.app/profile|reddit\.com/u(?:ser)?)/([^/?#]+)|//([^/]+)/@([^/?#@]+)")
_POST = re.compile(
    r"(?:x|twitter)\.com/\w+/status/(\d+)|bsky\.app/profile/([^/]+)/post/(\w+)|reddit\.com/r/\w+/comments/(\w+)"
)


@routes.get("/search")
@slow
def search() -> Response:
    held = server()
    query = request.args.get("q", "").replace("\0", "").strip()[:MAX_TEXT]
    is_name = len(query.split()) == 1 and len(query) <= 4096
    found = _named(held.judge, query) if is_name else []
    answer = (
        check_texts(held.work, held.judge, [PostQuestion(id="1", text=query)])[0] if query and not is_name else None
    )
    columns = [Column("name", "Name"), Column("kind", "Kind"), *VERDICT_COLUMNS, Column("basis", "Rests on")]
    return page(
        "search.html",
        "Search",
        Listing("found", "Accounts, posts and sources", columns, found),
        matches_listing(answer.matches if answer else []),
        Listing("stories", "Stories", STORY_COLUMNS, _stories(held.judge, query) if query else []),
        query=query,
        answer=answer,
    )


def _named(judge: Judge, query: str) -> list[Row]:
    found = []
    if post := _POST.search(query):
        platform, post_id = (
            ("x", post[1])
            if post[1]
            else ("bluesky", f"{post[2]}/{post[3]}")
            if post[2]
            else ("reddit", f"t3_{post[4]}")
        )
        found.append((post_id, "post", judge.posts(platform, [PostQuestion(id=post_id[:MAX_ID_LENGTH])])[0].verdict))
    profile = _PROFILE.search(query)
    handle = (profile[1] or f"{profile[3]}@{profile[2]}") if profile else query
    with judge.store.read() as connection:
        platforms = scores.platforms(connection, "accounts")
    for platform in platforms:
        report = judge.account(platform, account_key(platform, handle.removeprefix("@") or handle))
        if report.details or report.verdict.evidence:
            found.append((report.id, f"account on {platform}", report.verdict))
    if "@" not in query.partition("/")[0] and (source := judge.source(query)):
        found.append((source.domain, "source", source.verdict))
    return [
        {"name": name, "name_page": verdict.page, "kind": kind} | standing(verdict) for name, kind, verdict in found
    ]


def _stories(judge: Judge, query: str) -> list[Row]:
    link = article_link(query.split()[:1])
    with judge.store.read() as connection:
        keys = [
            (platform, name) for platform in scores.platforms(connection, "stories") for name in (link, query) if name
        ]
        keys += stories.of_links(connection, [link]).get(link, []) if link else []
        keys += [story[:2] for story in stories.titled(connection, query.split()[:8], SHOWN)]
    return story_rows([story for key in dict.fromkeys(keys) if (story := judge.story(*key))])
