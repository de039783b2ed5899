"""Weighted label propagation (Raghavan, Albert and Kumara, 2007) without the edges.

A label's weight for an account is the sum, over its stories, of the other early accounts with that label.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import Codes
from credlens.scoring.senad.engagements import pair_keys, rank_in_run, spans

LABELS_OFFERED = 8  # A story offers only its commonest labels, or a round would be quadratic in its size.
MAX_ROUNDS = 100
NODES_AT_ONCE = 50_000
MOVING = 0.7  # The share of dissatisfied nodes that move in a round; all at once could swap labels for ever.


def propagate_labels(joins: csr_array, seed: int = 0) -> Codes:
    """A community for each row of a nodes-by-stories matrix, numbered from the largest."""
    if not joins.nnz:
        return np.zeros(joins.shape[0], dtype=np.int32)
    # Accounts with the same single story are twins that always choose alike, so one stands for them all.
    only_story = joins.indices[joins.indptr[:-1]]
    key = np.where(np.diff(joins.indptr) == 1, only_story, joins.shape[1] + np.arange(joins.shape[0]))
    _, first, twin_of, twins = np.unique(key, return_index=True, return_inverse=True, return_counts=True)
    label = _settle(joins[first], twins, np.random.default_rng(seed))[twin_of]
    place = np.argsort(np.argsort(-np.bincount(label), kind="stable"))
    return np.asarray(place[label], dtype=np.int32)


def _settle(joins: csr_array, twins: NDArray[Any], random: np.random.Generator) -> NDArray[Any]:
    label = random.permutation(joins.shape[0])
    tally = _Tally(joins, twins)
    stirred = np.arange(joins.shape[1])
    for _ in range(MAX_ROUNDS):
        unsettled = tally.recount(stirred, label)
        if not len(unsettled):
            break
        weight, best = tally.best_other(joins, unsettled, label)
        dissatisfied = weight > tally.held[unsettled]
        moves = dissatisfied & (random.random(len(unsettled)) < MOVING)
        label[unsettled[moves]] = best[moves]
        # Only those who share a story with a dissatisfied node can have a reason to move next.
        stirred = np.flatnonzero(np.bincount(joins[unsettled[dissatisfied]].indices))
    return label


class _Tally:
    """The labels that each story's accounts hold, recounted only for the stories in which something may have moved."""

    def __init__(self, joins: csr_array, twins: NDArray[Any]) -> None:
        self.by_story, self.twins = joins.T.tocsr(), twins
        self.strength = joins @ (self.by_story @ twins - 1)
        self.held = np.zeros(joins.shape[0])  # The weight of each node's own label,
        self.agreeing = np.zeros(joins.nnz, dtype=np.int32)  # and each of its stories' part in that.
        self.offered, self.votes = np.zeros((2, joins.shape[1], LABELS_OFFERED), dtype=np.int64)

    def recount(self, stories: NDArray[Any], label: NDArray[Any]) -> NDArray[Any]:
        """Returns those of the stories' nodes whose label lacks a majority, since only they can be outvoted."""
        size = np.diff(self.by_story.indptr)[stories]
        entries = spans(self.by_story.indptr[stories], size)
        node = self.by_story.indices[entries]
        keys = pair_keys(np.repeat(stories, size), label[node])
        pairs = np.sort(keys)
        pairs = pairs[np.diff(pairs, prepend=-1) > 0]
        pair = np.searchsorted(pairs, keys)
        votes = np.bincount(pair, self.twins[node]).astype(np.int64)
        self.held += np.bincount(node, votes[pair] - 1 - self.agreeing[entries], len(label))
        self.agreeing[entries] = votes[pair] - 1

        story, place = pairs >> 32, rank_in_run(pairs >> 32)
        top = np.argsort((story << 32) - votes, kind="stable")[place < LABELS_OFFERED]
        slots = story[top], place[place < LABELS_OFFERED]
        self.votes[stories] = 0
        self.offered[slots], self.votes[slots] = pairs[top] & 0xFFFFFFFF, votes[top]
        return np.flatnonzero((np.bincount(node, minlength=len(label)) > 0) & (2 * self.held < self.strength))

    def best_other(self, joins: csr_array, nodes: NDArray[Any], label: NDArray[Any]) -> tuple[NDArray[Any], ...]:
        """The weight and the name of each node's heaviest label other than its own; the higher name wins a tie."""
        used = self.votes > 0
        # Few labels are on offer, and numbering only those keeps the sums in the processor's cache.
        names, column = np.unique(self.offered[used], return_inverse=True)
        offers = csr_array((self.votes[used], column, np.append(0, np.cumsum(used.sum(axis=1)))))
        ranked = []
        for batch in np.split(nodes, range(NODES_AT_ONCE, len(nodes), NODES_AT_ONCE)):
            weights = joins[batch] @ offers
            other = names[weights.indices] != np.repeat(label[batch], np.diff(weights.indptr))
            ranked.append(np.maximum.reduceat(weights.data * other * len(names) + weights.indices, weights.indptr[:-1]))
        weight, best = np.divmod(np.concatenate(ranked), len(names))
        return weight, names[best]
