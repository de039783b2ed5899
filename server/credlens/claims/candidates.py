"""The items most like each post, by sentence vectors and BM25 together, and the ways in which each pair is alike."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from credlens.claims.embeddings import MAPPING_LOSS, cosines, scale
from credlens.claims.posts import Posts
from credlens.claims.segment import Rows, Segment, entries
from credlens.claims.shelf import Shelf
from credlens.claims.vocabulary import BUCKETS, vocabulary

FEATURES = ("cosine", "bm25", "rare_words", "common_words", "post_covered", "item_covered")
# For each post and kind. The right fact-check is among them 96 times in 100.
CANDIDATES = 24
# What a point of BM25 is worth in cosine when candidates are picked.
BM25_SHARE = 0.01
# A word is rare from about one text in 400.
RARE_FROM = 6.0
# About one word's weight, so that a two-word text is not fully covered by two words.
COVERAGE_DAMPING = 5.0
# The most word weight that a short post holds. An essay shares words with anything, and is scaled down to this.
FULL_POST = 200.0


@dataclass(frozen=True, eq=False)
class Candidates:
    """One entry a pair of a post and an item."""

    post: Rows
    keys: NDArray[np.int64]
    items: NDArray[np.object_]
    features: NDArray[np.float64]  # The cosine is NaN where either side has no vector.


def find_candidates(shelf: Shelf, posts: Posts, periods: NDArray[np.float64] | None = None) -> Candidates:
    """Up to `CANDIDATES` items a post. The search is exact."""
    if not shelf.segments:
        return Candidates(
            np.empty(0, np.intp), np.empty(0, np.int64), np.empty(0, object), np.empty((0, len(FEATURES)))
        )
    words = posts.words.copy()
    words.data = (shelf.rarity(words.indices) * BM25_SHARE * scale(posts.vectors.shape[1]) ** 2).astype(np.float32)
    found = [segment.best(words, posts.quantised, periods, CANDIDATES) for segment in shelf.segments]
    post, row, score = (np.concatenate(column) for column in zip(*found, strict=True))
    source = np.repeat(np.arange(len(found)), [len(rows) for _, rows, _ in found])
    order = np.lexsort((-score, post))
    kept = order[np.arange(len(order)) - np.searchsorted(post[order], post[order]) < CANDIDATES]
    parts = [(segment, kept[source[kept] == number]) for number, segment in enumerate(shelf.segments)]
    return Candidates(
        np.concatenate([post[pairs] for _, pairs in parts]),
        np.concatenate([segment.keys[row[pairs]] for segment, pairs in parts]),
        np.concatenate([segment.items[row[pairs]] for segment, pairs in parts]),
        np.concatenate([compare(shelf, segment, posts, post[pairs], row[pairs]) for segment, pairs in parts]),
    )


def compare(shelf: Shelf, segment: Segment, posts: Posts, post: Rows, row: Rows) -> NDArray[np.float64]:
    """The `FEATURES` of each pair of a post and a row of the segment."""
    owner = np.repeat(np.arange(len(posts.texts)), np.diff(posts.words.indptr))
    post_weight = np.bincount(owner, shelf.rarity(posts.words.indices), len(posts.texts))[post]
    post_terms = np.append(owner << 32 | posts.words.indices, np.iinfo(np.int64).max)

    pair, places = entries(segment.weights, row)
    terms, saturated = segment.weights.indices[places], segment.weights.data[places]
    rarity = shelf.rarity(terms)
    item_weight = np.bincount(pair, rarity, len(row))
    wanted = post[pair] << 32 | terms
    shared = post_terms[np.searchsorted(post_terms, wanted)] == wanted
    pair, rarity = pair[shared], rarity[shared]
    shared_weight = np.bincount(pair, rarity, len(row))
    brevity = FULL_POST / np.maximum(post_weight, FULL_POST)
    return np.column_stack(
        [
            cosines(posts.quantised[post], segment.vectors[row]) + MAPPING_LOSS * (segment.grams.lengths[row] > 0),
            brevity * np.bincount(pair, rarity * saturated[shared], len(row)),
            brevity * np.bincount(pair, np.maximum(rarity - RARE_FROM, 0), len(row)),
            # Shared names say who; only shared common words say that the same thing happened.
            brevity * np.bincount(pair, rarity * vocabulary().is_common[terms[shared] % BUCKETS], len(row)),
            shared_weight / (post_weight + COVERAGE_DAMPING),
            brevity * shared_weight / (item_weight + COVERAGE_DAMPING),
        ]
    )
