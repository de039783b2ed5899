"""schema.org ClaimReview: as JSON-LD, inside a saved page, or in the Data Commons feed."""

import json
import re
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from urllib.parse import urljoin

from credlens.errors import BadInputError
from credlens.ingest.fields import Json, objects_at, text_at, time_at, web_url
from credlens.ingest.json_values import is_json
from credlens.ingest.markup import Markup, one_line
from credlens.ingest.microdata import Microdata
from credlens.ingest.replies import Reply, batches_of
from credlens.ingest.source import MAX_LINE_CHARACTERS, Source, UnknownFormatError
from credlens.links.addresses import parse_address
from credlens.links.fact_checkers import is_trusted_publisher
from credlens.records import Batch, FactCheck

_FIRST_FACT_CHECKS = 788_918_400  # 1995


def reviews(value: Any, page_url: str | None = None, base: str | None = None) -> Iterator[FactCheck]:
    """The reviews in an object, a list, an @graph or a feed's item. `base` completes an address that is not whole."""
    for node in objects_at(value):
        for inner in ("@graph", "item"):
            yield from reviews(node.get(inner), page_url, base) if inner in node else ()
        claims = objects_at(node, "claimReviewed")
        worded = (text_at(claim, name) for claim in claims for name in ("text", "name", "@value"))
        claim = one_line(text_at(node, "claimReviewed") or next(filter(None, worded), None))
        # A page speaks only for itself, whatever address its markup names.
        if claim and (url := page_url or _address(node, base)):
            title = one_line(text_at(node, "name") or text_at(node, "headline"))
            yield FactCheck(url, claim, title, _rating(node), _publisher(node, url), _date(node))


def reviews_in_page(html: str, page_url: str | None = None) -> list[FactCheck]:
    page = Microdata(html)
    found: list[FactCheck] = []
    for script in Markup(html).json_ld:
        with suppress(ValueError, RecursionError):
            found += reviews(json.loads(script, strict=False), page_url, page.address)
    marked_up = [item | {"item": None, "@graph": None} for item in page.items if item["@type"] == "ClaimReview"]
    return found or list(reviews(marked_up, page_url, page.address))


def read_page(source: Source) -> Iterator[Batch] | None:
    if not re.match(
        r"\s*<(?:!doctype html|!--|\?xml[^>]*>\s*<(?:!doctype )?html|html|head|script|div)", source.head, re.I
    ):
        return None
    with source.text() as text:
        html = text.read(MAX_LINE_CHARACTERS)
    if not (found := reviews_in_page(html)):
        lacks = "has no claim, or no whole address" if "claimReviewed" in html else "is absent"
        raise UnknownFormatError(f"this is a web page, and its ClaimReview markup {lacks}")
    return iter([Batch(found)])


def read_data_feed(source: Source) -> Iterator[Batch] | None:
    return _data_feed(source) if is_json(source) and '"dataFeedElement"' in source.head else None


def _data_feed(source: Source) -> Iterator[Batch]:
    import ijson

    unlisted = 0

    def trusted(element: Any) -> list[FactCheck]:
        nonlocal unlisted
        found = list(reviews(element))
        kept = [review for review in found if is_trusted_publisher(review.url, source.options.publishers)]
        unlisted += len(found) - len(kept)
        return kept

    with source.text() as text:

        class Utf8:
            def read(self, size: int) -> bytes:
                return text.read(size).encode()

        try:
            elements = ijson.items(Utf8(), "dataFeedElement.item", use_float=True)
            yield from batches_of(source, ((None, element) for element in elements), trusted)
        except (ijson.JSONError, UnicodeError) as error:
            raise BadInputError(f"the feed is cut short or not valid JSON ({str(error).splitlines()[0]})") from None
    if unlisted:
        source.passed_over = 0
        source.note(
            f"reviews left out because their publishers are not listed: {unlisted:,} (see factcheck_publishers)"
        )


def _address(node: Json, base: str | None) -> str | None:
    try:
        return web_url(urljoin(base or "", text_at(node, "url") or ""))
    except ValueError:
        return None


def _rating(node: Json) -> str | None:
    # ratingValue is left alone: its scale differs from one publisher to the next.
    rating = next(iter(objects_at(node, "reviewRating")), {})
    return one_line(text_at(rating, "alternateName") or text_at(rating, "name"))


def _publisher(node: Json, url: str) -> str | None:
    bodies = [
        body for name in ("author", "publisher") for body in objects_at(node, name) if body.get("@type") != "Person"
    ]
    address = parse_address(url)
    return next(filter(None, (one_line(text_at(body, "name")) for body in bodies)), address.host if address else None)


def _date(node: Json) -> float | None:
    dated = time_at(node, "datePublished")
    return dated if dated and _FIRST_FACT_CHECKS < dated < time.time() + 86_400 else None


REPLY = Reply(lambda value: "schema.org" in str(value.get("@context")) or "claimReviewed" in value, reviews)
