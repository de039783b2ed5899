"""Storing what a platform's collector yields, a page at a time, so that a failure keeps what came before it."""

from collections.abc import Iterable

from credlens.collect.pages import Coverage, Page
from credlens.jobs.work import Work
from credlens.records import Account, Alias, Deletion, Post, Record
from credlens.store import aliases, facts, social
from credlens.store.database import Connection
from credlens.store.merge import Tally


def gather(work: Work, pages: Iterable[Page], remembered_at: float | None = None) -> tuple[Tally, list[str]]:
    """The posts that it stored, and notes. With `remembered_at`, records expire like those from a feed."""
    total, unread, notes = Tally(), 0, []
    for page in pages:
        records = [_marked(record, remembered_at) for record in page.records] if remembered_at else page.records
        with work.store.write() as connection:
            total.add(facts.save_all(connection, records))
            if page.coverage and (deleted := _deleted(connection, page.coverage)):
                facts.save(connection, deleted)
                notes.append(f"{len(deleted):,} deleted by their author")
        unread += page.unread
        notes += page.notes
    return total, [*notes, *([f"{unread:,} unreadable"] if unread else [])]


def _marked(record: Record, when: float) -> Record:
    return record._replace(remembered_at=when) if isinstance(record, Post | Account | Alias) else record


def _deleted(connection: Connection, coverage: Coverage) -> list[Deletion]:
    platform = coverage.platform
    author = aliases.account_target(connection, platform, coverage.account_id)
    alive = coverage.post_ids | set(aliases.post_targets(connection, platform, coverage.post_ids).values())
    return [
        Deletion(platform, "post", post.post_id)
        for post in social.find_posts(connection, platform, [author], by="account_id")
        if post.kind in ("post", "reply")
        and (post.created_at or 0) > coverage.since
        and post.post_id not in alive
        # What a page showed may be stored under another server's id.
        and post.remembered_at is None
    ]
