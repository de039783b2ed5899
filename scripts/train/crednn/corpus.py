"""Sorts labelled folders by what each can teach, and keeps the ELA branch's images apart from the heads'."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from PIL import Image

from credlens.evaluation.images.folders import LabelledImage, near_duplicates, read_folder
from credlens.images.decoding import Pixels, decode
from credlens.images.resizing import resize, shrink
from scripts.train.crednn.forgeries import Masked

BRANCH_SHARE = 0.7
_LONGEST_SIDE = 768


@dataclass
class Corpus:
    """`taught` is what the ELA branch learns from. Its marks on those images are too good to calibrate on."""

    folders: dict[str, list[LabelledImage]] = field(default_factory=dict)
    taught: list[LabelledImage] = field(default_factory=list)

    def labelled(self, *labels: str) -> list[LabelledImage]:
        return [image for images in self.folders.values() for image in images if image.label in labels]


def read_corpus(folders: Sequence[Path]) -> Corpus:
    corpus = Corpus()
    for folder in folders:
        images = corpus.folders[folder.name] = _distinct_images(folder)
        masked = [image.mask is not None for image in images if image.label == "tampered"]
        if 2 * sum(masked) > len(masked):
            groups = np.random.default_rng(0).permutation(sorted({image.group for image in images}))
            chosen = set(groups[: round(BRANCH_SHARE * len(groups))])
            corpus.taught += [image for image in images if image.group in chosen]
    if corpus.taught:
        corpus.taught += corpus.labelled("positive", "negative")
    return corpus


def pixels_of(image: LabelledImage) -> Pixels:
    return shrink(decode(image.path.read_bytes()).pixels, _LONGEST_SIDE)


def masked_forgery(image: LabelledImage) -> Masked | None:
    if image.mask is None:
        return None
    pixels = pixels_of(image)
    with Image.open(image.mask) as mask:
        scaled = resize(np.asarray(mask.convert("L")), pixels.shape[1], pixels.shape[0])
    return Masked(pixels, (scaled > 127).astype(np.uint8) * 255)


def _distinct_images(folder: Path) -> list[LabelledImage]:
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
