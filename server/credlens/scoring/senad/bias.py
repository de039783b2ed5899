"""Bias rules {v1, v2, …} → u, mined level by level as in Apriori (SENAD, section 3.1.5).

Each account keeps a few influencers, so a set of antecedents is a bit mask and the cost is linear in engagements.
"""

from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from credlens.scoring.activity import NONE, Activity, Codes, Kind, Mask
from credlens.scoring.senad.engagements import Engagements, pair_keys, rank_in_run, spans, stable_order

MIN_SUPPORT = 2  # Stories in which u came after all the antecedents.
MIN_CONFIDENCE = 0.5  # Their share of the stories that all the antecedents joined.
MAX_LENGTH = 3
MAX_INFLUENCERS = 6
MAX_STORIES_CHECKED = 64  # Past this many, the stories that antecedents have in common are estimated from a sample.


class _Joins:
    """Looks up where an account joined a story. Asking in the order of the stories keeps the search in cache."""

    def __init__(self, joins: Engagements, n_accounts: int) -> None:
        by_account = stable_order(joins.account)
        self.story = joins.story[by_account]
        self.count = np.bincount(joins.account, minlength=n_accounts)
        self.start = np.cumsum(self.count) - self.count
        self.order = by_account[stable_order(self.story)]
        self.keys = pair_keys(joins.story, joins.account)[self.order]

    def position(self, account: NDArray[Any], story: NDArray[Any]) -> NDArray[np.int64]:
        keys = pair_keys(story, account)
        slot = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(self.keys[slot] == keys, self.order[slot], NONE)

    def in_common(self, sets: Codes) -> NDArray[Any]:
        """For each row of accounts, the number of stories that all of them joined."""
        if sets.shape[1] == 1:
            return self.count[sets[:, 0]]
        rarest = sets[np.arange(len(sets)), self.count[sets].argmin(axis=1)]
        checked = np.minimum(self.count[rarest], MAX_STORIES_CHECKED)
        stride = self.count[rarest] / checked
        row = np.repeat(np.arange(len(sets)), checked)
        step = spans(np.zeros_like(checked), checked)
        story = self.story[self.start[rarest][row] + (step * stride[row]).astype(np.int64)]
        order = stable_order(story)
        row, story = row[order], story[order]
        together = np.all([self.position(member[row], story) != NONE for member in sets.T], axis=0)
        return np.asarray(np.bincount(row[together], minlength=len(sets)) * stride)


def biased(activity: Activity, joins: Engagements) -> Mask:
    """Whether each engagement came after all the antecedents of one of its account's rules."""
    result = np.zeros(len(joins), dtype=bool)
    index = _Joins(joins, activity.n_accounts)
    accounts, influencers = _influencers(activity, index.count)
    owner = np.full(activity.n_accounts, NONE, dtype=np.int32)
    owner[accounts] = np.arange(len(accounts))
    candidates = np.flatnonzero(owner[joins.account] != NONE)
    owner = owner[joins.account[candidates]]
    preceded = np.zeros(len(candidates), dtype=np.uint8)
    for slot in range(MAX_INFLUENCERS):
        influencer = influencers[:, slot][owner]
        asked = np.flatnonzero(influencer != NONE)
        position = index.position(influencer[asked], joins.story[candidates[asked]])
        preceded[asked[(position != NONE) & (position < candidates[asked])]] |= 1 << slot

    frequent = preceded > 0
    for length in range(1, MAX_LENGTH + 1):
        # Apriori's pruning: a longer set can be frequent only where a shorter one is.
        candidates, owner, preceded = candidates[frequent], owner[frequent], preceded[frequent]
        frequent = np.zeros(len(candidates), dtype=bool)
        for slots in combinations(range(MAX_INFLUENCERS), length):
            bits = sum(1 << slot for slot in slots)
            met = np.flatnonzero(preceded & bits == bits)
            owners, rule, support = np.unique(owner[met], return_inverse=True, return_counts=True)
            holds = support >= MIN_SUPPORT
            if holds.any():
                frequent[met[holds[rule]]] = True
                holds[holds] = support[holds] >= MIN_CONFIDENCE * index.in_common(influencers[owners[holds]][:, slots])
                result[candidates[met[holds[rule]]]] = True
    return result


def _influencers(activity: Activity, stories_joined: NDArray[Any]) -> tuple[NDArray[Any], Codes]:
    """Accounts that could have a rule, and for each those it reshared most or follows, padded with NONE."""
    reshare = np.flatnonzero((activity.kind == Kind.RESHARE) & (activity.parent != NONE))
    source = np.concatenate([activity.author[reshare], activity.follower])
    target = np.concatenate([activity.author[activity.parent[reshare]], activity.followed])
    active = np.append(stories_joined >= MIN_SUPPORT, False)  # The last entry answers for NONE.
    usable = (source != target) & active[source] & active[target]
    pairs, ties = np.unique(pair_keys(source[usable], target[usable]), return_counts=True)
    source, target = pairs >> 32, pairs & 0xFFFFFFFF
    strength = np.minimum(ties, 2**10) * 2**20 + np.minimum(stories_joined[target], 2**20 - 1)  # Ties, then activity.
    slot = rank_in_run(source)
    strongest = np.argsort((source << 32) - strength, kind="stable")[slot < MAX_INFLUENCERS]
    accounts, row = np.unique(source[strongest], return_inverse=True)
    influencers = np.full((len(accounts), MAX_INFLUENCERS), NONE, dtype=np.int32)
    influencers[row, slot[slot < MAX_INFLUENCERS]] = target[strongest]
    return accounts, influencers
