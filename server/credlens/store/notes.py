"""The Community Notes that X shows: those rated helpful that call a post misleading."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, delete, select

from credlens.records import Note
from credlens.store import state
from credlens.store.bulk import rows_among, slices, stream
from credlens.store.merge import Tally, merge
from credlens.store.schema import notes


def replace(connection: Connection, parts: Iterable[Sequence[Note]]) -> Tally:
    """A note that the new copy lacks was deleted or lost its rating. It goes, and counts as updated."""
    total = Tally()
    kept: set[str] = set()
    for part in parts:
        tally = merge(connection, notes, [(note.note_id, note.post_id, note.text) for note in part])
        total.add(tally)
        total.unchanged += tally.unchanged
        kept.update(note.note_id for note in part)
    gone = [row[0] for rows in stream(connection, select(notes.c.note_id)) for row in rows if row[0] not in kept]
    for ids in slices(gone):
        connection.execute(delete(notes).where(notes.c.note_id.in_(ids)))
    total.updated += len(gone)
    if total.new or total.updated:
        state.touch(connection, "notes")
    return total


def under(connection: Connection, platform: str, post_ids: Iterable[str]) -> dict[str, str]:
    """The words of each post's latest note."""
    if platform != "x":
        return {}
    rows = rows_among(connection, select(notes), notes.c.post_id, set(post_ids))
    return {row.post_id: row.text or "" for row in sorted(rows, key=lambda row: (len(row.note_id), row.note_id))}
