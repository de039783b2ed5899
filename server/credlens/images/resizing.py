"""Resampling to the working sizes of the methods."""

import cv2
import numpy as np

from credlens.images.decoding import Pixels


def resize(pixels: Pixels, width: float, height: float) -> Pixels:
    """Without aliasing. Halving comes first because OpenCV averages by whole factors several times faster."""
    size = max(1, round(width)), max(1, round(height))
    while pixels.shape[1] >= 2 * size[0] and pixels.shape[0] >= 2 * size[1]:
        rows, columns = pixels.shape[0] // 2, pixels.shape[1] // 2
        halved = cv2.resize(pixels[: 2 * rows, : 2 * columns], (columns, rows), interpolation=cv2.INTER_AREA)
        pixels = np.asarray(halved, np.uint8)
    method = cv2.INTER_AREA if pixels.shape[1] > size[0] else cv2.INTER_LINEAR
    return np.asarray(cv2.resize(pixels, size, interpolation=method), np.uint8)


def resize_to_area(pixels: Pixels, area: int) -> Pixels:
    """About `area` pixels in the same proportions, so that cost does not depend on the image."""
    height, width = pixels.shape[:2]
    scale = (area / (height * width)) ** 0.5
    # The cap bounds the area of a sliver, whose short side cannot go under one pixel.
    longest = 8 * area**0.5
    return resize(pixels, min(width * scale, longest), min(height * scale, longest))


def shrink(pixels: Pixels, longest_side: int) -> Pixels:
    height, width = pixels.shape[:2]
    scale = longest_side / max(height, width)
    return resize(pixels, width * scale, height * scale) if scale < 1 else pixels


def grey(pixels: Pixels) -> Pixels:
    return np.asarray(cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY), np.uint8)
