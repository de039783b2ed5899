"""What is trending, what to check first, and which accounts act together."""

from typing import Any

from pydantic import Field

from credlens.store import scores, social
from credlens.verdicts.answers import Answer, Impact, StoryReport, Verdict
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import PostQuestion

_LOOKED_AT = 1000


class TrendingPost(Answer):
    platform: str
    post_id: str
    account_id: str
    story_id: str | None = None
    text: str | None
    created_at: float | None
    verdict: Verdict
    impact: Impact | None
    interactions: int
    top_score: float = Field(description="Interactions, each weighted by how soon it came.")
    authority: float = Field(description="The post's share of the day's interactions, in percent.")
    weight: float = Field(description="1 in its first hour, falling to 0 after a day.")
    hub: float = Field(description="Its author's share of the day's interactions, in percent.")
    originality: float | None = Field(default=None, description="Authority × weight × similarity to a headline.")
    outlets: int | None = Field(default=None, description="Well-rated outlets that agree; null if not checked.")


class Cluster(Answer):
    """A community from label propagation, or a coordinated group."""

    platform: str
    id: int
    members: int
    details: dict[str, Any]


def trending(judge: Judge, platform: str | None, limit: int) -> list[TrendingPost]:
    """By falling top score, as of the last refresh. Each verdict is the one that the post's badge shows now."""
    with judge.store.read() as connection:
        ranked = scores.foremost(connection, "trending", platform, limit)
        wanted = {name: [row.key[1] for row in ranked if row.key[0] == name] for name in {row.key[0] for row in ranked}}
        posts = {
            (name, post.post_id): post
            for name, ids in wanted.items()
            for post in social.find_posts(connection, name, ids)
        }
    answers = {
        (name, answer.id): answer
        for name, ids in wanted.items()
        for answer in judge.posts(name, [PostQuestion.model_construct(id=post_id) for post_id in ids])
    }
    return [
        TrendingPost(
            **post._asdict() | row.details,
            verdict=answers[post.platform, post.post_id].verdict,
            impact=answers[post.platform, post.post_id].impact,
        )
        for row in ranked
        if (post := posts.get((row.key[0], row.key[1])))
    ]


def queue(judge: Judge, platform: str | None, limit: int, level: str = "", **details: str) -> list[StoryReport]:
    """Stories by top score × impact × doubt. One that a fact-checker here has decided leaves it at once."""
    decided = judge.decisions
    with judge.store.read() as connection:
        ranked = scores.foremost(
            connection, "stories", platform, _LOOKED_AT if level else limit + len(decided), **details
        )
        reports = judge.story_reports(connection, [story for story in ranked if ("story", *story.key) not in decided])
    return [report for report in reports if level in ("", report.verdict.level)][:limit]


def clusters(judge: Judge, kind: scores.Kind, platform: str | None, limit: int) -> list[Cluster]:
    """The largest communities, or the least likely groups."""
    with judge.store.read() as connection:
        return [cluster_of(scored) for scored in scores.foremost(connection, kind, platform, limit)]


def cluster_of(scored: scores.Scored) -> Cluster:
    return Cluster(
        platform=scored.key[0], id=int(scored.key[1]), members=scored.details["members"], details=scored.details
    )
