"""The communities as a graph that Gephi and networkx open."""

import re
from collections.abc import Iterator

from credlens.store import scores
from credlens.verdicts.judge import Judge

_NODE_FACTS = ("community_id", "group_id", "reputation", "bot_score")
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def communities_graphml(judge: Judge, platform: str | None) -> Iterator[str]:
    """Every member is a node. The edges are those among each community's most active members: all would be billions."""
    import networkx as nx

    def node(its_platform: str, account_id: str) -> str:
        return _NOT_XML.sub("\ufffd", f"{its_platform}/{account_id}")

    graph = nx.Graph()
    with judge.store.read() as connection:
        for key, score, level, details in scores.everything(connection, "accounts", platform):
            if "community_id" in details:
                facts = {name: details.get(name) for name in _NODE_FACTS} | {"score": score, "level": level}
                graph.add_node(node(*key), **{name: value for name, value in facts.items() if value is not None})
        for key, _, _, details in scores.everything(connection, "communities", platform):
            for edge in details.get("edges", ()):
                graph.add_edge(node(key[0], edge["source"]), node(key[0], edge["target"]), weight=float(edge["weight"]))
    return (f"{line}\n" for line in nx.generate_graphml(graph))
