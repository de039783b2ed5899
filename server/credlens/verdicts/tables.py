"""Rows as CSV or JSON text, for exports and the console's downloads."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

Row = dict[str, Any]


@dataclass(frozen=True)
class Export:
    columns: list[str]
    rows: Iterable[Row]


def as_csv(export: Export) -> Iterator[str]:
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(export.columns)
    for row in export.rows:
        writer.writerow([_inert(row.get(name)) for name in export.columns])
        if buffer.tell() > 65536:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue()


def as_json(export: Export) -> Iterator[str]:
    """One list, with an object a line."""
    yield "["
    for number, row in enumerate(export.rows):
        yield ("," if number else "") + "\n" + json.dumps({name: row.get(name) for name in export.columns})
    yield "\n]\n"


def _inert(value: Any) -> Any:
    """A spreadsheet would run a cell that begins like a formula."""
    if isinstance(value, list):
        value = " ".join(map(str, value))
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, str) and (value.startswith(("\t", "\r")) or value.lstrip().startswith(tuple("=+-@＝＋－＠"))):
        return "'" + value
    return value
