"""Keypoints that match others in the same image, grouped by the transform that they agree on."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from credlens.images.decoding import Pixels
from credlens.images.keypoints import root_sift, sift

Places = NDArray[np.complex128]
Layer = NDArray[Any]

_MOST_KEYPOINTS = 3500
_CONTRAST = 0.006  # A seventh of SIFT's usual, since what gets cloned is often sky, sand or grass.
_MOST_MATCHES = 400
_RATIO = 0.8
_LEAST_SHIFT = 16
_LEAST_MATCHES = 2
_PROPOSALS = 4


@dataclass(frozen=True)
class Proposal:
    """An affine transform from the smaller copy to the larger, and the matched points, as rows of x and y."""

    transform: Layer
    start: Layer
    end: Layer
    mirrored: bool


@dataclass(frozen=True)
class _Matches:
    """Pairs of points as complex numbers; multiplying by `turn` takes an offset at the start to one at the end."""

    start: Places
    end: Places
    turn: Places


def propose_copies(shade: Pixels) -> Iterator[Proposal]:
    keypoints, descriptors = sift(_CONTRAST, _MOST_KEYPOINTS).detectAndCompute(shade, None)
    if len(keypoints) < 2 * _LEAST_MATCHES:
        return
    # SIFT keeps ties beyond its limit, and a regular pattern is all ties.
    keypoints, descriptors = keypoints[:_MOST_KEYPOINTS], root_sift(descriptors[:_MOST_KEYPOINTS])
    for mirrored in (False, True):
        for start, end in _agreeing(_self_matches(keypoints, descriptors, mirrored), mirrored):
            if proposal := _fit(_columns(start), _columns(end), mirrored):
                yield proposal


def _self_matches(keypoints: Any, descriptors: Layer, mirrored: bool) -> _Matches:
    places = np.array([complex(*point.pt) for point in keypoints])
    frames = np.array([point.size * np.exp(1j * np.radians(point.angle)) for point in keypoints])
    # A mirror reverses a descriptor's rows and the sense of its orientations.
    others = descriptors.reshape(-1, 4, 4, 8)[:, ::-1, :, -np.arange(8)].reshape(-1, 128) if mirrored else descriptors
    similarity = descriptors @ others.T
    near = KDTree(_columns(places)).query_pairs(_LEAST_SHIFT, output_type="ndarray")
    similarity[near[:, 0], near[:, 1]] = similarity[near[:, 1], near[:, 0]] = 0
    np.fill_diagonal(similarity, 0)
    rows = np.arange(len(places))
    nearest, distances = [], []
    for _ in range(3):
        nearest.append(similarity.argmax(1))
        distances.append(np.sqrt(np.maximum(2 - 2 * similarity[rows, nearest[-1]], 1e-6)))
        similarity[rows, nearest[-1]] = 0
    # Against the third neighbour, so that a thing pasted twice still stands out.
    ratios = distances[0] / distances[2]
    best = np.argsort(ratios)[:_MOST_MATCHES]
    best = best[ratios[best] < _RATIO]
    pairs = np.column_stack([best, nearest[0][best]])
    start, end = np.unique(np.vstack([pairs, pairs[:, ::-1]]), axis=0).T
    return _Matches(places[start], places[end], frames[end] / (frames[start].conj() if mirrored else frames[start]))


def _agreeing(matches: _Matches, mirrored: bool) -> Iterator[tuple[Places, Places]]:
    """The largest sets of matches that agree on one transform."""
    offsets = matches.start[None] - matches.start[:, None]
    expected = matches.end[:, None] + matches.turn[:, None] * (offsets.conj() if mirrored else offsets)
    agree = np.abs(expected - matches.end[None]) < 2 + 0.12 * np.abs(offsets)
    agree &= np.abs(matches.turn[None] / matches.turn[:, None] - 1) < 0.3
    # A copy is not much wider than the distance that it moved.
    agree &= np.abs(offsets) < np.abs(matches.end - matches.start)[:, None] * 0.9 + 10
    for _ in range(_PROPOSALS if len(agree) else 0):
        members = agree[agree.sum(1).argmax()].copy()
        start, end = matches.start[members], matches.end[members]
        # SIFT gives some places twice, with two orientations.
        _, distinct = np.unique(start.round(), return_index=True)
        if len(distinct) >= _LEAST_MATCHES:
            yield start[distinct], end[distinct]
        used = members | (np.isin(matches.start, end) & np.isin(matches.end, start))
        agree[used] = agree[:, used] = False


def _fit(start: Layer, end: Layer, mirrored: bool) -> Proposal | None:
    flip = np.array([1, -1 if mirrored else 1])
    transform, kept = cv2.estimateAffinePartial2D(start * flip, end, ransacReprojThreshold=2)
    if transform is None or kept.sum() < _LEAST_MATCHES:
        return None
    transform[:, :2] *= flip
    scale = abs(np.linalg.det(transform[:, :2])) ** 0.5
    if not 0.3 < scale < 3.3:
        return None
    start, end = start[kept.ravel() > 0], end[kept.ravel() > 0]
    if scale < 1:
        return Proposal(cv2.invertAffineTransform(transform), end, start, mirrored)
    return Proposal(transform, start, end, mirrored)


def _columns(places: Places) -> Layer:
    return np.column_stack([places.real, places.imag])
