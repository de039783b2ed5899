"""Decides whether two fingerprints show the same picture."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from credlens.images.fingerprint import THUMBNAIL_SIDE, mirror

Layer = NDArray[Any]

_CODE_DISTANCE = 14
_PLACE_TOLERANCE = 2.5
_LEAST_KEYPOINTS = 8
_LEAST_KEYPOINT_SHARE = 0.2
_LEAST_OVERLAP = 0.6
_LEAST_SIMILARITY = 0.6
_ALIKE = 0.8
_WINDOW = (5, 5)


@dataclass(frozen=True)
class Likeness:
    """`similarity` is the share of the detail that agrees where the pictures overlap; captions and edits lower it.

    `overlap` is the share of the stored picture that the new one shows.
    """

    similarity: float
    overlap: float
    mirrored: bool


def compare(new: np.void, stored: np.void, mirrored: bool) -> Likeness | None:
    """Keypoints must agree on one placement, and the thumbnails must then agree too: a shared logo is not enough."""
    if min(new["count"], stored["count"]) < _LEAST_KEYPOINTS:
        return None
    codes, places, thumbnail = new["codes"][: new["count"]], _places(new), new["thumbnail"]
    if mirrored:
        codes, places, thumbnail = mirror(codes), places * (-1, 1) + (new["size"][0], 0), thumbnail[:, ::-1]
    distances = np.bitwise_count(codes[:, None] ^ stored["codes"][: stored["count"]])
    nearest, rows = distances.argmin(1), np.arange(len(codes))
    paired = (distances.argmin(0)[nearest] == rows) & (distances[rows, nearest] <= _CODE_DISTANCE)
    if paired.sum() < _LEAST_KEYPOINTS:
        return None
    stored_places = _places(stored)
    placement, kept = cv2.estimateAffinePartial2D(
        places[paired], stored_places[nearest[paired]], ransacReprojThreshold=_PLACE_TOLERANCE, maxIters=200
    )
    if placement is None or kept.sum() < _LEAST_KEYPOINTS or placement[0, 0] < 0.2:
        return None
    back = cv2.invertAffineTransform(placement)
    in_view = min(_count_inside(places, placement, stored["size"]), _count_inside(stored_places, back, new["size"]))
    if kept.sum() < _LEAST_KEYPOINT_SHARE * in_view:
        return None
    onto_stored = _from_picture(stored) @ np.vstack([placement, (0, 0, 1)]) @ np.linalg.inv(_from_picture(new))
    growth = abs(np.linalg.det(onto_stored))
    # The comparison is made on the grid of the thumbnail that shows more, and so less finely.
    if growth <= 1:
        similarity, overlap = _agreement(thumbnail, stored["thumbnail"], onto_stored)
    else:
        similarity, overlap = _agreement(stored["thumbnail"], thumbnail, np.linalg.inv(onto_stored))
        overlap *= growth
    if similarity < _LEAST_SIMILARITY or max(overlap, overlap / growth) < _LEAST_OVERLAP:
        return None
    return Likeness(round(similarity, 3), round(min(float(overlap), 1), 3), mirrored)


def _places(record: np.void) -> Layer:
    return np.asarray(record["places"][: record["count"]] / 255 * record["size"])


def _count_inside(places: Layer, placement: Layer, size: Layer) -> int:
    moved = places @ placement[:, :2].T + placement[:, 2]
    return int(((moved >= 0) & (moved <= size)).all(1).sum())


def _from_picture(record: np.void) -> Layer:
    """Picture coordinates to the indices of thumbnail pixels."""
    across, down = THUMBNAIL_SIDE / record["size"].clip(1)
    return np.array([[across, 0, -0.5], [0, down, -0.5], [0, 0, 1]])


def _agreement(fine: Layer, coarse: Layer, transform: Layer) -> tuple[float, float]:
    """The share of detailed places that correlate, and the share of `coarse` that `fine` covers."""
    shape = (THUMBNAIL_SIDE, THUMBNAIL_SIDE)
    shrinkage = abs(np.linalg.det(transform)) ** -0.5
    softened = cv2.GaussianBlur(fine.astype(np.float32), (0, 0), 0.6 * shrinkage)
    moved = cv2.warpAffine(softened, transform[:2], shape, flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)
    covered = cv2.warpAffine(np.ones(shape, np.float32), transform[:2], shape) > 0.6
    weight = np.maximum(cv2.blur(covered.astype(np.float32), _WINDOW), 1e-3)

    def local_mean(layer: Layer) -> Layer:
        return np.asarray(cv2.blur(layer * covered, _WINDOW) / weight)

    pair = moved, cv2.GaussianBlur(coarse.astype(np.float32), (0, 0), 0.6)
    one, other = (layer - local_mean(layer) for layer in pair)
    powers = local_mean(one * one), local_mean(other * other)
    # Blank paper agrees with any blank paper, so it does not count.
    detailed = covered & (np.maximum(*powers) > 2)
    alike = local_mean(one * other) > _ALIKE * np.sqrt(np.maximum(powers[0] * powers[1], 1e-3))
    return float((alike & detailed).sum() / max(detailed.sum(), 1)), float(covered.mean())
