"""Headlines and fact-checks in memory, searchable by what a post says."""

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from credlens.claims.candidates import Candidates, find_candidates
from credlens.claims.cleaning import clean
from credlens.claims.embeddings import embed_items, read_embeddings
from credlens.claims.encoder import Encoder
from credlens.claims.gram_search import find_by_grams
from credlens.claims.items import Findings, Item, ItemKind, Match, Query, Topic
from credlens.claims.language import has_letters, is_english
from credlens.claims.matches import SHOWN, best_matches
from credlens.claims.posts import Posts
from credlens.claims.segment import Segment
from credlens.claims.shelf import Shelf
from credlens.claims.similarity import Floats, Similarity, small_index_slack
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
        slack = small_index_slack(len(shelves["factcheck"]))
        texts = [clean(query.text) for query in queries]
        findings = [Findings(readable=False)] * len(queries)
        readable = [place for place, text in enumerate(texts) if has_letters(text)]
        english = [place for place in readable if is_english(texts[place])]
        batches = [english[start : start + _SEARCH_BATCH] for start in range(0, len(english), _SEARCH_BATCH)]
        for places in batches + [[place] for place in sorted(set(readable) - set(english))]:
            posts = Posts.of([texts[place] for place in places], self.encoder)
            times = np.array([queries[place].time for place in places], np.float64)
            ranked = self._ranked(shelves, posts, times[:, None] + [-self._window, self._window])
            described = zip(self._topics.classify_posts(posts), self._topics.make_claims(posts), strict=True)
            for place, (items, similarities), (topic, claims) in zip(places, ranked, described, strict=True):
                matches = best_matches(queries[place].text, items, similarities, self.encoder, slack)
                findings[place] = _findings(matches, topic, claims)
        return findings

    def _with_extra(self, extra: Sequence[Item]) -> dict[ItemKind, Shelf]:
        shelves = dict(self._shelves)
        if self.encoder and extra:
            embeddings = embed_items(self.encoder, extra)
            extra = [replace(item, embedding=vector) for item, vector in zip(extra, embeddings, strict=True)]
        for kind, segment in self._segments_of(extra).items():
            shelves[kind] = shelves[kind].with_segment(segment)
        return shelves

    def _ranked(
        self, shelves: dict[ItemKind, Shelf], posts: Posts, periods: Floats
    ) -> Iterator[tuple[Iterable[Item], list[float]]]:
        """Each post's candidates of both kinds, best first, and their similarities."""
        found, scored = zip(
            *(self._candidates(kind, shelf, posts, periods) for kind, shelf in shelves.items()), strict=True
        )
        similarity = np.concatenate(scored)
        post = np.concatenate([pairs.post for pairs in found])
        items = np.concatenate([pairs.items for pairs in found])
        order = np.lexsort((np.concatenate([pairs.keys for pairs in found]), -similarity, post))
        for pairs in np.split(order, np.searchsorted(post[order], np.arange(1, len(posts.texts)))):
            yield items[pairs], similarity[pairs].tolist()

    def _candidates(self, kind: ItemKind, shelf: Shelf, posts: Posts, periods: Floats) -> tuple[Candidates, Floats]:
        """`posts` are all in English, or are one post in another language."""
        if is_english(posts.texts[0]):
            pairs = find_candidates(shelf, posts, periods if kind == "headline" else None)
            return pairs, self._similarity(kind, pairs, len(shelf))
        vector = posts.quantised[0] if self.encoder and self.encoder.multilingual else np.zeros_like(posts.quantised[0])
        pairs = find_by_grams(shelf, posts.texts[0], vector, periods[0] if kind == "headline" else None)
        return pairs, self._similarity.by_grams(pairs, len(shelf))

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


def _findings(matches: list[Match], topic: Topic | None, makes_a_claim: bool) -> Findings:
    evidence = tuple(match for match in matches if match.confident)
    checks = tuple(match for match in matches if match.is_about and match.item.kind == "factcheck")
    return Findings(True, topic, tuple(matches[:SHOWN]), evidence, checks, makes_a_claim or bool(checks))
