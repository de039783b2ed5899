"""Weighted label propagation (Raghavan, Albert and Kumara, 2007) without the edges.

A label's weight for an account is the sum, over its stories, of the other early accounts with that label.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import Codes
from credlens.scoring.senad.engagements import rank_in_run

LABELS_OFFERED = 8  # A story offers only its commonest labels, or a round would be quadratic in its size.
MAX_ROUNDS = 100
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
    n_nodes, n_stories = joins.shape
    degree = np.diff(joins.indptr)
    node, story = np.repeat(np.arange(n_nodes), degree), joins.indices.astype(np.int64)
    label = random.permutation(n_nodes)
    unsettled = np.arange(n_nodes)
    for _ in range(MAX_ROUNDS):
        pairs, pair = np.unique(story * n_nodes + label[node], return_inverse=True)
        votes = np.bincount(pair, twins[node]).astype(np.int64)
        held = np.bincount(node, votes[pair] - 1)
        pair_story, pair_label = np.divmod(pairs, n_nodes)
        top = np.lexsort((-votes, pair_story))[rank_in_run(pair_story) < LABELS_OFFERED]
        offers = csr_array((votes[top], (pair_story[top], pair_label[top])), shape=(n_stories, n_nodes))
        weight, best = _best_other(joins[unsettled] @ offers, label[unsettled])
        dissatisfied = weight > held[unsettled]
        if not dissatisfied.any():
            break
        moves = dissatisfied & (random.random(len(unsettled)) < MOVING)
        label[unsettled[moves]] = best[moves]
        # Only those who share a story with a dissatisfied node can have a reason to move next.
        stirred = np.zeros(n_stories, dtype=np.int32)
        stirred[joins[unsettled[dissatisfied]].indices] = 1
        unsettled = np.flatnonzero(joins @ stirred)
    return label


def _best_other(weights: csr_array, own: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
    """The weight and the name of each row's heaviest label other than its own; the higher name wins a tie."""
    other = weights.indices != np.repeat(own, np.diff(weights.indptr))
    ranked = weights.data * other * weights.shape[1] + weights.indices
    weight, label = np.divmod(np.maximum.reduceat(ranked, weights.indptr[:-1]), weights.shape[1])
    return weight, label
