"""Where a story's chance of being fake is high or low enough to show."""

import numpy as np

from credlens.scoring.activity import Floats, Mask

PRECISION = 0.97  # Above the 95% that we promise, since a cut always does a little worse on new stories.
LEAST_CHANCE = 0.8  # Sure cases must not carry doubtful ones over the line.


def cut_for_precision(chance: Floats, right: Mask) -> float:
    """The lowest chance from which held-out calls were right often enough, or infinity where there is none.

    One imagined mistake is added, so that a short run of luck fits no cut.
    """
    order = np.argsort(-chance, kind="stable")
    chance = chance[order]
    precision = np.cumsum(right[order]) / (np.arange(len(order)) + 2)
    last_of_tie = np.diff(chance, append=-1.0) < 0
    good = np.flatnonzero((precision >= PRECISION) & (chance >= LEAST_CHANCE) & last_of_tie)
    return float(chance[good[-1]]) if len(good) else np.inf
