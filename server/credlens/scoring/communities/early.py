"""The early-stage similarity graph, held as the accounts and stories that imply it.

Two accounts are as similar as the number of stories that both joined early (fake-news communities paper, IV-D).
A story with k early accounts implies k² edges, so the graph itself is never built whole.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import NONE, Activity, Codes
from credlens.scoring.senad.engagements import HOUR, pair_keys

EARLY_HOURS = 3.0


@dataclass(frozen=True, eq=False)
class EarlyJoins:
    """A node is an account that joined some story early along with another account."""

    accounts: Codes  # The account of each node.
    matrix: csr_array  # Nodes by stories.

    @classmethod
    def of(cls, activity: Activity, hours: float = EARLY_HOURS) -> Self:
        posts = np.flatnonzero((activity.story != NONE) & (activity.author != NONE))
        story, time = activity.story[posts], activity.time[posts]
        began = np.full(activity.n_stories, np.nan)
        np.fmin.at(began, story, time)
        posts = posts[time - began[story] <= hours * HOUR]
        entries = (activity.story[posts], activity.author[posts])
        joined = csr_array((np.ones(len(posts), dtype=bool), entries), shape=(activity.n_stories, activity.n_accounts))
        size = np.diff(joined.indptr)
        joined.data = np.repeat(size > 1, size).astype(np.int32)
        joined.eliminate_zeros()
        matrix = joined.T.tocsr()
        accounts = np.flatnonzero(np.diff(matrix.indptr)).astype(np.int32)
        return cls(accounts, matrix[accounts])


def split_by(joins: csr_array, community: Codes) -> csr_array:
    """The joins with each story cut into one column a community, so that only members meet."""
    keys = pair_keys(np.repeat(community, np.diff(joins.indptr)), joins.indices)
    parts, column = np.unique(keys, return_inverse=True)
    return csr_array((joins.data, column, joins.indptr), shape=(joins.shape[0], len(parts)))
