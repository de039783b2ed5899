"""The figures by which story methods are compared. Fake is the positive class."""

import numpy as np

from credlens.evaluation.intervals import bootstrap, roc_auc, share
from credlens.evaluation.report import Cell
from credlens.scoring.activity import Floats, Mask

CALIBRATION_BINS = 10


def method_figures(fake: Mask, lean: Floats, majority: Floats) -> dict[str, Cell]:
    """A story that the method does not answer is given the training stories' commoner label."""
    answered = ~np.isnan(lean)
    called_fake = np.where(answered, lean, majority) > 0.5
    return {
        "accuracy": _share_of(called_fake == fake),
        "roc_auc": bootstrap(roc_auc, fake, np.nan_to_num(lean, nan=0.5)),
        "precision": _share_of(fake[called_fake]),
        "recall": _share_of(called_fake[fake]),
        "answered": float(answered.mean()),
    }


def level_figures(fake: Mask, chance: Floats, low: Mask, high: Mask) -> dict[str, Cell]:
    scored = ~np.isnan(chance)
    return {
        "low_precision": _share_of(fake[low]),
        "low_recall": _share_of(low[fake]),
        "real_shown_low": _share_of(low[~fake]),
        "high_precision": _share_of(~fake[high]),
        "high_recall": _share_of(high[~fake]),
        "unknown": float((~low & ~high).mean()),
        "calibration_error": bootstrap(calibration_error, fake[scored], chance[scored]),
    }


def calibration_error(fake: Mask, chance: Floats) -> float:
    """The gap between the stated chance and the share of fakes, averaged over bins of equal width."""
    bins = np.minimum((chance * CALIBRATION_BINS).astype(int), CALIBRATION_BINS - 1)
    return float(np.abs(np.bincount(bins, chance - fake)).sum() / len(chance))


def _share_of(hits: Mask) -> Cell:
    return share(int(hits.sum()), len(hits))
