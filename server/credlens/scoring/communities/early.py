"""The early-stage similarity graph, held as the accounts and stories that imply it.

Two accounts are as similar as the number of stories that both joined early (fake-news communities paper, IV-D).
A story with k early accounts implies k² edges, so the graph itself is never built whole.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import Activity, Codes
from credlens.scoring.senad.engagements import HOUR, Engagements, pair_keys

EARLY_HOURS = 3.0


@dataclass(frozen=True, eq=False)
class EarlyJoins:
    """A node is an account that joined some story early along with another account."""

    accounts: Codes  # The account of each node.
    matrix: csr_array  # Nodes by stories.

    @classmethod
    def of(cls, activity: Activity, hours: float = EARLY_HOURS) -> Self:
        engagements = Engagements.of(activity)
        early = engagements.joins & (engagements.delay <= hours * HOUR)
        early &= np.bincount(engagements.story[early], minlength=activity.n_stories)[engagements.story] > 1
        accounts, node = np.unique(engagements.account[early], return_inverse=True)
        entries = (node.astype(np.int32), engagements.story[early])
        shape = (len(accounts), activity.n_stories)
        return cls(accounts, csr_array((np.ones(len(node), dtype=np.int32), entries), shape=shape))


def split_by(joins: csr_array, community: Codes) -> csr_array:
    """The joins with each story cut into one column a community, so that only members meet."""
    keys = pair_keys(np.repeat(community, np.diff(joins.indptr)), joins.indices)
    parts, column = np.unique(keys, return_inverse=True)
    return csr_array((joins.data, column, joins.indptr), shape=(joins.shape[0], len(parts)))
