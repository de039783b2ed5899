"""Keeping something in memory in step with a store that other processes write to."""

import threading
import time
from collections.abc import Callable
from typing import Generic, TypeVar

from credlens.store import state
from credlens.store.database import Connection, Store

Value = TypeVar("Value")

NOTICE_WITHIN_SECONDS = 0.05


class Watch:
    """The store's revision numbers, read at most twenty times a second."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self._seen: tuple[int, float, dict[str, int]] = (-1, 0.0, {})

    def revisions(self) -> dict[str, int]:
        writes, when, revisions = self._seen
        if writes != self.store.writes or time.monotonic() - when > NOTICE_WITHIN_SECONDS:
            writes, when = self.store.writes, time.monotonic()
            with self.store.read() as connection:
                revisions = state.revisions(connection)
            self._seen = writes, when, revisions
        return revisions


class Mirror(Generic[Value]):
    """A value that is loaded again whenever one of its topics has changed."""

    def __init__(self, watch: Watch, load: Callable[[Connection], Value], *topics: state.Topic) -> None:
        self._watch, self._load, self._topics = watch, load, topics
        self._held: tuple[list[int], Value] | None = None
        self._lock = threading.Lock()

    def get(self) -> Value:
        revisions = self._watch.revisions()
        wanted = [revisions.get(topic, 0) for topic in self._topics]
        with self._lock:
            if self._held is None or self._held[0] != wanted:
                with self._watch.store.read() as connection:
                    self._held = wanted, self._load(connection)
            return self._held[1]
