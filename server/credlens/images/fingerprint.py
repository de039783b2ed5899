"""A picture in 2 kB: its most stable keypoints as 64-bit codes, and a thumbnail. No trained model is involved."""

from functools import cache
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.fft import dct

from credlens.errors import BadInputError
from credlens.images.decoding import Pixels, decode
from credlens.images.keypoints import root_sift, sift
from credlens.images.resizing import grey, resize, resize_to_area

Codes = NDArray[np.uint64]

VERSION = 1
KEYPOINTS = 96
THUMBNAIL_SIDE = 32
# Places are 255ths of the width and height. Keypoints come best first.
LAYOUT = np.dtype(
    [
        ("version", "u1"),
        ("count", "u1"),
        ("size", "<u2", 2),
        ("codes", "<u8", KEYPOINTS),
        ("places", "u1", (KEYPOINTS, 2)),
        ("thumbnail", "u1", (THUMBNAIL_SIDE, THUMBNAIL_SIDE)),
    ]
)

_AREA = 40_000
_CONTRAST = 0.004
_GRID = 4


def fingerprint(data: bytes) -> bytes:
    """The fingerprint of an image file."""
    return fingerprint_pixels(decode(data).pixels)


def fingerprint_pixels(pixels: Pixels) -> bytes:
    image = resize_to_area(grey(pixels), _AREA)
    size = np.array(image.shape[::-1])
    record = np.zeros((), LAYOUT)
    record["version"], record["size"] = VERSION, size
    record["thumbnail"] = resize(image, THUMBNAIL_SIDE, THUMBNAIL_SIDE)
    detector = sift(_CONTRAST)
    if chosen := _spread_out(detector.detect(image, None), size):
        chosen, descriptors = detector.compute(image, chosen)
        record["count"] = len(chosen)
        record["codes"][: len(chosen)] = _pack(root_sift(descriptors) @ _projections()[0].T > 0)
        record["places"][: len(chosen)] = np.clip((np.array([p.pt for p in chosen]) + 0.5) / size * 255, 0, 255).round()
    return record.tobytes()


def is_current(stored: bytes) -> bool:
    """Whether this version can use a stored fingerprint. If not, make it again from the image."""
    return len(stored) == LAYOUT.itemsize and stored[0] == VERSION and stored[1] <= KEYPOINTS


def require_current(stored: bytes) -> None:
    if not is_current(stored):
        raise BadInputError("This image fingerprint is damaged, or was made by another version of credlens.")


def parse(stored: bytes) -> np.void:
    require_current(stored)
    record: np.void = np.frombuffer(stored, LAYOUT)[0]
    return record


def mirror(codes: Codes) -> Codes:
    """The codes that the mirror image would have."""
    return np.asarray(codes ^ _projections()[1], np.uint64)


def _spread_out(keypoints: Any, size: NDArray[Any]) -> list[Any]:
    """Large, strong keypoints, as they survive resizing, and from all over, so that a caption cannot take them all."""
    distinct = {point.pt: point for point in keypoints}.values()
    taken = np.zeros((_GRID, _GRID))
    worth = []
    for point in sorted(distinct, key=lambda point: -point.response * point.size):
        cell = tuple(min(int(place * _GRID / side), _GRID - 1) for place, side in zip(point.pt, size, strict=True))
        taken[cell] += 1
        worth.append((point.response * point.size / taken[cell], point))
        point.angle = 0  # Reposts are not turned, and upright descriptors tell more apart.
    return [point for _, point in sorted(worth, key=lambda pair: -pair[0])[:KEYPOINTS]]


@cache
def _projections() -> tuple[NDArray[np.float32], np.uint64]:
    """The 64 smoothest waves over a descriptor's rows, columns and orientations, and the bits that a mirror flips.

    Each wave is even or odd under a mirror, so a mirror image's code is an exclusive-or away.
    """
    across = dct(np.eye(4), axis=0, norm="ortho")
    angles = np.arange(8) * np.pi / 4
    waves: list[tuple[int, int, NDArray[Any], bool]] = []
    for row, column, order, phase in product(range(4), range(4), range(4), (0, 1)):
        around = np.cos(order * angles - phase * np.pi / 2)
        wave = np.einsum("i,j,k->ijk", across[row], across[column], around)
        odd = np.allclose(wave[:, ::-1, (4 - np.arange(8)) % 8], -wave)
        odd_upside_down = np.allclose(wave[::-1, :, -np.arange(8)], -wave)
        # A wave that no symmetry negates has the same sign for most keypoints, and would waste its bit.
        if (order or not phase) and (odd or odd_upside_down or order % 2):
            waves.append((row + column + order, len(waves), wave.ravel(), odd))
    _, _, smoothest, flipped = zip(*sorted(waves)[:64], strict=True)
    return np.array(smoothest, np.float32), _pack(np.array([flipped]))[0]


def _pack(bits: NDArray[np.bool_]) -> Codes:
    """The first bit, which is the steadiest, becomes the highest."""
    return np.packbits(bits, axis=1).view(">u8").ravel().astype(np.uint64)
