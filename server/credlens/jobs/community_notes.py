"""Joining Community Notes to their statuses, whichever of the download's files comes first."""

from collections.abc import Iterator

from credlens.errors import BadInputError
from credlens.ingest.source import Source
from credlens.progress import Progress
from credlens.records import Batch, Note, NoteStatus
from credlens.store import notes
from credlens.store.database import Connection
from credlens.store.merge import Tally


class NotesCopy:
    """Only the ids of helpful notes are held. The notes wait, unread, until every status is known."""

    def __init__(self) -> None:
        self.waiting: dict[Source, Iterator[Batch]] = {}
        self._helpful: set[str] | None = None

    def __bool__(self) -> bool:
        return bool(self.waiting) or self._helpful is not None

    def add_statuses(self, batch: Batch) -> None:
        self._helpful = self._helpful or set()
        self._helpful.update(row.note_id for row in batch.records if isinstance(row, NoteStatus) and row.is_helpful)

    def save(self, connection: Connection, progress: Progress) -> Tally:
        if self._helpful is None or not self.waiting:
            lacking = "noteStatusHistory" if self.waiting else "notes"
            raise BadInputError(f"Community Notes need both of their files in one import: add {lacking}-00000")
        return notes.replace(connection, self._shown(self._helpful, progress))

    def _shown(self, helpful: set[str], progress: Progress) -> Iterator[list[Note]]:
        for source, batches in self.waiting.items():
            try:
                for rows, _ in batches:
                    yield [
                        row for row in rows if isinstance(row, Note) and row.note_id in helpful and row.is_misleading
                    ]
                    progress(f"Importing {source.path.name}", source.done)
            except BadInputError as error:
                raise type(error)(f"{source.path}: {error}") from None
