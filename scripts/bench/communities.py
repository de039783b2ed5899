"""Label propagation beside networkx's, and its memory on a larger set: python -m scripts.bench.communities"""

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import networkx as nx
import numpy as np
from scipy.sparse import triu

from credlens.scoring.communities.early import EarlyJoins
from credlens.scoring.communities.find import find_communities
from credlens.scoring.communities.propagation import propagate_labels
from credlens.scoring.communities.shape import modularity
from scripts.bench.communities_data import CASCADES, read_activity
from scripts.bench.processes import measure

Result = TypeVar("Result")
SEEDS = 5
PEERS = (nx.community.asyn_lpa_communities, nx.community.fast_label_propagation_communities)


def timed(work: Callable[..., Result], *arguments: object) -> tuple[Result, float]:
    started = time.process_time()
    return work(*arguments), time.process_time() - started


def compare_speed(folder: Path) -> None:
    joins = EarlyJoins.of(read_activity(folder)).matrix
    runs = [timed(propagate_labels, joins, seed) for seed in range(SEEDS)]
    ours = float(np.median([seconds for _, seconds in runs]))
    graph, building = timed(lambda: nx.from_scipy_sparse_array(triu(joins @ joins.T, k=1)))
    print(f"{folder.name}: {len(graph):,} accounts, {graph.size():,} edges; networkx builds them in {building:.1f} s")
    print(f"  credlens: {ours * 1000:.0f} ms, modularity {modularity(joins, runs[0][0]):.4f}")
    for peer in PEERS:
        found, seconds = timed(lambda find: list(find(graph, weight="weight", seed=0)), peer)
        community = np.zeros(len(graph), dtype=np.int32)
        for number, members in enumerate(found):
            community[list(members)] = number
        quality = modularity(joins, community)
        print(f"  {peer.__name__}: {seconds:.1f} s, modularity {quality:.4f}; {seconds / ours:.0f} times ours")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--speed", type=Path, default=CASCADES / "politifact")
    parser.add_argument("--memory", type=Path, default=CASCADES / "twitter1516")
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        find_communities(read_activity(arguments.memory))
        return
    compare_speed(arguments.speed)
    cost = measure([sys.executable, "-m", "scripts.bench.communities", "--child", "--memory", str(arguments.memory)])
    print(f"{arguments.memory.name}: reading, communities, C1 to C12 and groups in {cost}")


if __name__ == "__main__":
    main()
