"""The facts that every layer shares. A record is parsed once at the edge, and is typed from there on.

Times are seconds since 1970 in UTC. None means unknown.
"""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, get_args

Level = Literal["low", "mixed", "high", "satire", "unknown"]
PostKind = Literal["post", "reshare", "reply", "like"]
Role = Literal["reader", "factchecker", "admin"]
Label = Literal["fake", "real"]
Subject = Literal["story", "image", "source", "account"]

LOW_UNDER = 40
HIGH_FROM = 60
OWN_LIST = "own"
DECIDED_SCORES = {"fake": 2.0, "low": 10.0, "mixed": 50.0, "high": 90.0, "real": 98.0}
"""The score that stands for each word that a fact-checker can choose."""


def level_of(score: float) -> Level:
    """The level of a source's or an account's score."""
    return "low" if score < LOW_UNDER else "mixed" if score < HIGH_FROM else "high"


class Post(NamedTuple):
    platform: str
    post_id: str
    account_id: str
    created_at: float | None = None
    kind: PostKind | None = None
    parent_id: str | None = None
    story_id: str | None = None
    text: str | None = None
    urls: str | None = None
    """Space-separated."""
    reshares: int | None = None
    likes: int | None = None
    note: str | None = None
    """A Community Note shown under the post."""
    remembered_at: float | None = None
    """Set on what was learned from a feed, which expires and can be forgotten."""


class Account(NamedTuple):
    platform: str
    account_id: str
    handle: str | None = None
    name: str | None = None
    created_at: float | None = None
    followers: int | None = None
    following: int | None = None
    posts: int | None = None
    likes: int | None = None
    verified: bool | None = None
    protected: bool | None = None
    description: str | None = None
    bot_score: float | None = None
    observed_at: float | None = None
    remembered_at: float | None = None


class Story(NamedTuple):
    platform: str
    story_id: str
    label: Label | None = None
    title: str | None = None
    url: str | None = None
    published_at: float | None = None
    event: str | None = None


class Follow(NamedTuple):
    platform: str
    follower_id: str
    followed_id: str


class Rating(NamedTuple):
    list_name: str
    """A published list's name, or OWN_LIST."""
    domain: str
    """A host, and perhaps a path."""
    score: float | None
    category: str | None = None
    origin: str | None = None
    """The file that an own rating came from, or a list's page about the source."""
    dated: float | None = None


class Headline(NamedTuple):
    url: str
    title: str
    published_at: float | None = None
    source: str | None = None


class FactCheck(NamedTuple):
    url: str
    claim: str
    title: str | None = None
    rating: str | None = None
    """In the publisher's own words."""
    publisher: str | None = None
    published_at: float | None = None


class KnownImage(NamedTuple):
    file: str
    label: Label
    url: str | None = None
    note: str | None = None


class Alias(NamedTuple):
    """Another id of an account or a post: a DID, a numeric id, a former handle, or a post's id on another server."""

    platform: str
    subject: Literal["account", "post"]
    alias: str
    target: str
    remembered_at: float | None = None
    current: bool = False
    """The platform says so now, which outranks what a saved file or a page says."""


class Deletion(NamedTuple):
    """A post that its author deleted, or an account that is gone or has opted out."""

    platform: str
    subject: Literal["account", "post"]
    id: str


class Note(NamedTuple):
    """A Community Note on a post on X. It is shown only if its status is helpful."""

    note_id: str
    post_id: str
    text: str | None
    is_misleading: bool


class NoteStatus(NamedTuple):
    note_id: str
    is_helpful: bool | None


Record = (
    Alias | Account | Story | Post | Follow | Deletion | Rating | Headline | FactCheck | KnownImage | Note | NoteStatus
)


class Batch(NamedTuple):
    """Records of one type, with the line that each came from where a file has lines."""

    records: Sequence[Record]
    lines: Sequence[int] = ()


def by_type(records: Iterable[Record]) -> list[Batch]:
    """Mixed records as batches, in the order that they must be stored: aliases first, and deletions after posts."""
    groups: dict[type, list[Record]] = {kind: [] for kind in get_args(Record)}
    for record in records:
        groups[type(record)].append(record)
    return [Batch(group) for group in groups.values() if group]
