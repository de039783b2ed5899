"""Learning from a reader's feed, in the background: a request only hands over what it was sent."""

import logging
import threading
import time
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import contextmanager

from cachetools import TTLCache

from credlens.errors import CredlensError
from credlens.identity import UNKNOWN_AUTHOR, account_key, post_key, reshare_key
from credlens.records import Account, Alias, Post, Record
from credlens.store import aliases, facts, forgetting
from credlens.store.database import Connection
from credlens.store.watch import Watch
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import AccountQuestion, Annotate, PostQuestion

log = logging.getLogger("credlens.learning")

Sighting = Post | Account | Alias

GATHER_SECONDS, WAIT_SECONDS = 0.2, 3
MOST_WAITING = 200
"""Requests. Past this the oldest are dropped, and are learned when they are seen again."""
_STILL_FRESH_SECONDS = 3600


class Learner:
    def __init__(self, watch: Watch, judge: Judge) -> None:
        self._watch, self._judge = watch, judge
        self._waiting: deque[bytes] = deque(maxlen=MOST_WAITING)
        self._learned: TTLCache[int, bool] = TTLCache(100_000, _STILL_FRESH_SECONDS)
        self._forgettings = 0
        self._storing = threading.Lock()
        self._is_due = False
        self._latest: threading.Timer | None = None

    def offer(self, request: bytes) -> None:
        """A valid `Annotate` as JSON. It waits as bytes, which cost the garbage collector nothing."""
        self._waiting.append(request)
        if not self._is_due:
            self._is_due = True
            timer = threading.Timer(GATHER_SECONDS, self.flush)
            timer.daemon = True
            timer.start()
            self._latest = timer

    def wait(self) -> None:
        """Until what was offered is stored, but not for as long as an import can hold the store."""
        if self._latest:
            self._latest.join(WAIT_SECONDS)

    def flush(self) -> None:
        with self.settled():
            pass

    @contextmanager
    def settled(self) -> Iterator[None]:
        """Stores all that waits, and nothing more until the block ends: what is forgotten in it stays forgotten."""
        with self._storing:
            self._is_due = False
            try:
                self._learn([self._waiting.popleft() for _ in range(len(self._waiting))])
            except CredlensError as error:
                log.warning("Some of a feed was not learned: %s", error)
            yield

    def _learn(self, requests: list[bytes]) -> None:
        if not requests:
            return
        if (forgettings := self._watch.revisions().get("forgettings", 0)) != self._forgettings:
            self._learned.clear()
            self._forgettings = forgettings
        fresh = {key: request for request in requests if (key := hash(request)) not in self._learned}
        new: dict[str, dict[int, Sighting]] = defaultdict(dict)
        for asked in map(Annotate.model_validate_json, fresh.values()):
            new[asked.platform] |= {key: seen for seen in _sightings(asked) if (key := hash(seen)) not in self._learned}
        for platform, sightings in new.items():
            if sightings:
                self._store(platform, list(sightings.values()))
                self._learned.update(dict.fromkeys(sightings, True))
        self._learned.update(dict.fromkeys(fresh, True))

    def _store(self, platform: str, sightings: list[Sighting]) -> None:
        from credlens.refresh.live import rescore

        now, ratings = time.time(), self._judge.ratings
        with self._watch.store.write() as connection:
            passed_over = _not_to_learn(connection, platform, sightings)
            kept: list[Record] = [
                seen._replace(remembered_at=now) for seen in sightings if _owner(seen) not in passed_over
            ]
            facts.save_all(connection, kept)
            authors = {seen.account_id for seen in kept if isinstance(seen, Post)} - {UNKNOWN_AUTHOR}
            rescore(connection, ratings, platform, authors)


def _not_to_learn(connection: Connection, platform: str, sightings: list[Sighting]) -> set[str]:
    """Accounts that withdrew, under any handle, and those whose posts would be filed under a handle's last owner."""
    pairs = {(seen.alias, seen.target) for seen in sightings if isinstance(seen, Alias)}
    names = {*map(_owner, sightings), *(lasting for lasting, _ in pairs)}
    newcomers = aliases.newcomers(connection, platform, pairs)
    withdrawn = forgetting.opted_out(connection, platform, names)
    return withdrawn | {pair[1] for pair in pairs if pair[0] in withdrawn or pair in newcomers}


def _owner(seen: Sighting) -> str:
    return seen.target if isinstance(seen, Alias) else seen.account_id


def _sightings(asked: Annotate) -> Iterator[Sighting]:
    people = [person for post in asked.posts for person in (post.account, post.resharer) if person]
    for person in (*people, *asked.accounts):
        yield from _profile(asked.platform, person)
    for post in asked.posts:
        yield from _posts(asked.platform, post)


def _profile(platform: str, seen: AccountQuestion) -> Iterator[Sighting]:
    key = account_key(platform, seen.id)
    if seen.alias:
        yield Alias(platform, "account", account_key(platform, seen.alias), key)
    created_at = seen.created_at.timestamp() if seen.created_at else None
    names = _plain(seen.handle), _plain(seen.name)
    profile = Account(
        platform, key, *names, created_at, seen.followers, seen.following, description=_plain(seen.description)
    )
    if any(value is not None for value in profile[2:]):
        yield profile


def _posts(platform: str, seen: PostQuestion) -> Iterator[Post]:
    """A post without an author could be forgotten by nobody, and is not kept."""
    if seen.account is None:
        return
    key = post_key(platform, seen.id)
    yield Post(
        platform,
        key,
        account_key(platform, seen.account.id),
        created_at=seen.created_at.timestamp() if seen.created_at else None,
        kind=seen.kind or ("reply" if seen.parent_id else "post"),
        parent_id=seen.parent_id and post_key(platform, seen.parent_id),
        text=_plain(seen.text),
        urls=_plain(" ".join("%20".join(url.split()) for url in seen.links())),
        reshares=seen.counts.reshares if seen.counts else None,
        likes=seen.counts.likes if seen.counts else None,
        note=_plain(seen.note.text) if seen.note else None,
    )
    if seen.resharer:
        resharer = account_key(platform, seen.resharer.id)
        yield Post(platform, reshare_key(platform, resharer, key), resharer, kind="reshare", parent_id=key)


def _plain(text: str | None) -> str | None:
    """PostgreSQL holds no NUL."""
    return (text or "").replace("\0", "") or None
