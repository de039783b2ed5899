"""Fuses CredNN's two branches and the copy-move search into the chance of an edit, where edits are rare."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel
from scipy.special import expit

from credlens.images.copy_move import Candidate
from credlens.images.crednn import WEIGHTS, Reading
from credlens.images.findings import SIGNS_OF_EDITING, Abstention, CopiedRegion, Point

SMALLEST_SIDE = 128
FUSION_FILE = "fusion.json"
_WORST_CELLS = 16
_REGION_DEPTH = 2.0  # A drawn region takes in the cells this many logits under its peak.


@dataclass(frozen=True)
class Editing:
    """A region is given only with signs of editing, and is the copy where there is one."""

    tampering: float
    copy_move: CopiedRegion | None = None
    pasted_region: list[Point] | None = None


class Fusion(BaseModel):
    """Two logistic models: one tells a copy from a natural repeat, and one adds its say to the branches'."""

    trait_weights: list[float]
    natural_repeat: float  # Up to this score a repeat is common in untouched photos, and counts for nothing.
    copy_weight: float
    pasted_weight: float
    bias: float
    feature_weights: list[float]

    def copy_strength(self, candidate: Candidate) -> float:
        return max(float(np.dot(self.trait_weights, candidate.traits)) - self.natural_repeat, 0.0)

    def judge(self, reading: Reading, candidates: Sequence[Candidate]) -> Editing:
        best = max(candidates, key=self.copy_strength, default=None)
        copied = self.copy_weight * self.copy_strength(best) if best else 0.0
        learnt = self.pasted_weight * pasted_score(reading.pasted) + np.dot(self.feature_weights, reading.features)
        tampering = round(float(expit(self.bias + learnt + copied)), 4)
        if tampering < SIGNS_OF_EDITING:
            return Editing(tampering)
        # A faint repeat that merely tips the balance is no evidence of a copy.
        if best and copied > 1:
            return Editing(tampering, copy_move=best.region)
        return Editing(tampering, pasted_region=_strongest_region(reading.pasted))


@cache
def shipped_fusion() -> Fusion:
    return Fusion.model_validate_json((WEIGHTS / FUSION_FILE).read_bytes())


def reason_to_abstain(width: int, height: int, graphic: float) -> Abstention | None:
    """`graphic` is the logit of being a screenshot or a meme."""
    if min(width, height) < SMALLEST_SIDE:
        return "too_small"
    return "screenshot_or_meme" if graphic > 0 else None


def pasted_score(pasted: NDArray[np.float32]) -> float:
    """Every image has about as many cells, so a large one has no more chances to look edited."""
    return float(np.sort(pasted, axis=None)[-_WORST_CELLS:].mean())


def _strongest_region(pasted: NDArray[np.float32]) -> list[Point]:
    _, parts = cv2.connectedComponents((pasted > pasted.max() - _REGION_DEPTH).astype(np.uint8))
    cells = np.argwhere(parts == parts.flat[pasted.argmax()])[:, ::-1]
    corners = (cells[:, None] + np.array([(-0.5, -0.5), (-0.5, 0.5), (0.5, -0.5), (0.5, 0.5)])).reshape(-1, 2)
    hull = cv2.convexHull(corners.astype(np.float32)).reshape(-1, 2)
    return [(x, y) for x, y in np.clip(hull / pasted.shape[::-1], 0, 1).round(4).tolist()]
