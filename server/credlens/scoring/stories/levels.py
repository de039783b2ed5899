"""Where a story's chance of being fake is high or low enough to show."""

import numpy as np

from credlens.scoring.activity import Floats, Mask

PRECISION = 0.97  # Above the 95% that we promise, since a cut always does a little worse on new stories.
LEAST_CHANCE = 0.8  # Sure cases must not carry doubtful ones over the line.
LEAST_CHANCE_OF_NEW_CLAIM = 0.9  # For `low`: topics drift, and a claim that nobody has labelled is judged by topic.
LEAST_EVIDENCE = 4.0  # How many times a story's own signals must multiply the odds that the labels start it with.


def beyond_base_rate(chance: Floats, base_rate: float) -> Mask:
    """Where nine labels in ten are of one class, a chance of nine in ten says nothing about a story."""
    return chance * (1 - base_rate) >= LEAST_EVIDENCE * base_rate * (1 - chance)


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
