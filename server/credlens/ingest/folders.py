"""The files to read in a folder or a zip archive."""

import re
from collections.abc import Generator, Iterator
from pathlib import Path, PurePath

from credlens.errors import BadInputError
from credlens.ingest.formats import files_in, is_data, telegram
from credlens.ingest.packing import members_of
from credlens.ingest.source import Options, Source

# Where a platform's export is, the pattern matches what it keeps private or for show, which is never opened.
_UNOPENED = {
    "data/account.js": r"assets/.*|Your archive\.html|data/(README\.txt|.*/.*)"
    r"|data/(?!(account|tweets?(-part\d+)?)\.js).*\.js",
    "outbox.json": r"(actor|likes|bookmarks)\.json|media_attachments/.*",
    "result.json": r"(chats|contacts|files|lists|photos|profile_pictures|stickers|stories|\w*(video|voice)_\w+)/.*",
}
# Community Notes' ratings run to tens of gigabytes, and are not needed.
_NOTES_EXTRAS = re.compile(r"(ratings|noteRatings|userEnrollment|noteRequests|batSignals)-\d{5}\.(tsv|zip)")


def sources_in(path: Path, options: Options) -> Generator[Source, None, None]:
    """With each zip archive read like a folder. A member can be opened until the next archive is reached."""
    for source in _without_private_parts([Source(file, options, in_folder=file != path) for file in files_in(path)]):
        try:
            with members_of(source.path) as members:
                if members is None:
                    yield source
                    continue
                # Windows' own tools have written names with backslashes.
                named = {member.info.filename.replace("\\", "/").lstrip("/"): member for member in members}
                archive = {source.path / name: member for name, member in named.items()}
                listed = sorted(source.path / name for name in named if is_data(PurePath(name)))
                yield from _without_private_parts([Source(file, options, archive, in_folder=True) for file in listed])
        except BadInputError as error:
            raise type(error)(f"{source.path}: {error}") from None


def _without_private_parts(sources: list[Source]) -> Iterator[Source]:
    patterns = []
    for source in sources:
        path = source.path.absolute().as_posix()
        for mark, unopened in _UNOPENED.items():
            if path.endswith(f"/{mark}") and (mark != "result.json" or _is_telegrams(source)):
                patterns.append(f"{re.escape(path.removesuffix(mark))}(?:{unopened})")
    is_unopened = re.compile("|".join(patterns)).fullmatch
    # Each is let go once it is read: a folder may hold millions, and a source keeps its head.
    sources.reverse()
    while sources:
        source = sources.pop()
        is_extra = is_unopened(source.path.absolute().as_posix()) or _NOTES_EXTRAS.fullmatch(source.path.name)
        if not (source.in_folder and is_extra):
            yield source


def _is_telegrams(source: Source) -> bool:
    try:
        return telegram.recognises(source)
    except BadInputError:
        return False
