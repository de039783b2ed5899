"""What a dry run says of one file: its kind, its counts and its first rows."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from credlens.records import Alias, Batch, Record
from credlens.verdicts.wording import timestamp

FIRST_ROWS = 3
_LONGEST_VALUE = 80
_PLURALS = {
    "Story": "stories",
    "FactCheck": "fact-checks",
    "KnownImage": "known images",
    "Alias": "aliases",
    "NoteStatus": "note statuses",
}


def plural(record: Record) -> str:
    name = type(record).__name__
    return _PLURALS.get(name, f"{name.lower()}s")


class Preview:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first: dict[str, list[Record]] = defaultdict(list)

    def watching(self, batches: Iterator[Batch]) -> Iterator[Batch]:
        for batch in batches:
            if batch.records and not isinstance(batch.records[0], Alias):
                first = self._first[name := plural(batch.records[0])]
                self._counts[name] += len(batch.records)
                for record in batch.records[:100]:
                    if len(first) < FIRST_ROWS and record not in first:
                        first.append(record)
            yield batch

    def lines(self) -> Iterator[str]:
        for name, rows in self._first.items():
            yield f"  rows of {name}: {self._counts[name]:,}"
            for row in rows:
                fields = (_field(name, value) for name, value in row._asdict().items() if value is not None)
                yield f"    {'  '.join(fields)}"


def _field(name: str, value: object) -> str:
    if isinstance(value, float):
        return f"{name}={timestamp(value) if name.endswith(('_at', 'dated')) else f'{value:g}'}"
    words = str(value) if len(str(value)) <= _LONGEST_VALUE else f"{str(value)[:_LONGEST_VALUE]}…"
    return f"{name}={words if words.isprintable() and ' ' not in words else repr(words)}"
