"""CredNN: an ELA branch and a visual-sentiment branch, joined by dense heads, on onnxruntime."""

import threading
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from credlens.images.decoding import Picture
from credlens.images.findings import Tone
from credlens.images.network_input import network_input

WEIGHTS = Path(__file__).parent / "weights"
NETWORK_FILE = "crednn.onnx"
HEADS = ("rumour", "positive", "graphic")
# Between these logits, a chance of a third and of two thirds, no tone is named.
_NEUTRAL = 0.7

_loading = threading.Lock()


@dataclass(frozen=True)
class Reading:
    """One pass over one image. `heads` and `pasted`, which has a cell for each part of the image, hold logits."""

    ela_features: NDArray[np.float32]
    scene_features: NDArray[np.float32]
    pasted: NDArray[np.float32]
    heads: dict[str, float]

    @property
    def features(self) -> NDArray[np.float32]:
        return np.concatenate([self.ela_features, self.scene_features])


class Network:
    """Safe to share between threads; each pass runs on the caller's."""

    def __init__(self, model: bytes) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_mem_pattern = False  # It would keep a plan for every shape of image.
        self._session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
        self._outputs = [output.name for output in self._session.get_outputs()]

    def read(self, picture: Picture) -> Reading:
        found = dict(zip(self._outputs, self._session.run(None, network_input(picture)), strict=True))
        heads = {name: found[name].item() for name in HEADS if name in found}
        return Reading(found["ela_features"][0], found["scene_features"][0], found["pasted"][0, 0], heads)


def tone_of(positive: float) -> Tone:
    return "neutral" if abs(positive) < _NEUTRAL else "positive" if positive > 0 else "negative"


def shipped_network() -> Network:
    with _loading:
        return _load()


@cache
def _load() -> Network:
    return Network((WEIGHTS / NETWORK_FILE).read_bytes())
