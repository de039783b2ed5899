"""Labelled folders of images, and the re-encoding that platforms put every upload through."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from scipy.fft import dctn
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from credlens.errors import BadInputError
from credlens.images.decoding import Pixels, decode
from credlens.images.resizing import grey, resize
from credlens.ingest.tables import read_table

PLATFORM_SIDE = 1080
PLATFORM_QUALITY = 80
NEAR_DUPLICATE_BITS = 4

# The folder names of the full Weibo set.
_FOLDER_LABELS = {"rumor_images": "fake", "nonrumor_images": "real"}


@dataclass(frozen=True)
class LabelledImage:
    path: Path
    label: str
    group: str
    mask: Path | None = None
    digest: int = 0


def labelled_folders(paths: Sequence[Path]) -> list[Path]:
    """Each path itself, or the labelled folders that it holds."""
    folders = []
    for path in paths:
        tables = (
            [path] if path.name == "labels.csv" else [*path.glob("labels.csv")] or sorted(path.glob("*/labels.csv"))
        )
        folders += [table.parent for table in tables] or [path]
    return list(dict.fromkeys(folder.resolve() for folder in folders))


def read_folder(folder: Path) -> tuple[list[LabelledImage], list[str]]:
    """The images that open, with near-duplicates in one group, and a note on each file that does not.

    A folder has a `labels.csv` (file, label, and optionally group and mask), or one subfolder a label.
    """
    images, refusals = [], []
    for image in _listed(folder):
        try:
            images.append(replace(image, digest=perceptual_hash(decode(image.path.read_bytes()).pixels)))
        except (BadInputError, OSError) as error:
            refusals.append(f"{image.path.name} was left out: {error}")
    return _join_near_duplicates(images), refusals


def as_served(pixels: Pixels) -> bytes:
    """The image as a platform would serve it, which erases the save settings that give labels away."""
    image = Image.fromarray(pixels)
    image.thumbnail((PLATFORM_SIDE, PLATFORM_SIDE), Image.Resampling.LANCZOS)
    file = io.BytesIO()
    image.save(file, "JPEG", quality=PLATFORM_QUALITY)
    return file.getvalue()


def perceptual_hash(pixels: Pixels) -> int:
    """The 64-bit pHash: which of the lowest frequencies lie above their median."""
    frequencies = dctn(resize(grey(pixels), 32, 32).astype(float))[:8, :8]
    return int.from_bytes(np.packbits(frequencies > np.median(frequencies)).tobytes())


def near_duplicates(digest: int, digests: NDArray[np.uint64]) -> NDArray[np.bool_]:
    return np.asarray(np.bitwise_count(digests ^ np.uint64(digest)) <= NEAR_DUPLICATE_BITS)


def _listed(folder: Path) -> list[LabelledImage]:
    if not folder.is_dir():
        raise BadInputError(f"{folder} is not a folder.")
    if not (folder / "labels.csv").is_file():
        files = sorted(file for file in folder.glob("*/*") if file.is_file())
        if not files:
            raise BadInputError(f"{folder} has no labels.csv, and no subfolder of images for each label.")
        return [LabelledImage(file, _FOLDER_LABELS.get(file.parent.name, file.parent.name), "") for file in files]
    table = read_table(folder / "labels.csv")
    if missing := {"file", "label"} - set(table.columns):
        raise BadInputError(f"{folder / 'labels.csv'} has no column {' or '.join(sorted(missing))}.")
    return [
        LabelledImage(
            folder / row["file"], row["label"].lower(), row.get("group") or "", _optional(folder, row.get("mask"))
        )
        for row in table.drop_nulls(["file", "label"]).iter_rows(named=True)
    ]


def _optional(folder: Path, name: str | None) -> Path | None:
    return folder / name if name else None


def _join_near_duplicates(images: Sequence[LabelledImage]) -> list[LabelledImage]:
    if not images:
        return []
    digests = np.array([image.digest for image in images], np.uint64)
    first_of_group: dict[str, int] = {}
    links = []
    for row, image in enumerate(images):
        links += [(row, int(other)) for other in np.flatnonzero(near_duplicates(image.digest, digests))]
        if image.group:
            links.append((row, first_of_group.setdefault(image.group, row)))
    _, groups = connected_components(coo_array((np.ones(len(links)), np.transpose(links))), directed=False)
    return [replace(image, group=str(group)) for image, group in zip(images, groups, strict=True)]
