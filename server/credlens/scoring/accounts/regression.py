"""From network signals to ratings, fitted on the store's own rated accounts or sources."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from credlens.records import HIGH_FROM, LOW_UNDER
from credlens.scoring.activity import Floats

LEAST_EXAMPLES = 50
LEAST_FOR_TREES = 5_000
MOST_EXAMPLES = 50_000
RIDGE = 25.0  # For each signal, in examples.
SCALE_RIDGE = 5.0
DECISIVE = (LOW_UNDER - 10, HIGH_FROM + 10)


def fitted_ratings(signals: NDArray[Any], ratings: Floats, weights: Floats, seed: int) -> Floats:
    """A rating for every row, learnt from those with a weight: by a line, or by boosted trees where they are many."""
    examples = np.flatnonzero(weights)
    if len(examples) >= LEAST_FOR_TREES:
        return _trees(signals, ratings, examples, seed).clip(0, 100)
    return linear_ratings(signals, ratings, weights)


def linear_ratings(signals: NDArray[Any], ratings: Floats, weights: Floats) -> Floats:
    """A first line learns from the range that decides levels, and a second restores the scale."""
    decisive = ratings.clip(*DECISIVE)
    risk = _line(signals, decisive if np.ptp(decisive[weights > 0]) else ratings, weights, RIDGE)
    return _line(risk[:, None], ratings, weights, SCALE_RIDGE).clip(0, 100)


def _line(signals: NDArray[Any], ratings: Floats, weights: Floats, ridge: float) -> Floats:
    known = weights > 0
    examples, ratings, weights = signals[known].astype(np.float64), ratings[known], weights[known]
    centre, mean = np.average(examples, axis=0, weights=weights), np.average(ratings, weights=weights)
    scale = examples.std(axis=0) + 1e-3
    standard = (examples - centre) / scale
    weighted = standard.T * weights
    penalty = ridge * len(scale) * np.eye(len(scale))
    slopes = np.linalg.solve(weighted @ standard + penalty, weighted @ (ratings - mean)) / scale
    return np.asarray(np.einsum("ij,j", signals, slopes) - centre @ slopes + mean)


def _trees(signals: NDArray[Any], ratings: Floats, examples: NDArray[np.intp], seed: int) -> Floats:
    """Unweighted, because weights make scikit-learn's binning ten times slower."""
    from sklearn.ensemble import HistGradientBoostingRegressor

    examples = np.random.default_rng(seed).permutation(examples)[:MOST_EXAMPLES]
    model = HistGradientBoostingRegressor(
        max_iter=40, learning_rate=0.15, min_samples_leaf=100, early_stopping=False, random_state=seed
    ).fit(signals[examples], ratings[examples])
    return np.concatenate([model.predict(part) for part in np.array_split(signals, 1 + len(signals) // MOST_EXAMPLES)])
