"""The items most like a post that is not in English, by spelling and by sentence vector, and how alike each is."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from credlens.claims.candidates import Candidates
from credlens.claims.embeddings import MAPPING_LOSS, Quantised, cosines, searched_text
from credlens.claims.grams import Grams, gram_frequencies, grams
from credlens.claims.segment import Rows, Segment, term_counts
from credlens.claims.shelf import RAREST, Shelf

GRAM_FEATURES = ("cosine", "spelling", "shared", "item_covered", "crowding", "english_item", "lead")
BY_SPELLING, BY_VECTOR = 16, 16
# A gram in one text of 20 is grammar, and finds no candidates.
TELLING_FROM = 3.0
# A post may say much beside its claim, so its length counts less than the item's.
ITEM_SHARE = 0.75
# About one rare word's weight, so that a short text is not covered by chance.
DAMPING = 300.0
# A language's grams are counted as if the index held at least this many texts in it.
LEAST_TEXTS = 300
# What the fifth nearest of 10,000 fact-checks gets. A small index gives no item a greater lead.
USUAL_COSINE = 0.48

Floats = NDArray[np.float64]


def find_by_grams(shelf: Shelf, post: str, vector: Quantised, period: Floats | None = None) -> Candidates:
    """One post's candidates, with `GRAM_FEATURES` as their features. A `vector` of zeros is none."""
    wanted = grams(post)
    weights = _weights(shelf, wanted)
    telling = weights >= TELLING_FROM**2
    spelled = [_by_spelling(segment, wanted[telling], weights[telling], period) for segment in shelf.segments]
    found = _best(shelf, spelled, BY_SPELLING)
    if vector.any():
        periods = None if period is None else period[None]
        near = [segment.best(term_counts([""]), vector[None], periods, BY_VECTOR)[1:] for segment in shelf.segments]
        found = list(dict.fromkeys(found + _best(shelf, near, BY_VECTOR)))
    items = np.array([segment.items[row] for segment, row in found], object)
    vectors = np.array([segment.vectors[row] for segment, row in found], np.int8).reshape(len(found), len(vector))
    cosine = cosines(np.broadcast_to(vector, vectors.shape), vectors)
    features = _compared(shelf, wanted, weights, [grams(searched_text(item)) for item in items])
    is_english = np.array([segment.grams.lengths[row] == 0 for segment, row in found], bool)
    # How far each vector stands out from the others.
    even = np.nan_to_num(cosine + MAPPING_LOSS * is_english)
    features = np.column_stack([cosine, features, is_english, even - max(_fifth(even), USUAL_COSINE)])
    return Candidates(np.zeros(len(found), np.intp), np.array([item.key for item in items], np.int64), items, features)


def _weights(shelf: Shelf, wanted: Grams) -> Floats:
    """Rarity, squared. The index's own counts serve for languages that the shipped frequencies lack."""
    counts = sum((segment.grams.counts(wanted) for segment in shelf.segments), np.zeros(len(wanted)))
    texts = sum(np.count_nonzero(segment.grams.lengths) for segment in shelf.segments)
    frequency = np.maximum(gram_frequencies()[wanted], counts / (texts + LEAST_TEXTS))
    return np.asarray(np.log(np.clip(frequency, 10 * RAREST, 0.99)) ** 2)


def _by_spelling(segment: Segment, wanted: Grams, weights: Floats, period: Floats | None) -> tuple[Rows, Floats]:
    scores = segment.grams.summed(wanted, weights) / (segment.grams.lengths + 10) ** 0.6
    if period is not None:
        scores[(segment.times < period[0]) | (segment.times > period[1])] = 0
    rows = np.argpartition(scores, -min(BY_SPELLING, len(scores)))[-BY_SPELLING:]
    rows = rows[scores[rows] > 0]
    return rows, scores[rows]


def _best(shelf: Shelf, found: Sequence[tuple[Rows, NDArray[np.number]]], count: int) -> list[tuple[Segment, int]]:
    scored = [
        (-score, int(segment.keys[row]), segment, row)
        for segment, (rows, scores) in zip(shelf.segments, found, strict=True)
        for row, score in zip(rows.tolist(), scores.tolist(), strict=True)
        if score > 0
    ]
    return [(segment, row) for _, _, segment, row in sorted(scored, key=lambda entry: entry[:2])[:count]]


def _compared(shelf: Shelf, wanted: Grams, weights: Floats, listed: list[Grams]) -> Floats:
    """The features from `spelling` to `crowding`."""
    if not listed:
        return np.empty((0, 4))
    entries = np.concatenate(listed)
    owner, their_weights = np.repeat(np.arange(len(listed)), list(map(len, listed))), _weights(shelf, entries)
    item_weight = np.bincount(owner, their_weights, len(listed)) + DAMPING
    shared = np.bincount(owner, their_weights * np.isin(entries, wanted), len(listed))
    spelling = shared / (item_weight**ITEM_SHARE * (weights.sum() + DAMPING) ** (1 - ITEM_SHARE))
    crowding = np.full(len(listed), _fifth(spelling))
    return np.column_stack([spelling**0.5, np.log1p(shared / DAMPING), shared / item_weight, crowding])


def _fifth(values: Floats) -> float:
    """The fifth highest: what a merely similar item gets."""
    return float(np.sort(np.append(values, np.zeros(5)))[-5])
