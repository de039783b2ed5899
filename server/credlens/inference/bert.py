"""BERT as a sentence model: the mean of its last layer's rows. Devlin et al. (2019)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from credlens.inference.graph import Graph, Weights
from credlens.inference.network import MAX_TOKENS

WORDS = "embeddings.word_embeddings.weight"


def build(weights: Weights, config: Mapping[str, Any]) -> bytes:
    graph = Graph(weights, config)
    places = weights("embeddings.position_embeddings.weight")[:MAX_TOKENS]
    places = places + weights("embeddings.token_type_embeddings.weight")[0]
    used = graph.op("Slice", places, [0], graph.op("Shape", "embedded", end=1))
    rows = graph.normalised(graph.op("Add", "embedded", used), "embeddings.LayerNorm")
    scale = np.array((graph.width / graph.heads) ** -0.5, np.float32)
    for number in range(config["num_hidden_layers"]):
        layer = f"encoder.layer.{number}"
        query, key, value = graph.linear(
            rows, *(f"{layer}.attention.self.{part}" for part in ("query", "key", "value"))
        )
        scores = graph.op("MatMul", graph.by_head(query), graph.by_head(key, (1, 2, 0)))
        rows = graph.attend(rows, graph.op("Mul", scores, scale), value, layer)
    return graph.serialised(graph.op("ReduceMean", rows, [0], keepdims=0))
