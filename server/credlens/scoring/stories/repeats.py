"""Stories that repeat the claim of a labelled one."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import NONE, Codes, Floats, Mask
from credlens.scoring.senad.engagements import rank_in_run

NEIGHBOURS = 8
TERMS_SEARCHED = 32  # A title's most telling n-grams find its candidates,
TITLES_PER_TERM = 24  # and each n-gram leads to a few titles, which keeps the search linear.
BATCH = 2_000


@dataclass(frozen=True, eq=False)
class Repeats:
    """Each story's most similar other titles, best first, padded with NONE and 0."""

    story: Codes
    similarity: Floats

    @classmethod
    def among(cls, vectors: csr_array, candidates: Mask) -> Self:
        story = np.full((len(candidates), NEIGHBOURS), NONE, dtype=np.int32)
        similarity = np.zeros(story.shape)
        codes = np.flatnonzero(candidates)
        index = _largest(vectors[codes].T.tocsr(), TITLES_PER_TERM)
        titled = np.flatnonzero(np.diff(vectors.indptr)) if len(codes) else codes
        for start in range(0, len(titled), BATCH):
            asked = titled[start : start + BATCH]
            found = _largest(_largest(vectors[asked], TERMS_SEARCHED) @ index, NEIGHBOURS + 1).tocoo()
            own, other = asked[found.row], codes[found.col]
            cosine = vectors[own].multiply(vectors[other]).sum(axis=1)
            order = np.lexsort((-cosine, own))
            order = order[own[order] != other[order]]
            place = rank_in_run(own[order])
            order, place = order[place < NEIGHBOURS], place[place < NEIGHBOURS]
            story[own[order], place], similarity[own[order], place] = other[order], np.minimum(cosine[order], 1)
        return cls(story, similarity)

    def closest(self, among: Mask) -> Floats:
        """The similarity of each story's nearest neighbour among the given stories, or 0."""
        return np.asarray((self.similarity * among[self.story]).max(axis=1))


def _largest(matrix: csr_array, count: int) -> csr_array:
    """Only the `count` largest entries of each row, all of which lie between 0 and 1."""
    row = np.repeat(np.arange(matrix.shape[0], dtype=np.int32), np.diff(matrix.indptr))
    keep = np.argsort(row - matrix.data.astype(np.float64) / 2)[rank_in_run(row) < count]
    return csr_array((matrix.data[keep], (row[keep], matrix.indices[keep])), shape=matrix.shape)
