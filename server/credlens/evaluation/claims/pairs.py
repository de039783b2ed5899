"""Pairs of a post and an item, as the claim index sees them, for fitting scorers and measuring them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from credlens.claims.candidates import Candidates, compare, find_candidates
from credlens.claims.cleaning import clean
from credlens.claims.embeddings import embed_items
from credlens.claims.encoder import Encoder
from credlens.claims.items import CLOSE, THRESHOLD, Item, Stance
from credlens.claims.language import is_english
from credlens.claims.matches import says_enough, stance_of
from credlens.claims.posts import Posts
from credlens.claims.segment import Rows, Segment
from credlens.claims.shelf import Shelf
from credlens.claims.similarity import INPUTS, Floats, Scorer, Similarity
from credlens.claims.stance import stance
from credlens.progress import Progress, unwatched

SIMILARITY_BANDS = {f"{THRESHOLD} up": (0, 2), f"under {CLOSE}": (0, CLOSE), f"{CLOSE} up": (CLOSE, 2)}
"""For confident matches, so the first needs no lower bound."""

FOLDS = 5
_BATCH = 64

Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Pairs:
    """`post` and `item` are places in `texts` and `items`; an item's key is its place."""

    texts: Sequence[str]
    items: Sequence[Item]
    encoder: Encoder | None
    post: Rows
    item: Rows
    inputs: Floats
    _stances: dict[int, Stance] = field(default_factory=dict)

    @classmethod
    def searched(
        cls, texts: Sequence[str], items: Sequence[Item], encoder: Encoder | None, progress: Progress = unwatched
    ) -> Self:
        """Each English post with its candidates."""
        cleaned, shelf, similarity = [clean(text) for text in texts], _shelf(items, encoder), Similarity(encoder)
        readable = np.flatnonzero([is_english(text) for text in cleaned])
        parts = [(np.empty(0, np.intp), np.empty(0, np.intp), np.empty((0, len(INPUTS))))]
        for start in range(0, len(readable), _BATCH):
            progress("Matching posts", start / len(readable))
            places = readable[start : start + _BATCH]
            found = find_candidates(shelf, Posts.of([cleaned[place] for place in places], encoder))
            parts.append((places[found.post], found.keys, similarity.inputs(found)))
        post, item, inputs = (np.concatenate(column) for column in zip(*parts, strict=True))
        return cls(cleaned, items, encoder, post, item, inputs)

    @classmethod
    def side_by_side(cls, texts: Sequence[str], items: Sequence[Item], encoder: Encoder | None) -> Self:
        """Each post with the undated item in the same place."""
        cleaned, shelf, places = [clean(text) for text in texts], _shelf(items, encoder), np.arange(len(items))
        (segment,) = shelf.segments
        features = compare(shelf, segment, Posts.of(cleaned, encoder), places, places)
        inputs = Similarity(encoder).inputs(Candidates(places, segment.keys, segment.items, features))
        return cls(cleaned, items, encoder, places, places, inputs)

    def stance(self, pair: int) -> Stance:
        """What it would be if the pair were similar enough. For a fact-check the wording rules stand in."""
        if pair not in self._stances:
            text, item = self.texts[self.post[pair]], self.items[self.item[pair]]
            other = clean(item.text)
            if not (is_english(text) and is_english(other) and says_enough(text)):
                self._stances[pair] = "related"
            elif item.kind == "factcheck":
                self._stances[pair] = stance(text, other, item.kind)
            else:
                self._stances[pair] = stance_of(text, item, self.encoder)
        return self._stances[pair]

    def stances(self, scores: Floats) -> NDArray[np.str_]:
        """Each pair's stance, where a score from zero up is similar enough."""
        stances = np.full(len(scores), "related", "U8")
        similar = np.flatnonzero(scores >= 0)
        stances[similar] = [self.stance(pair) for pair in similar.tolist()]
        return stances


def folds_of(groups: Sequence[str]) -> Rows:
    """Equal groups share a fold."""
    return np.array([crc32(group.encode()) % FOLDS for group in groups], np.intp)


def fit_weights(inputs: Floats, same: Mask, used: Sequence[str]) -> Scorer:
    """A logistic regression on the `used` inputs. Its threshold is still to be set."""
    from sklearn.linear_model import LogisticRegression

    columns = np.nan_to_num(inputs[:, [INPUTS.index(name) for name in used]])
    spread = np.maximum(columns.std(axis=0), 1e-6)
    model = LogisticRegression(max_iter=1000).fit((columns - columns.mean(axis=0)) / spread, same)
    return Scorer.of(dict(zip(used, (model.coef_[0] / spread).tolist(), strict=True)))


def _shelf(items: Sequence[Item], encoder: Encoder | None) -> Shelf:
    if encoder:
        vectors = embed_items(encoder, items)
        items = [replace(item, embedding=vector) for item, vector in zip(items, vectors, strict=True)]
    return Shelf().with_segment(Segment.of(items, encoder))
