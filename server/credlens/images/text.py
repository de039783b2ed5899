"""The text in an image, read by RapidOCR."""

import threading
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from credlens.errors import CredlensError
from credlens.images.decoding import Pixels
from credlens.images.resizing import resize_to_area, shrink

_AREA = 640_000
_LONGEST_SIDE = 2000
_SHORTEST_SIDE = 64
# Under this, what is "read" is mostly foliage, fences and windows.
_CONFIDENCE = 0.8
# RapidOCR keeps the settings of a call on the engine.
_lock = threading.Lock()


def read_text(pixels: Pixels) -> str:
    """The lines from top to bottom, or "" when there are none."""
    pixels = shrink(pixels, _LONGEST_SIDE)
    if pixels.shape[0] * pixels.shape[1] > _AREA:
        pixels = resize_to_area(pixels, _AREA)
    # RapidOCR would enlarge a sliver until its short side fits, at any cost in memory.
    margins = [(0, max(0, _SHORTEST_SIDE - side)) for side in pixels.shape[:2]]
    blue_first = np.pad(pixels[..., ::-1], [*margins, (0, 0)], mode="edge")
    with _lock:
        result = _engine()(blue_first)
    return "\n".join(line.strip() for line in getattr(result, "txts", None) or () if len(line.strip()) > 1)


@cache
def _engine() -> Any:
    import rapidocr

    models = Path(rapidocr.__file__).parent / "models"
    return rapidocr.RapidOCR(
        params={
            # Given a path, RapidOCR never turns to its downloader.
            "Det.model_path": _bundled(models, "det"),
            "Rec.model_path": _bundled(models, "rec"),
            "Cls.model_path": _bundled(models, "cls"),
            "Det.limit_side_len": _SHORTEST_SIDE,
            "Rec.rec_batch_num": 1,  # A batch pads every line to its longest.
            "Global.use_cls": False,  # Text is seldom upside down, and the check turns some good lines over.
            "Global.text_score": _CONFIDENCE,
            "Global.log_level": "critical",
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,
        }
    )


def _bundled(folder: Path, task: str) -> str:
    model = max(folder.glob(f"*_{task}_*.onnx"), default=None)
    if model is None:
        raise CredlensError(f"rapidocr's '{task}' model is missing from {folder}. Reinstall rapidocr.")
    return str(model)
