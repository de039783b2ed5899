"""node2vec (Grover and Leskovec, 2016), and the vote of an account's nearest labelled neighbours in its space."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats
from credlens.scoring.networks.labels import Seeds

VOTERS = 10
MOST_VOTERS = 20_000  # A sample of the labelled accounts beyond this, so that the search stays linear.
COMMON = 1e-3  # word2vec's threshold: nodes visited more often than this are skipped now and then.

Vectors = NDArray[np.float32]


@dataclass(frozen=True)
class Walks:
    dimensions: int = 128
    per_node: int = 10
    length: int = 80
    window: int = 10
    p: float = 1.0
    q: float = 1.0


def embed(graph: csr_array, walks: Walks, seed: int = 0, threads: int = 1) -> Vectors:
    """A vector for each node of a symmetric graph without lone nodes. Only one thread gives the same result twice."""
    nodes, strength = graph.shape[0], graph.sum(axis=1)
    if min(walks.p, walks.q) <= 0 or not strength.all():
        raise ValueError("node2vec needs p and q above 0, and an edge at every node")
    random = np.random.default_rng(seed)
    vectors = (random.random((nodes, walks.dimensions), dtype=np.float32) - np.float32(0.5)) / walks.dimensions
    if not nodes:
        return vectors
    from credlens.scoring.networks import skipgram

    edges, contexts = skipgram.Edges.of(graph), np.zeros_like(vectors)
    visits = strength / strength.sum()  # Where long walks spend their time.
    keep = np.sqrt(COMMON / visits) + COMMON / visits
    noise = np.repeat(
        np.arange(nodes, dtype=np.int32), np.ceil(8 * nodes * visits**0.75 / (visits**0.75).sum()).astype(int)
    )
    origins = np.concatenate([random.permutation(nodes).astype(np.int32) for _ in range(walks.per_node)])
    states = random.integers(2**63, size=(threads, 16), dtype=np.uint64)  # A cache line apart.
    shape = (walks.length, walks.window, float(walks.p), float(walks.q))

    def work(thread: int) -> None:
        skipgram.train(edges, origins[thread::threads].copy(), shape, keep, noise, vectors, contexts, states[thread])

    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(work, range(threads)))
    return vectors


def neighbour_vote(vectors: Vectors, seeds: Seeds) -> Floats:
    """The share of low accounts among the nearest labelled ones. No account votes on itself."""
    from sklearn.neighbors import NearestNeighbors

    vectors = vectors / (vectors.std(axis=0) + 1e-9)
    voters = np.random.default_rng(0).permutation(np.flatnonzero(seeds.known))[:MOST_VOTERS]
    asked = np.arange(len(vectors)) if seeds.tested is None else np.flatnonzero(seeds.tested)
    votes = np.full(len(vectors), np.nan)
    if len(asked):
        search = NearestNeighbors(n_neighbors=min(VOTERS + 1, len(voters)), algorithm="brute").fit(vectors[voters])
        nearest = voters[search.kneighbors(vectors[asked], return_distance=False)]
        counted = nearest != asked[:, None]
        counted &= counted.cumsum(axis=1) <= VOTERS
        votes[asked] = (seeds.low[nearest] & counted).sum(axis=1) / counted.sum(axis=1)
    return votes
