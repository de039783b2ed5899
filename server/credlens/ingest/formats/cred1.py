"""CRED-1 (Loth et al. 2026): suspect sites, each with a category and a score from 0 to 1."""

from credlens.ingest.formats.own_tables import category
from credlens.ingest.layouts import Columns, Layout
from credlens.ingest.source import Source
from credlens.ingest.values import between
from credlens.links.addresses import source_name
from credlens.records import Rating


def _ratings(columns: Columns, source: Source) -> Columns:
    scores = [100 * value for value in columns["credibility_score"]]
    return columns | {"list_name": ["cred1"] * len(scores), "score": scores}


LAYOUT = Layout(
    "cred1",
    Rating,
    {"domain": source_name, "category": category, "credibility_score": between(0, 1)},
    {},
    _ratings,
    published=True,
)
