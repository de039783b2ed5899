"""Any CSV or JSON Lines table as rows of text, wherever its header is and whatever separates its cells."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from credlens.errors import BadInputError
from credlens.ingest import fields
from credlens.ingest.json_values import is_json, json_values
from credlens.ingest.source import MAX_LINE_CHARACTERS, Source

if TYPE_CHECKING:
    import polars as pl

SEPARATORS = ",\t;|"
HEADER_WITHIN_LINES = 50
_TOTALS = frozenset({"total", "totals", "sum", "grand total"})
_STRAY_QUOTE = re.compile(r'(?<=\t)(?! *"(?:[^"\t]|"")*+"(?:\t|$)) *"[^\t\n]*')

Rows = Iterator[tuple[int, list[str]]]


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: Callable[[], Rows]
    """Reads the file from its start: each row's line, and as many cells as there are columns."""


def column_name(heading: str) -> str:
    """`Post ID`, `postId` and `POST-ID` are all post_id."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z][a-zD])", "_", heading.strip())
    return re.sub(r"[\W_]+", "_", words).strip("_").lower()


def find_table(source: Source, fit: Callable[[Sequence[str]], int]) -> Table:
    """The table in a file. Its header is the first of the early lines that `fit` scores highest."""
    mapped = {name: column_name(column) for name, column in source.options.columns.items()}
    if not mapped:
        return _unmapped(source, fit)
    table = _unmapped(source, lambda columns: fit(columns) + 2 * len(set(mapped.values()) & set(columns)))
    # The files of a folder need not all have the same columns.
    if not source.in_folder and (absent := [name for name, column in mapped.items() if column not in table.columns]):
        found = ", ".join(name[:30] for name in table.columns[:40] if name)
        raise BadInputError(f"there is no column {source.options.columns[absent[0]]!r} (columns: {found})")
    places = {name: table.columns.index(column) for name, column in mapped.items() if column in table.columns}
    kept = ["" if name in places or at in places.values() else name for at, name in enumerate(table.columns)]
    return Table(
        [*kept, *places], lambda: ((line, row + [row[at] for at in places.values()]) for line, row in table.rows())
    )


def _unmapped(source: Source, fit: Callable[[Sequence[str]], int]) -> Table:
    if is_json(source):
        return _json_table(source)
    lines = io.StringIO(source.head).readlines()[:HEADER_WITHIN_LINES]
    candidates = [
        ([column_name(cell) for cell in next(csv.reader([line], delimiter=mark, skipinitialspace=True), [])], mark, at)
        for at, line in enumerate(lines, 1)
        for mark in SEPARATORS
    ]
    columns, separator, line = max(candidates, key=lambda candidate: fit(candidate[0]), default=([], ",", 1))
    return Table(columns, lambda: _csv_rows(source, separator, line, columns))


def read_table(path: Path) -> "pl.DataFrame":
    """A whole table of any columns, each as text, with every empty cell null."""
    import polars as pl

    source = Source(path)
    try:
        table = find_table(source, lambda names: sum(name.isidentifier() and len(name) < 20 for name in names))
        rows = [cells for _, cells in table.rows()]
        if source.faults:
            raise BadInputError(source.faults[0])
    except BadInputError as error:
        raise BadInputError(f"{path}: {error}") from None
    columns = {name: [row[at].strip() or None for row in rows] for at, name in enumerate(table.columns) if name}
    return pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String))


def _csv_rows(source: Source, separator: str, header_line: int, columns: list[str]) -> Rows:
    csv.field_size_limit(MAX_LINE_CHARACTERS)
    lines: Iterator[str] = islice(source.lines(), header_line, None)
    if separator == "\t" and source.has_stray_quotes:
        lines = (_with_stray_quotes_mended(line, len(columns)) for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    width = len(columns)
    end = header_line
    held: tuple[int, list[str]] | None = None
    while True:
        try:
            for cells in reader:
                line, end = end + 1, header_line + reader.line_num
                if not (cells and cells[0].isalnum()) and _is_filler(cells, columns):
                    continue
                if len(cells) != width:
                    if "".join(cells[width:]).strip():
                        source.reject(line, f"{len(cells)} cells under {width} columns; is a {separator!r} unquoted?")
                        continue
                    cells = cells[:width] + [""] * (width - len(cells))
                if held:
                    yield held
                held = line, cells
            break
        except csv.Error as error:
            line, end = end + 1, header_line + reader.line_num
            if end > line:
                raise BadInputError(f"line {line}: a quote opens here and is not closed properly ({error})") from None
            source.reject(line, f"a quote is misplaced ({error})")
    if held and width > 1 and held[1][0].strip(" :").lower() in _TOTALS:
        source.note(f"line {held[0]} looks like a row of totals, and was left out")
    elif held:
        yield held


def _with_stray_quotes_mended(line: str, width: int) -> str:
    """In a line that has all its cells, a quote that does not enclose its cell is text."""
    if '"' not in line or line.count("\t") != width - 1:
        return line
    return _STRAY_QUOTE.sub(lambda cell: '"' + cell[0].replace('"', '""') + '"', line)


def _is_filler(cells: list[str], columns: list[str]) -> bool:
    """An empty row, a code fence, or the header again where two files were joined."""
    if "".join(cells).strip() in ("", "```"):
        return True
    return len(cells) == len(columns) and cells[0].strip("\ufeff") == columns[0] and cells[1:] == columns[1:]


def _json_table(source: Source) -> Table:
    # Objects may leave out what they do not know, so a column can first appear on any line.
    with source.unreported():
        names = {key: column_name(key) for key in {key: None for _, value in json_values(source) for key in value}}
        broken = source.faults[-1:] if not names else []
    if broken:
        raise BadInputError(broken[0])
    nested = {column_name(path): path.split(".") for path in source.options.columns.values() if "." in path}
    nested = {name: path for name, path in nested.items() if path[0] in names}
    columns = list(dict.fromkeys([*names.values(), *nested]))

    def rows() -> Rows:
        for line, value in json_values(source):
            cells = {names[key]: _cell(item) for key, item in value.items()}
            cells |= {name: _cell(fields.at(value, *path)) for name, path in nested.items()}
            yield line, [cells.get(name, "") for name in columns]

    return Table(columns, rows)


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return " ".join(value)
    return "" if value is None else json.dumps(value)
