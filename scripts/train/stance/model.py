"""DeBERTa-v3 in PyTorch, with thin trainable updates (LoRA) on its upper layers."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from safetensors.torch import load_file
from torch.nn import functional

from credlens.inference.models import HubModel
from credlens.inference.network import MAX_TOKENS

Tensor = Any
RANK, GAIN = 16, 2.0
_PARTS = (
    *(f"attention.self.{part}_proj" for part in ("query", "key", "value")),
    *("attention.output.dense", "intermediate.dense", "output.dense"),
)


class Deberta:
    """Texts of a batch lie end to end as rows, so that only attention pays for padding."""

    def __init__(self, name: str, layers: int, frozen: int) -> None:
        config_file, _, weight_file = HubModel(name).sources() or []
        self.config = json.loads(config_file.read_bytes())
        self.layers, self.frozen = layers, frozen
        self.weights = {
            key: value if "word_" in key else value.float() for key, value in load_file(weight_file).items()
        }
        self.trained: dict[str, Tensor] = {}
        self._sizes: dict[str, Tensor] | None = None
        table = self._normalised(self.weights["deberta.encoder.rel_embeddings.weight"], "deberta.encoder.LayerNorm")
        self._distances = table[len(table) // 2 - MAX_TOKENS : len(table) // 2 + MAX_TOKENS]
        self._by_distance: dict[str, Tensor] = {}

    def add_adapter(self, starts_as: Sequence[str]) -> None:
        """The head gets a class for each of `starts_as`, copied from the inference class of that name."""
        for number in range(self.frozen, self.layers):
            for part in _PARTS:
                name = f"deberta.encoder.layer.{number}.{part}.weight"
                outputs, inputs = self.weights[name].shape
                self.trained[f"{name}.down"] = torch.randn(RANK, inputs) / inputs**0.5
                self.trained[f"{name}.up"] = torch.zeros(outputs, RANK)
        classes = [self.config["label2id"][label] for label in starts_as]
        for part in ("weight", "bias"):
            self.trained[f"classifier.{part}"] = self.weights[f"classifier.{part}"][classes].clone()
            self.trained[f"pooler.dense.{part}"] = self.weights[f"pooler.dense.{part}"].clone()
        for tensor in self.trained.values():
            tensor.requires_grad_()

    def logits(self, texts: Sequence[Sequence[int]]) -> Tensor:
        tokens, lengths = torch.tensor([token for text in texts for token in text]), list(map(len, texts))
        words = self.weights["deberta.embeddings.word_embeddings.weight"][tokens].float()
        rows = self._normalised(words, "deberta.embeddings.LayerNorm")
        real = torch.arange(max(lengths)) < torch.tensor(lengths)[:, None]
        for number in range(self.layers):
            rows = self._layer(rows, real, f"deberta.encoder.layer.{number}", number == self.layers - 1)
        return self._linear(functional.gelu(self._linear(rows, "pooler.dense")), "classifier")

    def adapter(self) -> dict[str, Any]:
        """As `credlens.inference.conversion` merges it."""
        scaled = {name: tensor * (GAIN if name.endswith(".up") else 1) for name, tensor in self.trained.items()}
        tensors = {name: tensor.detach().numpy().astype(np.float16) for name, tensor in scaled.items()}
        return {**tensors, "layers": np.array(self.layers)}

    def input_sizes(self, texts: Sequence[Sequence[int]]) -> dict[str, Any]:
        """How large each linear layer's inputs run, by channel, so that conversion can even them out."""
        sizes: dict[str, Tensor] = {}
        self._sizes = sizes
        with torch.no_grad():
            for text in texts:
                self.logits([text])
        self._sizes = None
        return {f"{name}.sizes": (total / total.max()).pow(0.25).numpy() for name, total in sizes.items()}

    def _layer(self, rows: Tensor, real: Tensor, layer: str, is_last: bool) -> Tensor:
        (texts, length), heads = real.shape, self.config["num_attention_heads"]
        places = real.flatten().nonzero()[:, 0]

        def by_head(part: str) -> Tensor:
            projected = self._linear(rows, f"{layer}.attention.self.{part}_proj")
            padded = projected.new_zeros(texts * length, rows.shape[1]).index_copy(0, places, projected)
            return padded.view(texts, length, heads, -1).permute(2, 0, 1, 3).contiguous()

        def by_distance(content: Tensor, part: str, distance: Tensor) -> Tensor:
            table = self._distance_table(f"{layer}.attention.self.{part}_proj")
            scores = content.flatten(1, 2) @ table[:, :, MAX_TOKENS - length : MAX_TOKENS + length]
            return scores.view(heads, texts, length, -1).gather(3, distance.expand(heads, texts, -1, -1))

        query, key, value = map(by_head, ("query", "key", "value"))
        apart = torch.arange(length)[:, None] - torch.arange(length) + length
        scores = query @ key.mT + by_distance(query, "key", apart) + by_distance(key, "query", apart.T).mT
        scores = (scores / (3 * query.shape[-1]) ** 0.5).masked_fill(~real[:, None, :], -1e9)
        mixed = (scores.softmax(-1) @ value).permute(1, 2, 0, 3).reshape(texts * length, -1)[places]
        if is_last:
            rows, mixed = rows[places % length == 0], mixed[places % length == 0]
        rows = self._added(rows, mixed, f"{layer}.attention.output")
        return self._added(rows, functional.gelu(self._linear(rows, f"{layer}.intermediate.dense")), f"{layer}.output")

    def _distance_table(self, name: str) -> Tensor:
        """The adapter leaves distances alone, so they are projected once."""
        if name not in self._by_distance:
            table = functional.linear(self._distances, self.weights[f"{name}.weight"], self.weights[f"{name}.bias"])
            self._by_distance[name] = table.view(len(table), self.config["num_attention_heads"], -1).permute(1, 2, 0)
        return self._by_distance[name]

    def _added(self, rows: Tensor, update: Tensor, block: str) -> Tensor:
        return self._normalised(rows + self._linear(update, f"{block}.dense"), f"{block}.LayerNorm")

    def _linear(self, rows: Tensor, name: str) -> Tensor:
        if self._sizes is not None:
            self._sizes[name] = self._sizes.get(name, 0) + (rows / rows.abs().amax(1, keepdim=True)).pow(4).sum(0)
        weight, bias = (self.trained.get(key, self.weights[key]) for key in (f"{name}.weight", f"{name}.bias"))
        output = functional.linear(rows, weight, bias)
        if (down := self.trained.get(f"{name}.weight.down")) is None:
            return output
        return torch.addmm(output, rows @ down.T, self.trained[f"{name}.weight.up"].T, alpha=GAIN)

    def _normalised(self, rows: Tensor, name: str) -> Tensor:
        gain, shift = self.weights[f"{name}.weight"], self.weights[f"{name}.bias"]
        return functional.layer_norm(rows, gain.shape, gain, shift, self.config["layer_norm_eps"])
