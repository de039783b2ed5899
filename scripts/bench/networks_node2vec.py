"""node2vec against fastnode2vec, with the same walks and threads: `[--threads N] [--nodes N]`."""

import argparse
import time
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.sparse import csr_array, triu

from credlens.evaluation.intervals import roc_auc
from credlens.scoring.activity import Mask
from credlens.scoring.networks.graphs import counts, degrees
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.node2vec import Vectors, Walks, embed, neighbour_vote


def two_camps(nodes: int) -> tuple[csr_array, Mask]:
    """Heavy-tailed, with one edge in five between the camps."""
    random = np.random.default_rng(0)
    resharer = random.integers(nodes, size=4 * nodes)
    author = (nodes // 2 * random.random(len(resharer)) ** 2).astype(int) * 2
    author += (resharer % 2) ^ (random.random(len(resharer)) < 0.2)
    graph = counts(resharer[resharer != author], author[resharer != author], (nodes, nodes))
    graph = graph + graph.T
    joined = degrees(graph) > 0
    return graph[joined][:, joined], (np.arange(nodes) % 2 == 1)[joined]


def peer(graph: csr_array, walks: Walks, threads: int) -> Vectors:
    from fastnode2vec import Graph, Node2Vec

    edges = triu(graph).tocoo()
    triples = list(zip(map(str, edges.row), map(str, edges.col), edges.data.tolist(), strict=True))
    model = Node2Vec(
        Graph(triples, directed=False, weighted=True, verbose=False),
        dim=walks.dimensions,
        walk_length=walks.length,
        window=walks.window,
        p=walks.p,
        q=walks.q,
        workers=threads,
    )
    model.train(epochs=walks.per_node, verbose=False)
    return np.asarray(model.wv[[str(node) for node in range(graph.shape[0])]])


def compare(graph: csr_array, low: Mask, high: Mask, walks: Walks, threads: int) -> None:
    contenders: dict[str, Callable[[csr_array, Walks], Vectors]] = {
        "credlens": partial(embed, threads=threads),
        "fastnode2vec": partial(peer, threads=threads),
    }
    costs = []
    for name, embedder in contenders.items():
        embedder(two_camps(50)[0], walks)  # Compiles.
        wall, cpu = time.perf_counter(), time.process_time()
        vectors = embedder(graph, walks)
        costs.append((time.perf_counter() - wall, time.process_time() - cpu))
        auc = roc_auc(low[low | high], neighbour_vote(vectors, Seeds(low, high))[low | high])
        print(f"  {name}: {costs[-1][0]:.1f} s ({costs[-1][1]:.1f} s of CPU), ROC AUC {auc:.3f}")
    print(f"  credlens is {costs[1][0] / costs[0][0]:.1f}× as fast, and {costs[1][1] / costs[0][1]:.1f}× by CPU time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--nodes", type=int, default=5_000)
    arguments = parser.parse_args()
    graph, low = two_camps(arguments.nodes)
    for walks in (Walks(), Walks(p=2.0, q=0.5)):
        print(f"{len(low):,} nodes, {graph.nnz // 2:,} edges, p={walks.p}, q={walks.q}, {arguments.threads} threads")
        compare(graph, low, ~low, walks, arguments.threads)


if __name__ == "__main__":
    main()
