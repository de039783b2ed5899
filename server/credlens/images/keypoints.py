"""SIFT keypoints, which both the copy-move search and the fingerprint are built on."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Descriptors = NDArray[np.float32]


def sift(contrast: float, most: int = 0) -> Any:
    return cv2.SIFT.create(
        nfeatures=most,
        nOctaveLayers=3,
        contrastThreshold=contrast,
        edgeThreshold=10,
        sigma=1.6,
        enable_precise_upscale=True,  # Otherwise every point is a quarter of a pixel off, which a mirror doubles.
    )


def root_sift(descriptors: Descriptors) -> Descriptors:
    """Unit vectors whose dot product is the Hellinger kernel, which matches better than SIFT's own distance."""
    return np.asarray(np.sqrt(descriptors / np.maximum(descriptors.sum(1, keepdims=True), 1)), np.float32)
