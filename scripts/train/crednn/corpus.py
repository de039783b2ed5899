"""Which images train the ELA branch, and which are kept for the heads."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image

from credlens.evaluation.image_folders import LabelledImage, near_duplicates, read_folder
from credlens.images.decoding import Pixels, decode
from credlens.images.resizing import resize, shrink
from scripts.train.crednn.forgeries import Masked

BRANCH_SHARE = 0.7
_LONGEST_SIDE = 768


def distinct_images(folder: Path) -> list[LabelledImage]:
    """A folder without its near-duplicates. Two forgeries of one photo look alike, but both are worth keeping."""
    images, refusals = read_folder(folder)
    for refusal in refusals:
        print(refusal)
    digests = np.array([image.digest for image in images], np.uint64)
    labels = np.array([image.label for image in images])
    return [
        image
        for row, image in enumerate(images)
        if image.label == "tampered"
        or not (near_duplicates(image.digest, digests[:row]) & (labels[:row] == image.label)).any()
    ]


def split_for_branch(images: Sequence[LabelledImage]) -> tuple[list[LabelledImage], list[LabelledImage]]:
    """Whole groups for the branch, and the rest: a head fitted on what the branch has seen would overtrust it."""
    groups = np.random.default_rng(0).permutation(sorted({image.group for image in images}))
    chosen = set(groups[: round(BRANCH_SHARE * len(groups))])
    return [i for i in images if i.group in chosen], [i for i in images if i.group not in chosen]


def pixels_of(image: LabelledImage) -> Pixels:
    return shrink(decode(image.path.read_bytes()).pixels, _LONGEST_SIDE)


def masked_forgery(image: LabelledImage) -> Masked | None:
    if image.mask is None:
        return None
    pixels = pixels_of(image)
    with Image.open(image.mask) as mask:
        scaled = resize(np.asarray(mask.convert("L")), pixels.shape[1], pixels.shape[0])
    return Masked(pixels, (scaled > 127).astype(np.uint8) * 255)
