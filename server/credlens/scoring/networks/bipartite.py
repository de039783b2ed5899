"""The five methods on the account–source network. Each scores both sides, and higher is less credible."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats
from credlens.scoring.networks.graphs import ratio, scaled, unweighted
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.pagerank import DAMPING, MAX_STEPS, TOLERANCE


class Sides(NamedTuple):
    accounts: Floats
    sources: Floats


def hits(links: csr_array, seeds: Seeds) -> Sides:
    """Hubs share the sources that other hubs share. Without labels, it finds the busiest camp, good or bad."""
    edges = unweighted(links)
    hubs = _uniform(links.shape[0])
    for _ in range(MAX_STEPS):
        authorities = _to_unit_sum(edges.T @ hubs)
        previous, hubs = hubs, _to_unit_sum(edges @ authorities)
        if _settled(hubs, previous):
            break
    return Sides(hubs, authorities)


def co_hits(links: csr_array, seeds: Seeds) -> Sides:
    """An account takes the mean of its sources, and a source the mean of its sharers."""
    return _exchange(*_averaging(links), _labelled_prior(seeds), _uniform(links.shape[1]))


def bgrm(links: csr_array, seeds: Seeds) -> Sides:
    """Each edge is divided by the degrees of both its ends."""
    edges = scaled(links, ratio(1, links.sum(axis=1)), ratio(1, links.sum(axis=0)))
    return _exchange(edges, edges.T, _labelled_prior(seeds), _uniform(links.shape[1]))


def birank(links: csr_array, seeds: Seeds) -> Sides:
    """Each edge is divided by the square roots of those degrees."""
    edges = scaled(links, ratio(1, links.sum(axis=1)) ** 0.5, ratio(1, links.sum(axis=0)) ** 0.5)
    return _exchange(edges, edges.T, _labelled_prior(seeds), _uniform(links.shape[1]))


def cocred(links: csr_array, seeds: Seeds) -> Sides:
    """Co-HITS with low accounts held at 1 and high ones at 0. Nothing is rescaled, so scores stay in 0..1."""
    base = seeds.low.sum() / seeds.known.sum()
    to_accounts, to_sources = _averaging(links)
    prior = np.where(seeds.known, seeds.low / (1 - DAMPING), base)  # A seed hears only its prior, and so stays put.
    return _exchange(scaled(to_accounts, rows=~seeds.known), to_sources, prior, np.full(links.shape[1], base))


def cocred_printed(links: csr_array, seeds: Seeds) -> Sides:
    """CoCred with the paper's rescaling, under which unlabelled accounts outweigh the low ones."""
    to_accounts, to_sources = _averaging(links)
    prior = accounts = _labelled_prior(seeds)
    for _ in range(MAX_STEPS):
        sources = _to_unit_sum(DAMPING * (to_sources @ accounts) + (1 - DAMPING) / links.shape[1])
        stepped = DAMPING * (to_accounts @ sources) + (1 - DAMPING) * prior
        previous, accounts = accounts, _to_unit_sum(np.where(seeds.known, prior, stepped))
        if _settled(accounts, previous):
            break
    return Sides(accounts, sources)


def _exchange(to_accounts: csr_array, to_sources: csr_array, account_prior: Floats, source_prior: Floats) -> Sides:
    accounts = account_prior
    for _ in range(MAX_STEPS):
        sources = DAMPING * (to_sources @ accounts) + (1 - DAMPING) * source_prior
        previous, accounts = accounts, DAMPING * (to_accounts @ sources) + (1 - DAMPING) * account_prior
        if _settled(accounts, previous):
            break
    return Sides(accounts, sources)


def _averaging(links: csr_array) -> tuple[csr_array, csr_array]:
    return scaled(links, rows=ratio(1, links.sum(axis=1))), scaled(links, columns=ratio(1, links.sum(axis=0))).T


def _labelled_prior(seeds: Seeds) -> Floats:
    return _to_unit_sum(np.where(seeds.known, seeds.low, 1 / len(seeds.low)))


def _uniform(size: int) -> Floats:
    return np.full(size, 1 / size)


def _to_unit_sum(scores: Floats) -> Floats:
    return scores / float(scores.sum())


def _settled(scores: Floats, previous: Floats) -> bool:
    return bool(np.abs(scores - previous).sum() <= TOLERANCE * scores.sum())
