"""Who joined which story, in what order and how soon."""

from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import NONE, Activity, Codes, Floats, Kind, Mask

HOUR = 3600.0


@dataclass(frozen=True, eq=False)
class Engagements:
    """Posts that belong to a story, ordered by story and then by time, with undated posts last."""

    post: Codes
    story: Codes
    account: Codes
    delay: Floats  # Seconds since the story's first dated post; NaN when undated.
    moment: Codes  # The post's place in time among all the posts.
    rank: Codes  # How many of the story's posts came earlier.
    joins: Mask  # The account's first post in this story.
    shares: Mask  # The account posted or reshared this story at some time; a reply may well dispute it.

    def __len__(self) -> int:
        return len(self.post)

    @classmethod
    def of(cls, activity: Activity) -> Self:
        post = np.flatnonzero((activity.story != NONE) & (activity.author != NONE)).astype(np.int32)
        post = post[np.argsort(activity.time[post], kind="stable")]
        moment = stable_order(activity.story[post])
        post = post[moment]
        story, account, time = activity.story[post], activity.author[post], activity.time[post]
        rank = rank_in_run(story)
        _, first, pair = np.unique(pair_keys(story, account), return_index=True, return_inverse=True)
        joins, shared = np.zeros(len(post), dtype=bool), np.zeros(len(first), dtype=bool)
        joins[first] = True
        shared[pair[np.isin(activity.kind[post], (Kind.POST, Kind.RESHARE))]] = True
        delay = time - time[np.arange(len(post)) - rank]
        return cls(post, story, account, delay, moment, rank, joins, shared[pair])

    def where(self, keep: Mask) -> Self:
        return type(self)(*(getattr(self, field.name)[keep] for field in fields(self)))

    def by_account(self) -> Codes:
        """The order that sorts these by account and then by time."""
        in_time = stable_order(self.moment)
        return in_time[stable_order(self.account[in_time])]

    def incidence(self, n_stories: int, n_accounts: int) -> csr_array:
        """Stories by accounts, with a 1 where the account joined."""
        story, account = self.story[self.joins], self.account[self.joins]
        return csr_array((np.ones(len(story), dtype=np.float32), (story, account)), shape=(n_stories, n_accounts))


def pair_keys(major: NDArray[Any], minor: NDArray[Any]) -> NDArray[np.int64]:
    """One integer for each pair of codes, which sorts as the pairs do."""
    return np.asarray((major.astype(np.int64) << 32) | minor)


def stable_order(codes: NDArray[Any]) -> Codes:
    """A stable argsort, several times faster on millions of codes because numpy vectorises a plain sort."""
    return (np.sort(pair_keys(codes, np.arange(len(codes)))) & 0xFFFFFFFF).astype(np.int32)


def rank_in_run(values: NDArray[Any]) -> Codes:
    """Each entry's position within its run of equal neighbours."""
    position = np.arange(len(values), dtype=np.int32)
    starts = position.copy()
    starts[1:][values[1:] == values[:-1]] = 0
    return position - np.maximum.accumulate(starts)


def spans(starts: NDArray[Any], lengths: NDArray[Any]) -> NDArray[np.int64]:
    """The ranges `start .. start + length`, end to end."""
    offsets = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
    return np.asarray(offsets + np.arange(len(offsets)), dtype=np.int64)
