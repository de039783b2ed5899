"""E-HITS on one platform, with its top posts checked against the headlines."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from credlens.refresh.claims import Checker
from credlens.refresh.inputs import Inputs
from credlens.scoring.activity import NONE, Floats
from credlens.scoring.trending import e_hits, originality, spreaders

KEPT_POSTS = 1000
CHECKED_POSTS = 200


@dataclass(frozen=True, eq=False)
class Trending:
    posts: pl.DataFrame
    accounts: pl.DataFrame
    """hub and spreader, in the activity's order."""
    top_score: Floats
    """The sum over each story's posts."""


def find_trending(inputs: Inputs, checker: Checker, now: float) -> Trending:
    activity = inputs.activity
    trends = e_hits(activity.author, activity.parent, activity.kind, activity.time, now)
    story = activity.story[trends.posts]
    texts, times = inputs.posts["text"].gather(trends.posts), pl.Series(activity.time[trends.posts])
    checked = checker.check(range(min(len(texts), CHECKED_POSTS)), texts, times)
    hub = np.pad(trends.hub, (0, activity.n_accounts - len(trends.hub)))
    is_spreader = np.zeros(activity.n_accounts, bool)
    is_spreader[spreaders(trends, (checked["outlets"] == 0).fill_null(False).to_numpy())] = True
    posts = pl.DataFrame(
        {
            "post_id": activity.post_ids.gather(trends.posts),
            "story_id": activity.story_ids.gather(pl.Series(story).replace(NONE, None)),
            "priority": trends.top_score,
            "top_score": trends.top_score,
            "interactions": trends.interactions,
            "authority": trends.authority,
            "weight": trends.weight,
            "hub": hub[activity.author[trends.posts]],
            "originality": pl.Series(
                originality(trends.authority, trends.weight, checked["similarity"].to_numpy()), nan_to_null=True
            ),
            "outlets": checked["outlets"],
        }
    )
    accounts = pl.DataFrame({"hub": hub, "spreader": is_spreader})
    return Trending(
        posts.head(KEPT_POSTS).with_columns(score=pl.lit(None, pl.Float64), level=pl.lit("unknown")),
        accounts.select(pl.when(pl.col("hub") > 0).then(name).alias(name) for name in accounts.columns),
        np.bincount(story[story != NONE], trends.top_score[story != NONE], activity.n_stories).astype(np.float64),
    )
