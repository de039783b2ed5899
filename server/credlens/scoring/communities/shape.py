"""C1 to C12, the structure of each community, and how malicious ones differ (fake-news communities paper, VI-D)."""

from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.stats import ttest_ind_from_stats

from credlens.scoring.activity import Codes, Floats, Mask
from credlens.scoring.communities.early import split_by

EXACT_PAIRS = 20_000_000  # Degrees are exact up to this much work, and estimated from a sample beyond it.
PAIRS_A_NODE = 30
PAIRS_AT_ONCE = 2_000_000


def community_features(joins: csr_array, community: Codes) -> pl.DataFrame:
    """A row a community, on the unweighted similarity graph."""
    degree = degrees(joins)
    inner = np.minimum(degrees(split_by(joins, community)), degree)
    outward = (degree - inner) / np.maximum(degree, 1)
    n, m = len(community), degree.sum() / 2
    n_s = np.bincount(community)
    m_s, c_s = np.bincount(community, inner) / 2, np.bincount(community, degree - inner)
    max_outward = np.zeros(len(n_s))
    np.maximum.at(max_outward, community, outward)
    density = _ratio(m_s, n_s * (n_s - 1) / 2)
    return pl.DataFrame(
        {
            "c1_internal_degree": 2 * m_s / n_s,
            "c2_average_odf": np.bincount(community, outward) / n_s,
            "c3_conductance": _ratio(c_s, 2 * m_s + c_s),
            "c4_cut_ratio": _ratio(c_s, n_s * (n - n_s)),
            "c5_edges_inside": m_s,
            "c6_expansion": c_s / n_s,
            "c7_over_median_degree": np.bincount(community, inner > (np.median(degree) if n else 0)) / n_s,
            "c8_internal_density": density,
            "c9_max_odf": max_outward,
            "c10_normalised_cut": _ratio(c_s, 2 * m_s + c_s) + _ratio(c_s, 2 * (m - m_s) + c_s),
            "c11_scaled_density": _ratio(density * n * (n - 1) / 2, np.full(len(n_s), m)),
            "c12_size": n_s,
        }
    )


def t_tests(features: pl.DataFrame, malicious: Mask) -> pl.DataFrame:
    """Welch's test of each feature between malicious and benign communities; no rows without two of each."""
    schema = {"feature": pl.String, **dict.fromkeys(["malicious_mean", "benign_mean", "t", "p"], pl.Float64)}
    rows = []
    if min(malicious.sum(), (~malicious).sum()) >= 2:
        for column in features:
            values = column.to_numpy()
            bad, good = ((part.mean(), part.std(ddof=1), len(part)) for part in (values[malicious], values[~malicious]))
            t, p = ttest_ind_from_stats(*bad, *good, equal_var=False) if bad[1] + good[1] > 1e-12 else (None, None)
            rows.append((column.name, bad[0], good[0], t, p))
    return pl.DataFrame(rows, schema=schema, orient="row")


def modularity(joins: csr_array, community: Codes) -> float:
    """Newman's modularity of the weighted similarity graph."""
    strength = joins @ (joins.sum(axis=0) - 1).astype(np.float64)
    together = split_by(joins, community).sum(axis=0).astype(np.float64)
    if not (total := strength.sum()):
        return 0.0
    return float((together * (together - 1)).sum() / total - ((np.bincount(community, strength) / total) ** 2).sum())


def degrees(joins: csr_array) -> Floats:
    """Each node's distinct neighbours: those of all its stories, less the ones that it met more than once."""
    if not joins.nnz:
        return np.zeros(joins.shape[0])
    others = joins.sum(axis=0) - 1
    meetings = (joins @ others).astype(np.float64)
    regular = np.flatnonzero(np.diff(joins.indptr) > 1)
    meetings[regular] -= _repeat_meetings(joins[regular])
    largest_story = np.maximum.reduceat(others[joins.indices], joins.indptr[:-1])
    return np.asarray(meetings.clip(largest_story, joins.shape[0] - 1))


def _repeat_meetings(joins: csr_array) -> Floats:
    """Meetings with a node already met. Costly nodes are sampled and weighted up (Horvitz and Thompson, 1952)."""
    n_nodes = joins.shape[0]
    cost = (joins @ joins.sum(axis=0)).astype(np.float64)
    allowance = np.inf if cost.sum() <= EXACT_PAIRS else max(PAIRS_A_NODE, EXACT_PAIRS / n_nodes)
    chance = np.minimum(1, allowance / cost)
    sample = np.flatnonzero(np.random.default_rng(0).random(n_nodes) < chance)
    by_story, repeats = joins.T.tocsr(), np.zeros(n_nodes)
    for batch in np.split(sample, np.flatnonzero(np.diff(np.cumsum(cost[sample]) // PAIRS_AT_ONCE)) + 1):
        shared = joins[batch] @ by_story
        again = np.flatnonzero(shared.data > 1)
        sampled = batch[np.searchsorted(shared.indptr, again, side="right") - 1]
        met = shared.indices[again]
        np.add.at(repeats, met, (shared.data[again] - 1) * (met != sampled) / chance[sampled])
    return repeats


def _ratio(top: NDArray[Any], bottom: NDArray[Any]) -> Floats:
    return np.asarray(np.divide(top, bottom, out=np.zeros(len(top)), where=bottom > 0))
