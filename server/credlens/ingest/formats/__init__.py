"""The kinds of file that `credlens import` reads, each recognised by its content.

A new table is one Layout in LAYOUTS, and a service's JSON is one Reply in REPLIES. Any other format is one function
in READERS, which returns None for a file that is not its own.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path, PurePath

from credlens.errors import BadInputError
from credlens.ingest.detection import layout_of, named_layout
from credlens.ingest.fields import Json, at, object_at
from credlens.ingest.formats import (
    bluesky,
    claimreview,
    community_notes,
    cred1,
    fakenewsnet,
    feeds,
    google_factcheck,
    jetstream,
    lin2023,
    mastodon,
    mastodon_outbox,
    mbfc,
    newsapi,
    own_tables,
    reddit,
    telegram,
    tool_tables,
    x,
    x_archive,
    x_scrapers,
)
from credlens.ingest.json_values import is_json, json_values
from credlens.ingest.layouts import Layout, read_layout
from credlens.ingest.replies import Reply, kind_of, read_replies
from credlens.ingest.source import Source, UnknownFormatError
from credlens.ingest.tables import column_name, find_table
from credlens.records import Batch

# Those that stream one large document come before those that look at a file's first value whole.
READERS: list[Callable[[Source], Iterator[Batch] | None]] = [
    feeds.read,
    claimreview.read_data_feed,
    claimreview.read_page,
    x_archive.read,
    telegram.read,
    mastodon_outbox.read,
    mastodon.read,
    x_scrapers.read,
    mbfc.read,
    fakenewsnet.read,
    newsapi.pass_over_error,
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
    *tool_tables.LAYOUTS,
    *community_notes.LAYOUTS,
]
_FORMATS = [kind_of(reader) for reader in READERS] + [kind_of(reply.records) for reply in REPLIES]
KINDS = list(dict.fromkeys([layout.name for layout in LAYOUTS] + sorted(_FORMATS)))
_PAGED = frozenset(
    {"feed", "posts", "repostedBy", "children", "articles", "claims", "statuses", "retweets", "following", "followers"}
    | {"ancestors", "descendants", "dataFeedElement", "orderedItems", "messages"}
)
_PROSE = frozenset({".md", ".rst", ".pdf", ".py", ".r", ".ipynb"})


def read(source: Source) -> Iterator[Batch]:
    """A file's records. Raises UnknownFormatError where no format knows the file."""
    kind = source.options.kind
    # To name a column is to say that the file is a table.
    if not source.options.columns or (source.in_folder and not kind and not is_json(source)):
        for reader in READERS:
            if kind in (None, kind_of(reader)) and (batches := reader(source)) is not None:
                source.kind = kind_of(reader)
                return batches
        replies = [reply for reply in REPLIES if kind in (None, kind_of(reply.records))]
        if (batches := read_replies(source, replies)) is not None:
            return batches
    if not (layouts := [layout for layout in LAYOUTS if kind in (None, layout.name)]):
        raise UnknownFormatError(f"this cannot be read as {kind}{', with --map' if source.options.columns else ''}")
    table = find_table(source, lambda columns: max(layout.fit(columns) for layout in layouts))
    layout = named_layout(table, layouts) if kind else layout_of(table, source, layouts)
    source.kind = layout.name
    return read_layout(layout, table, source)


def kind_named(name: str) -> str:
    """`fact-checks` and `Known images` are kinds too."""
    kinds = {re.sub(r"[\W_]", "", kind): kind for kind in KINDS}
    if (kind := kinds.get(re.sub(r"[\W_]", "", name.lower()))) is None:
        raise BadInputError(f"there is no kind {name!r}: choose from {', '.join(KINDS)}")
    return kind


def columns_named(pairs: Sequence[str], kind: str | None) -> dict[str, str]:
    """Each of `pairs` is FIELD=COLUMN, or several of those with commas between."""
    layouts = [layout for layout in LAYOUTS if (layout.name == kind if kind else not layout.published)]
    fields = dict.fromkeys(name for layout in layouts for name in (*layout.required, *layout.optional))
    columns = {}
    for pair in (pair for listed in pairs for pair in re.split(r",(?=[^,=]*=)", listed)):
        name, _, column = pair.partition("=")
        if column_name(name) not in fields or not column_name(column):
            known = f"the fields are {', '.join(fields)}" if fields else f"{kind} is not a table"
            raise BadInputError(f"--map takes FIELD=COLUMN, such as post_id=id, and not {pair!r}: {known}")
        columns[column_name(name)] = column.strip()
    return columns


def is_empty(source: Source) -> bool:
    """For a file that gave no records: whether it is a bare header, or a feed or a reply with no items."""
    if is_json(source):
        with source.unreported():
            return all(_is_empty_page(value) for _, value in json_values(source))
    return not source.passed_over and not re.search(r"<(?:\w+:)?(?:item|entry)[\s>]", source.head)


def files_in(path: Path) -> list[Path]:
    """A file itself, or a folder's files at any depth, without hidden ones and documents."""
    if not path.exists():
        raise BadInputError(f"{path}: no such file or folder")
    if not path.is_dir():
        return [path]
    return [file for file in sorted(path.rglob("*")) if file.is_file() and is_data(file.relative_to(path))]


def is_data(name: PurePath) -> bool:
    return name.suffix.lower() not in _PROSE and not any(
        part.startswith((".", "~$", "__MACOSX")) for part in name.parts
    )


def _is_empty_page(value: Json) -> bool:
    page = object_at(value, "data") or value
    lists = [items for key, items in page.items() if key in _PAGED]
    return at(value, "meta", "result_count") == 0 or (bool(lists) and all(items == [] for items in lists))
