"""A labelled folder as typed frames, without a store: for evaluations, training and benchmarks."""

from pathlib import Path

import polars as pl

from credlens.errors import BadInputError
from credlens.frames import Frames, frame_of, with_links
from credlens.ingest import formats
from credlens.ingest.source import Source, UnknownFormatError
from credlens.records import Account, Follow, Post, Record, Story


def read_folder(path: Path) -> Frames:
    kinds: tuple[type[Record], ...] = (Post, Account, Story, Follow)
    parts = {kind: [frame_of(kind, [])] for kind in kinds}
    for file in formats.files_in(path):
        try:
            for records, _ in formats.read(Source(file)):
                if records and (kind := type(records[0])) in parts:
                    parts[kind].append(frame_of(kind, records))
        except BadInputError as error:
            if file == path or not isinstance(error, UnknownFormatError):
                raise BadInputError(f"{file}: {error}") from None
    posts, accounts, stories, follows = (pl.concat(parts[kind], rechunk=True).drop("platform") for kind in kinds)
    return Frames(with_links(posts), accounts, stories, follows)
