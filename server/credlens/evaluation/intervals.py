"""95% intervals for the figures that evaluations report."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.stats import binomtest, rankdata

from credlens.evaluation.report import Figure

RESAMPLES = 200


def share(hits: int, total: int) -> Figure | None:
    """A proportion with its Wilson interval, or None when there is nothing to count."""
    if total == 0:
        return None
    interval = binomtest(int(hits), int(total)).proportion_ci(method="wilson")
    return Figure(hits / total, float(interval.low), float(interval.high))


def bootstrap(measure: Callable[..., float], *columns: NDArray[Any]) -> Figure | None:
    """`measure(*columns)` with a seeded percentile interval over resampled rows, or None where it is undefined."""
    rows = len(columns[0])
    value = measure(*columns) if rows else np.nan
    if np.isnan(value):
        return None
    random = np.random.default_rng(0)
    picks = (random.integers(rows, size=rows) for _ in range(RESAMPLES))
    low, high = np.nanpercentile([measure(*(column[pick] for column in columns)) for pick in picks], [2.5, 97.5])
    return Figure(float(value), float(low), float(high))


def roc_auc(positive: NDArray[np.bool_], scores: NDArray[Any]) -> float:
    """The chance that a positive outranks a negative; NaN when one class is missing."""
    positives = int(positive.sum())
    negatives = len(positive) - positives
    if not positives or not negatives:
        return float("nan")
    return float((rankdata(scores)[positive].sum() - positives * (positives + 1) / 2) / (positives * negatives))
