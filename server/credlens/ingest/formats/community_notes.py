"""X's download of Community Notes: one table of notes, and another of how each is rated."""

import html
from collections.abc import Sequence

from credlens.errors import BadInputError
from credlens.ingest.layouts import Columns, Layout
from credlens.ingest.source import Source
from credlens.ingest.values import identifier, one_of, text
from credlens.records import Note, NoteStatus

KIND = "community-notes"
_misleading = one_of({"misinformed_or_potentially_misleading": True, "not_misleading": False})


def _is_helpful(status: str) -> bool:
    return status.strip().upper() == "CURRENTLY_RATED_HELPFUL"


def _notes(columns: Columns, source: Source) -> Columns:
    summaries: Sequence[str | None] = columns.get("summary", [None] * len(columns["note_id"]))
    words = [summary and html.unescape(summary) for summary in summaries]
    return columns | {"post_id": columns["tweet_id"], "text": words, "is_misleading": columns["classification"]}


def _statuses(columns: Columns, source: Source) -> Columns:
    if "current_status" not in columns:
        raise BadInputError("Community Notes need tweet_id and classification, or else current_status")
    return columns | {"is_helpful": columns["current_status"]}


LAYOUTS = [
    Layout(
        KIND,
        Note,
        {"note_id": identifier, "tweet_id": identifier, "classification": _misleading},
        {"summary": text},
        _notes,
        published=True,
        has_stray_quotes=True,
    ),
    Layout(
        KIND,
        NoteStatus,
        {"note_id": identifier},
        {"current_status": _is_helpful},
        _statuses,
        published=True,
        marks="current_?status$",
    ),
]
