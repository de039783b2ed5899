"""Headlines and fact-checks in memory, searchable by what a post says."""

import threading
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from credlens.claims.candidates import find_candidates
from credlens.claims.cleaning import clean
from credlens.claims.embeddings import embed_items, read_embeddings
from credlens.claims.encoder import Encoder
from credlens.claims.items import Findings, Item, ItemKind, Query
from credlens.claims.language import is_readable
from credlens.claims.matches import SHOWN, best_matches
from credlens.claims.posts import Posts
from credlens.claims.segment import Segment
from credlens.claims.shelf import Shelf
from credlens.claims.similarity import Similarity
from credlens.claims.topics import TopicClassifier
from credlens.errors import BadInputError

# A story runs for a few days, and NewsAPI's free plan is a day late.
HEADLINE_WINDOW = 3 * 86_400.0
_ADD_BATCH, _SEARCH_BATCH = 5000, 32


class ClaimIndex:
    """Any thread may call any method. A search never waits for a change, and sees each kind whole."""

    def __init__(self, encoder: Encoder | None = None, headline_window: float = HEADLINE_WINDOW) -> None:
        if not headline_window >= 0:
            raise BadInputError(f"The headline window must be zero or more seconds, not {headline_window}.")
        self.encoder = encoder
        self._window = headline_window
        self._similarity = Similarity(encoder)
        self._topics = TopicClassifier(encoder)
        self._shelves: dict[ItemKind, Shelf] = {"factcheck": Shelf(), "headline": Shelf()}
        self._changing = threading.Lock()

    def __len__(self) -> int:
        return sum(map(len, self._shelves.values()))

    @property
    def pending(self) -> int:
        """How many items wait for an embedding, and are matched by their words until then."""
        return sum(int((~segment.embedded).sum()) for segment in self._segments()) if self.encoder else 0

    def add(self, items: Iterable[Item]) -> None:
        """Add items, replacing those with the same key. Nothing is embedded, and a stream is read in batches."""
        stream = iter(items)
        while batch := {item.key: item for item in islice(stream, _ADD_BATCH)}:
            self._add(batch)

    def remove(self, keys: Iterable[int]) -> None:
        unwanted = np.fromiter(keys, np.int64)
        self._change(lambda _, shelf: shelf.without(lambda segment: np.isin(segment.keys, unwanted)))

    def embed_pending(self, limit: int = 256) -> dict[int, bytes]:
        """Embed up to `limit` waiting items and return their embeddings by key, to be stored. Empty when done."""
        if self.encoder is None:
            return {}
        waiting = (item for segment in self._segments() for item in segment.items[~segment.embedded][::-1])
        items: list[Item] = list(islice(waiting, limit))
        embeddings = dict(zip((item.key for item in items), embed_items(self.encoder, items), strict=True))
        with self._changing:
            # An item may have been replaced meanwhile, and its old text's vector must not stick to the new one.
            keys = np.fromiter(embeddings, np.int64)
            current = {item for segment in self._segments() for item in segment.items[np.isin(segment.keys, keys)]}
            fresh = {key: embeddings[key] for key in sorted(item.key for item in items if item in current)}
            keys, vectors = np.fromiter(fresh, np.int64), read_embeddings(self.encoder, list(fresh.values()))
            self._shelves = {kind: shelf.with_vectors(keys, vectors) for kind, shelf in self._shelves.items()}
        return fresh

    def search(self, queries: Sequence[Query], extra: Sequence[Item] = ()) -> list[Findings]:
        """The findings for each post, in order. They do not depend on the other posts.

        `extra` items, such as the results of an on-demand search, compete in this search only. Their keys may be any.
        """
        shelves = self._with_extra(extra)
        texts = [clean(query.text) for query in queries]
        findings = [Findings(readable=False)] * len(queries)
        readable = [place for place, text in enumerate(texts) if is_readable(text, self.encoder)]
        for start in range(0, len(readable), _SEARCH_BATCH):
            places = readable[start : start + _SEARCH_BATCH]
            posts = Posts.of([texts[place] for place in places], self.encoder)
            times = np.array([queries[place].time for place in places], np.float64)
            for place, found in zip(places, self._search(shelves, posts, times), strict=True):
                findings[place] = found
        return findings

    def _with_extra(self, extra: Sequence[Item]) -> dict[ItemKind, Shelf]:
        shelves = dict(self._shelves)
        if self.encoder and extra:
            embeddings = embed_items(self.encoder, extra)
            extra = [replace(item, embedding=vector) for item, vector in zip(extra, embeddings, strict=True)]
        for kind, segment in self._segments_of(extra).items():
            shelves[kind] = shelves[kind].with_segment(segment)
        return shelves

    def _search(self, shelves: dict[ItemKind, Shelf], posts: Posts, times: NDArray[np.float64]) -> Iterable[Findings]:
        periods = times[:, None] + [-self._window, self._window]
        found = {
            kind: find_candidates(shelf, posts, periods if kind == "headline" else None)
            for kind, shelf in shelves.items()
        }
        similarity = np.concatenate([self._similarity(kind, found[kind], len(shelves[kind])) for kind in found])
        post = np.concatenate([pairs.post for pairs in found.values()])
        items = np.concatenate([pairs.items for pairs in found.values()])
        order = np.lexsort((np.concatenate([pairs.keys for pairs in found.values()]), -similarity, post))
        starts = np.searchsorted(post[order], np.arange(len(posts.texts) + 1))
        for number, topic in enumerate(self._topics.classify_posts(posts)):
            pairs = order[starts[number] : starts[number + 1]]
            matches = best_matches(posts.texts[number], items[pairs], similarity[pairs].tolist(), self.encoder)
            yield Findings(True, topic, tuple(matches[:SHOWN]), tuple(match for match in matches if match.confident))

    def _segments_of(self, items: Iterable[Item]) -> dict[ItemKind, Segment]:
        by_kind: dict[ItemKind, list[Item]] = {}
        for item in items:
            if item.kind not in self._shelves:
                raise BadInputError(f"Item {item.key} is a {item.kind!r}; the kinds are headline and factcheck.")
            by_kind.setdefault(item.kind, []).append(item)
        return {kind: Segment.of(listed, self.encoder) for kind, listed in by_kind.items()}

    def _add(self, batch: dict[int, Item]) -> None:
        added = self._segments_of(batch.values())
        keys = np.fromiter(batch, np.int64)

        def restock(kind: ItemKind, shelf: Shelf) -> Shelf:
            shelf = shelf.without(lambda segment: np.isin(segment.keys, keys))
            return shelf.with_segment(added[kind]) if kind in added else shelf

        self._change(restock)

    def _change(self, change: Callable[[ItemKind, Shelf], Shelf]) -> None:
        with self._changing:
            self._shelves = {kind: change(kind, shelf) for kind, shelf in self._shelves.items()}

    def _segments(self) -> list[Segment]:
        return [segment for shelf in self._shelves.values() for segment in shelf.segments]
