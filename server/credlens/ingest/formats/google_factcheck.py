"""Replies of Google's Fact Check Tools API."""

from collections.abc import Iterator

from credlens.ingest.fields import Json, objects_at, text_at, time_at, web_url
from credlens.ingest.markup import one_line
from credlens.ingest.replies import Reply
from credlens.records import FactCheck


def factchecks(reply: Json) -> Iterator[FactCheck]:
    for claim in objects_at(reply, "claims"):
        for review in objects_at(claim, "claimReview"):
            url, words = web_url(text_at(review, "url")), one_line(text_at(claim, "text"))
            if url and words:
                title, rating = (one_line(text_at(review, name)) for name in ("title", "textualRating"))
                publisher = text_at(review, "publisher", "name") or text_at(review, "publisher", "site")
                yield FactCheck(url, words, title, rating, publisher, time_at(review, "reviewDate"))


REPLY = Reply(lambda reply: isinstance(reply.get("claims"), list), factchecks)
