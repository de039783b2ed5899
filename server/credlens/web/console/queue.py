"""What to check first, and what is trending."""

from collections.abc import Sequence

from flask import Blueprint, Response, request
from werkzeug.wrappers import Response as AnyResponse

from credlens.store import reports, scores
from credlens.store.reports import Report
from credlens.verdicts import rankings
from credlens.verdicts.answers import StoryReport
from credlens.verdicts.tables import Row
from credlens.verdicts.wording import page_of
from credlens.web.access import caller, is_local, needs
from credlens.web.console.pages import VERDICT_COLUMNS, Column, Listing, go_to, page, standing
from credlens.web.server import server

routes = Blueprint("queue", __name__)

SHOWN = 200
FILTERS = {
    "level": ["low", "high", "unknown"],
    "topic": ["politics", "economics", "crime", "science", "other"],
    "impact_level": ["high", "medium", "low"],
}
STORY_COLUMNS = (Column("title", "Story"), Column("platform", "Platform"), *VERDICT_COLUMNS)
_HOW_TO_FILL = "Import posts, collect from Bluesky or Mastodon, or browse with “Learn from my feed” on; then refresh."


def story_rows(stories: Sequence[StoryReport]) -> list[Row]:
    return [
        {key: story.details.get(key) for key in ("topic", "posts", "top_score", "impact", "priority")}
        | {"title": (story.title or story.id)[:200], "title_page": story.verdict.page, "platform": story.platform}
        | standing(story.verdict)
        for story in stories
    ]


@routes.get("/queue")
def queue() -> Response:
    held = server()
    with held.store.read() as connection:
        filters = {"platform": scores.platforms(connection, "stories")} | FILTERS
        waiting = reports.waiting(connection) if caller().may("factchecker") or is_local() else []
    chosen = {name: request.args[name] for name, values in filters.items() if request.args.get(name) in values}
    others = {name: value for name, value in chosen.items() if name != "platform"}
    measures = [
        Column(key, key.replace("_", " ").capitalize(), "number")
        for key in ("posts", "top_score", "impact", "priority")
    ]
    stories = Listing(
        "stories",
        "Stories",
        [*STORY_COLUMNS, Column("topic", "Topic"), *measures],
        story_rows(rankings.queue(held.judge, chosen.get("platform"), SHOWN, **others)),
        "No story passes these filters." if chosen else f"No stories yet. {_HOW_TO_FILL}",
        "Priority is reach (the E-HITS top score, or else size) × impact × doubt.",
    )
    columns = [
        Column("about", "About"),
        Column("level", "Shown as", "level"),
        Column("note", "Note"),
        Column("reporter", "From"),
        Column("created_at", "When", "time"),
    ]
    reported = Listing("reports", "Readers say this looks wrong", columns, [_report_row(report) for report in waiting])
    return page("queue.html", "Queue", stories, reported, filters=filters, chosen=chosen)


@routes.post("/reports/<int(max=9007199254740991):id>/close")
@needs("factchecker")
def close_report(id: int) -> AnyResponse:
    with server().store.write() as connection:
        reports.close(connection, id)
    return go_to("/queue")


@routes.get("/trending")
def trending() -> Response:
    measures = [
        Column(key, key.replace("_", " ").capitalize(), "number")
        for key in ("top_score", "authority", "originality", "outlets")
    ]
    rows = [
        dict(post)
        | standing(post.verdict)
        | {"text": (post.text or post.post_id)[:200], "text_page": page_of("posts", post.platform, post.post_id)}
        | {"account_id_page": page_of("accounts", post.platform, post.account_id)}
        for post in rankings.trending(server().judge, None, 50)
    ]
    listing = Listing(
        "posts",
        "Posts",
        [Column("text", "Post"), Column("account_id", "Account"), *VERDICT_COLUMNS, *measures],
        rows,
        f"Nothing was trending in the day before the last refresh. {_HOW_TO_FILL} "
        "For old data, use `credlens refresh --as-of`.",
        "Top score counts interactions, the early ones most. Outlets are the well-rated ones that agree.",
    )
    return page("tables.html", "Trending", listing)


def _report_row(report: Report) -> Row:
    scope = () if report.subject == "image" else (report.platform,)
    about = f"{report.subject} {report.key}" + (f": {report.text[:200]}" if report.text else "")
    target = {"about": about, "about_page": page_of(f"{report.subject}s", *scope, report.key)}
    return report._asdict() | target | {"action": ("Close", f"/reports/{report.id}/close")}
