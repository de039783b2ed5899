"""The claim check on the stories and posts that matter most. Reading a text takes milliseconds, so not on all."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from credlens.claims.index import ClaimIndex
from credlens.claims.items import Findings, Query
from credlens.claims.ratings import classify_rating
from credlens.links.ratings import Ratings
from credlens.store.text_index import TextIndex

_LABELS = {"false": "fake", "true": "real"}
_SCHEMA = {
    "row": pl.Int64,
    "topic": pl.String,
    "carriers": pl.Int64,
    "outlets": pl.Int64,
    "similarity": pl.Float64,
    "checked_label": pl.String,
    "label_url": pl.String,
    "label_rating": pl.String,
}


@dataclass
class Checker:
    texts: TextIndex
    ratings: Ratings
    has_factchecks: bool

    @cached_property
    def _claims(self) -> ClaimIndex:
        return self.texts.catch_up()

    def check(self, rows: Sequence[int], texts: pl.Series, times: pl.Series) -> pl.DataFrame:
        """A row for each text, null outside `rows`.

        `carriers` counts the outlets that agree, `outlets` the well-rated ones, and `similarity` is the closest's.
        """
        queries = {row: Query(texts[row], times[row]) for row in rows if texts[row]}
        results = self._claims.search(list(queries.values())) if queries else []
        checked = [
            (row, found.topic, *self._coverage(found), *_label(found))
            for row, found in zip(queries, results, strict=True)
            if found.readable
        ]
        every_row = pl.select(row=pl.int_range(len(texts), dtype=pl.Int64))
        found_rows = pl.DataFrame(checked, schema=_SCHEMA, orient="row")
        return every_row.join(found_rows, on="row", how="left", maintain_order="left").drop("row")

    def _coverage(self, found: Findings) -> tuple[int, int, float]:
        agreeing = found.agreeing_headlines
        sources = self.ratings.sources_of(match.item.url for match in agreeing)
        return (
            len(sources),
            sum(source.level == "high" for source in sources),
            agreeing[0].similarity if agreeing else 0,
        )


def _label(found: Findings) -> tuple[str | None, str | None, str | None]:
    """Only where every confident fact-check is of this claim and gives the same plain answer, and one is close."""
    checks = [match for match in found.evidence if match.item.kind == "factcheck"]
    answers = {(match.stance, _LABELS.get(classify_rating(match.item.rating))) for match in checks}
    for label in _LABELS.values():
        if answers == {("agrees", label)} and checks[0].is_plain:
            return label, checks[0].item.url, checks[0].item.rating
    return None, None, None
