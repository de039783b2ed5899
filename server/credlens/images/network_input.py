"""What CredNN's two branches see. The trainer uses the same functions."""

import cv2
import numpy as np

from credlens.images.decoding import Picture, Pixels
from credlens.images.ela import error_levels
from credlens.images.resizing import grey, resize, resize_to_area

ELA_AREA = 384 * 256
SCENE_SIDE = 224
# Error levels are a few units; unamplified, resizing would round them away.
_ELA_GAIN = 16


def network_input(picture: Picture) -> dict[str, Pixels]:
    layers = picture.upright(ela_input(picture.stored))
    scene = resize(np.ascontiguousarray(layers[..., :3]), SCENE_SIDE, SCENE_SIDE)
    return {"ela": layers[None], "scene": scene[None]}


def ela_input(pixels: Pixels, area: int = ELA_AREA) -> Pixels:
    """Red, green, blue and the error level, which is taken at full resolution and only then resized."""
    levels = grey(np.asarray(cv2.convertScaleAbs(error_levels(pixels), alpha=_ELA_GAIN), np.uint8))
    return np.dstack([resize_to_area(pixels, area), resize_to_area(levels, area)])
