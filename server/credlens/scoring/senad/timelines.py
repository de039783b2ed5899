"""SENAD's story scores as engagements arrived."""

import numpy as np
import polars as pl

from credlens.scoring.activity import Floats
from credlens.scoring.senad.engagements import Engagements, rank_in_run
from credlens.scoring.senad.equations import HIGHEST, LOWEST, NEUTRAL

POINTS = 12


def timelines(story_ids: pl.Series, joins: Engagements, pushes: Floats) -> pl.DataFrame:
    """At most POINTS rows a story, spread evenly over the joins that moved it and always with the last."""
    joins, pushes = joins.where(pushes != 0), pushes[pushes != 0]
    step = rank_in_run(joins.story).astype(np.int64)
    length = np.bincount(joins.story)[joins.story]
    running = np.cumsum(pushes)
    score = NEUTRAL + running - (running - pushes)[np.arange(len(step)) - step]
    kept = (step + 1) * POINTS // length > step * POINTS // length
    columns = {
        "story_id": story_ids.gather(joins.story[kept]),
        "posts": joins.rank[kept] + 1,
        "delay": joins.delay[kept],
        "senad": np.clip(score[kept], LOWEST, HIGHEST),
    }
    return pl.DataFrame(columns).fill_nan(None)
