"""Media Bias/Fact Check, as the JSON that feeds its browser extension."""

from collections.abc import Iterator
from typing import Any

from credlens.ingest.json_values import first_value
from credlens.ingest.source import Source
from credlens.ingest.times import time_or_none
from credlens.ingest.values import text
from credlens.links.addresses import source_name
from credlens.records import Batch, Rating

# Each grade is placed near the mean lin2023 score of the sites that both lists rate. Political leaning plays no part.
_REPORTING = {"very-low": 20, "low": 28, "mixed": 50, "mostly-factual": 68, "high": 72, "very-high": 89}
_MIXED_AND_NOT_CREDIBLE = 43
_CATEGORIES = {"satire": "satire", "conspiracy-pseudoscience": "conspiracy", "fake-news": "questionable"}


def read(source: Source) -> Iterator[Batch] | None:
    if '"biases"' not in source.head and '"reporting"' not in source.head:
        return None
    document = first_value(source)
    if not isinstance(document.get("sources"), list):
        return None
    dated = time_or_none(document.get("date"))
    ratings: dict[str, Rating] = {}
    for number, entry in enumerate(document["sources"], 1):
        try:
            if rating := _rating(entry, dated):
                ratings.setdefault(rating.domain, rating)
        except ValueError as error:
            source.reject(None, f"source {number}: {error}")
    return iter([Batch(list(ratings.values()))])


def _rating(entry: Any, dated: float | None) -> Rating | None:
    if not isinstance(entry, dict) or not isinstance(entry.get("domain"), str):
        raise ValueError("it has no domain")
    reporting = str(entry.get("reporting"))
    doubted = reporting == "mixed" and entry.get("credibility") == "low-credibility"
    score = _MIXED_AND_NOT_CREDIBLE if doubted else _REPORTING.get(reporting)
    category = _CATEGORIES.get(str(entry.get("bias")))
    if score is None and category != "satire":
        return None
    return Rating("mbfc", source_name(entry["domain"]), score, category, text(str(entry.get("url") or "")), dated)
