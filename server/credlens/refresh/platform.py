"""Every method on one platform, each fed by those before it."""

from dataclasses import dataclass
from typing import Any

import polars as pl

from credlens.identity import UNKNOWN_AUTHOR
from credlens.progress import Progress
from credlens.refresh.claims import Checker
from credlens.refresh.clusters import community_rows, group_rows
from credlens.refresh.inputs import Inputs, network_options
from credlens.refresh.story_facts import priority, story_facts, story_links, story_members
from credlens.refresh.trends import find_trending
from credlens.scoring.accounts.score import score_accounts
from credlens.scoring.bots.score import BotScores, score_bots
from credlens.scoring.communities.find import Communities, find_communities
from credlens.scoring.stories.score import StoryScores, score_stories
from credlens.settings import Settings
from credlens.store.scores import Kind


@dataclass(frozen=True, eq=False)
class Results:
    platform: str
    scores: dict[Kind, pl.DataFrame]
    sources: pl.DataFrame
    """Sources belong to no platform, so these are pooled with the others'."""
    story_members: pl.DataFrame
    story_links: pl.DataFrame
    communities: dict[str, Any]
    notes: list[str]


def score_platform(inputs: Inputs, checker: Checker, settings: Settings, now: float, progress: Progress) -> Results:
    progress("trends and claims", 0.15)
    trending = find_trending(inputs, checker, now)
    facts = story_facts(inputs, checker, trending.top_score)
    activity = inputs.activity.with_stories(labels=facts["training_label"])
    progress("stories", 0.3)
    bots = score_bots(activity)
    stories = score_stories(activity, bots.score)
    progress("communities", 0.6)
    found = find_communities(
        activity, bots.score, early_hours=settings.early_hours, story_levels=stories.stories["level"]
    )
    progress("sharing networks", 0.75)
    history = stories.accounts.select("account_id", "senad", stories_fake="fake_shared", stories_real="real_shared")
    networks = score_accounts(activity, inputs.shares, history, network_options(settings))

    parts = [stories.accounts.drop("account_id"), _company(found), _automation(bots), trending.accounts]
    accounts = pl.concat([networks.accounts, *parts], how="horizontal")
    accounts = accounts.filter(~pl.col("account_id").str.starts_with(UNKNOWN_AUTHOR))
    story_rows = _story_rows(stories, facts, found)
    rated = (
        inputs.shares.drop_nulls("rating").group_by("domain").agg(shares=pl.len(), accounts=pl.n_unique("account_id"))
    )
    counted = f"{len(accounts):,} accounts and {activity.n_stories:,} stories scored from {activity.n_posts:,} posts."
    return Results(
        platform=inputs.platform,
        scores={
            "accounts": accounts,
            "stories": story_rows,
            "communities": community_rows(found, accounts),
            "groups": group_rows(found, accounts),
            "trending": trending.posts,
        },
        sources=_with_sharers(pl.concat([networks.sources, rated], how="diagonal_relaxed"), inputs),
        story_members=story_members(inputs),
        story_links=story_links(inputs, story_rows),
        communities={"modularity": found.modularity, "t_tests": found.t_tests.fill_nan(None).to_dicts()},
        notes=[counted, *stories.notes, *bots.notes, *found.notes, *networks.notes, *_idle(trending.posts)],
    )


def _story_rows(stories: StoryScores, facts: pl.DataFrame, found: Communities) -> pl.DataFrame:
    timelines = stories.timelines.group_by("story_id").agg(timeline=pl.struct(pl.exclude("story_id")))
    grouped = found.group_stories.group_by("story_id").agg(group_members=pl.sum("members"), group_ids="group_id")
    return (
        stories.stories.hstack(facts.drop("training_label"))
        .with_columns(pl.col("score").round(2), priority=priority())
        .join(timelines, on="story_id", how="left", maintain_order="left")
        .join(grouped, on="story_id", how="left", maintain_order="left")
    )


def _company(found: Communities) -> pl.DataFrame:
    sizes = found.groups.select("group_id", group_size="members")
    return found.accounts.join(sizes, on="group_id", how="left", maintain_order="left").drop("account_id")


def _automation(bots: BotScores) -> pl.DataFrame:
    flags = pl.DataFrame({"automated": bots.automated, "bot_imported": bots.imported})
    set_only = flags.select(pl.when(name).then(True).alias(name) for name in flags.columns)
    return set_only.with_columns(bot_score=pl.Series(bots.score, nan_to_null=True))


def _with_sharers(sources: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    named = inputs.shares.filter(~pl.col("account_id").str.starts_with(UNKNOWN_AUTHOR))
    pairs = (
        named.group_by("domain", "account_id")
        .agg(shares=pl.len())
        .sort("shares", "account_id", descending=[True, False])
    )
    sharer = pl.struct(pl.lit(inputs.platform).alias("platform"), "account_id", "shares")
    top = pairs.group_by("domain").head(10).select("domain", sharers=sharer).group_by("domain").agg("sharers")
    return sources.join(top, on="domain", how="left")


def _idle(trending: pl.DataFrame) -> list[str]:
    return [
        "Nothing is trending: no post of the last day has an interaction. For old data, use --as-of."
    ] * trending.is_empty()
