"""DeBERTa-v3 as a classifier of a pair of texts. He, Gao and Chen (2023)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from credlens.inference.graph import Array, Graph, Weights
from credlens.inference.network import MAX_TOKENS

WORDS = "deberta.embeddings.word_embeddings.weight"


def build(weights: Weights, config: Mapping[str, Any]) -> bytes:
    graph = Graph(weights, config)
    rows = graph.normalised("embedded", "deberta.embeddings.LayerNorm")
    attention = _Attention(graph)
    for number in range(layers := config["num_hidden_layers"]):
        rows = attention.layer(rows, f"deberta.encoder.layer.{number}", is_last=number == layers - 1)
    pooled = graph.op("Gelu", graph.exact_linear(rows, "pooler.dense"))
    return graph.serialised(graph.op("Squeeze", graph.exact_linear(pooled, "classifier"), [0]))


class _Attention:
    """Disentangled attention: content to content, content to distance, and distance to content."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        # Up to MAX_TOKENS apart each distance has a row of its own, so the model's logarithmic buckets never apply.
        table = graph.weights("deberta.encoder.rel_embeddings.weight")
        table = table[len(table) // 2 - MAX_TOKENS : len(table) // 2 + MAX_TOKENS]
        table = (table - table.mean(axis=1, keepdims=True)) / np.sqrt(table.var(axis=1, keepdims=True) + graph.epsilon)
        gain, shift = (graph.weights(f"deberta.encoder.LayerNorm.{part}") for part in ("weight", "bias"))
        self._distances = table * gain + shift

        length = graph.op("Shape", "embedded", end=1)
        self._span = graph.op("Sub", [MAX_TOKENS], length), graph.op("Add", [MAX_TOKENS], length)
        places = graph.op("Slice", np.arange(MAX_TOKENS, dtype=np.int64), [0], length)
        apart = graph.op("Add", graph.op("Sub", graph.op("Unsqueeze", places, [1]), places), length)
        self._of_query = graph.op("Expand", apart, [graph.heads, 1, 1])
        self._of_key = graph.op("Transpose", self._of_query, perm=[0, 2, 1])

    def layer(self, rows: str, layer: str, is_last: bool) -> str:
        graph = self._graph
        names = [f"{layer}.attention.self.{part}_proj" for part in ("query", "key", "value")]
        query, key, value = graph.linear(rows, *names)
        queries, keys = graph.by_head(query), graph.by_head(key)
        scores = graph.op(
            "Sum",
            graph.op("MatMul", queries, graph.op("Transpose", keys, perm=[0, 2, 1])),
            self._by_distance(queries, names[1], self._of_query),
            graph.op("Transpose", self._by_distance(keys, names[0], self._of_key), perm=[0, 2, 1]),
        )
        if is_last:  # Only the first token is classified.
            rows, scores = graph.op("Slice", rows, [0], [1]), graph.op("Slice", scores, [0], [1], [1])
        scale = np.array((3 * graph.width / graph.heads) ** -0.5, np.float32)
        return graph.attend(rows, graph.op("Mul", scores, scale), value, layer)

    def _by_distance(self, content: str, projection: str, distance: str) -> str:
        graph = self._graph
        matrix, bias = graph.weights(f"{projection}.weight.base"), graph.weights(f"{projection}.bias")
        projected: Array = self._distances @ matrix.T + bias
        by_head = np.ascontiguousarray(projected.reshape(len(projected), graph.heads, -1).transpose(1, 2, 0))
        in_reach = graph.op("Slice", by_head, *self._span, [2])
        return graph.op("GatherElements", graph.op("MatMul", content, in_reach), distance, axis=2)
