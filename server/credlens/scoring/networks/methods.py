"""The twelve methods behind one calling shape: `method.scores(views, seeds)`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats, Mask
from credlens.scoring.networks import bipartite, pagerank
from credlens.scoring.networks.graphs import Networks, degrees
from credlens.scoring.networks.labels import Seeds


@dataclass(frozen=True, eq=False)
class View:
    """One network, cut down to the accounts that are in it."""

    members: Mask
    matrix: csr_array


@dataclass(frozen=True, eq=False)
class Views:
    """What the methods read, each built on first use. None depends on labels, so folds can share them."""

    networks: Networks
    min_account_links: int = 0
    min_source_shares: int = 0
    seed: int = 0

    @cached_property
    def trust(self) -> View:
        members = self.networks.in_reshares
        return View(members, self.networks.trust[members][:, members])

    @cached_property
    def links(self) -> View:
        members = degrees(self._filtered_links) > 0
        return View(members, self._filtered_links[members][:, self.sources])

    @cached_property
    def sources(self) -> Mask:
        """Those that are the columns of `links`."""
        return np.asarray(self._filtered_links.sum(axis=0) > 0)

    @cached_property
    def _filtered_links(self) -> csr_array:
        return self.networks.filtered(self.min_account_links, self.min_source_shares).links


@dataclass(frozen=True)
class Method:
    column: str
    title: str
    view: Literal["trust", "links"]
    run: Callable[[csr_array, Seeds], Floats]
    higher_is_credible: bool
    needs_labels: bool = True

    def scores(self, views: Views, seeds: Seeds) -> Floats:
        """The method's own score for each account. NaN outside its network, and for all where it lacks a class."""
        view: View = getattr(views, self.view)
        inside = Seeds(seeds.low[view.members], seeds.high[view.members])
        scores = np.full(len(view.members), np.nan)
        if view.members.any() and (not self.needs_labels or (inside.low.any() and inside.high.any())):
            scores[view.members] = self.run(view.matrix, inside)
        return scores

    def suspicion(self, views: Views, seeds: Seeds) -> Floats:
        """The scores, turned so that higher is less credible."""
        return -self.scores(views, seeds) if self.higher_is_credible else self.scores(views, seeds)


def _accounts(method: Callable[[csr_array, Seeds], bipartite.Sides]) -> Callable[[csr_array, Seeds], Floats]:
    return lambda links, seeds: method(links, seeds).accounts


METHODS = (
    Method("pagerank_trust", "PageRank Trust", "trust", pagerank.pagerank_trust, True, needs_labels=False),
    Method(
        "personalised_pagerank_trust",
        "Personalised PageRank Trust",
        "trust",
        pagerank.personalised_pagerank_trust,
        True,
    ),
    Method("trustrank", "TrustRank", "trust", pagerank.trustrank, True),
    Method("locred", "LoCred", "trust", pagerank.locred, False),
    Method("reputation_scaling", "Reputation Scaling", "trust", pagerank.reputation_scaling, True),
    Method("hits", "HITS", "links", _accounts(bipartite.hits), True, needs_labels=False),
    Method("co_hits", "Co-HITS", "links", _accounts(bipartite.co_hits), False),
    Method("bgrm", "BGRM", "links", _accounts(bipartite.bgrm), False),
    Method("birank", "BiRank", "links", _accounts(bipartite.birank), False),
    Method("cocred", "CoCred", "links", _accounts(bipartite.cocred), False),
)
