"""Finds a region that was copied to another place in the same image, perhaps turned, scaled or mirrored.

Keypoints that match each other propose a transform; comparing the image with its transformed self then shows how
exact the copy is. Windows and tiles repeat too, but in other light, and not to within the noise of compression.
"""

from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np

from credlens.images.decoding import Pixels
from credlens.images.ela import resave
from credlens.images.findings import CopiedRegion, Point
from credlens.images.resizing import grey, resize_to_area
from credlens.images.self_matches import Layer, Proposal, propose_copies

_LARGEST_AREA = 400_000
_MARGIN = 40
_WINDOW = (9, 9)
_LEAST_PIXELS = 100
_REFINEMENTS = 3
_NOISE_QUALITY = 80
_MOST_DRAWN = 100


class CopyTraits(NamedTuple):
    """What tells a copy from a natural repeat. The first four are logarithms."""

    exact_texture: float  # Pixels equal to within JPEG noise; plain edges, which match any edge, count little.
    keypoints: float  # A letter or an ornament that recurs has only a few.
    uneven_light: float
    shifted_light: float
    repeats: float  # How well the same step, taken again, matches too, as along a fence.
    mirrored: float  # Faces, facades and reflections are symmetric by nature.


@dataclass(frozen=True)
class Candidate:
    region: CopiedRegion
    traits: CopyTraits


def copy_candidates(pixels: Pixels) -> list[Candidate]:
    """Every repeated region, natural or not; `tampering` judges them."""
    image = grey(pixels)
    if image.size > _LARGEST_AREA:
        image = resize_to_area(image, _LARGEST_AREA)
    shade, noise = image.astype(np.float32), _compression_noise(image)
    return [found for proposal in propose_copies(image) if (found := _examine(shade, noise, proposal))]


def _compression_noise(image: Pixels) -> Layer:
    """The local squared error of a JPEG save on another block grid, which is what a moved copy has had."""
    shifted = np.dstack([np.pad(image, (3, 0), "edge")] * 3)
    return np.asarray(cv2.blur((image.astype(np.float32) - resave(shifted, _NOISE_QUALITY)[3:, 3:, 0]) ** 2, _WINDOW))


def _examine(shade: Layer, noise: Layer, proposal: Proposal) -> Candidate | None:
    corner = np.maximum(proposal.start.min(0).astype(int) - _MARGIN, 0)
    right, bottom = proposal.start.max(0).astype(int) + _MARGIN
    box = np.s_[corner[1] : bottom, corner[0] : right]
    here, detail = shade[box], _detail(shade[box])
    from_box = np.array([[1, 0, corner[0]], [0, 1, corner[1]], [0, 0, 1]], float)
    transform = np.vstack([proposal.transform, (0, 0, 1)]) @ from_box
    columns, rows = (proposal.start - corner).astype(int).T
    for step in range(_REFINEMENTS + 1):
        there = _warp(shade, transform, here)
        other = _detail(there)
        agreement = _correlation(detail, other)
        _, parts = cv2.connectedComponents((agreement > (0.7 if step else 0.6)).astype(np.uint8))
        seeds = parts[rows, columns]
        inside = np.isin(parts, seeds[seeds > 0])
        if inside.sum() < _LEAST_PIXELS:
            return None
        if step < _REFINEMENTS:
            transform = transform @ _correction(detail, other, agreement, inside)

    allowed = noise[box] + _warp(noise, transform, here).clip(0) + 0.5
    exact = inside & (agreement > 0.8) & (cv2.blur((detail - other) ** 2, _WINDOW) < 1.5 * allowed)
    light = cv2.GaussianBlur(here - there, (0, 0), 2)[inside]
    step_taken = transform @ np.linalg.inv(from_box)
    further = [] if proposal.mirrored else [step_taken @ transform, np.linalg.pinv(step_taken) @ from_box]
    repeats = [float(_correlation(detail, _detail(_warp(shade, to, here)))[inside].mean()) for to in further]
    traits = CopyTraits(
        exact_texture=float(np.log1p(_texture(detail)[exact].sum())),
        keypoints=float(np.log(min((seeds > 0).sum(), _MOST_DRAWN))),
        uneven_light=float(np.log1p(np.median(np.abs(light - np.median(light))))),
        shifted_light=float(np.log1p(abs(np.median(light)))),
        repeats=max(repeats, default=0.0),
        mirrored=float(proposal.mirrored),
    )
    hull = cv2.convexHull(np.argwhere(inside)[:, ::-1].astype(np.int32)).reshape(-1, 2)
    outlines = _fractions(hull + corner, shade), _fractions(hull @ transform[:2, :2].T + transform[:2, 2], shade)
    ends = (_fractions(points[seeds > 0][:_MOST_DRAWN], shade) for points in (proposal.start, proposal.end))
    matches = list(zip(*ends, strict=True))
    return Candidate(CopiedRegion(matches=matches, outlines=outlines, mirrored=proposal.mirrored), traits)


def _correction(detail: Layer, other: Layer, agreement: Layer, inside: Layer) -> Layer:
    """One damped Lucas-Kanade step. Keypoints place a copy to about a pixel, too roughly to compare its grain."""
    places = np.argwhere(inside)[:, ::-1]
    centre = places.mean(0)
    terms = np.column_stack([places - centre, np.ones(len(places))])
    down, across = (slope[inside][:, None] for slope in np.gradient((detail + other) / 2))
    weight = ((cv2.blur(detail * detail, _WINDOW)[inside] + 4.3) * (1.1 - agreement[inside])) ** -0.5
    jacobian = np.hstack([across * terms, down * terms]) * weight[:, None]
    damped = jacobian.T @ jacobian + np.diag([200, 200, 1] * 2)
    change = 0.8 * np.linalg.solve(damped, jacobian.T @ ((detail - other)[inside] * weight)).reshape(2, 3)
    change[:, 2] -= change[:, :2] @ centre
    return np.asarray(np.eye(3) + np.vstack([change, (0, 0, 0)]))


def _warp(layer: Layer, transform: Layer, like: Layer) -> Layer:
    flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
    return np.asarray(cv2.warpAffine(layer, transform[:2], like.shape[::-1], flags=flags))


def _detail(layer: Layer) -> Layer:
    return np.asarray(layer - cv2.GaussianBlur(layer, (0, 0), 2))


def _correlation(one: Layer, other: Layer) -> Layer:
    powers = [cv2.blur(layer * layer, _WINDOW) + 0.3 for layer in (one, other)]
    return np.asarray(cv2.blur(one * other, _WINDOW) / np.sqrt(powers[0] * powers[1]))


def _texture(detail: Layer) -> Layer:
    """1 where gradients run every way, 0 along a straight edge."""
    across, down = cv2.Sobel(detail, -1, 1, 0), cv2.Sobel(detail, -1, 0, 1)
    xx, yy, xy = (cv2.blur(product, _WINDOW) for product in (across * across, down * down, across * down))
    return np.asarray((1 - np.hypot(xx - yy, 2 * xy) / (xx + yy + 1e-3)).clip(0))


def _fractions(points: Layer, image: Layer) -> list[Point]:
    return [(x, y) for x, y in np.clip((points + 0.5) / image.shape[::-1], 0, 1).round(4).tolist()]
