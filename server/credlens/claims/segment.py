"""A run of items of one kind, laid out for search. A segment never changes, so readers need no lock."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Self

import numkong
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, vstack

from credlens.claims.embeddings import Quantised, read_embeddings, searched_text
from credlens.claims.encoder import Encoder
from credlens.claims.gram_postings import GramPostings
from credlens.claims.items import Item
from credlens.claims.language import is_english
from credlens.claims.words import terms

Rows = NDArray[np.intp]

# BM25's constants. The mean length is fixed, so that a new item changes no other item's weights.
K1, B, MEAN_LENGTH = 1.2, 0.75, 18
_TERMS = 1 << 32
_GROUP = 32
_EXCLUDED = np.iinfo(np.int32).min + 1


def term_counts(texts: Sequence[str]) -> csr_array:
    """A row a text, a column a term."""
    listed = [terms(text) for text in texts]
    starts = np.cumsum([0, *map(len, listed)])
    columns = np.fromiter(chain.from_iterable(listed), np.int64, starts[-1])
    counts = csr_array((np.ones(len(columns), np.float32), columns, starts), shape=(len(texts), _TERMS))
    counts.sum_duplicates()
    return counts


def entries(matrix: csr_array, rows: Rows) -> tuple[Rows, Rows]:
    """For each stored entry of `rows`: its row's place in `rows`, and its own in the matrix. Cheaper than slicing."""
    starts = matrix.indptr[rows]
    lengths = matrix.indptr[rows + 1] - starts
    owner = np.repeat(np.arange(len(rows)), lengths)
    return owner, np.arange(len(owner)) + np.repeat(starts + lengths - np.cumsum(lengths), lengths)


@dataclass(frozen=True, eq=False)
class Segment:
    """Rows are in order of time, undated ones last."""

    items: NDArray[np.object_]
    keys: NDArray[np.int64]
    times: NDArray[np.float64]
    vectors: Quantised
    embedded: NDArray[np.bool_]
    weights: csr_array  # Item by term: BM25's saturated count.
    terms: NDArray[np.int64]  # Those that occur here, sorted.
    postings: csr_array  # `weights` transposed, a row for each of `terms`.
    grams: GramPostings = field(default_factory=lambda: GramPostings.of([]))  # Of the items that are not in English.

    @classmethod
    def of(cls, items: Sequence[Item], encoder: Encoder | None) -> Self:
        texts = [searched_text(item) for item in items]
        weights = term_counts(texts)
        lengths = np.repeat(weights.sum(axis=1), np.diff(weights.indptr))
        weights.data *= (K1 + 1) / (weights.data + K1 * (1 - B + B * lengths / MEAN_LENGTH))
        return cls._arrange(
            np.array([replace(item, embedding=None) for item in items], object),
            np.array([item.key for item in items], np.int64),
            np.array([item.time for item in items], np.float64),
            read_embeddings(encoder, [item.embedding for item in items]),
            weights,
            GramPostings.of(["" if is_english(text) else text for text in texts]),
        )

    @classmethod
    def _arrange(
        cls,
        items: NDArray[np.object_],
        keys: NDArray[np.int64],
        times: NDArray[np.float64],
        vectors: Quantised,
        weights: csr_array,
        grams: GramPostings,
    ) -> Self:
        order = np.argsort(times, kind="stable")
        weights, vectors = weights[order], vectors[order]
        present, columns = np.unique(weights.indices, return_inverse=True)
        layout = (weights.data, columns.astype(np.int32), weights.indptr.astype(np.int32))
        postings = csr_array(layout, shape=(len(items), len(present))).T.tocsr()
        embedded = np.asarray(vectors.any(axis=1))
        return cls(
            items[order], keys[order], times[order], vectors, embedded, weights, present, postings, grams.only(order)
        )

    def __len__(self) -> int:
        return len(self.keys)

    def joined(self, other: Self) -> Self:
        return self._arrange(
            np.concatenate([self.items, other.items]),
            np.concatenate([self.keys, other.keys]),
            np.concatenate([self.times, other.times]),
            np.concatenate([self.vectors, other.vectors]),
            vstack([self.weights, other.weights], format="csr"),
            self.grams.joined(other.grams),
        )

    def only(self, kept: NDArray[np.bool_]) -> Self:
        return self._arrange(
            self.items[kept],
            self.keys[kept],
            self.times[kept],
            self.vectors[kept],
            self.weights[kept],
            self.grams.only(np.flatnonzero(kept)),
        )

    def with_vectors(self, rows: Rows, vectors: Quantised) -> Self:
        updated, embedded = self.vectors.copy(), self.embedded.copy()
        updated[rows], embedded[rows] = vectors, vectors.any(axis=1)
        return replace(self, vectors=updated, embedded=embedded)

    def best(
        self, words: csr_array, vectors: Quantised, periods: NDArray[np.float64] | None, count: int
    ) -> tuple[Rows, Rows, NDArray[np.int32]]:
        """(post, row, score) of each post's `count` best rows, by the vectors' dot product plus weighted `words`.

        A dated row must lie in the post's period, a (start, end) pair that is NaN for an undated post.
        """
        posts = words.shape[0]
        scores = np.zeros((-(-len(self) // _GROUP) * _GROUP, posts), np.int32)
        if vectors.shape[1] and self.embedded.any():
            scores[: len(self)] = numkong.dots_packed(self.vectors, numkong.dots_pack(vectors, dtype="int8"))
        self._add_word_scores(scores, words)
        scores[len(self) :] = _EXCLUDED
        if periods is not None:
            dated = np.searchsorted(self.times, np.inf, side="right")
            for post in np.flatnonzero(~np.isnan(periods[:, 0])):
                scores[: np.searchsorted(self.times, periods[post, 0]), post] = _EXCLUDED
                scores[np.searchsorted(self.times, periods[post, 1], side="right") : dated, post] = _EXCLUDED
        rows = _highest(scores, count)
        post_of = np.broadcast_to(np.arange(posts)[:, None], rows.shape)
        found = scores[rows, post_of]
        return post_of[found > 0], rows[found > 0], found[found > 0]

    def _add_word_scores(self, scores: NDArray[np.int32], words: csr_array) -> None:
        if not len(self.terms):
            return
        columns = np.minimum(np.searchsorted(self.terms, words.indices), len(self.terms) - 1)
        present = np.flatnonzero(self.terms[columns] == words.indices)
        word, places = entries(self.postings, columns[present])
        rows = self.postings.indices[places]
        bm25 = words.data[present][word] * self.postings.data[places]
        if self.vectors.shape[1] and not self.embedded.all():
            # An item that still waits for its vector competes on words alone, so they count for more.
            bm25 *= np.where(self.embedded[rows], 1, 3)
        post = np.repeat(np.arange(words.shape[0]), np.diff(words.indptr))[present]
        np.add.at(scores.reshape(-1), rows * np.intp(words.shape[0]) + post[word], bm25.astype(np.int32))


def _highest(scores: NDArray[np.int32], count: int) -> Rows:
    """For each column, the rows of its `count` highest scores.

    They all lie in the `count` groups of rows with the highest maxima, and a maximum costs far less than a partition.
    """
    groups, posts = len(scores) // _GROUP, scores.shape[1]
    maxima = scores.reshape(_GROUP, groups, posts).max(axis=0).T
    best_groups = np.argpartition(maxima, -min(count, groups), axis=1)[:, -count:]
    rows = (best_groups[:, :, None] + groups * np.arange(_GROUP)).reshape(posts, -1)
    values = scores.reshape(-1)[rows * posts + np.arange(posts)[:, None]]
    return np.take_along_axis(rows, np.argpartition(values, -min(count, rows.shape[1]), axis=1)[:, -count:], axis=1)
