"""The rating to expect of an account's links from its place in the networks."""

import numpy as np

from credlens.scoring.accounts.conduct import Estimate
from credlens.scoring.networks.graphs import Networks, ratio, unweighted
from credlens.scoring.own_links import NEUTRAL, NEUTRAL_WEIGHT


def network_prior(networks: Networks, seed: int = 0) -> Estimate:
    rated = (networks.rated_links > 0).astype(np.float64)
    neighbours = unweighted(networks.trust + networks.reshare)
    known = neighbours @ rated
    rating = ratio(neighbours @ np.nan_to_num(networks.mean_rating) + NEUTRAL, known + 1)
    return Estimate(rating * (known > 0), NEUTRAL_WEIGHT * (known > 0))
