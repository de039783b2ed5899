"""What a platform's collector yields."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from credlens.ingest.fields import Json
from credlens.records import Alias, Post, Record


@dataclass(frozen=True)
class Coverage:
    """Every post that an account has made since a time. A stored one that is not among them was deleted."""

    platform: str
    account_id: str
    since: float
    post_ids: frozenset[str]


@dataclass
class Page:
    records: list[Record]
    listed: list[Post] = field(default_factory=list)
    """The posts that the list is of, without those that they quote, answer or reshare."""
    unread: int = 0
    """Items that made no sense, and were left out."""
    coverage: Coverage | None = None
    notes: list[str] = field(default_factory=list)


def read_each(
    items: Iterable[Json], read: Callable[[Json], list[Record]], own_post: Callable[[Json], str | None]
) -> Page:
    """An item that cannot be read costs only itself."""
    page = Page([])
    for item in items:
        try:
            records, post_id = read(item), own_post(item)
        except (ValueError, RecursionError):
            page.unread += 1
            continue
        page.records += [record._replace(current=True) if isinstance(record, Alias) else record for record in records]
        page.listed += [record for record in records if isinstance(record, Post) and record.post_id == post_id]
    return page


def coverage_of(listed: Sequence[Post], account_id: str) -> Coverage | None:
    """`listed` is an account's timeline, newest first."""
    own = [post for post in listed if post.account_id == account_id]
    if not own or own[-1].created_at is None:
        return None
    return Coverage(own[0].platform, account_id, own[-1].created_at, frozenset(post.post_id for post in own))
