"""LoCred against networkx.pagerank, and the cost of `score_accounts` as the store grows: `[POSTS…]`."""

import argparse
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from threading import Event

import networkx as nx
import numpy as np
import polars as pl
import psutil
from numpy.typing import NDArray

from credlens.scoring.accounts.score import score_accounts
from credlens.scoring.activity import NONE, Activity, Kind
from credlens.scoring.networks.graphs import Networks
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import Views
from credlens.scoring.networks.pagerank import DAMPING, MAX_STEPS, TOLERANCE, locred


def sharing(posts: int) -> tuple[Activity, pl.DataFrame]:
    """Every post has a link, three in four are reshares, and accounts, posts and sources have heavy tails."""
    random = np.random.default_rng(0)

    def heavy_tailed(choices: int) -> NDArray[np.int32]:
        return (choices * random.random(posts) ** 3).astype(np.int32)

    accounts, sources, originals = posts // 4, posts // 50, posts // 4
    is_reshare = np.arange(posts) >= originals
    original = np.where(is_reshare, heavy_tailed(originals), np.arange(posts, dtype=np.int32))
    camp = (random.random(posts) < 0.4)[original]
    author = heavy_tailed(accounts // 2) * 2 + (camp ^ (random.random(posts) < 0.2))
    source = (heavy_tailed(sources // 2) * 2 + camp)[original]
    ratings = random.normal(72 - 42 * (np.arange(sources) % 2), 12).clip(0, 100)
    ratings[random.random(sources) < 0.6] = np.nan
    account_ids = ("a" + pl.int_range(accounts, eager=True).cast(pl.String)).alias("account_id")
    domains = "site" + pl.int_range(sources, eager=True).cast(pl.String) + ".com"
    activity = replace(
        Activity.from_frames(pl.DataFrame()),
        author=author,
        kind=np.where(is_reshare, Kind.RESHARE, Kind.POST).astype(np.int8),
        parent=np.where(is_reshare, original, NONE),
        account_ids=account_ids,
    )
    rating = pl.Series(ratings[source], nan_to_null=True)
    return activity, pl.DataFrame({"account_id": account_ids[author], "domain": domains[source], "rating": rating})


def against_networkx(posts: int) -> None:
    networks = Networks.of(*sharing(posts))
    view = Views(networks).trust
    seeds = Seeds.of(networks, 40).within(view.members)
    graph = nx.from_scipy_sparse_array(view.data.trust.T, create_using=nx.DiGraph)
    restart = dict.fromkeys(np.flatnonzero(seeds.low).tolist(), 1)
    started = time.process_time()
    ours = locred(view.data, seeds)
    between = time.process_time()
    # networkx multiplies its tolerance by the number of nodes.
    theirs = nx.pagerank(graph, DAMPING, restart, MAX_STEPS, TOLERANCE / len(graph))
    own, peer = between - started, time.process_time() - between
    difference = np.abs(ours - [theirs[node] for node in range(len(ours))]).sum()
    print(f"LoCred, {len(ours):,} accounts, {view.data.trust.nnz:,} edges: {own:.3f} s of CPU, networkx {peer:.3f} s")
    print(
        f"  {peer / own:.1f}× as fast, without the time to build networkx's graph; summed difference {difference:.1e}"
    )


def scoring_cost(posts: int) -> float:
    inputs, process, finished = sharing(posts), psutil.Process(), Event()
    peak = before = process.memory_info().rss
    started = time.process_time()
    with ThreadPoolExecutor(1) as pool:
        scoring = pool.submit(score_accounts, *inputs)
        scoring.add_done_callback(lambda _: finished.set())
        while not finished.wait(0.05):
            peak = max(peak, process.memory_info().rss)
        scoring.result()
    seconds = time.process_time() - started
    print(f"{posts:,} posts: {seconds:.1f} s of CPU, {peak / 2**20:.0f} MB at most ({before / 2**20:.0f} MB before)")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("posts", type=int, nargs="*", default=[1_000_000, 10_000_000])
    sizes = parser.parse_args().posts
    score_accounts(*sharing(50_000))  # Loads the libraries.
    costs = [scoring_cost(posts) for posts in sizes]
    if len(sizes) > 1:
        print(f"  {sizes[-1] / sizes[0]:g}× the posts take {costs[-1] / costs[0]:.1f}× the time")
    against_networkx(400_000)


if __name__ == "__main__":
    main()
