"""The paths that never build the similarity graph, against networkx on the graph itself."""

from collections import Counter

import networkx as nx
import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse import csr_array, triu
from scipy.stats import ttest_ind

from credlens.scoring.communities import shape
from credlens.scoring.communities.propagation import propagate_labels


def joins_of(stories):
    node, story = np.array([(account, n) for n, accounts in enumerate(stories) for account in accounts]).T
    return csr_array((np.ones(len(node), dtype=np.int32), (np.unique(node, return_inverse=True)[1], story)))


def graph_of(joins):
    return nx.from_scipy_sparse_array(triu(joins @ joins.T, k=1))


def members_of(community):
    return [set(np.flatnonzero(community == number).tolist()) for number in range(community.max() + 1)]


small_joins = st.lists(st.sets(st.integers(0, 19), min_size=2, max_size=6), min_size=1, max_size=10).map(joins_of)


def test_weights_decide_where_an_account_between_two_circles_goes():
    left, right = {0, 1, 2}, {4, 5, 6, 7}
    community = propagate_labels(joins_of([left | {3}] * 3 + [right] * 3 + [right | {3}]))
    assert members_of(community) in ([left | {3}, right], [right, left | {3}])


@settings(max_examples=60)
@given(small_joins)
def test_every_account_ends_with_its_heaviest_label(joins):
    community, graph = propagate_labels(joins), graph_of(joins)
    for node in graph:
        weights = Counter()
        for other, edge in graph[node].items():
            weights[community[other]] += edge["weight"]
        assert weights[community[node]] == max(weights.values())
    assert (np.diff(np.bincount(community)) <= 0).all()


def test_modularity_is_as_good_as_networkx_finds():
    random = np.random.default_rng(0)
    circles = [set(random.choice(30, 10) + 30 * (n % 6)) | {random.integers(180)} for n in range(90)]
    joins = joins_of(circles)
    graph = graph_of(joins)
    reference = nx.community.modularity(graph, nx.community.asyn_lpa_communities(graph, weight="weight", seed=0))
    assert shape.modularity(joins, propagate_labels(joins)) >= reference - 0.01 > 0.5


@settings(max_examples=40)
@given(small_joins)
def test_modularity_and_the_twelve_features_match_networkx(joins):
    graph = graph_of(joins)
    community = (np.arange(len(graph)) % 2).astype(np.int32)
    parts = members_of(community)
    assert shape.modularity(joins, community) == pytest.approx(nx.community.modularity(graph, parts))
    median = np.median([degree for _, degree in graph.degree])
    for members, row in zip(parts, shape.community_features(joins, community).rows(), strict=True):
        inside, cut, size = graph.subgraph(members), nx.cut_size(graph, members), len(members)
        outward = [1 - inside.degree[node] / graph.degree[node] for node in members]
        conductance = cut / nx.volume(graph, members)
        expected = [
            2 * inside.size() / size,
            np.mean(outward),
            conductance,
            cut / (size * (len(graph) - size)),
            inside.size(),
            cut / size,
            np.mean([degree > median for _, degree in inside.degree]),
            nx.density(inside),
            max(outward),
            conductance + cut / (2 * (graph.size() - inside.size()) + cut),
            nx.density(inside) / nx.density(graph),
            size,
        ]
        assert list(row) == pytest.approx(expected)


def test_sampled_degrees_stay_close_to_the_exact_ones(monkeypatch):
    random = np.random.default_rng(0)
    joins = joins_of([set(random.choice(2000, 300)) for _ in range(20)])
    exact = shape.degrees(joins)
    monkeypatch.setattr(shape, "EXACT_PAIRS", 400_000)
    error = np.abs(shape.degrees(joins) / exact - 1)
    assert 0 < error.mean() < 0.05


def test_t_tests_are_welch_s_and_skip_a_constant_feature():
    values, malicious = np.array([1.0, 2, 4, 7, 9, 15]), np.arange(6) < 3
    varied, constant = shape.t_tests(pl.DataFrame({"varied": values, "constant": 1.0}), malicious).to_dicts()
    assert (varied["t"], varied["p"]) == pytest.approx(tuple(ttest_ind(values[:3], values[3:], equal_var=False)))
    assert constant["p"] is None
