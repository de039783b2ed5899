"""Error level analysis: how much each pixel changes when the image is saved as JPEG once more."""

import cv2
import numpy as np

from credlens.errors import BadInputError
from credlens.images.decoding import PREVIEW_SIDE, Pixels, decode, displayable

DEFAULT_QUALITY = 90
# JPEG holds at most 65,500 pixels a side. A multiple of 16 keeps the block grid whole across tiles.
_TILE = 65_488


def resave(pixels: Pixels, quality: int) -> Pixels:
    """RGB pixels after a trip through JPEG."""
    for axis in (0, 1):
        if pixels.shape[axis] > _TILE:
            tiles = np.split(pixels, list(range(_TILE, pixels.shape[axis], _TILE)), axis)
            return np.concatenate([resave(tile, quality) for tile in tiles], axis)
    _, file = cv2.imencode(".jpg", cv2.cvtColor(pixels, cv2.COLOR_RGB2BGR), [cv2.IMWRITE_JPEG_QUALITY, quality])
    return np.asarray(cv2.imdecode(file, cv2.IMREAD_COLOR_RGB), np.uint8)


def error_levels(pixels: Pixels, quality: int = DEFAULT_QUALITY) -> Pixels:
    """The absolute difference from the resaved image, at full resolution (CredNN, section 3.2.4)."""
    if not 1 <= quality <= 100:
        raise BadInputError(f"The ELA quality must be from 1 to 100, not {quality}.")
    return np.asarray(cv2.absdiff(pixels, resave(pixels, quality)), np.uint8)


def ela_image(data: bytes, quality: int = DEFAULT_QUALITY, longest_side: int = PREVIEW_SIDE) -> bytes:
    """The error levels, brightened, as a JPEG of the same size and orientation as the preview."""
    picture = decode(data)
    levels = error_levels(picture.stored, quality)
    # A percentile, so that a few stray pixels do not leave the rest black.
    brightest = max(float(np.percentile(levels[::3, ::3], 99.5)), 4.0)
    brightened = np.asarray(cv2.convertScaleAbs(levels, alpha=255 / brightest), np.uint8)
    return displayable(picture.upright(brightened), longest_side)
