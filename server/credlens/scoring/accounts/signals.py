"""What the links of an account's neighbours say of it, computed without its own links."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.records import HIGH_FROM
from credlens.scoring.activity import Floats
from credlens.scoring.networks.graphs import Networks, degrees, ratio, reweighted, scaled

HALF_KNOWN_LINKS = 4  # An account with this many rated links counts half as much as one with very many.
FOLDS = 5
STEPS = 4
OWN_WEIGHT = 0.2  # Of an account's links against its neighbours. It is small because sharp peaks spread badly.
LEAK = 0.01  # What each step loses, so that far accounts count for less.

Columns = NDArray[np.float32]


def certainty(networks: Networks) -> Floats:
    """How well its rated links describe each account, from 0 to 1."""
    return networks.rated_links / (networks.rated_links + HALF_KNOWN_LINKS)


def reshare_signals(networks: Networks, centre: float, seed: int) -> Columns:
    """A row an account. Column 0 is how much evidence reached it, and column 1 its neighbours' rating less `centre`."""
    sure = certainty(networks)
    lean = np.nan_to_num(networks.mean_rating - centre)
    well_rated = ratio(networks.links @ (networks.ratings >= HIGH_FROM).astype(np.float64), networks.rated_links)
    traits = np.column_stack([lean, np.minimum(lean, 0), well_rated])
    traits[:, 1:] -= sure @ traits[:, 1:] / sure.sum()

    # A busy account mixes with everyone, and a repeated reshare is not new evidence: both count by their square root.
    trust = reweighted(networks.trust, np.sqrt(networks.trust.data))
    damping = ratio(1, trust.sum(axis=0) + trust.sum(axis=1)) ** 0.5
    reshared = scaled(trust, damping, damping).astype(np.float32)
    audience = reshared.T.tocsr()
    neighbours = reshared + audience
    strength = neighbours.sum(axis=1)[:, None]

    def signals(known: Columns, rows: NDArray[np.intp]) -> Columns:
        spread = _diffused(neighbours, strength, known)
        up, down = reshared[rows], audience[rows]
        far_up, far_down = up @ spread, down @ spread
        return np.hstack([_means(sums) for sums in (far_up + far_down, far_up, far_down, up @ known + down @ known)])

    activity = np.log1p(np.column_stack([degrees(reshared), degrees(audience)]), dtype=np.float32)
    return np.hstack([_without_own_links(signals, OWN_WEIGHT * sure, traits, seed), activity])


def coshare_signals(networks: Networks, centre: float, seed: int) -> Columns:
    """The same two columns, from the accounts that share the same unrated sources."""
    unrated = scaled(reweighted(networks.links, np.sqrt(networks.links.data)), columns=np.isnan(networks.ratings))
    unrated = unrated.astype(np.float32)

    def signals(known: Columns, rows: NDArray[np.intp]) -> Columns:
        sources = unrated.T @ known
        return _means(unrated[rows] @ (sources / (sources[:, :1] + 1)), doubt=1)

    return _without_own_links(signals, certainty(networks), np.nan_to_num(networks.mean_rating - centre)[:, None], seed)


def _without_own_links(
    signals: Callable[[Columns, NDArray[np.intp]], Columns], sure: Floats, traits: Floats, seed: int
) -> Columns:
    """Accounts with rated links take their signals from a run that hides them and the rest of their fold."""
    known = (sure[:, None] * np.column_stack([np.ones(len(sure)), traits])).astype(np.float32)
    rated, unrated = np.random.default_rng(seed).permutation(np.flatnonzero(sure)), np.flatnonzero(sure == 0)
    first = signals(known, unrated)
    result = np.empty((len(sure), first.shape[1]), dtype=np.float32)
    result[unrated] = first
    for fold in np.array_split(rated, FOLDS):
        fold.sort()
        others = known.copy()
        others[fold] = 0
        result[fold] = signals(others, fold)
    return result


def _diffused(neighbours: csr_array, strength: Columns, known: Columns) -> Columns:
    """Each account settles between its own links, as far as they are sure, and its neighbours."""
    per_weight = (1 / (known[:, :1] + strength + LEAK)).astype(np.float32)
    spread: Columns = known * per_weight
    for _ in range(STEPS):
        spread = neighbours @ spread
        spread += known
        spread *= per_weight
    return spread


def _means(sums: Columns, doubt: float = LEAK) -> Columns:
    """From a column of weights and columns of weighted sums. Little weight draws a mean toward 0."""
    weight = sums[:, :1]
    return np.hstack([np.log1p(weight), sums[:, 1:] / (weight + doubt)])
