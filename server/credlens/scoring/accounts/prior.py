"""The rating to expect of an account's links from its place in the networks."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from credlens.scoring.accounts.conduct import Estimate
from credlens.scoring.accounts.regression import LEAST_EXAMPLES, fitted_ratings, linear_ratings
from credlens.scoring.accounts.signals import certainty, coshare_signals, reshare_signals
from credlens.scoring.activity import Floats, Mask
from credlens.scoring.networks.graphs import Networks
from credlens.scoring.own_links import NEUTRAL, NEUTRAL_WEIGHT

UNFITTED_SLOPE = 0.5  # How far a neighbour's lean is believed until the store has accounts enough to measure it.
LEAST_WEIGHT, MOST_WEIGHT = 0.5, 8.0


def network_prior(networks: Networks, seed: int = 0) -> Estimate:
    """It has no weight for an account that nothing in the networks speaks of."""
    sure = certainty(networks)
    if not sure.any():
        return Estimate(np.zeros(len(sure)), np.zeros(len(sure)))
    measurable = np.count_nonzero(sure) >= LEAST_EXAMPLES
    centre = float(np.average(np.nan_to_num(networks.mean_rating), weights=sure)) if measurable else NEUTRAL
    rating = np.full(len(sure), centre)
    informed = sure > 0

    def refine(signals: NDArray[Any], members: Mask, fit: Callable[[NDArray[Any], Floats, Floats], Floats]) -> None:
        if np.count_nonzero(sure[members]) >= LEAST_EXAMPLES:
            rating[members] = fit(signals[members], networks.mean_rating[members], sure[members])
            informed[members] = True
        else:
            rating[members] += UNFITTED_SLOPE * signals[members, 1]
            informed[signals[:, 0] > 0] = True

    refine(reshare_signals(networks, centre, seed), networks.in_reshares, partial(fitted_ratings, seed=seed))
    # Fitted apart, because the accounts that most need a prior share nothing and so lack this signal.
    signals = np.column_stack([coshare_signals(networks, centre, seed), rating])
    refine(signals, signals[:, 0] > 0, linear_ratings)
    weight = _worth_in_links(networks, rating) if measurable else NEUTRAL_WEIGHT
    return Estimate(rating.clip(0, 100) * informed, np.where(informed, weight, 0.0))


def _worth_in_links(networks: Networks, prior: Floats) -> float:
    """Empirical Bayes: the variance of one account's links, over that of accounts' true means about the prior."""
    several = networks.rated_links >= 2
    if np.count_nonzero(several) < LEAST_EXAMPLES:
        return NEUTRAL_WEIGHT
    links, mean = networks.rated_links[several], networks.mean_rating[several]
    squares = (networks.links @ np.nan_to_num(networks.ratings) ** 2)[several]
    within = (squares - links * mean**2) / (links - 1)
    between = np.mean((mean - prior[several]) ** 2 - within / links)
    return float(np.clip(within.mean() / max(between, 1e-6), LEAST_WEIGHT, MOST_WEIGHT))
