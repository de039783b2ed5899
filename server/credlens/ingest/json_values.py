"""The values in a JSON file: one a line, the items of a list, or a single document."""

import json
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from credlens.errors import BadInputError, TooLargeError
from credlens.ingest.source import Source

MAX_VALUE_CHARACTERS = 64 * 1024 * 1024
_FILLER = r"(?:[\s\ufeff]+|```[^\n]*|//[^\n]*|window\.YTD\.[\w.]+\s*=)"
_LEADING = re.compile(f"{_FILLER}*+")
_BETWEEN = re.compile(rf"(?:{_FILLER}|[\[\],;])*+")
_BLOCK = 1024 * 1024
# ijson spells out the path of every value in a block, which for endless nesting takes the square of the block's size.
_STREAMED_BLOCK = 4096
_LONGEST_PATH = 1000
_NESTING = {"start_map": 1, "start_array": 1, "end_map": -1, "end_array": -1}


def is_json(source: Source) -> bool:
    return re.match(r'\{\s*["}]|\[\s*[{\[\]]', source.head[_end(_LEADING, source.head, 0) :]) is not None


@lru_cache(maxsize=1)
def first_value(source: Source) -> dict[str, Any]:
    """The first object of a file, by which its format is recognised; empty where it holds none."""
    if not is_json(source):
        return {}
    with source.unreported():
        return next((value for _, value in json_values(source)), {})


def json_values(source: Source) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each outermost object with its line, streamed. In JSON Lines, a broken line costs only itself."""
    decoder = json.JSONDecoder(strict=False)
    by_line = re.search(r"^\{.*\},?[ \t]*$", source.head, re.MULTILINE) is not None
    with source.text() as stream:
        buffer, at, line, ended = "", 0, 1, False
        while True:
            start = _end(_BETWEEN, buffer, at)
            try:
                value, end = decoder.raw_decode(buffer, start)
            except RecursionError:
                raise TooLargeError(f"line {line}: the JSON is nested too deeply") from None
            except ValueError as error:
                line_end = buffer.find("\n", start)
                if not ended and not (by_line and line_end >= 0):
                    if len(buffer) - at > MAX_VALUE_CHARACTERS:
                        raise TooLargeError(f"line {line}: a JSON value is broken, or over the 64 MB limit") from None
                    more = stream.read(max(_BLOCK, len(buffer) - at))
                    buffer, at, ended = buffer[at:] + more, 0, not more
                    continue
                if start == len(buffer):
                    return
                cause = f"not valid JSON ({getattr(error, 'msg', error)})"
                if not by_line:
                    line += buffer.count("\n", at, getattr(error, "pos", start))
                    raise BadInputError(f"line {line}: {cause}") from None
                value, end = cause, len(buffer) if line_end < 0 else line_end
            else:
                value = value if isinstance(value, dict) else "not a JSON object"
            line += buffer.count("\n", at, start)
            if isinstance(value, dict):
                yield line, value
            else:
                source.reject(line, value)
            line += buffer.count("\n", start, end)
            at = end


def json_items(source: Source, key: str) -> Iterator[tuple[None, Any]]:
    """The items of a document's list, streamed, so the document may be of any size. They have no line."""
    return ((None, item) for _, _, item in json_fields(source, [""], [f"{key}.item"]))


def json_fields(source: Source, holders: Sequence[str], names: Sequence[str]) -> Iterator[tuple[int, str, Any]]:
    """The named fields of the objects at the paths `holders`, each with its holder's number. Paths are ijson's."""
    import ijson

    wanted = {f"{holder}.{name}".lstrip("."): name for holder in holders for name in names}
    number = depth = unparsed = 0
    builder, name = None, ""
    with source.text() as text:
        text.read(_end(_LEADING, source.head, 0))

        class Utf8:
            def read(self, size: int) -> bytes:
                nonlocal unparsed
                if (unparsed := unparsed + size) > MAX_VALUE_CHARACTERS:
                    raise TooLargeError("a JSON value is broken, or over the 64 MB limit")
                return text.read(size).encode("utf-8", "replace")

        try:
            for path, event, value in ijson.parse(Utf8(), multiple_values=True, buf_size=_STREAMED_BLOCK):
                if len(path) > _LONGEST_PATH:
                    raise TooLargeError("the JSON is nested too deeply")
                if builder is None:
                    unparsed = 0
                    number += event == "start_map" and path in holders
                    if path not in wanted:
                        continue
                    builder, name = ijson.ObjectBuilder(), wanted[path]
                builder.event(event, float(value) if type(value) is Decimal else value)
                depth += _NESTING.get(event, 0)
                if not depth:
                    yield number, name, builder.value
                    builder = None
        except (ijson.JSONError, ValueError, ArithmeticError) as error:
            cause = str(error).partition("\n")[0][:100]
            raise BadInputError(f"the file is cut short or not valid JSON ({cause})") from None


def _end(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else at
