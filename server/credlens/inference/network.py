"""A converted transformer, ready to run. Safe to call from several threads."""

import json
import threading
import weakref
from collections.abc import Sequence
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from credlens.errors import BadInputError

MAX_TOKENS = 128
GRAPH_FILE, WORDS_FILE, PIECES_FILE, MANIFEST_FILE = "graph.onnx", "words.bin", "pieces.model", "manifest.json"


class Network:
    def __init__(self, folder: Path, threads: int = 1) -> None:
        import onnxruntime
        import sentencepiece

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.log_severity_level = 3
        # The arena keeps the unpacked copy of every weight.
        options.enable_cpu_mem_arena = False
        try:
            manifest = json.loads((folder / MANIFEST_FILE).read_bytes())
            self.first: int = manifest["first"]
            self.separator: int = manifest["separator"]
            self._row = word_row(manifest["width"])
            self._pieces = sentencepiece.SentencePieceProcessor(model_file=str(folder / PIECES_FILE))
            self._session = onnxruntime.InferenceSession(str(folder / GRAPH_FILE), options, ["CPUExecutionProvider"])
            self._words = (folder / WORDS_FILE).open("rb", buffering=0)
        except Exception as error:  # onnxruntime's errors share no narrower base.
            raise BadInputError(f"it cannot be loaded: {error}") from error
        self._reading = threading.Lock()
        weakref.finalize(self, self._words.close)

    def tokens(self, text: str) -> list[int]:
        """Without the marks that open and close a sequence."""
        return list(self._pieces.encode(text))

    def run(self, tokens: Sequence[int]) -> NDArray[np.float32]:
        """At most `MAX_TOKENS`, the marks included."""
        # The word table is most of a multilingual model, and a text needs a few rows of it, so it stays on disk.
        with self._reading:
            stored = []
            for token in tokens:
                self._words.seek(token * self._row.itemsize)
                stored.append(self._words.read(self._row.itemsize))
        rows = np.frombuffer(b"".join(stored), self._row)
        return np.asarray(self._session.run(None, {"embedded": rows["bytes"] * rows["step"][:, None]})[0])


def is_whole(folder: Path) -> bool:
    """Whether a converted copy is there, with every byte as it was written."""
    try:
        checksums = json.loads((folder / MANIFEST_FILE).read_bytes())["checksums"]
        return all(checksum(folder / file) == checksums[file] for file in (GRAPH_FILE, WORDS_FILE, PIECES_FILE))
    except (OSError, ValueError, KeyError, TypeError):
        return False


def word_row(width: int) -> np.dtype[np.void]:
    """A word's vector as it is stored: a byte a dimension, and what one step of a byte is worth."""
    return np.dtype([("step", "<f4"), ("bytes", "i1", width)])


def checksum(file: Path) -> int:
    total = 0
    with file.open("rb") as opened:
        while part := opened.read(1 << 20):
            total = crc32(part, total)
    return total
