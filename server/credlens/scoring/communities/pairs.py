"""Pairs of accounts that joined the same stories early far more often than chance would have it.

By chance, each of an account's early joins falls on a story in proportion to that story's size.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.special import gammaln

from credlens.scoring.activity import Floats
from credlens.scoring.senad.engagements import pair_keys

MIN_SHARED = 3
PAIR_SURPRISE = 9.0  # About one in ten thousand: enough to look closer, never enough to report.
ROUNDS = 32
PAIRS_AT_ONCE = 100_000
_MIXER = 0x2545F4914F6CDD1D


def surprise(shared: NDArray[Any], rarity: NDArray[Any], offered: NDArray[Any] | int, joined: NDArray[Any]) -> Floats:
    """About −log of the chance that an account with `joined` stories hits `shared` of `offered` given ones.

    `rarity` sums, over the stories hit, −log of each one's share of all early joins.
    """
    which_stories = gammaln(offered + 1) - gammaln(shared + 1) - gammaln(offered - shared + 1)
    which_joins = gammaln(joined + 1) - gammaln(joined - shared + 1)
    return np.asarray(rarity - which_stories - which_joins)


def unlikely_pairs(joins: csr_array, rarity: Floats) -> csr_array:
    """A symmetric matrix that links such pairs of rows. Every row has at least MIN_SHARED stories."""
    joined = np.diff(joins.indptr)
    first, second = _candidates(joins)
    linked = np.zeros(len(first), dtype=bool)
    for start in range(0, len(first), PAIRS_AT_ONCE):
        batch = slice(start, start + PAIRS_AT_ONCE)
        both = joins[first[batch]].multiply(joins[second[batch]])
        shared = np.diff(both.indptr)
        unlikely = surprise(shared, both @ rarity, joined[first[batch]], joined[second[batch]]) >= PAIR_SURPRISE
        linked[batch] = unlikely & (shared >= MIN_SHARED)
    links = csr_array((np.ones(linked.sum(), dtype=bool), (first[linked], second[linked])), shape=(len(joined),) * 2)
    return (links + links.T).tocsr()


def _candidates(joins: csr_array) -> tuple[NDArray[Any], NDArray[Any]]:
    """Rows that agree on their first two stories in some random order of the stories: MinHash (Broder, 1997).

    Each row is paired only with the next one that agrees, so the pairs grow linearly however large a story is.
    """
    random = np.random.default_rng(0)
    starts, joined = joins.indptr[:-1], np.diff(joins.indptr)
    found = []
    for _ in range(ROUNDS):
        place = random.permutation(joins.shape[1])[joins.indices]
        lowest = np.minimum.reduceat(place, starts)
        runner_up = np.minimum.reduceat(np.where(place == np.repeat(lowest, joined), joins.shape[1], place), starts)
        shuffled = random.permutation(len(starts))
        # The pair's hash and a random place share one integer, which sorts much faster than an argsort.
        digest = (pair_keys(lowest, runner_up) * _MIXER) >> 32
        keys = np.sort(pair_keys(digest[shuffled], np.arange(len(starts))))
        order, agree = shuffled[keys & 0xFFFFFFFF], np.diff(keys >> 32) == 0
        left, right = order[:-1][agree], order[1:][agree]
        found.append(pair_keys(np.minimum(left, right), np.maximum(left, right)))
    keys = np.sort(np.concatenate(found))
    keys = keys[np.diff(keys, prepend=-1) > 0]
    return keys >> 32, keys & 0xFFFFFFFF
