"""Bounded views of each community, small enough to store and to draw."""

import numpy as np
import polars as pl
from scipy.sparse import triu

from credlens.scoring.activity import Activity, Codes
from credlens.scoring.communities.early import EarlyJoins, split_by
from credlens.scoring.senad.engagements import pair_keys, rank_in_run

TOP_STORIES = 10
MEMBERS_DRAWN = 30
MAX_EDGES = 100_000


def top_stories(activity: Activity, early: EarlyJoins, community: Codes) -> pl.DataFrame:
    """The stories that most of each community's members joined early."""
    joins = early.matrix
    keys = pair_keys(np.repeat(community, np.diff(joins.indptr)), joins.indices)
    keys, members = np.unique(keys, return_counts=True)
    owner, story = keys >> 32, keys & 0xFFFFFFFF
    top = np.lexsort((-members, owner))[rank_in_run(owner) < TOP_STORIES]
    stories = activity.story_ids.gather(story[top])
    return pl.DataFrame({"community_id": owner[top], "story_id": stories, "members": members[top]})


def edge_sample(activity: Activity, early: EarlyJoins, community: Codes) -> pl.DataFrame:
    """Every edge among each community's most active members, for as many of the largest as MAX_EDGES allows."""
    drawn = np.minimum(np.bincount(community), MEMBERS_DRAWN)
    affordable = np.cumsum(drawn * (drawn - 1) // 2) <= MAX_EDGES
    nodes = np.lexsort((-np.diff(early.matrix.indptr), community))
    nodes = nodes[(rank_in_run(community[nodes]) < MEMBERS_DRAWN) & affordable[community[nodes]]]
    inside = split_by(early.matrix[nodes], community[nodes])
    shared = triu(inside @ inside.T, k=1, format="coo")
    source, target = nodes[shared.row], nodes[shared.col]
    return pl.DataFrame(
        {
            "community_id": community[source].astype(np.int64),
            "source": activity.account_ids.gather(early.accounts[source]),
            "target": activity.account_ids.gather(early.accounts[target]),
            "weight": shared.data,
        }
    )
