"""A table's rows to typed records, by a layout that names its columns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, repeat
from typing import Any

from credlens.errors import BadInputError
from credlens.ingest.source import Source
from credlens.ingest.tables import Table
from credlens.ingest.times import AmbiguousDateError, parse_time, shows_day_first
from credlens.records import Batch, Record

BATCH_ROWS = 5000

Parser = Callable[[str], Any]
Columns = dict[str, Sequence[Any]]


@dataclass(frozen=True)
class Layout:
    name: str
    record: type[Record]
    required: Mapping[str, Parser]
    optional: Mapping[str, Parser] = field(default_factory=dict)
    finish: Callable[[Columns, Source], Columns] = lambda columns, source: columns
    """Turns a batch's parsed columns into the record's fields, where the two differ."""
    published: bool = False
    """A published list's further columns are expected, and need no note."""

    def fit(self, columns: Sequence[str]) -> int:
        return len({*self.required, *self.optional} & set(columns))

    def missing(self, columns: Sequence[str]) -> list[str]:
        return [name for name in self.required if name not in columns]


def read_layout(layout: Layout, table: Table, source: Source) -> Iterator[Batch]:
    parsers = {name: parse for name, parse in {**layout.required, **layout.optional}.items() if name in table.columns}
    if twice := [name for name in parsers if table.columns.count(name) > 1]:
        raise BadInputError(f"the column {twice[0]} appears twice")
    if (unknown := [name for name in table.columns if name and name not in parsers]) and not layout.published:
        source.note(f"ignored columns: {', '.join(unknown[:20])}")
    dates = _Dates(table, source, [name for name, parse in parsers.items() if parse is parse_time])
    parsers |= dict.fromkeys(dates.columns, dates.parse)

    rows = table.rows()
    while chunk := list(islice(rows, BATCH_ROWS)):
        lines, cells = zip(*chunk, strict=True)
        texts = dict(zip(table.columns, zip(*cells, strict=True), strict=True))
        faults: dict[int, str] = {}
        try:
            columns: Columns = {name: _parsed(name, parse, texts[name], faults) for name, parse in parsers.items()}
        except AmbiguousDateError as error:
            raise BadInputError(
                f"line {lines[error.args[1]]}: {error.args[0]}: pass --day-first or --month-first"
            ) from None
        for name in layout.required:
            if None in columns[name]:
                for row, value in enumerate(columns[name]):
                    if value is None:
                        faults.setdefault(row, f"{name} is empty")
        if faults:
            for row in sorted(faults):
                source.reject(lines[row], faults[row])
            kept = [row for row in range(len(lines)) if row not in faults]
            columns = {name: [values[row] for row in kept] for name, values in columns.items()}
            lines = tuple(lines[row] for row in kept)
        if lines:
            yield Batch(_records(layout.record, layout.finish(columns, source), source), lines)


def _parsed(name: str, parse: Parser, cells: Sequence[str], faults: dict[int, str]) -> list[Any]:
    try:
        return [parse(cell) if cell else None for cell in cells]
    except ValueError:
        values: list[Any] = [None] * len(cells)
    for row, cell in enumerate(cells):
        try:
            values[row] = parse(cell) if cell else None
        except AmbiguousDateError as error:
            raise AmbiguousDateError(f"{name} {error}", row) from None
        except ValueError as error:
            faults.setdefault(row, f"{name} {error}")
    return values


def _records(record: type[Record], columns: Columns, source: Source) -> list[Record]:
    absent = {"platform": source.options.platform}
    fields = (columns[name] if name in columns else repeat(absent.get(name)) for name in record._fields)
    return list(map(partial(tuple.__new__, record), zip(*fields, strict=False)))


class _Dates:
    """Reads a table's dates. At the first 03/04/2024, it looks through the file for one that settles the order."""

    def __init__(self, table: Table, source: Source, columns: list[str]) -> None:
        self.columns = columns
        self._table = table
        self._source = source
        self._day_first = source.options.day_first
        self._looked = False

    def parse(self, cell: str) -> float | None:
        try:
            return parse_time(cell, self._day_first)
        except AmbiguousDateError:
            if self._looked:
                raise
        self._looked = True
        places = [self._table.columns.index(name) for name in self.columns]
        with self._source.unreported():
            orders = {shows_day_first(cells[at]) for _, cells in self._table.rows() for at in places} - {None}
        self._day_first = orders.pop() if len(orders) == 1 else None
        return parse_time(cell, self._day_first)
