"""The kinds of file that `credlens import` reads, each recognised by its content.

A new table is one Layout in LAYOUTS, and a service's JSON is one Reply in REPLIES. Any other format is one function
in READERS, which returns None for a file that is not its own.
"""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from credlens.errors import BadInputError
from credlens.ingest.formats import (
    bluesky,
    claimreview,
    cred1,
    fakenewsnet,
    feeds,
    google_factcheck,
    jetstream,
    lin2023,
    mastodon,
    mbfc,
    newsapi,
    own_tables,
    reddit,
    x,
)
from credlens.ingest.layouts import Layout, read_layout
from credlens.ingest.replies import Reply, read_replies
from credlens.ingest.source import Source, UnknownFormatError
from credlens.ingest.tables import find_table
from credlens.records import Batch

READERS: list[Callable[[Source], Iterator[Batch] | None]] = [
    feeds.read,
    claimreview.read_data_feed,
    claimreview.read_page,
    mbfc.read,
    fakenewsnet.read,
    mastodon.read,
    newsapi.pass_over_error,
    lambda source: read_replies(source, REPLIES),
]
REPLIES: list[Reply] = [
    newsapi.REPLY,
    claimreview.REPLY,
    google_factcheck.REPLY,
    x.REPLY,
    bluesky.REPLY,
    jetstream.REPLY,
    reddit.REPLY,
]
# The first layout whose required columns are all present wins.
LAYOUTS: list[Layout] = [
    own_tables.POSTS,
    own_tables.FOLLOWS,
    own_tables.ACCOUNTS,
    own_tables.STORIES,
    own_tables.FACTCHECKS,
    own_tables.HEADLINES,
    own_tables.KNOWN_IMAGES,
    cred1.LAYOUT,
    lin2023.LAYOUT,
    own_tables.RATINGS,
]
_PROSE = frozenset({".md", ".rst", ".pdf", ".py", ".r", ".ipynb"})


def read(source: Source) -> Iterator[Batch]:
    """A file's records. Raises UnknownFormatError where no format knows the file."""
    for reader in READERS:
        if (batches := reader(source)) is not None:
            return batches
    table = find_table(source, lambda columns: max(layout.fit(columns) for layout in LAYOUTS))
    return read_layout(_layout_of(table.columns), table, source)


def files_in(path: Path) -> list[Path]:
    """A file itself, or a folder's files at any depth, without hidden ones and documents."""
    if not path.exists():
        raise BadInputError(f"{path}: no such file or folder")
    if not path.is_dir():
        return [path]
    return [
        file
        for file in sorted(path.rglob("*"))
        if file.is_file()
        and file.suffix.lower() not in _PROSE
        and not any(part.startswith((".", "~$", "__MACOSX")) for part in file.relative_to(path).parts)
    ]


def _layout_of(columns: Sequence[str]) -> Layout:
    nearest = max(LAYOUTS, key=lambda layout: (layout.fit(columns), not layout.missing(columns)))
    whole = next((layout for layout in LAYOUTS if not layout.missing(columns)), None)
    # Posts without post_id have all that accounts require, and must not be read as accounts.
    if whole and (whole.fit(columns) >= nearest.fit(columns) or not nearest.missing(columns)):
        return whole
    found = ", ".join(name[:30] for name in columns[:12] if name) or "none"
    if nearest.fit(columns) >= 2 and 2 * nearest.fit(columns) >= len(columns):
        lacking = " and ".join(nearest.missing(columns))
        raise BadInputError(f"this looks like a table of {nearest.name}, but lacks {lacking} (columns: {found})")
    needs = "; ".join(f"{layout.name}: {', '.join(layout.required)}" for layout in LAYOUTS if not layout.published)
    raise UnknownFormatError(f"not a known kind of file (columns: {found}). A table needs one of these sets. {needs}")
