"""A file of a service's saved replies: one, a list of them, or one a line."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from credlens.errors import BadInputError
from credlens.identity import DEFAULT_PLATFORM
from credlens.ingest.fields import Json
from credlens.ingest.json_values import first_value, json_values
from credlens.ingest.source import Source
from credlens.records import Batch, Record, by_type

BATCH_RECORDS = 5000


@dataclass(frozen=True)
class Reply:
    recognises: Callable[[Json], bool]
    records: Callable[[Json], Iterable[Record]]
    """Raises ValueError, with the cause, at what it cannot read."""


def read_replies(source: Source, known: Sequence[Reply]) -> Iterator[Batch] | None:
    first = first_value(source)
    fitting = [reply for reply in known if first and (source.options.kind or reply.recognises(first))]
    if len(fitting) > 1:
        raise BadInputError(f"this could be {' or '.join(kind_of(one.records) for one in fitting)}: name one with --as")
    if not fitting:
        return None
    source.kind = kind_of(fitting[0].records)
    return batches_of(source, json_values(source), fitting[0].records)


def kind_of(reader: Callable[..., object]) -> str:
    """A format goes by the name of its module."""
    return reader.__module__.rpartition(".")[2].replace("_", "-")


def batches_of(
    source: Source, values: Iterable[tuple[int | None, Any]], read: Callable[[Any], Iterable[Record]]
) -> Iterator[Batch]:
    """Each value's records. A value that cannot be read is reported by its line."""
    records: list[Record] = []
    for line, value in values:
        before = len(records)
        try:
            for record in read(value):
                records.append(_under_platform(record, source.options.platform))
            source.passed_over += len(records) == before
        except (ValueError, RecursionError) as error:
            source.reject(line, str(error))
        if len(records) >= BATCH_RECORDS:
            yield from by_type(records)
            records = []
    yield from by_type(records)


def _under_platform(record: Any, platform: str) -> Record:
    """A reply knows its platform, but --platform may file it under a data set's name."""
    filed: Record = record
    if platform != DEFAULT_PLATFORM and hasattr(record, "platform"):
        filed = record._replace(platform=platform)
    return filed
