"""Posts' words against the claim index, which loads in the background so that a badge never waits for much."""

import logging
import threading
from collections.abc import Sequence

from cachetools import LRUCache

from credlens.claims.items import Findings, Item, Query
from credlens.errors import CredlensError
from credlens.store import texts
from credlens.store.text_index import TOPICS, TextIndex
from credlens.store.watch import Watch

log = logging.getLogger("credlens.claims")

WORTH_WAITING_FOR = 1000
"""So few new texts load in the time of a request."""
_KEPT_RESULTS = 10_000


class Matcher:
    def __init__(self, watch: Watch, model: str) -> None:
        self.index = TextIndex(watch.store, model)
        self._watch = watch
        self._loader: threading.Thread | None = None
        self._nearly_there = False
        self._results: LRUCache[int, Findings] = LRUCache(_KEPT_RESULTS)
        self._lock = threading.Lock()

    def revision(self) -> str:
        """That of the texts in memory. If the store is ahead, they start to catch up."""
        stored = self._watch.revisions()
        if tuple(stored.get(topic, 0) for topic in TOPICS) != self.index.revisions:
            loader = self.start_loading()
            if self._nearly_there:
                loader.join()
        return "-".join(map(str, self.index.revisions))

    @property
    def is_loading(self) -> bool:
        """Whether a search now would miss many stored texts."""
        loader = self._loader
        return self.index.claims is None or bool(loader and loader.is_alive() and not self._nearly_there)

    def start_loading(self) -> threading.Thread:
        with self._lock:
            if not (self._loader and self._loader.is_alive()):
                with self._watch.store.read() as connection:
                    self._nearly_there = texts.count_changed(connection, self.index.revisions[0]) <= WORTH_WAITING_FOR
                self._loader = threading.Thread(target=self._load, name="claim index", daemon=True)
                self._loader.start()
            return self._loader

    def match(self, queries: Sequence[Query], extra: Sequence[Item] = ()) -> list[Findings | None]:
        """None for each, while the first load lasts."""
        revision, claims = self.revision(), self.index.claims
        if claims is None or not queries:
            return [None] * len(queries)
        if extra:
            return list(claims.search(queries, extra))
        version = revision, claims.pending
        keys = [hash((version, query)) for query in queries]
        with self._lock:
            found = {key: self._results[key] for key in keys if key in self._results}
        if new := {key: query for key, query in zip(keys, queries, strict=True) if key not in found}:
            found |= zip(new, claims.search(list(new.values())), strict=True)
            with self._lock:
                self._results.update(found)
        return [found[key] for key in keys]

    def _load(self) -> None:
        try:
            self.index.catch_up()
        except CredlensError as error:
            log.warning("The claim index waits: %s", error)
