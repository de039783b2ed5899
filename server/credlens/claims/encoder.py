"""A sentence model on onnxruntime, read from a folder or the Hugging Face cache. Nothing here downloads."""

from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from credlens.claims.language import is_english
from credlens.claims.models import MULTILINGUAL, WEIGHTS, is_ready, network_of
from credlens.errors import BadInputError
from credlens.inference.models import find_file
from credlens.inference.network import Network

DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2"
TOKENIZER_FILE = "tokenizer.json"
# A model needs the tokenizer and the first of these that it has.
WEIGHT_FILES = ("onnx/model_quantized.onnx", "onnx/model_quint8_avx2.onnx", "onnx/model.onnx", "model.onnx")
MAX_TOKENS = 128
MAPPING_FILE = WEIGHTS / "mapping.npy"
# English models have 30 to 50 thousand word pieces, multilingual ones 105 to 500 thousand.
MULTILINGUAL_VOCABULARY = 100_000

Vectors = NDArray[np.float32]


class Encoder(Protocol):
    """Texts to unit vectors that lie close together when the texts mean the same."""

    name: str
    dimensions: int
    multilingual: bool

    def encode(self, texts: Sequence[str]) -> Vectors:
        """One row a text."""
        ...


class OnnxEncoder:
    """A mean-pooled transformer. Safe to call from several threads."""

    def __init__(self, name: str, tokenizer_file: Path, weight_file: Path, threads: int = 1) -> None:
        import onnxruntime
        import tokenizers

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.log_severity_level = 3
        self.name = name
        try:
            tokenizer = tokenizers.Tokenizer.from_file(str(tokenizer_file))
            tokenizer.padding = None
            tokenizer.truncation = tokenizers.Truncation(max_length=MAX_TOKENS)
            self._tokenizer = tokenizer.compile()
            self._session = onnxruntime.InferenceSession(str(weight_file), options, ["CPUExecutionProvider"])
            self._inputs = [port.name for port in self._session.get_inputs()]
            self.dimensions = len(self._vector("A first sentence proves that the files fit together."))
        except Exception as error:  # onnxruntime's errors share no narrower base.
            raise BadInputError(f"The sentence model {name} cannot be loaded from {weight_file}: {error}") from error
        self.multilingual: bool = self._tokenizer.get_vocab_size() >= MULTILINGUAL_VOCABULARY

    def encode(self, texts: Sequence[str]) -> Vectors:
        """One row a text.

        Texts run singly: a quantised model takes its scales from the whole batch, so neighbours would change a
        text's vector. With no padding to compute, this is no slower.
        """
        vectors = np.empty((len(texts), self.dimensions), np.float32)
        for row, text in enumerate(texts):
            vectors[row] = self._vector(text)
        return vectors

    def _vector(self, text: str) -> Vectors:
        ids = np.array([self._tokenizer.encode(text).ids], np.int64)
        known = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        output = self._session.run(None, {name: known[name] for name in self._inputs})[0][0]
        pooled: Vectors = output.sum(axis=0) if output.ndim == 2 else output
        return _unit(pooled)


class TwoModelEncoder:
    """The default model for English, and a multilingual one for the rest, mapped into the same space.

    So English costs and matches as it does with the English model alone, and a text still has one vector.
    """

    multilingual = True

    def __init__(self, english: Encoder) -> None:
        self.english, self.name, self.dimensions = english, english.name, english.dimensions
        self._mapping = np.load(MAPPING_FILE).astype(np.float32)

    def encode(self, texts: Sequence[str]) -> Vectors:
        """One row a text. The multilingual model loads with the first text that needs it."""
        vectors = np.empty((len(texts), self.dimensions), np.float32)
        for row, text in enumerate(texts):
            if not is_english(text) and (network := network_of(MULTILINGUAL)):
                vectors[row] = _unit(unmapped_vector(network, text) @ self._mapping[:-1] + self._mapping[-1])
            else:
                vectors[row] = self.english.encode([text])[0]
        return vectors


def unmapped_vector(network: Network, text: str) -> Vectors:
    return _unit(network.run([network.first, *network.tokens(text)[: MAX_TOKENS - 2], network.separator]))


def _unit(vector: Vectors) -> Vectors:
    return vector / np.float32(max(float(np.linalg.norm(vector)), 1e-12))


def find_model(name: str = DEFAULT_MODEL) -> tuple[Path, Path] | None:
    """The tokenizer and weight files of a folder or a cached model, or None when either is absent."""
    tokenizer = find_file(name, TOKENIZER_FILE)
    weights = next(filter(None, (find_file(name, file) for file in WEIGHT_FILES)), None)
    return (tokenizer, weights) if tokenizer and weights else None


def load_encoder(name: str = DEFAULT_MODEL, threads: int = 1) -> Encoder | None:
    """The named model, or None when it is not on this machine. Damaged files raise `BadInputError`."""
    if (files := find_model(name)) is None:
        return None
    encoder = OnnxEncoder(name, *files, threads=threads)
    return TwoModelEncoder(encoder) if name == DEFAULT_MODEL and is_ready(MULTILINGUAL) else encoder


def embedding_key(name: str) -> str:
    """Under which the store keeps the vectors that `load_encoder(name)` makes now."""
    return f"{name} + {MULTILINGUAL.name}" if name == DEFAULT_MODEL and is_ready(MULTILINGUAL) else name
