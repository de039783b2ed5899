"""A background against which the marks on a transparent image can be read."""

import numpy as np
from PIL import Image, ImageFilter

_SHADES = (255, 0, 128)
_LEAST_CONTRAST = 64
_TOLERATED_LOSS = 0.02
_SIDE = 1000


def backdrop_shade(image: Image.Image) -> int:
    """White, unless the image's outlines would vanish on it: then black, or grey where they are light and dark."""
    small = image.convert("RGBA").convert("LA")
    small.thumbnail((_SIDE, _SIDE), Image.Resampling.NEAREST)
    shades, alpha = small.split()
    half = np.asarray(alpha).max() // 2
    # Only outlines count, or a large photo would outweigh the caption beside it.
    outlines = (np.asarray(alpha) > half) & (np.asarray(alpha.filter(ImageFilter.MinFilter(3))) <= half)
    drawn = np.asarray(shades)[outlines].astype(int)
    lost = {shade: np.count_nonzero(abs(drawn - shade) < _LEAST_CONTRAST) for shade in _SHADES}
    return next(shade for shade in _SHADES if lost[shade] <= min(lost.values()) + _TOLERATED_LOSS * drawn.size)
