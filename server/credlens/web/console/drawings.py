"""Coordinates for the console's figures. Templates turn them into SVG."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import quantiles
from typing import NamedTuple

from credlens.records import Post

WIDTH, HEIGHT = 520, 220
LEFT, RIGHT, TOP, BOTTOM = 52, 24, 12, 28
SIDE = 480
MOST_POINTS = 200
_DURATIONS = (
    (60, "1 min"),
    (600, "10 min"),
    (3600, "1 h"),
    (21_600, "6 h"),
    (86_400, "1 d"),
    (604_800, "1 wk"),
    (2_592_000, "1 mo"),
    (31_536_000, "1 y"),
)


class Tick(NamedTuple):
    at: float
    text: str


@dataclass(frozen=True)
class Curve:
    points: list[tuple[float, float]]
    across: list[Tick]
    up: list[Tick]


class Node(NamedTuple):
    x: float
    y: float
    kind: str
    name: str


@dataclass(frozen=True)
class Network:
    nodes: list[Node]
    edges: list[tuple[int, int]]


class Box(NamedTuple):
    """Places from 0 to 100 of the 5th, 25th, 50th, 75th and 95th percentiles."""

    label: str
    places: list[float]
    median: float


def over_time(points: Sequence[tuple[float, float]], top: float) -> Curve | None:
    """(seconds since the start, value) as steps. Time is on a log scale, since most happens in the first hour."""
    if len(points) < 2:
        return None
    end = math.log1p(max(points[-1][0], 60) / 60)

    def x(seconds: float) -> float:
        return round(LEFT + (WIDTH - LEFT - RIGHT) * math.log1p(max(seconds, 0) / 60) / end, 1)

    def y(value: float) -> float:
        return round(HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * value / top, 1)

    kept = [*points[:: math.ceil(len(points) / MOST_POINTS)], points[-1]]
    steps = [
        (x(seconds), y(value)) for before, (seconds, now) in pairwise([kept[0], *kept]) for value in (before[1], now)
    ]
    across = [Tick(x(seconds), text) for seconds, text in _DURATIONS if seconds <= max(points[-1][0], 60)]
    spaced = [tick for before, tick in pairwise([Tick(-99, ""), *across]) if tick.at - before.at > 34]
    return Curve(steps, spaced, [Tick(y(value), f"{value:,.0f}") for value in (0, top // 2, top)])


def propagation_tree(posts: Sequence[Post]) -> Network:
    """In the middle the original post, or the story if it has several. Each engagement is a ring beyond its parent."""
    place = {post.post_id: number for number, post in enumerate(posts, 1)}
    children: dict[int, list[int]] = defaultdict(list)
    for number, post in enumerate(posts, 1):
        children[place.get(post.parent_id or "", 0)].append(number)
    middle = children[0][0] if len(children[0]) == 1 else 0
    order, depth, parent, stack = [], {middle: 0}, {}, [middle]
    while stack:  # Posts on a cycle are never reached, and so are left out.
        order.append(node := stack.pop())
        for child in children[node]:
            depth[child], parent[child] = depth[node] + 1, node
        stack += reversed(children[node])
    leaves = [node for node in order if not children[node]]
    turn = {node: number / len(leaves) for number, node in enumerate(leaves)}
    for node in reversed(order):
        if node not in turn:
            turn[node] = (turn[children[node][0]] + turn[children[node][-1]]) / 2
    deepest, row = max(depth.values()) or 1, {node: number for number, node in enumerate(order)}

    def drawn(node: int) -> Node:
        radius, angle = (SIDE / 2 - 12) * math.sqrt(depth[node] / deepest), math.tau * turn[node]
        kind, name = (posts[node - 1].kind or "post", posts[node - 1].account_id) if node else ("story", "The story")
        return Node(
            round(SIDE / 2 + radius * math.sin(angle), 1), round(SIDE / 2 - radius * math.cos(angle), 1), kind, name
        )

    return Network([drawn(node) for node in order], [(row[above], row[node]) for node, above in parent.items()])


def account_network(edges: Sequence[tuple[str, str, float]], levels: dict[str, str]) -> Network:
    import networkx as nx

    graph = nx.Graph()
    graph.add_weighted_edges_from(edges)
    layout = nx.spring_layout(graph, seed=0, scale=SIDE / 2 - 16, center=(SIDE / 2, SIDE / 2))
    row = {name: number for number, name in enumerate(layout)}
    nodes = [
        Node(round(float(x), 1), round(float(y), 1), levels.get(name, "unknown"), name)
        for name, (x, y) in layout.items()
    ]
    return Network(nodes, [(row[source], row[target]) for source, target in graph.edges])


def box_plot(samples: dict[str, list[float]]) -> list[Box]:
    """All on one scale."""
    cuts = {
        label: [
            quantiles(values * 2 if len(values) == 1 else values, n=20, method="inclusive")[n]
            for n in (0, 4, 9, 14, 18)
        ]
        for label, values in samples.items()
        if values
    }
    least, most = (pick((cut for some in cuts.values() for cut in some), default=0) for pick in (min, max))
    return [
        Box(label, [round(100 * (cut - least) / (most - least or 1), 1) for cut in some], some[2])
        for label, some in cuts.items()
    ]
