"""The five methods that walk the reshare network. Each gives shares of a total of 1, not probabilities."""

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats, Mask
from credlens.scoring.networks.graphs import ratio
from credlens.scoring.networks.labels import Seeds

DAMPING = 0.85
TOLERANCE = 1e-6  # Of the summed change in one step.
MAX_STEPS = 200
TRUSTRANK_SHARE = 0.3  # The paper gives no size for the inspected set; its authors' code takes this.


def walk(edges: csr_array, restart: Floats | Mask, tolerance: float = TOLERANCE) -> Floats:
    """Personalised PageRank along row → column edges. A walker at a dead end starts again, as in networkx."""
    home = restart / restart.sum()
    per_edge = ratio(DAMPING, edges.sum(axis=1))
    inflow = edges.T
    rank: Floats = home
    for _ in range(MAX_STEPS):
        previous, rank = rank, inflow @ (rank * per_edge)
        rank += (1 - rank.sum()) * home
        if np.abs(rank - previous).sum() < tolerance:
            break
    return rank


def pagerank_trust(trust: csr_array, seeds: Seeds) -> Floats:
    """Trust flows from every account to those that it reshares."""
    return walk(trust, np.ones(trust.shape[0]))


def personalised_pagerank_trust(trust: csr_array, seeds: Seeds) -> Floats:
    """Trust flows from the high accounts to those that they reshare."""
    return walk(trust, seeds.high)


def trustrank(trust: csr_array, seeds: Seeds) -> Floats:
    """Labels count only for the accounts that PageRank Trust ranks highest; all others start half trusted."""
    order = np.argsort(-pagerank_trust(trust, seeds), kind="stable")
    inspected = order[: int(TRUSTRANK_SHARE * len(order))]
    restart = np.full(len(order), 0.5)
    restart[inspected] += 0.5 * seeds.high[inspected] - 0.5 * seeds.low[inspected]
    return walk(trust, restart)


def locred(trust: csr_array, seeds: Seeds) -> Floats:
    """Distrust flows from the low accounts to those who reshare them. Higher is less credible."""
    return walk(trust.T, seeds.low)


def reputation_scaling(trust: csr_array, seeds: Seeds) -> Floats:
    """Personalised trust, scaled down by LoCred."""
    return personalised_pagerank_trust(trust, seeds) * (1 - locred(trust, seeds))
