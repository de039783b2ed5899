"""Coreness, SENAD's measure of an account's influence."""

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import NONE, Activity, Codes, Floats
from credlens.scoring.senad.engagements import spans


def coreness(activity: Activity) -> Floats:
    """Core numbers in the follow graph or, with no follows, in the interaction graph. NaN outside the graph."""
    source, target = activity.follower, activity.followed
    if not len(source):
        child = np.flatnonzero(activity.parent != NONE)
        source, target = activity.author[child], activity.author[activity.parent[child]]
    cores = core_numbers(source, target, activity.n_accounts)
    return np.where(cores > 0, cores, np.nan)


def core_numbers(source: Codes, target: Codes, n_nodes: int) -> Codes:
    """The largest k for which each node is in the undirected graph's k-core, by peeling a layer at a time."""
    edge = (source != target) & (source != NONE) & (target != NONE)
    graph = csr_array((np.ones(edge.sum(), dtype=bool), (source[edge], target[edge])), shape=(n_nodes, n_nodes))
    graph = (graph + graph.T).tocsr()
    size = np.diff(graph.indptr)
    degree = size.astype(np.int64)
    core = np.full(n_nodes, NONE, dtype=np.int32)
    left = np.arange(n_nodes)
    while len(left):
        k = degree[left].min()
        layer = left[degree[left] == k]
        while len(layer):
            core[layer] = k
            touched, lost = np.unique(graph.indices[spans(graph.indptr[layer], size[layer])], return_counts=True)
            degree[touched] -= lost
            layer = touched[(degree[touched] <= k) & (core[touched] == NONE)]
        left = left[core[left] == NONE]
    return core
