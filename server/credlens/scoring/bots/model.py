"""Boosted trees as plain numbers, so that the shipped model is JSON and runs on numpy alone."""

import json
from dataclasses import asdict, dataclass
from functools import cache
from importlib.resources import files

import numpy as np
import polars as pl
from scipy.special import expit

from credlens.scoring.activity import Floats
from credlens.scoring.bots.profiles import bot_features

DEPTH = 4
WEIGHTS = "weights.json"
BATCH = 500  # Rows at a time, so that the work stays in the processor's cache.


@dataclass(frozen=True)
class BotModel:
    """Each tree is complete and laid out as a heap: node i has children 2i + 1 and 2i + 2."""

    typical: dict[str, float]  # Each feature's median among humans, which stands in where it is unknown.
    feature: list[list[int]]
    threshold: list[list[float]]
    leaf: list[list[float]]
    intercept: float
    cut: float  # Automation is worth mentioning from this score.

    def predict(self, profiles: pl.DataFrame) -> Floats:
        """From 0 to 1; higher is more like the automated accounts that the model learnt from."""
        inputs = filled(bot_features(profiles), self.typical)
        feature, threshold = np.ravel(self.feature), np.ravel(self.threshold).astype(np.float32)
        leaf, tree, inner = np.ravel(self.leaf), np.arange(len(self.leaf)), 2**DEPTH - 1
        log_odds = np.zeros(len(inputs))
        for start in range(0, len(inputs), BATCH):
            rows = inputs[start : start + BATCH]
            row_start = np.arange(len(rows))[:, None] * rows.shape[1]
            node = np.zeros((len(rows), len(tree)), dtype=np.intp)
            for _ in range(DEPTH):
                at = tree * inner + node
                node = 2 * node + 1 + (rows.take(row_start + feature.take(at)) > threshold.take(at))
            log_odds[start : start + BATCH] = leaf.take(tree * (inner + 1) + node - inner).sum(axis=1)
        return np.asarray(expit(log_odds + self.intercept))

    def to_json(self) -> str:
        return json.dumps(asdict(self), separators=(",", ":")) + "\n"


def filled(features: pl.DataFrame, typical: dict[str, float]) -> Floats:
    return features.select(pl.col(name).fill_null(value) for name, value in typical.items()).to_numpy(order="c")


@cache
def shipped_model() -> BotModel:
    return BotModel(**json.loads(files("credlens.scoring.bots").joinpath(WEIGHTS).read_text(encoding="utf-8")))
