"""X's account archive. Its posts and the account's public name are read, and nothing else."""

import re
from collections.abc import Iterator

from credlens.errors import BadInputError
from credlens.ingest.fields import Json, object_at, objects_at, text_at, time_at
from credlens.ingest.formats import x
from credlens.ingest.json_values import json_values
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source, UnknownFormatError
from credlens.records import Batch, Post, Record

_PART = re.compile(r"\s*window\.YTD\.(\w+)\.part\d+\s*=")


def read(source: Source) -> Iterator[Batch] | None:
    if not (part := _PART.match(source.head)):
        return None
    if part[1] == "account":
        return batches_of(source, json_values(source), lambda item: x.records(_user(object_at(item, "account"))))
    if part[1] not in ("tweets", "tweet"):
        raise UnknownFormatError("of X's archive, only tweets.js and account.js are read")
    if not (accounts := _beside(source, "account.js", "account")):
        raise BadInputError("the posts of X's archive do not name their author: put its account.js beside this file")
    changes = _beside(source, "protected-history.js", "protectedHistory")
    if max(changes, key=lambda change: time_at(change, "protectedAt") or 0, default={}).get("action") == "Protect":
        raise BadInputError("the account is protected, so its posts are not public and are not stored")
    # A long post is cut short, and only its time ties it to its whole text.
    long = {time_at(note, "createdAt"): note for note in _beside(source, "note-tweet.js", "noteTweet")}

    def records(item: Json) -> Iterator[Record]:
        tweet = (object_at(item, "tweet") or item) | {"user": _user(accounts[0])}
        if (when := time_at(tweet, "created_at")) and (whole := object_at(long.get(when), "core")):
            links = [{"expanded_url": link.get("expandedUrl")} for link in objects_at(whole, "urls")]
            links += objects_at(tweet, "entities", "urls")
            tweet["extended_tweet"] = {"full_text": whole.get("text"), "entities": {"urls": links}}
        for record in x.records(tweet):
            # The archive does not say which post a retweet passed on.
            if isinstance(record, Post) and re.match(r"RT @\w+:", text_at(tweet, "full_text") or ""):
                record = record._replace(kind="reshare", reshares=None, likes=None)
            yield record

    return batches_of(source, json_values(source), records)


def _user(account: Json) -> Json:
    names = {"screen_name": "username", "id_str": "accountId", "name": "accountDisplayName", "created_at": "createdAt"}
    return {ours: account.get(theirs) for ours, theirs in names.items()}


def _beside(source: Source, name: str, key: str) -> list[Json]:
    other = source.beside(name)
    try:
        return [found for _, item in (json_values(other) if other else ()) if (found := object_at(item, key))]
    except BadInputError as error:
        raise BadInputError(f"{name}: {error}") from None
