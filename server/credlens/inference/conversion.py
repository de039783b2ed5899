"""A hub model's safetensors, with our adapter merged in, as the files that `Network` runs."""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from filelock import FileLock
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open

from credlens.errors import BadInputError
from credlens.inference import bert, deberta
from credlens.inference.graph import Array
from credlens.inference.models import SOURCE_FILES, HubModel
from credlens.inference.network import GRAPH_FILE, MANIFEST_FILE, PIECES_FILE, WORDS_FILE, checksum, is_whole, word_row
from credlens.inference.pieces import sentencepiece_model

_ARCHITECTURES = {"bert": (bert.build, bert.WORDS), "deberta-v2": (deberta.build, deberta.WORDS)}
_ROWS_AT_ONCE = 8192


def convert(model: HubModel, source: Path | None = None) -> None:
    """The copy appears whole or not at all, in place of a damaged one. `source` stands in for the hub's cache."""
    if (sources := model.sources(source)) is None:
        raise BadInputError(f"it needs {', '.join(SOURCE_FILES)} in {source or 'the Hugging Face cache'}")
    folder = model.folder
    unfinished = folder.with_name(f"{folder.name}.unfinished")
    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.with_name(f"{folder.name}.lock")):
        if is_whole(folder):  # Another process was quicker.
            return
        unfinished.mkdir(exist_ok=True)
        try:
            _write(unfinished, sources, dict(np.load(model.adapter)) if model.adapter else {})
            shutil.rmtree(folder, ignore_errors=True)
            unfinished.rename(folder)
        except (SafetensorError, ValueError, KeyError, TypeError) as error:
            raise BadInputError(f"its downloaded files are damaged or incomplete ({error})") from error
        finally:
            shutil.rmtree(unfinished, ignore_errors=True)


def _write(folder: Path, sources: list[Path], adapter: Mapping[str, Array]) -> None:
    config_file, tokenizer_file, weight_file = sources
    config, tokenizer = (json.loads(file.read_bytes()) for file in (config_file, tokenizer_file))
    if "layers" in adapter:
        config["num_hidden_layers"] = int(adapter["layers"])
    build, words = _ARCHITECTURES[config["model_type"]]
    (folder / PIECES_FILE).write_bytes(sentencepiece_model(tokenizer))
    with safe_open(weight_file, "np") as checkpoint:
        (folder / GRAPH_FILE).write_bytes(build(lambda name: _adapted(checkpoint, adapter, name), config))
        _write_words(folder / WORDS_FILE, checkpoint.get_slice(words))
    marks = {token["content"]: token["id"] for token in tokenizer["added_tokens"]}
    first, separator = (marks[mark] for mark in (("[CLS]", "[SEP]") if "[CLS]" in marks else ("<s>", "</s>")))
    checksums = {file: checksum(folder / file) for file in (GRAPH_FILE, WORDS_FILE, PIECES_FILE)}
    manifest = {"width": config["hidden_size"], "first": first, "separator": separator, "checksums": checksums}
    (folder / MANIFEST_FILE).write_text(json.dumps(manifest), encoding="utf-8")


def _adapted(checkpoint: Any, adapter: Mapping[str, Array], name: str) -> NDArray[np.float32]:
    """An adapter replaces a tensor, or adds the product of two thin matrices to it (LoRA, Hu et al. 2022)."""
    if name.endswith(".sizes"):
        return np.asarray(adapter.get(name, [1]), np.float32)
    tensor = np.asarray(
        adapter[name] if name in adapter else checkpoint.get_tensor(name.removesuffix(".base")), np.float32
    )
    if f"{name}.up" not in adapter:
        return tensor
    return np.asarray(tensor + adapter[f"{name}.up"].astype(np.float32) @ adapter[f"{name}.down"].astype(np.float32))


def _write_words(file: Path, table: Any) -> None:
    count, width = table.get_shape()
    with file.open("wb") as opened:
        for start in range(0, count, _ROWS_AT_ONCE):
            vectors = table[start : min(start + _ROWS_AT_ONCE, count)].astype(np.float32)
            rows = np.empty(len(vectors), word_row(width))
            rows["step"] = np.maximum(np.abs(vectors).max(axis=1), 1e-12) / 127
            rows["bytes"] = np.rint(vectors / rows["step"][:, None])
            opened.write(rows.tobytes())
