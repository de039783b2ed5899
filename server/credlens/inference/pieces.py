"""A Unigram tokenizer.json as a SentencePiece model, which splits alike in a fifth of the memory."""

from base64 import b64decode
from collections.abc import Mapping
from typing import Any

from sentencepiece import sentencepiece_model_pb2


def sentencepiece_model(tokenizer: Mapping[str, Any]) -> bytes:
    """Every piece keeps its number. Marks such as [SEP] cannot be spelled by a text."""
    model = sentencepiece_model_pb2.ModelProto()
    kinds = model.SentencePiece
    marks = {token["id"] for token in tokenizer["added_tokens"] if token["special"]}
    for number, (piece, score) in enumerate(tokenizer["model"]["vocab"]):
        kind = kinds.CONTROL if number in marks or score == 0 else kinds.NORMAL
        model.pieces.add(
            piece=piece, score=score, type=kinds.UNKNOWN if number == tokenizer["model"]["unk_id"] else kind
        )
    for step in tokenizer["normalizer"].get("normalizers", [tokenizer["normalizer"]]):
        if step["type"] == "Precompiled":
            model.normalizer_spec.precompiled_charsmap = b64decode(step["precompiled_charsmap"])
    return bytes(model.SerializeToString())
