"""Files into the store, all in one transaction."""

import os
import shutil
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from credlens.errors import BadInputError
from credlens.identity import DEFAULT_PLATFORM, platform_name
from credlens.ingest import formats
from credlens.ingest.folders import sources_in
from credlens.ingest.source import Options, Source, UnknownFormatError
from credlens.jobs.community_notes import NotesCopy
from credlens.jobs.known_images import save_known_images
from credlens.jobs.previews import Preview, plural
from credlens.jobs.reused_handles import under_lasting_ids
from credlens.jobs.work import Outcome, Work
from credlens.records import Batch, KnownImage, Note, NoteStatus, Rating, Record
from credlens.store import facts
from credlens.store.bulk import widen_cache, without_cycle_collection
from credlens.store.database import Connection
from credlens.store.merge import Tally

Totals = dict[str, Counter[str]]

MAX_CONFLICTS = 100
PLATFORM_HINT = "if this is another data set, import it under its own name with --platform"
_IMAGE_SUFFIXES = (".jpg", ".jpeg", ".png", ".webp", ".gif")


def import_files(
    work: Work,
    paths: Sequence[str],
    platform: str = DEFAULT_PLATFORM,
    encoding: str | None = None,
    day_first: bool | None = None,
    strict: bool = False,
    read_as: str | None = None,
    columns: Sequence[str] = (),
    dry_run: bool = False,
) -> Outcome:
    """Bad rows are reported and left out, unless `strict`. Any other fault leaves the store as it was.

    A dry run is the same import, undone at its end, so it meets the same conflicts.
    """
    kind = formats.kind_named(read_as) if read_as else None
    publishers, mapped = tuple(work.settings.factcheck_publishers), formats.columns_named(columns, kind)
    options = Options(platform_name(platform), encoding, day_first, publishers, kind, mapped)
    if absent := [path for path in paths if not Path(path).exists()]:
        raise BadInputError(f"{absent[0]}: no such file or folder")
    with without_cycle_collection(), work.store.write() as connection:
        widen_cache(connection)
        run = _Run(work, connection, strict, dry_run)
        try:
            for path in map(Path, paths):
                run.read_all(path, options)
            run.save_notes()
        except BadInputError as error:
            if not dry_run:
                raise type(error)(f"{error}\nNothing was imported.") from None
            run.outcome.warnings[:0], run.outcome.failed = str(error).splitlines(), True
        if dry_run:
            connection.rollback()
            run.outcome.lines.append("This was a dry run: nothing was stored.")
    return run.outcome


def import_upload(
    work: Work,
    folder: str,
    platform: str,
    read_as: str | None = None,
    columns: Sequence[str] = (),
    dry_run: bool = False,
) -> Outcome:
    """Uploaded files wait in the data folder until they are stored or refused, so a killed import runs again."""
    path = work.store.home / "inbox" / folder
    try:
        # A lone file is read as if it were named, so that its refusal says all that there is to say.
        files = formats.files_in(path)
        named = files[0] if len(files) == 1 else path
        outcome = import_files(work, [str(named)], platform, read_as=read_as, columns=columns, dry_run=dry_run)
    except BadInputError as error:
        outcome = Outcome(warnings=str(error).splitlines(), failed=True)
    shutil.rmtree(path, ignore_errors=True)
    for lines in (outcome.lines, outcome.warnings):
        lines[:] = [line.replace(f"{path}{os.sep}", "").replace(str(path), "the upload") for line in lines]
    return outcome


@dataclass
class _Run:
    work: Work
    connection: Connection
    strict: bool
    dry_run: bool
    outcome: Outcome = field(default_factory=Outcome)
    notes: NotesCopy = field(default_factory=NotesCopy)
    previews: dict[Source, Preview] = field(default_factory=dict)

    def read_all(self, path: Path, options: Options) -> None:
        totals: Totals = defaultdict(Counter)
        kinds = set()
        passed_over = []
        with closing(sources_in(path, options)) as sources:
            for source in sources:
                try:
                    self._read(source, totals)
                    kinds.add(source.kind)
                except BadInputError as error:
                    if not (source.in_folder and isinstance(error, UnknownFormatError)):
                        raise type(error)(f"{source.path}: {error}") from None
                    if source.path.suffix.lower() not in _IMAGE_SUFFIXES:
                        passed_over.append(f"{source.path}: passed over: {str(error).partition(' A table needs')[0]}")
        if not kinds:
            raise BadInputError("\n".join([f"{path} holds no file to import", *passed_over[:20]]))
        self.outcome.warnings += passed_over
        if totals or formats.community_notes.KIND not in kinds:
            self._sum_up(str(path), totals)

    def save_notes(self) -> None:
        if self.notes:
            tally = self.notes.save(self.connection, self.work.progress)
            for source in self.notes.waiting:
                if source.rejected and self.strict:
                    raise BadInputError("\n".join(f"{source.path}: {line}" for line in _warnings(source)))
                self._report(source)
            self._sum_up("Community Notes", {"helpful notes": _counted(tally)})

    def _read(self, source: Source, totals: Totals) -> None:
        batches = formats.read(source)
        if self.dry_run:
            batches = self.previews.setdefault(source, Preview()).watching(batches)
        conflicts = stored = 0
        batches = under_lasting_ids(self.connection, _with_lists_whole(batches))
        for batch in batches:
            if isinstance(batch.records[0], Note):
                self.notes.waiting[source] = chain([batch], batches)
                return
            if isinstance(batch.records[0], NoteStatus):
                self.notes.add_statuses(batch)
                stored += len(batch.records)
            else:
                tally = _save(self.connection, source, batch, conflicts)
                totals[plural(batch.records[0])].update(_counted(tally))
                conflicts += len(tally.conflicts)
                stored += tally.new + tally.updated + tally.unchanged
            self.work.progress(f"Importing {source.path.name}", source.done)
        if source.rejected and (self.strict or not stored):
            raise BadInputError(f"\n{source.path}: ".join(_warnings(source)))
        if not stored and not formats.is_empty(source):
            raise UnknownFormatError("; ".join([f"read as {source.kind}, it has nothing to store", *_warnings(source)]))
        self._report(source)

    def _report(self, source: Source) -> None:
        self.outcome.warnings += [f"{source.path}: {line}" for line in _warnings(source)]
        if preview := self.previews.pop(source, None):
            self.outcome.lines += [f"{source.path}: would be read as {source.kind}", *preview.lines()]

    def _sum_up(self, subject: str, totals: Totals) -> None:
        lines = [
            f"{total['new']:,} new {name}, {total['updated']:,} updated, {total['same']:,} unchanged"
            for name, total in totals.items()
        ]
        self.outcome.lines += [f"{subject}: {'would give ' * self.dry_run}{line}" for line in lines or ["no rows"]]


def _save(connection: Connection, source: Source, batch: Batch, earlier_conflicts: int) -> Tally:
    records, lines = batch
    is_images = isinstance(records[0], KnownImage)
    tally = save_known_images(connection, source, records, lines) if is_images else facts.save(connection, records)
    for place, cause in tally.conflicts:
        source.reject(lines[place] if lines else None, f"conflict: {cause}; {PLATFORM_HINT}")
    if earlier_conflicts + len(tally.conflicts) > MAX_CONFLICTS:
        place, cause = tally.conflicts[0]
        where = f"line {lines[place]}: " if lines else ""
        raise BadInputError(f"{where}conflict: {cause}, and over {MAX_CONFLICTS} more like it; {PLATFORM_HINT}")
    return tally


def _counted(tally: Tally) -> Counter[str]:
    return Counter(new=tally.new, updated=tally.updated, same=tally.unchanged)


def _with_lists_whole(batches: Iterator[Batch]) -> Iterator[Batch]:
    """A rating list replaces its earlier copy, so it is stored in one piece."""
    ratings: list[Record] = []
    for batch in batches:
        if batch.records and isinstance(batch.records[0], Rating):
            ratings += batch.records
        elif batch.records:
            yield batch
    if ratings:
        yield Batch(ratings)


def _warnings(source: Source) -> list[str]:
    left_out = [f"rows left out: {source.rejected:,}"] if source.rejected else []
    passed_over = [f"items that are not public, or hold nothing to store: {source.passed_over:,}"]
    return [*source.faults, *left_out, *(passed_over if source.passed_over else []), *source.notes]
