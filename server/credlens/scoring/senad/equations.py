"""SENAD's equations 2 to 8 and its bands.

Scores have one column for each candidate set of constants, so that one pass tries them all.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from credlens.scoring.activity import Floats, Mask
from credlens.scoring.senad.engagements import rank_in_run, stable_order

NEUTRAL, LOWEST, HIGHEST = 50.0, 1.0, 100.0
BIASED_POSITIVE, BIASED_NEGATIVE = 1.2, 0.8


def earliness(delay: Floats, t0: float | Floats) -> Floats:
    """The 1 / t of equations 2 and 6, shifted so that the first post weighs 1."""
    return t0 / (delay + t0)


def updated(start: NDArray[Any], account: NDArray[Any], penalty: Floats, reward: Floats) -> Floats:
    """Account scores after their engagements, which come sorted by account and then by time.

    A fake story takes `penalty` × 50 / score (equation 2); a real one adds `reward` × score / 50 (equation 3).
    Each round applies every account's next engagement at once.
    """
    score = start.copy()
    turn = rank_in_run(account)
    for now in np.split(stable_order(turn), np.cumsum(np.bincount(turn))[:-1]):
        current = score[account[now]]
        change = reward[now] * current / NEUTRAL - penalty[now] * NEUTRAL / current
        score[account[now]] = np.minimum(np.maximum(current + change, LOWEST), HIGHEST)
    return score


def pull_as_printed(account_score: Floats) -> Floats:
    """Equations 4 and 5: the side of 50 gives the sign, and a higher score moves a story less."""
    return np.sign(account_score - NEUTRAL) * NEUTRAL / account_score


def pull_by_distance(account_score: Floats) -> Floats:
    """Our variant of equation 5: an account at 50.1 barely moves a story."""
    return (account_score - NEUTRAL) / NEUTRAL


def with_bias(pull: Floats, biased: Mask) -> Floats:
    """Equations 7 and 8."""
    return np.where(biased, np.where(pull > 0, BIASED_POSITIVE, BIASED_NEGATIVE) * pull, pull)


def bands(score: Floats) -> list[str | None]:
    """The paper's four bands (section 3.1.7); None where there is no score."""
    names = [None, "mostly fake", "likely fake", "likely genuine", "mostly genuine"]
    return [names[band] for band in np.select([score < 40, score < 50, score <= 60, score > 60], [1, 2, 3, 4], 0)]
