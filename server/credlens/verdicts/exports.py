"""Scores as rows, for `credlens export` and the console's downloads."""

import csv
import io
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from credlens.store import scores
from credlens.verdicts.judge import Judge
from credlens.verdicts.sources import exact

Row = dict[str, Any]


@dataclass(frozen=True)
class Export:
    columns: list[str]
    rows: Iterator[Row]


def _accounts(judge: Judge, platform: str | None) -> Export:
    def rows() -> Iterator[Row]:
        with judge.store.read() as connection:
            for key, score, level, details in scores.everything(connection, "accounts", platform):
                yield details | {"platform": key[0], "account_id": key[1], "score": score, "level": level}

    columns = ["platform", "account_id", "score", "level", "links_rated", "links_low", "links_high", "links_mean"]
    return Export(columns, rows())


def _sources(judge: Judge, platform: str | None) -> Export:
    def rows() -> Iterator[Row]:
        for domain in judge.ratings.domains():
            if source := judge.ratings.source_of(domain):
                yield {"domain": domain, "score": exact(source.score), "level": source.level}

    return Export(["domain", "score", "level"], rows())


EXPORTS: dict[str, Callable[[Judge, str | None], Export]] = {"accounts": _accounts, "sources": _sources}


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
