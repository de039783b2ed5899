"""Lin et al. (2023): the first principal component of six sets of expert ratings, from 0 to 1."""

from credlens.ingest.layouts import Columns, Layout
from credlens.ingest.source import Source
from credlens.ingest.values import between
from credlens.links.addresses import source_name
from credlens.records import Rating


def _ratings(columns: Columns, source: Source) -> Columns:
    scores = [100 * value for value in columns["pc1"]]
    return columns | {"list_name": ["lin2023"] * len(scores), "score": scores}


LAYOUT = Layout("lin2023", Rating, {"domain": source_name, "pc1": between(0, 1)}, {}, _ratings, published=True)
