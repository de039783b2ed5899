"""Everything that the image methods measure in one labelled image, taken once so that refitting is cheap."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from PIL import JpegImagePlugin

from credlens.errors import BadInputError
from credlens.evaluation.images.folders import LabelledImage, as_served
from credlens.evaluation.images.graphics import meme, screenshot
from credlens.images.copy_move import Candidate, copy_candidates
from credlens.images.crednn import Network, Reading
from credlens.images.decoding import Picture, decode
from credlens.images.findings import Point
from credlens.images.resizing import grey, resize, shrink
from credlens.images.tampering import SMALLEST_SIDE

UNTOUCHED = ("authentic", "photo", "camera")
GRAPHICS = ("meme", "screenshot")
SCRIPTED = "scripted graphic"
RUMOUR_LABELS = ("fake", "real")
TONE_LABELS = ("positive", "negative")
EDITING_LABELS = ("tampered", *UNTOUCHED, *GRAPHICS)

_MASK_SIDE = 128
_SCRIPTED_SHARE = 0.2
_SCRIPTED_SIDE = 800


@dataclass(frozen=True)
class Sample:
    """`settings` are the file's save settings, as it came and as served; all else is of the image as served."""

    folder: str
    label: str
    group: str
    digest: int
    size: tuple[int, int]
    reading: Reading
    candidates: list[Candidate]
    settings: tuple[NDArray[np.float64], NDArray[np.float64]]
    mask: NDArray[np.bool_] | None

    def changed_share(self, points: list[Point]) -> float:
        """How many of the points lie on the edit."""
        if self.mask is None:
            return 0.0
        columns, rows = np.minimum(np.array(points) * _MASK_SIDE, _MASK_SIDE - 1).astype(int).T
        return float(self.mask[rows, columns].mean())


def measure(folder: str, image: LabelledImage, network: Network) -> list[Sample]:
    """The image and, for some photos, a meme or screenshot made of it, since labelled ones are few and alike."""
    sample, random = _measure(folder, image, network), np.random.default_rng(image.digest)
    if image.label not in UNTOUCHED + TONE_LABELS or min(sample.size) < SMALLEST_SIDE:
        return [sample]
    if random.random() >= _SCRIPTED_SHARE:
        return [sample]
    photo = shrink(decode(image.path.read_bytes()).pixels, _SCRIPTED_SIDE)
    graphic = (meme if random.random() < 0.5 else screenshot)(photo, random)
    return [sample, replace(sample, label=SCRIPTED, reading=network.read(decode(as_served(graphic))), candidates=[])]


def _measure(folder: str, image: LabelledImage, network: Network) -> Sample:
    original = decode(image.path.read_bytes())
    served = decode(as_served(original.pixels))
    return Sample(
        folder=folder,
        label=image.label,
        group=f"{folder}/{image.group}",
        digest=image.digest,
        size=served.source.size,
        reading=network.read(served),
        candidates=copy_candidates(served.pixels) if image.label in EDITING_LABELS else [],
        settings=(_save_settings(original), _save_settings(served)),
        mask=_mask(image),
    )


def _save_settings(picture: Picture) -> NDArray[np.float64]:
    """The size and the luminance quantisation table, which is zeros where the file is no JPEG."""
    tables = picture.source.quantization if isinstance(picture.source, JpegImagePlugin.JpegImageFile) else {}
    return np.asarray(np.log1p([*picture.source.size, *tables.get(0, [0] * 64)]), float)


def _mask(image: LabelledImage) -> NDArray[np.bool_] | None:
    """None also for a mask that does not open: the image still has its label."""
    if image.mask:
        with suppress(BadInputError, OSError):
            return resize(grey(decode(image.mask.read_bytes()).pixels), _MASK_SIDE, _MASK_SIDE) > 127
    return None
