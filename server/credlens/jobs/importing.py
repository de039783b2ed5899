"""Files into the store, all in one transaction."""

import os
import shutil
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from credlens.errors import BadInputError
from credlens.identity import DEFAULT_PLATFORM, platform_name
from credlens.ingest import formats
from credlens.ingest.source import Options, Source, UnknownFormatError
from credlens.jobs.known_images import save_known_images
from credlens.jobs.reused_handles import under_lasting_ids
from credlens.jobs.work import Outcome, Work
from credlens.records import Batch, KnownImage, Rating, Record
from credlens.store import facts
from credlens.store.bulk import widen_cache, without_cycle_collection
from credlens.store.database import Connection

Totals = dict[str, Counter[str]]

MAX_CONFLICTS = 100
PLATFORM_HINT = "if this is another data set, import it under its own name with --platform"
_IMAGE_SUFFIXES = (".jpg", ".jpeg", ".png", ".webp", ".gif")
_PLURALS = {"Story": "stories", "FactCheck": "fact-checks", "KnownImage": "known images", "Alias": "aliases"}


def import_files(
    work: Work,
    paths: Sequence[str],
    platform: str = DEFAULT_PLATFORM,
    encoding: str | None = None,
    day_first: bool | None = None,
    strict: bool = False,
) -> Outcome:
    """Bad rows are reported and left out, unless `strict`. Any other fault leaves the store as it was."""
    options = Options(platform_name(platform), encoding, day_first, tuple(work.settings.factcheck_publishers))
    files = {path: formats.files_in(path) for path in map(Path, paths)}
    outcome = Outcome()
    with without_cycle_collection(), work.store.write() as connection:
        widen_cache(connection)
        for path, inside in files.items():
            totals: Totals = defaultdict(Counter)
            read = 0
            for file in inside:
                source = Source(file, options)
                try:
                    _import(connection, source, work, strict, totals)
                    read += 1
                except BadInputError as error:
                    if file == path or not isinstance(error, UnknownFormatError):
                        raise type(error)(f"{file}: {error}\nNothing was imported.") from None
                    if file.suffix.lower() not in _IMAGE_SUFFIXES:
                        source.note(f"passed over: {str(error).partition(' A table needs')[0]}")
                outcome.warnings += [f"{file}: {line}" for line in _warnings(source)]
            if not read:
                raise BadInputError("\n".join([f"{path} holds no file to import", *outcome.warnings[:20]]))
            outcome.lines += [f"{path}: {line}" for line in _summary(totals)]
    return outcome


def import_upload(work: Work, folder: str, platform: str) -> Outcome:
    """Uploaded files wait in the data folder until they are stored or refused, so a killed import runs again."""
    path = work.store.home / "inbox" / folder
    try:
        outcome = import_files(work, [str(path)], platform)
    except BadInputError as error:
        outcome = Outcome(warnings=str(error).splitlines(), failed=True)
    shutil.rmtree(path, ignore_errors=True)
    outcome.lines = [line.removeprefix(f"{path}: ") for line in outcome.lines]
    outcome.warnings = [
        line.replace(f"{path}{os.sep}", "").replace(str(path), "the upload") for line in outcome.warnings
    ]
    return outcome


def _import(connection: Connection, source: Source, work: Work, strict: bool, totals: Totals) -> None:
    conflicts = stored = 0
    for records, lines in under_lasting_ids(connection, _with_lists_whole(formats.read(source))):
        is_images = isinstance(records[0], KnownImage)
        tally = save_known_images(connection, source, records, lines) if is_images else facts.save(connection, records)
        name = type(records[0]).__name__
        totals[_PLURALS.get(name, f"{name.lower()}s")].update(
            new=tally.new, updated=tally.updated, same=tally.unchanged
        )
        for place, cause in tally.conflicts:
            source.reject(lines[place] if lines else None, f"conflict: {cause}; {PLATFORM_HINT}")
        conflicts += len(tally.conflicts)
        stored += tally.new + tally.updated + tally.unchanged
        if conflicts > MAX_CONFLICTS:
            place, cause = tally.conflicts[0]
            where = f"line {lines[place]}: " if lines else ""
            raise BadInputError(f"{where}conflict: {cause}, and over {MAX_CONFLICTS} more like it; {PLATFORM_HINT}")
        work.progress(f"Importing {source.path.name}", source.done)
    if source.rejected and (strict or not stored):
        raise BadInputError(f"\n{source.path}: ".join(_warnings(source)))


def _summary(totals: Totals) -> list[str]:
    return [
        f"{total['new']:,} new {name}, {total['updated']:,} updated, {total['same']:,} unchanged"
        for name, total in totals.items()
    ] or ["no rows"]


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
    return [*source.faults, *left_out, *source.notes]
