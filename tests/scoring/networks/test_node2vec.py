import numpy as np
import pytest
from scipy.sparse import csr_array
from sklearn.metrics.pairwise import cosine_similarity

from credlens.scoring.networks import coshare, skipgram
from credlens.scoring.networks.graphs import counts, degrees
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.node2vec import Walks, embed, neighbour_vote

# A triangle 0-1-2, with 3 hanging from 1 by an edge of weight 2.
KITE = csr_array(np.array([[0.0, 1, 1, 0], [1, 0, 1, 2], [1, 1, 0, 0], [0, 2, 0, 0]]))


@pytest.mark.parametrize(("p", "q"), [(1.0, 1.0), (2.0, 0.5), (0.25, 4.0)])
def test_steps_follow_the_weights_and_p_and_q(p, q):
    walk = np.zeros(200_000, dtype=np.int32)
    skipgram.biased_walk(skipgram.Edges.of(KITE), walk, p, q, np.array([1], dtype=np.uint64))
    assert KITE.toarray()[walk[:-1], walk[1:]].all()
    after = walk[2:][(walk[:-2] == 0) & (walk[1:-1] == 1)]
    expected = np.array([1 / p, 0, 1, 2 / q])
    assert np.bincount(after) / len(after) == pytest.approx(expected / expected.sum(), abs=0.015)


@pytest.mark.parametrize("threads", [1, 2])
def test_nodes_lie_nearest_to_their_own_clique(threads):
    graph = np.kron(np.eye(4), np.ones((15, 15))) - np.eye(60)
    graph[0, 15] = graph[15, 0] = 1
    similarity = cosine_similarity(embed(csr_array(graph), Walks(), threads=threads)) - 2 * np.eye(60)
    assert np.array_equal(similarity.argmax(axis=1) // 15, np.arange(60) // 15)


def test_a_seed_fixes_the_vectors():
    assert np.array_equal(embed(KITE, Walks(), seed=1), embed(KITE, Walks(), seed=1))
    assert not np.array_equal(embed(KITE, Walks(), seed=1), embed(KITE, Walks(), seed=2))


def test_a_node_without_edges_is_refused():
    with pytest.raises(ValueError, match="an edge at every node"):
        embed(csr_array((2, 2)), Walks())


def test_an_account_does_not_vote_on_itself():
    seeds = Seeds(low=np.array([True, False, False]), high=np.array([False, True, False]))
    assert neighbour_vote(np.eye(3, dtype=np.float32), seeds).tolist() == [0, 1, 0.5]


def test_the_coshare_network_joins_the_nearest_accounts_by_cosine(monkeypatch):
    monkeypatch.setattr(coshare, "BATCH", 16)
    random = np.random.default_rng(0)
    links = counts(random.integers(50, size=900), random.integers(30, size=900), (50, 30))
    times = links.toarray()
    cosines = cosine_similarity((times > 0) * (1 + np.log(times.clip(1))) * np.log1p(50 / (times > 0).sum(axis=0)))
    np.fill_diagonal(cosines, 0)
    nearest = cosines >= np.sort(cosines, axis=1)[:, [-coshare.NEIGHBOURS]]
    assert coshare.coshare_network(links).toarray() == pytest.approx(cosines * (nearest | nearest.T))


def test_a_source_that_everyone_shares_does_not_join_everyone():
    graph = coshare.coshare_network(csr_array(np.ones((3_000, 1))))
    assert degrees(graph).min() >= 1
    assert graph.nnz <= 2 * 3_000 * coshare.NEIGHBOURS
