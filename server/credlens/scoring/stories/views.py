"""What is known of every story at three points of its life, with no label involved.

The stack learns from all three, so that it is as well calibrated on a young story as on a finished one.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array

from credlens.scoring.activity import Activity, Floats, Mask
from credlens.scoring.senad.engagements import HOUR, Engagements
from credlens.scoring.senad.model import Senad
from credlens.scoring.stories.structure import pace, shape_of
from credlens.scoring.stories.wording import character_vectors, unit_rows, word_vectors

FIRST_POSTS = 10


class View(IntEnum):
    WHOLE = 0
    FIRST_POSTS = 1
    FIRST_HOUR = 2

    def sees(self, posts: Engagements) -> Mask:
        if self is View.FIRST_POSTS:
            return posts.rank < FIRST_POSTS
        if self is View.FIRST_HOUR:
            return np.asarray((posts.delay <= HOUR) | (posts.rank == 0))
        return np.ones(len(posts), dtype=bool)


@dataclass(frozen=True, eq=False)
class Snapshot:
    """The stories in one view. Matrices have a column for each account that joined several stories."""

    posts: NDArray[np.int64]
    joined: csr_array
    audience: csr_array  # `joined` as TF-IDF, so that an account that joins everything says little.
    spread: Floats  # Shape and pace. F8 and F9 stay out: automation must not lower a story's score.


@dataclass(frozen=True, eq=False)
class Views:
    snapshots: list[Snapshot]  # In the order of View.
    starter: csr_array  # Who posted first.
    characters: csr_array
    words: csr_array
    senad: Senad

    @classmethod
    def of(cls, activity: Activity, engagements: Engagements) -> Self:
        shape = (activity.n_stories, activity.n_accounts)
        stories_joined = np.bincount(engagements.account[engagements.joins], minlength=activity.n_accounts)
        regulars = np.flatnonzero(stories_joined > 1)
        idf = diags_array(np.log1p(activity.n_stories / stories_joined[regulars]).astype(np.float32))

        def snapshot(posts: Engagements) -> Snapshot:
            joined = posts.incidence(*shape)[:, regulars]
            return Snapshot(
                posts=np.bincount(posts.story, minlength=activity.n_stories),
                joined=joined,
                audience=unit_rows((joined @ idf).tocsr()),
                spread=np.hstack([np.log1p(shape_of(activity, posts).to_numpy()), pace(activity, posts)]),
            )

        return cls(
            snapshots=[snapshot(engagements.where(view.sees(engagements))) for view in View],
            starter=engagements.where(engagements.rank == 0).incidence(*shape)[:, regulars],
            characters=character_vectors(activity.titles),
            words=word_vectors(activity.titles),
            senad=Senad.of(activity, engagements),
        )

    def senad_scores(self, pushes: Floats) -> Floats:
        """SENAD's story scores, as views by stories."""
        return np.array([self.senad.story_scores(pushes, view.sees(self.senad.joins)) for view in View])
