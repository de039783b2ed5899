"""The compiled loops of node2vec: biased walks, fed one at a time to skip-gram with negative sampling."""

from collections.abc import Callable
from typing import Any, NamedTuple, Self, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

NEGATIVES = 5
POOL = 64  # A walk takes its negatives from this many, which stay in the cache where fresh ones would not.
FIRST_RATE, LAST_RATE = 0.025, 0.0001

_SIGMOID = 1 / (1 + np.exp(-np.linspace(-8, 8, 16 * 64 + 1) - 1 / 128))

Nodes = NDArray[np.int32]
Vectors = NDArray[np.float32]
State = NDArray[np.uint64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


def _compiled(function: _Function) -> _Function:
    return cast(_Function, numba.njit(cache=True, nogil=True, fastmath=True, error_model="numpy")(function))


def _inlined(function: _Function) -> _Function:
    return cast(_Function, numba.njit(inline="always")(function))


class Edges(NamedTuple):
    """An undirected graph in which every node has an edge."""

    starts: NDArray[np.int64]
    ends: Nodes  # Sorted within each node's stretch.
    running_weight: NDArray[np.float64]  # One longer than `ends`.

    @classmethod
    def of(cls, graph: csr_array) -> Self:
        graph = graph.sorted_indices()
        running = np.concatenate([[0.0], np.cumsum(graph.data)])
        return cls(graph.indptr.astype(np.int64), graph.indices.astype(np.int32), running)


@_inlined
def _random(state: State) -> float:
    """Uniform in [0, 1). A generator of its own for each thread, and several times faster than numpy's."""
    state[0] = state[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float((state[0] >> np.uint64(11)) * 2.0**-53)


@_compiled
def _last_not_above(values: NDArray[Any], first: int, stop: int, value: float) -> int:
    while stop - first > 1:
        middle = (first + stop) // 2
        if values[middle] <= value:
            first = middle
        else:
            stop = middle
    return first


@_compiled
def biased_walk(edges: Edges, walk: Nodes, p: float, q: float, state: State) -> None:
    """Fills `walk` from its first node. A step back counts 1/p, and one that leaves the last node's circle 1/q.

    Steps are drawn by weight and then rejected, which needs no table for each pair of edges.
    """
    starts, ends, running = edges
    largest = max(1 / p, 1.0, 1 / q)
    for step in range(1, len(walk)):
        first, stop = starts[walk[step - 1]], starts[walk[step - 1] + 1]
        while True:
            drawn = running[first] + _random(state) * (running[stop] - running[first])
            node = ends[_last_not_above(running, first, stop, drawn)]
            if step == 1 or stop - first == 1 or p == q == 1:
                break
            last = walk[step - 2]
            near = ends[_last_not_above(ends, starts[last], starts[last + 1], node)] == node
            if _random(state) * largest < (1 / p if node == last else 1.0 if near else 1 / q):
                break
        walk[step] = node


@_inlined
def _learn(
    vectors: Vectors, node: int, contexts: Vectors, other: int, label: float, rate: float, change: Vectors
) -> None:
    product = np.float32(0)
    for k in range(len(change)):
        product += vectors[node, k] * contexts[other, k]
    slope = np.float32(rate * (label - _SIGMOID[int((min(max(float(product), -8.0), 8.0) + 8) * 64)]))
    for k in range(len(change)):
        context = contexts[other, k]
        change[k] += slope * context
        contexts[other, k] = context + slope * vectors[node, k]


@_compiled
def train(
    edges: Edges,
    origins: Nodes,
    shape: tuple[int, int, float, float],
    keep: NDArray[np.float64],
    noise: Nodes,
    vectors: Vectors,
    contexts: Vectors,
    state: State,
) -> None:
    """One walk from each origin. `shape` is (walk length, window, p, q); `keep` thins out the commonest nodes.

    Each pair draws one negative that counts NEGATIVES times: the same objective at a third of the work.
    """
    length, window, p, q = shape
    walk, change = np.empty(length, dtype=np.int32), np.empty(vectors.shape[1], dtype=np.float32)
    pool = np.empty(POOL, dtype=np.int32)
    for done in range(len(origins)):
        for place in range(POOL):
            pool[place] = noise[int(_random(state) * len(noise))]
        rate = FIRST_RATE + (LAST_RATE - FIRST_RATE) * done / len(origins)
        walk[0] = origins[done]
        biased_walk(edges, walk, p, q, state)
        kept = 0
        for node in walk:
            walk[kept] = node
            kept += _random(state) < keep[node]
        for centre in range(kept):
            node, reach = walk[centre], 1 + int(_random(state) * window)
            change[:] = 0
            for place in range(max(0, centre - reach), min(kept, centre + reach + 1)):
                if place != centre:
                    _learn(vectors, node, contexts, walk[place], 1.0, rate, change)
                    _learn(vectors, node, contexts, pool[int(_random(state) * POOL)], 0.0, rate * NEGATIVES, change)
            for k in range(len(change)):
                vectors[node, k] += change[k]
