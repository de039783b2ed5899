"""Storing a bounded stretch of Bluesky's firehose. Its cursor is committed with its posts, so a restart resumes."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from typing import Any

from credlens.collect import jetstream
from credlens.collect.http import ServiceError
from credlens.errors import BadInputError
from credlens.ingest.fields import Json
from credlens.ingest.formats.jetstream import cursor_of, records
from credlens.jobs.collecting.services import update_each
from credlens.jobs.work import Outcome, Work
from credlens.records import Alias, Deletion, Post, Record
from credlens.store import aliases, facts, forgetting, social, state
from credlens.store.database import Connection

BATCH_EVENTS = 2000
BATCH_SECONDS = 2


@dataclass(frozen=True)
class Filter:
    words: Sequence[str]
    links_only: bool

    def passes(self, post: Post) -> bool:
        said = f"{post.text or ''} {post.urls or ''}".casefold() if self.words else ""
        has_word = not self.words or any(word.casefold() in said for word in self.words)
        return has_word and bool(post.urls or not self.links_only)


@dataclass
class _Batch:
    events: int = 0
    cursor: int | None = None
    records: list[Record] = field(default_factory=list)
    begun_at: float = field(default_factory=time.monotonic)


def collect_firehose(
    work: Work,
    seconds: float = 60,
    events: int | None = None,
    dids: Sequence[str] = (),
    words: Sequence[str] = (),
    links_only: bool = False,
    from_now: bool = False,
) -> Outcome:
    if wrong := [did for did in dids if not did.startswith("did:")]:
        raise BadInputError(f"the firehose knows accounts by DID, and {wrong[0]!r} is none")
    # A cursor means nothing to another version of the service, and would skip what another filter wants.
    name = f"firehose:{work.settings.jetstream_url} {sorted(dids)} {sorted(words)} {links_only}"

    def update(_: dict[str, Any]) -> str:
        with work.store.read() as connection:
            cursor = None if from_now else state.load(connection, name).get("cursor")
        heard = stored = 0
        notes = []

        def on_gap() -> None:
            notes.append("the service no longer had all the events since the last run, so some were missed")
            with work.store.write() as connection:
                state.save(connection, name, {})

        with closing(jetstream.events(work.settings, cursor, dids, on_gap)) as stream:
            for batch in _batches(_bounded(stream, seconds, events)):
                with work.store.write() as connection:
                    stored += facts.save_all(
                        connection, _kept(connection, batch.records, Filter(words, links_only))
                    ).new
                    if batch.cursor:
                        state.save(connection, name, {"cursor": batch.cursor})
                heard += batch.events
                work.progress(f"Firehose: {heard:,} events", heard / events if events else None)
        return "; ".join([f"{stored:,} new posts and reposts from {heard:,} events", *notes[:1]])

    return update_each(work, {"Bluesky firehose": update})


def _bounded(stream: Iterable[Json | None], seconds: float, events: int | None) -> Iterator[Json | None]:
    deadline, heard = time.monotonic() + seconds, 0
    for event in stream:
        yield event
        heard += bool(event)
        if heard == events or time.monotonic() > deadline:
            return


def _batches(stream: Iterable[Json | None]) -> Iterator[_Batch]:
    batch = _Batch()
    try:
        for event in stream:
            if event:
                batch.events, batch.cursor = batch.events + 1, cursor_of(event) or batch.cursor
                with suppress(ValueError):  # An event that makes no sense costs only itself.
                    batch.records += list(records(event))
            if batch.events >= BATCH_EVENTS or (batch.events and time.monotonic() - batch.begun_at > BATCH_SECONDS):
                yield batch
                batch = _Batch()
    except ServiceError:
        yield batch
        raise
    yield batch


def _kept(connection: Connection, heard: list[Record], wanted: Filter) -> list[Record]:
    """The posts that pass the filter or engage with one that did, from accounts that have not opted out."""
    posts = [record for record in heard if isinstance(record, Post)]
    withdrawn = forgetting.opted_out(connection, "bluesky", {post.account_id for post in posts})
    posts = [post for post in posts if post.account_id not in withdrawn]
    if wanted.words or wanted.links_only:
        parents = {post.parent_id for post in posts if post.parent_id}
        moved = aliases.post_targets(connection, "bluesky", parents)
        stored = {post.post_id for post in social.find_posts(connection, "bluesky", parents | set(moved.values()))}
        known = {parent for parent in parents if moved.get(parent, parent) in stored}
        for post in posts:
            if wanted.passes(post) or post.parent_id in known:
                known.add(post.post_id)
        posts = [post for post in posts if post.post_id in known]
    ids = {post.post_id for post in posts}
    return [
        *posts,
        *(record for record in heard if isinstance(record, Deletion)),
        *(
            record._replace(current=True)
            for record in heard
            if isinstance(record, Alias) and (record.subject == "account" or record.target in ids)
        ),
    ]
