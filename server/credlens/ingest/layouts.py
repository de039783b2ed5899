"""A table's rows to typed records, by a layout that names its columns."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice, repeat
from typing import Any

from credlens.errors import BadInputError
from credlens.ingest.replies import batches_of
from credlens.ingest.rounding import Rounding
from credlens.ingest.source import Source
from credlens.ingest.tables import Rows, Table
from credlens.ingest.times import AmbiguousDateError, parse_time, shows_day_first
from credlens.ingest.values import identifier
from credlens.records import Batch, Post, Record

BATCH_ROWS = 5000
_KEYS = ("post_id", "id", "note_id")
_NOT_PUBLIC = re.compile(r"\s*(direct|private|protected|follower|friend|limited|local|specified|only.?me)", re.I)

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
    spellings: Mapping[str, str] = field(default_factory=dict)
    """Other headings of its columns."""
    marks: str = ""
    """A pattern for the start of a heading that only this kind of table has, where the required ones are common."""
    has_stray_quotes: bool = False
    expand: Callable[[dict[str, Any]], Iterable[Record]] | None = None
    """Turns a parsed row into records, where it holds several. Raises ValueError, with the cause, at a bad one."""

    @cached_property
    def _names(self) -> dict[str, str]:
        """By heading. In NOTEID and noteid, the case no longer shows where a word ends."""
        names = {name: name for name in (*self.required, *self.optional)} | dict(self.spellings)
        return {heading.replace("_", ""): name for heading, name in names.items()} | names

    def spelled(self, columns: Sequence[str]) -> list[str]:
        """The columns under this layout's own names for them."""
        names: list[str] = []
        given, taken = set(columns), set()
        for heading in columns:
            name = self._names.get(heading, heading)
            name = heading if name in given or name in taken else name
            # twarc writes both author_id and author.id.
            names.append("" if self.expand and name in taken else name)
            taken.add(name)
        return names

    def known(self, columns: Sequence[str]) -> set[str]:
        return {self._names[heading] for heading in self._names.keys() & columns}

    def is_marked(self, columns: Sequence[str]) -> bool:
        return any(re.match(self.marks, name) for name in columns)

    def fit(self, columns: Sequence[str]) -> int:
        return len(self.known(columns))

    def missing(self, columns: Sequence[str]) -> list[str]:
        return [name for name in self.required if name not in self.known(columns)]


def read_layout(layout: Layout, table: Table, source: Source) -> Iterator[Batch]:
    source.has_stray_quotes = layout.has_stray_quotes
    table = Table(layout.spelled(table.columns), table.rows)
    parsers = {name: parse for name, parse in {**layout.required, **layout.optional}.items() if name in table.columns}
    if twice := [name for name in parsers if table.columns.count(name) > 1]:
        raise BadInputError(f"the column {twice[0]} appears twice")
    if (unknown := [name for name in table.columns if name and name not in parsers]) and not layout.published:
        source.note(f"ignored columns: {', '.join(unknown[:20])}")
    dates = _Dates(table, source, [name for name, parse in parsers.items() if parse is parse_time])
    parsers |= dict.fromkeys(dates.columns, dates.parse)

    ids = [name for name, parse in parsers.items() if parse is identifier]
    roundings = {name: Rounding(source, name, is_key=name in _KEYS) for name in ids}

    rows = _public(table, source) if layout.record is Post and "visibility" in table.columns else table.rows()
    while chunk := list(islice(rows, BATCH_ROWS)):
        lines, cells = zip(*chunk, strict=True)
        texts = dict(zip(table.columns, zip(*cells, strict=True), strict=True))
        for name, rounding in roundings.items():
            rounding.check(texts[name], lines)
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
        if layout.expand:
            parsed = (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
            yield from batches_of(source, zip(lines, parsed, strict=True), layout.expand)
        elif lines:
            yield Batch(_records(layout.record, layout.finish(columns, source), source), lines)


def _public(table: Table, source: Source) -> Rows:
    place = table.columns.index("visibility")
    for line, cells in table.rows():
        if _NOT_PUBLIC.match(cells[place]):
            source.passed_over += 1
        else:
            yield line, cells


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
