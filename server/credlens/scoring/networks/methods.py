"""The twelve methods behind one calling shape: `method.scores(views, seeds)`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats, Mask
from credlens.scoring.networks import bipartite, node2vec, pagerank
from credlens.scoring.networks.coshare import coshare_network
from credlens.scoring.networks.graphs import Networks, degrees
from credlens.scoring.networks.labels import Seeds

RESHARE_WALKS = node2vec.Walks()
COSHARE_WALKS = node2vec.Walks(p=2.0, q=0.5)  # The paper's best on its COVID-19 set.


@dataclass(frozen=True, eq=False)
class View:
    """One network, cut down to the accounts that are in it."""

    members: Mask
    data: Any
    """What its methods take: a walker, or a row of edges or of node2vec's numbers for each member."""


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
        return View(members, pagerank.Walker(self.networks.trust[members][:, members]))

    @cached_property
    def links(self) -> View:
        members = degrees(self._filtered_links) > 0
        return View(members, self._filtered_links[members][:, self.sources])

    @cached_property
    def sources(self) -> Mask:
        """Those that are the columns of `links`."""
        return np.asarray(self._filtered_links.sum(axis=0) > 0)

    @cached_property
    def reshare(self) -> View:
        """Undirected, as walks and homophily take it."""
        trust = self.trust.data.trust
        return View(self.trust.members, trust + trust.T)

    @cached_property
    def coshare(self) -> View:
        graph = coshare_network(self.links.data)
        joined = degrees(graph) > 0
        members = self.links.members.copy()
        members[self.links.members] = joined
        return View(members, graph[joined][:, joined])

    @cached_property
    def reshare_vectors(self) -> View:
        return View(self.reshare.members, node2vec.embed(self.reshare.data, RESHARE_WALKS, self.seed))

    @cached_property
    def coshare_vectors(self) -> View:
        return View(self.coshare.members, node2vec.embed(self.coshare.data, COSHARE_WALKS, self.seed))

    @cached_property
    def _filtered_links(self) -> csr_array:
        return self.networks.filtered(self.min_account_links, self.min_source_shares).links


@dataclass(frozen=True)
class Method:
    column: str
    title: str
    view: Literal["trust", "links", "reshare_vectors", "coshare_vectors"]
    run: Callable[[Any, Seeds], Floats]
    higher_is_credible: bool
    needs_labels: bool = True

    @property
    def is_node2vec(self) -> bool:
        return self.view.endswith("vectors")

    @property
    def reads_links(self) -> bool:
        """Whether it sees the very links that an account's label comes from."""
        return self.view in ("links", "coshare_vectors")

    def scores(self, views: Views, seeds: Seeds) -> Floats:
        """The method's own score for each account. NaN outside its network, and for all where it lacks a class."""
        scores = np.full(len(seeds.low), np.nan)
        if self.needs_labels and not seeds.has_both:
            return scores
        view: View = getattr(views, self.view)
        inside = seeds.within(view.members)
        if view.members.any() and (not self.needs_labels or inside.has_both):
            scores[view.members] = self.run(view.data, inside)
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
    Method("hits", "HITS", "links", _accounts(bipartite.hits), False, needs_labels=False),
    Method("co_hits", "Co-HITS", "links", _accounts(bipartite.co_hits), False),
    Method("bgrm", "BGRM", "links", _accounts(bipartite.bgrm), False),
    Method("birank", "BiRank", "links", _accounts(bipartite.birank), False),
    Method("cocred", "CoCred", "links", _accounts(bipartite.cocred), False),
    Method("node2vec_reshare", "node2vec, reshare", "reshare_vectors", node2vec.neighbour_vote, False),
    Method("node2vec_coshare", "node2vec, co-share", "coshare_vectors", node2vec.neighbour_vote, False),
)
COCRED_PRINTED = Method("cocred_printed", "CoCred as printed", "links", _accounts(bipartite.cocred_printed), False)
