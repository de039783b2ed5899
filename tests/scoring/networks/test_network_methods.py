import networkx as nx
import numpy as np
import pytest
from scipy.sparse import csr_array

from credlens.evaluation.intervals import roc_auc
from credlens.scoring.networks import bipartite, pagerank
from credlens.scoring.networks.graphs import Networks, counts, strongest
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import COCRED_PRINTED, METHODS, Views
from tests.scoring.accounts.worlds import random_world, two_camps, world

every_method = pytest.mark.parametrize("method", [*METHODS, COCRED_PRINTED], ids=lambda method: method.column)


def seeds_of(labels):
    return Seeds(np.array([label == "L" for label in labels]), np.array([label == "H" for label in labels]))


def random_graph(seed, shape):
    random = np.random.default_rng(seed)
    matrix = counts(random.integers(shape[0], size=90), random.integers(shape[1], size=90), shape)
    return matrix, seeds_of(["L", "H", *random.choice(list("LH??"), shape[0] - 2)])


@pytest.fixture(scope="module")
def camps():
    links, reshares = two_camps(40)
    activity, shares = world([*links, ("loner", "new")], reshares)
    return Views(Networks.of(activity, shares), 5, 5), activity.account_ids


def test_there_are_twelve_methods():
    assert len({method.column for method in METHODS}) == 12


@every_method
def test_a_method_scores_every_account_of_its_network_and_no_other(method, camps):
    views, ids = camps
    links, trust = views.networks.links.toarray(), views.networks.trust.toarray()
    seeds = Seeds.of(views.networks, 40)
    scores = method.scores(views, seeds)
    assert np.array_equal(np.isnan(scores), (ids == "loner").to_numpy())
    assert 0 <= np.nanmin(scores) < np.nanmax(scores) <= 1 + 1e-9
    assert np.array_equal(scores, method.scores(views, seeds), equal_nan=True)
    assert np.array_equal(links, views.networks.links.toarray())
    assert np.array_equal(trust, views.networks.trust.toarray())


@every_method
def test_a_method_abstains_or_answers_on_any_small_world(method):
    for seed in range(12):
        networks = Networks.of(*world(*random_world(seed)) if seed else world())
        seeds = Seeds.of(networks, 50)
        scores = method.scores(Views(networks), seeds)
        assert scores.shape == (networks.n_accounts,)
        assert not np.isinf(scores).any()
        assert seeds.has_both or not method.needs_labels or np.isnan(scores).all()


@pytest.mark.parametrize("column", ["locred", "co_hits", "cocred", "node2vec_reshare", "node2vec_coshare"])
def test_the_strong_methods_find_the_camp_of_held_out_accounts(column, camps):
    views, ids = camps
    method = next(method for method in METHODS if method.column == column)
    tested = ids.str.contains("[147]$").to_numpy()
    suspicion = method.suspicion(views, Seeds.of(views.networks, 40).holding_out(tested))
    assert roc_auc(ids.str.starts_with("bad").to_numpy()[tested], suspicion[tested]) > (
        0.7 if column == "locred" else 0.85
    )


@pytest.mark.parametrize("seed", range(5))
def test_the_pagerank_family_agrees_with_networkx(seed):
    trust, seeds = random_graph(seed, (40, 40))
    graph = nx.from_scipy_sparse_array(trust, create_using=nx.DiGraph)

    def reference(graph, restart):
        ranks = nx.pagerank(graph, personalization=dict(enumerate(restart * 1.0)), tol=1e-12, max_iter=500)
        return np.array([ranks[node] for node in range(40)])

    plain, trusted = reference(graph, np.ones(40)), reference(graph, seeds.high)
    distrusted = reference(graph.reverse(), seeds.low)
    inspected = plain >= np.sort(plain)[-12]
    expected = {
        pagerank.pagerank_trust: plain,
        pagerank.personalised_pagerank_trust: trusted,
        pagerank.trustrank: reference(graph, np.where(inspected & seeds.known, seeds.high, 0.5)),
        pagerank.locred: distrusted,
        pagerank.reputation_scaling: trusted * (1 - distrusted),
    }
    walker = pagerank.Walker(trust)
    for method, ranks in expected.items():
        assert method(walker, seeds) == pytest.approx(ranks, abs=1e-5)


def test_locred_reaches_those_who_reshare_a_low_account_and_not_those_it_reshares():
    trust = counts(np.array([1, 0]), np.array([0, 2]), (3, 3))
    assert pagerank.locred(pagerank.Walker(trust), seeds_of("L?H")) == pytest.approx(
        [1 / 1.85, 0.85 / 1.85, 0], abs=1e-5
    )


@pytest.mark.parametrize("seed", range(3))
def test_hits_agrees_with_networkx(seed):
    links, seeds = random_graph(seed, (15, 8))
    hubs, _ = nx.hits(nx.DiGraph((int(a), f"s{s}") for a, s in zip(*links.nonzero(), strict=True)))
    assert bipartite.hits(links, seeds).accounts == pytest.approx([hubs.get(a, 0) for a in range(15)], abs=1e-5)


@pytest.mark.parametrize(
    ("method", "own", "other"), [(bipartite.co_hits, 1, 0), (bipartite.bgrm, 1, 1), (bipartite.birank, 0.5, 0.5)]
)
def test_the_account_source_methods_solve_their_equations(method, own, other):
    links, seeds = np.array([[2.0, 0], [1, 3], [0, 1]]), seeds_of("L?H")
    accounts, sources = links.sum(axis=1)[:, None], links.sum(axis=0)
    down, up = links / accounts**own / sources**other, (links / accounts**other / sources**own).T
    steps = np.block([[np.zeros((3, 3)), down], [up, np.zeros((2, 2))]])
    exact = np.linalg.solve(np.eye(5) - 0.85 * steps, 0.15 * np.array([0.75, 0.25, 0, 0.5, 0.5]))
    assert np.concatenate(method(csr_array(links), seeds)) == pytest.approx(exact, abs=1e-5)


def test_cocred_holds_its_seeds_and_averages_the_rest():
    # z = 0.85 (1 + u) / 2 + 0.075 and u = 0.85 z + 0.075.
    scores = bipartite.cocred(csr_array(np.array([[1.0, 0], [1, 0], [0, 1]])), seeds_of("L?H"))
    middle = 0.5 / (1 - 0.85 * 0.425)
    assert scores.accounts == pytest.approx([1, middle, 0], abs=1e-5)
    assert scores.sources == pytest.approx([0.5 + 0.425 * middle, 0.075], abs=1e-5)


def test_cocred_as_printed_lets_unlabelled_accounts_outweigh_low_ones():
    links = csr_array(np.repeat(np.eye(2), [20, 3], axis=0))
    seeds = seeds_of("L" * 20 + "H??")
    assert bipartite.cocred_printed(links, seeds).accounts[-1] > bipartite.cocred_printed(links, seeds).accounts[0]
    assert bipartite.cocred(links, seeds).accounts[-1] < bipartite.cocred(links, seeds).accounts[0]


def test_labels_follow_the_cut_the_confidence_and_the_number_of_links():
    networks = Networks.of(*world([("a", 30), ("b", 30), ("b", 70), ("c", 70), ("c", "new"), ("d", "new")]))
    assert Seeds.of(networks, 40).low.tolist() == [True, False, False, False]
    assert Seeds.of(networks, 60).low.tolist() == [True, True, False, False]
    assert Seeds.of(networks, 60, confidence=1).known.tolist() == [True, True, False, False]
    assert Seeds.of(networks, 60, least_links=2).known.tolist() == [False, True, False, False]


def test_the_filters_drop_quiet_accounts_and_rare_sources():
    networks = Networks.of(*world([("a", 10)] * 4 + [("a", 20), ("b", 10)], [("a", "a"), ("a", "b"), ("a", "b")]))
    assert networks.filtered(5, 5).links.toarray().tolist() == [[4, 0], [0, 0]]
    assert networks.trust.toarray().tolist() == [[0, 2], [0, 0]]


def test_only_the_strongest_entries_of_a_row_are_kept():
    matrix = csr_array(np.array([[1.0, 3, 2, 2], [0, 0, 1, 0], [5, 1, 1, 7]]))
    assert strongest(matrix, 2).toarray().tolist() == [[0, 3, 2, 0], [0, 0, 1, 0], [5, 0, 0, 7]]
