"""What is known of each story before it is scored, and how urgently it needs a fact-checker."""

import numpy as np
import polars as pl

from credlens.links.articles import article_link
from credlens.refresh.claims import Checker
from credlens.refresh.inputs import Inputs
from credlens.scoring.activity import NONE, Floats
from credlens.scoring.impact import impact

CHECKED_STORIES = 300
CHECKED_WITH_FACTCHECKS = 3000
SIZE_AGAINST_TRENDING = 0.1
"""A story that is not trending ranks by the logarithm of its size, at this rate."""
DOUBT_IF_CORROBORATED, DOUBT_IF_LABELLED = 0.25, 0.001


def story_facts(inputs: Inputs, checker: Checker, top_score: Floats) -> pl.DataFrame:
    """In the activity's order. `training_label` is the decided one, else the imported one, else a fact-check's."""
    activity = inputs.activity
    size = np.bincount(activity.story[activity.story != NONE], minlength=activity.n_stories)
    first = pl.Series(activity.first_post).replace(NONE, None)
    started = pl.Series(activity.time, nan_to_null=True).gather(first)
    foremost = np.lexsort((-size, -top_score, inputs.stories["label"].is_not_null().to_numpy()))
    rows = foremost[: CHECKED_WITH_FACTCHECKS if checker.has_factchecks else CHECKED_STORIES].tolist()
    checked = checker.check(rows, inputs.stories["words"], started)
    # A caption may give an article's topic, but neither a label nor corroboration.
    is_caption = inputs.stories["title"].is_null() & (activity.titles.is_null() | inputs.stories["url"].is_not_null())
    checked = checked.with_columns(pl.when(~is_caption).then(pl.col("checked_label", "outlets")))
    impacts = [
        impact(topic, carriers or 0, reach=int(reach))
        for topic, carriers, reach in zip(checked["topic"], checked["carriers"], size, strict=True)
    ]
    imported, by_check = pl.col("label"), pl.col("label").is_null() & pl.col("checked_label").is_not_null()
    return inputs.stories.hstack(checked).select(
        "title",
        "url",
        "topic",
        "outlets",
        pl.when(by_check).then(pl.col("label_url", "label_rating")),
        label=imported.fill_null(pl.col("checked_label")),
        label_origin=pl.when(by_check).then(pl.lit("factcheck")).when(imported.is_not_null()).then(pl.lit("import")),
        training_label=pl.coalesce("decided", "label", "checked_label"),
        first_post_id=activity.post_ids.gather(first),
        started_at=started,
        posts=pl.Series(size),
        top_score=pl.Series(top_score),
        impact=pl.Series([each.score for each in impacts], dtype=pl.Float64),
        impact_level=pl.Series([each.level for each in impacts], dtype=pl.String),
    )


def priority() -> pl.Expr:
    """Reach × impact × doubt, over the facts and the score."""
    reach = pl.col("top_score") + SIZE_AGAINST_TRENDING * pl.col("posts").log1p()
    settled = pl.when(pl.col("label").is_not_null()).then(DOUBT_IF_LABELLED)
    settled_or_not = settled.when(pl.col("outlets") >= 2).then(DOUBT_IF_CORROBORATED).otherwise(1)
    return reach * pl.col("impact") * (1 - pl.col("score").fill_null(50) / 100) * settled_or_not


def story_members(inputs: Inputs) -> pl.DataFrame:
    """(post_id, story_id) for the posts whose story was found for them."""
    activity = inputs.activity
    found = np.flatnonzero((activity.story != NONE) & ~inputs.posts["named"].to_numpy())
    return pl.DataFrame([activity.post_ids.gather(found), activity.story_ids.gather(activity.story[found])])


def story_links(inputs: Inputs, scored: pl.DataFrame) -> pl.DataFrame:
    """(link, story_id) for each story that is about one article, and of which something is known."""
    stories = inputs.stories.with_columns(known=scored["label"].is_not_null() | (scored["level"] != "unknown"))
    given = stories.filter(pl.col("url").is_not_null())
    links = pl.Series("link", [article_link([url]) for url in given["url"]], pl.String)
    named_by_link = stories.filter("known", pl.col("link") == pl.col("story_id")).select("link", "story_id")
    return pl.concat([given.select(links, "story_id").drop_nulls(), named_by_link]).unique()
