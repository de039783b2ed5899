"""All the items of one kind: a few segments, and how rare each word is among them. A change makes a new shelf."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from credlens.claims.embeddings import Quantised
from credlens.claims.segment import Segment
from credlens.claims.vocabulary import BUCKETS, vocabulary

# Bounds the work and the passing memory of any one change.
MAX_SEGMENT = 25_000
# No word counts as rarer than this, so that scores mean the same in a small index and a large one.
RAREST = 1e-4


@dataclass(frozen=True, eq=False)
class Shelf:
    segments: tuple[Segment, ...] = ()
    # Ordinary English is counted in, so that words are weighed sensibly from the first item on.
    text_counts: NDArray[np.int32] = field(default_factory=lambda: vocabulary().text_counts)

    def __len__(self) -> int:
        return sum(map(len, self.segments))

    def rarity(self, terms: NDArray[np.int64]) -> NDArray[np.float64]:
        """Inverse document frequency."""
        frequency = self.text_counts[terms % BUCKETS] / (vocabulary().texts + len(self))
        return np.asarray(-np.log(np.minimum(frequency + RAREST, 0.99)))

    def with_segment(self, added: Segment) -> Self:
        """Small segments merge as they pile up, so that a search visits few."""
        counts = self._recounted([], [added])
        segments = sorted([*self.segments, added], key=len, reverse=True)
        for position in range(len(segments) - 1, 0, -1):
            larger, smaller = segments[position - 1 : position + 1]
            if len(larger) <= max(8 * len(smaller), 1000) and len(larger) + len(smaller) <= MAX_SEGMENT:
                segments[position - 1 : position + 1] = [larger.joined(smaller)]
        return replace(self, segments=tuple(segments), text_counts=counts)

    def without(self, unwanted: Callable[[Segment], NDArray[np.bool_]]) -> Self:
        masks = {segment: unwanted(segment) for segment in self.segments}
        changed = [segment for segment, mask in masks.items() if mask.any()]
        if not changed:
            return self
        remains = [segment.only(~masks[segment]) for segment in changed if not masks[segment].all()]
        untouched = [segment for segment in self.segments if segment not in changed]
        return replace(self, segments=(*untouched, *remains), text_counts=self._recounted(changed, remains))

    def with_vectors(self, keys: NDArray[np.int64], vectors: Quantised) -> Self:
        """`keys` are sorted; those that are not on the shelf are ignored."""
        segments = []
        for segment in self.segments:
            rows = np.flatnonzero(np.isin(segment.keys, keys))
            places = np.searchsorted(keys, segment.keys[rows])
            segments.append(segment.with_vectors(rows, vectors[places]) if len(rows) else segment)
        return replace(self, segments=tuple(segments))

    def _recounted(self, removed: Sequence[Segment], added: Sequence[Segment]) -> NDArray[np.int32]:
        counts = self.text_counts.copy()
        for sign, segments in ((-1, removed), (1, added)):
            for segment in segments:
                np.add.at(counts, segment.terms % BUCKETS, sign * np.diff(segment.postings.indptr))
        return counts
