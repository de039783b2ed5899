"""The shape and pace of each story's propagation graph."""

from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from credlens.scoring.activity import NONE, Activity, Floats, Kind
from credlens.scoring.senad.engagements import HOUR, Engagements

BOT_FROM = 0.5


def structure(activity: Activity, posts: Engagements, bot_score: Floats) -> pl.DataFrame:
    """F1 to F9 of the fake-news communities paper (section IV-F), a row a story."""
    resharer = posts.joins & (activity.kind[posts.post] == Kind.RESHARE)
    story, score = posts.story[resharer], bot_score[posts.account[resharer]]
    bots = np.bincount(story[score > BOT_FROM], minlength=activity.n_stories)
    # Over the resharers with a bot score, or the fraction would measure how many scores are missing.
    scored = np.bincount(story[~np.isnan(score)], minlength=activity.n_stories)
    return shape_of(activity, posts).with_columns(f8_bot_resharers=bots, f9_bot_fraction=bots / np.maximum(scored, 1))


def shape_of(activity: Activity, posts: Engagements) -> pl.DataFrame:
    """F1 to F7, which need only the propagation graph. Original posts have depth 1."""
    n_stories, story = activity.n_stories, posts.story
    parent, kind, depth = activity.parent[posts.post], activity.kind[posts.post], activity.depth[posts.post] + 1

    def count(mask: NDArray[np.bool_]) -> NDArray[Any]:
        return np.bincount(story[mask], minlength=n_stories)

    def largest(values: NDArray[Any]) -> NDArray[Any]:
        result = np.zeros(n_stories, dtype=values.dtype)
        np.maximum.at(result, story, values)
        return result

    def children(mask: NDArray[np.bool_]) -> NDArray[Any]:
        return np.bincount(parent[mask & (parent != NONE)], minlength=activity.n_posts)[posts.post]

    outdegree = children(kind != Kind.POST)
    widest = largest(outdegree)
    cascades = count(kind == Kind.POST)
    reshared = count((kind == Kind.POST) & (children(kind == Kind.RESHARE) > 0))
    return pl.DataFrame(
        {
            "f1_depth": largest(depth),
            "f2_accounts": count(posts.joins),
            "f3_max_outdegree": widest,
            "f4_cascades": cascades,
            "f5_depth_of_max_outdegree": largest(depth * ((outdegree == widest[story]) & (outdegree > 0))),
            "f6_reshared_cascades": reshared,
            "f7_reshared_fraction": reshared / np.maximum(cascades, 1),
        }
    )


def pace(activity: Activity, posts: Engagements) -> Floats:
    """How fast a story spread and by what kinds of post. Only delays are used, never dates; NaN where unknown."""
    n_stories = activity.n_stories
    dated = ~np.isnan(posts.delay)
    story, delay = posts.story[dated], posts.delay[dated]
    n_dated = np.bincount(story, minlength=n_stories)
    first = np.cumsum(n_dated) - n_dated
    padded = np.append(delay, np.nan)
    quantiles = [
        np.log1p(padded[np.where(n_dated > 1, first + np.ceil(q * (n_dated - 1)).astype(np.int64), -1)] / 60)
        for q in (0.01, 0.25, 0.5, 0.75, 1.0)
    ]
    gap = np.where(posts.rank[dated] > 0, np.diff(delay, prepend=0.0), 0.0)
    gaps = np.where(n_dated > 1, n_dated - 1, np.nan)
    rhythm = [np.bincount(story, value, n_stories) / gaps for value in (np.log1p(gap), gap > HOUR, delay <= HOUR)]
    size = np.bincount(posts.story, minlength=n_stories)
    kind = activity.kind[posts.post]
    mix = [
        np.bincount(posts.story[mask], minlength=n_stories) / np.where(size > 0, size, np.nan)
        for mask in (kind == Kind.RESHARE, kind == Kind.REPLY, ~posts.joins, activity.depth[posts.post] > 1)
    ]
    return np.column_stack([*quantiles, *rhythm, *mix])
