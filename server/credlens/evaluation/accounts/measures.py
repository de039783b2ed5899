"""Folds and figures for the account and source evaluations, cheap enough for 100,000 accounts and thirty rows."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.stats import rankdata

from credlens.evaluation.intervals import RESAMPLES
from credlens.evaluation.report import Figure
from credlens.scoring.activity import Floats, Mask

FOLDS = 5
STRICT_CUT = 60.0  # The paper's cut, taken at face value on whatever scale the ratings have.

Folds = NDArray[np.intp]


def folds_by_rating(ratings: Floats, seed: int) -> Folds:
    """Each run of five close ratings is dealt to the five folds, which stratifies them at any cut. -1 for NaN."""
    random = np.random.default_rng(seed)
    rated = random.permutation(np.flatnonzero(np.isfinite(ratings)))
    deals = random.permuted(np.tile(np.arange(FOLDS), (len(rated) // FOLDS + 1, 1)), axis=1)
    folds = np.full(len(ratings), -1)
    folds[rated[np.argsort(ratings[rated], kind="stable")]] = deals.ravel()[: len(rated)]
    return folds


def out_of_fold(folds: Folds, score: Callable[[Mask], Floats]) -> Floats:
    """`score` is given the members of one fold, and answers for everyone without using what is known of those."""
    scores = np.full(len(folds), np.nan)
    for fold in range(FOLDS):
        if (tested := folds == fold).any():
            scores[tested] = score(tested)[tested]
    return scores


def auc(low: Mask, suspicion: Floats) -> Figure | None:
    """The ranking ROC AUC with DeLong's interval. A missing score counts as the median one."""
    lows, highs = int(low.sum()), int((~low).sum())
    if min(lows, highs) < 2 or np.isnan(suspicion).all():
        return None
    suspicion = _filled(suspicion)
    ranks = rankdata(suspicion)
    highs_beaten = (ranks[low] - rankdata(suspicion[low])) / highs
    lows_beaten = (ranks[~low] - rankdata(suspicion[~low])) / lows
    value = float(highs_beaten.mean())
    margin = 1.96 * float(np.sqrt(highs_beaten.var(ddof=1) / lows + lows_beaten.var(ddof=1) / highs))
    return Figure(value, max(value - margin, 0.0), min(value + margin, 1.0))


def f1(low: Mask, suspicion: Floats, folds: Folds) -> Figure | None:
    """F1 of the low class, with each fold cut at the threshold that is best on the other folds."""
    if min(low.sum(), (~low).sum()) < 2 or np.isnan(suspicion).all() or len(np.unique(folds)) < 2:
        return None
    suspicion = _filled(suspicion)
    flagged = np.zeros(len(low), dtype=bool)
    for fold in np.unique(folds):
        tested = folds == fold
        flagged[tested] = suspicion[tested] >= _best_threshold(low[~tested], suspicion[~tested])
    outcomes = np.array([(flagged & low).sum(), (flagged != low).sum(), (~flagged & ~low).sum()])
    resampled = np.random.default_rng(0).multinomial(len(low), outcomes / len(low), RESAMPLES)
    hits, errors, _ = np.vstack([outcomes, resampled]).T
    values = 2 * hits / np.maximum(2 * hits + errors, 1)
    return Figure(float(values[0]), *map(float, np.percentile(values[1:], [2.5, 97.5])))


def mean_error(truth: Floats, estimates: Floats) -> Figure | None:
    """The mean absolute error, over those with an estimate."""
    errors = np.abs(truth - estimates)[np.isfinite(estimates)]
    if len(errors) < 2:
        return None
    mean, margin = float(errors.mean()), 1.96 * float(errors.std(ddof=1) / np.sqrt(len(errors)))
    return Figure(mean, max(mean - margin, 0.0), mean + margin)


def _best_threshold(low: Mask, suspicion: Floats) -> float:
    values, place = np.unique(-suspicion, return_inverse=True)
    hits, flagged = np.bincount(place, low).cumsum(), np.bincount(place).cumsum()
    return float(-values[np.argmax(hits / (flagged + low.sum()))])


def _filled(scores: Floats) -> Floats:
    return np.where(np.isnan(scores), np.nanmedian(scores), scores)
