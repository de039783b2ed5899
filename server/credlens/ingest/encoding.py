"""Which encoding a file's bytes are in."""

import codecs
import re
from collections.abc import Iterable

from credlens.errors import BadInputError

STRAY_BYTES = "credlens-stray-bytes"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = ["cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp932", "gb18030", "big5", "cp949"]
_WESTERN_WORD_BYTES = 3
_NOT_WESTERN = re.compile(r"[A-Za-z][¤¥¦§¨¯±³¶¸¹¼½¾×÷][A-Za-z]|[ðþÐÞ]")
_LEAST_COHERENCE = 0.2


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _as_windows_1252)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    if declared := re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]+)", start):
        return known_encoding(declared[1].decode())
    pairs = len(start[:64]) // 2
    if pairs and start[1:64:2].count(0) == pairs != start[0:64:2].count(0):
        return "utf-16-le"
    if pairs and start[0:64:2].count(0) >= pairs != start[1:64:2].count(0):
        return "utf-16-be"
    return None


def known_encoding(name: str) -> str:
    try:
        b" ".decode(name, "ignore")
    except (LookupError, ValueError):
        raise BadInputError(f"{name!r} is not a known text encoding") from None
    return codecs.lookup(name).name


def guess_encoding(chunks: Iterable[bytes]) -> tuple[str, str | None]:
    """The encoding of unmarked text, and a note for the user unless it is clean UTF-8."""
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    sound = stray = 0
    sample = b""
    for chunk in chunks:
        text = decoder.decode(chunk)
        if text.isascii():
            continue
        decoded = len(text.encode("utf-8", "ignore").decode())
        sound += decoded - len(text.encode("ascii", "ignore"))
        stray += len(text) - decoded
        if len(text) > decoded and len(sample) < 100_000:
            sample += b"\n".join(line for line in chunk.splitlines() if not line.isascii())[:100_000]
    if not stray:
        return "utf-8", None
    if sound >= stray:
        return "utf-8", f"{stray} bytes are not UTF-8 like the rest, and were read as Windows-1252"
    name = _code_page(sample)
    return name, f"not UTF-8, so read as {name}; if letters look wrong, import it again with --encoding"


def _code_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    # Western text has an accent here and there; other scripts have whole words outside ASCII.
    runs = re.findall(rb"[\x80-\xff]+", sample)
    western = sample.decode("cp1252", "replace")
    if max(map(len, runs), default=0) <= _WESTERN_WORD_BYTES and "\ufffd" not in western:
        if not _NOT_WESTERN.search(western):
            return "cp1252"
    elif (best := from_bytes(sample, cp_isolation=_CODE_PAGES).best()) and best.coherence >= _LEAST_COHERENCE:
        return best.encoding
    raise BadInputError(
        "the text is not UTF-8, and its encoding is ambiguous: save it as UTF-8, "
        "or name the code page with --encoding (such as cp1252, cp1251 or gbk)"
    )
