"""Labelled text sets, found in folders and told apart by their columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Self

import polars as pl

from credlens.errors import BadInputError
from credlens.ingest.tables import read_table

_SUFFIXES = (".csv", ".tsv", ".jsonl")

Sets = dict[str, pl.DataFrame]


@dataclass(frozen=True)
class TextSets:
    """Each kind of table, by the name of the folder that holds it."""

    factchecks: Sets = field(default_factory=dict)  # url, claim; perhaps title and rating
    queries: Sets = field(default_factory=dict)  # text, url: a post and the fact-check that answers it
    pairs: Sets = field(default_factory=dict)  # post, headline, label
    topics: Sets = field(default_factory=dict)  # text, topic
    ordinary: Sets = field(default_factory=dict)  # text: posts that should match nothing
    stances: Sets = field(default_factory=dict)  # post, post_stance: what each post does to the set's false claims
    ratings: Sets = field(default_factory=dict)  # rating, label: publishers' rating words and their meaning

    @property
    def english(self) -> Self:
        """Without the sets that name another language, and the fact-checks that belong to posts with stances."""

        def kept(sets: Sets) -> Sets:
            return {name: table for name, table in sets.items() if name not in self.stances and _is_english(table)}

        return type(self)(**{each.name: kept(getattr(self, each.name)) for each in fields(self)})

    @property
    def topical(self) -> Sets:
        """Ordinary posts about things in the news, known by a folder name such as `everyday_topical`."""
        return {name: table for name, table in self.ordinary.items() if "topical" in name}

    @property
    def everyday(self) -> Sets:
        """The other ordinary posts."""
        return {name: table for name, table in self.ordinary.items() if name not in self.topical}


def read_sets(paths: Sequence[Path]) -> TextSets:
    """Every table in or under `paths`. Rows that lack a needed cell, and tables of other kinds, are left out."""
    sets = TextSets()
    kinds = [
        (sets.factchecks, ["url", "claim"]),
        (sets.queries, ["text", "url"]),
        (sets.stances, ["post", "post_stance"]),
        (sets.ratings, ["rating", "label"]),
        (sets.pairs, ["post", "headline", "label"]),
        (sets.topics, ["text", "topic"]),
        (sets.ordinary, ["text"]),
    ]
    for file in dict.fromkeys(file for path in paths for file in _tables(path)):
        table, name = read_table(file), file.parent.name
        for found, needed in kinds:
            if set(needed) <= set(table.columns):
                if len(rows := table.drop_nulls(needed)):
                    found[name] = pl.concat([found[name], rows], how="diagonal") if name in found else rows
                break
    return sets


def _is_english(table: pl.DataFrame) -> bool:
    return "language" not in table.columns or bool((table["language"] == "en").all())


def _tables(path: Path) -> list[Path]:
    if not path.exists():
        raise BadInputError(f"{path} does not exist.")
    path = path.absolute()
    if path.is_file():
        return [path]
    return sorted(file for file in path.rglob("*") if file.name.lower().removesuffix(".gz").endswith(_SUFFIXES))
