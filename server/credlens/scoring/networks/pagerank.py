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


class Walker:
    """Walks one trust network, and remembers the results: the five methods need only four walks between them."""

    def __init__(self, trust: csr_array) -> None:
        self.trust = trust
        self._walks: dict[tuple[bool, bytes], Floats] = {}

    def to_authors(self, starts: Mask) -> Floats:
        return self._walk(starts, backwards=False)

    def to_resharers(self, starts: Mask) -> Floats:
        return self._walk(starts, backwards=True)

    def _walk(self, starts: Mask, backwards: bool) -> Floats:
        key = (backwards, starts.tobytes())
        if key not in self._walks:
            self._walks[key] = walk(self.trust.T if backwards else self.trust, starts)
        return self._walks[key]


def pagerank_trust(walker: Walker, seeds: Seeds) -> Floats:
    """Trust flows from every account to those that it reshares."""
    return walker.to_authors(np.ones_like(seeds.low))


def personalised_pagerank_trust(walker: Walker, seeds: Seeds) -> Floats:
    """Trust flows from the high accounts to those that they reshare."""
    return walker.to_authors(seeds.high)


def trustrank(walker: Walker, seeds: Seeds) -> Floats:
    """Labels count only for the accounts that PageRank Trust ranks highest; all others start half trusted."""
    order = np.argsort(-pagerank_trust(walker, seeds), kind="stable")
    inspected = order[: int(TRUSTRANK_SHARE * len(order))]
    restart = np.full(len(order), 0.5)
    restart[inspected] += 0.5 * seeds.high[inspected] - 0.5 * seeds.low[inspected]
    return walk(walker.trust, restart)


def locred(walker: Walker, seeds: Seeds) -> Floats:
    """Distrust flows from the low accounts to those who reshare them. Higher is less credible."""
    return walker.to_resharers(seeds.low)


def reputation_scaling(walker: Walker, seeds: Seeds) -> Floats:
    """Personalised trust, scaled down by LoCred."""
    return personalised_pagerank_trust(walker, seeds) * (1 - locred(walker, seeds))
