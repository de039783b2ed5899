"""Coordinated groups: accounts that join the same stories early, again and again, beyond what chance explains."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import Codes
from credlens.scoring.communities.pairs import MIN_SHARED, surprise, unlikely_pairs
from credlens.scoring.senad.engagements import spans

MIN_MEMBERS = 4
TURNOUT = 0.4  # A group's story drew this share of its members,
ATTENDANCE = 1 / 3  # and a member joined this share of its stories.
MIN_STARTERS = 3  # The fans of one or two accounts meet in their posts without any plan.
GROUP_SURPRISE = 20.0
OFTEN = 4  # The median member joined this many of the group's stories,
LOCKSTEP = 0.85  # or the average member this share of them.
REFINEMENTS = 6


@dataclass(frozen=True, eq=False)
class Group:
    members: NDArray[Any]  # Rows of the joins matrix.
    joined: NDArray[Any]  # How many of the group's stories each member joined.
    stories: NDArray[Any]
    turnout: NDArray[Any]  # How many members joined each story.
    surprise: float  # −log of the chance, after allowing for every group and set of stories that could be picked.


def coordinated_groups(joins: csr_array, starter: Codes) -> list[Group]:
    """Disjoint groups among the rows of a nodes-by-stories matrix, most surprising first.

    `starter` is the account that began each story. Groups grow from the accounts with the most unlikely pairs.
    """
    regulars = np.flatnonzero(np.diff(joins.indptr) >= MIN_SHARED)
    if len(regulars) < MIN_MEMBERS:
        return []
    search = _Search(joins, regulars)
    partners = np.diff(search.links.indptr)
    groups = []
    for seed in np.argsort(-partners, kind="stable")[: np.count_nonzero(partners >= 2)]:
        if search.tried[seed] or (group := search.grow(seed)) is None:
            continue
        search.tried[group.members] = True
        if _is_beyond_doubt(group) and len(np.unique(starter[group.stories])) >= MIN_STARTERS:
            group = search.completed(group)
            search.tried[group.members] = search.taken[group.members] = True
            groups.append(replace(group, members=regulars[group.members]))
    return sorted(groups, key=lambda group: -group.surprise)


def _is_beyond_doubt(group: Group) -> bool:
    """People who follow one topic also meet more than by chance, but each in a different few of its stories."""
    often = np.median(group.joined) >= OFTEN
    in_lockstep = group.joined.mean() >= LOCKSTEP * len(group.stories)
    return bool(group.surprise >= GROUP_SURPRISE and (often or in_lockstep))


class _Search:
    """Grows a group from one account, by picking in turn the members' stories and the stories' members."""

    def __init__(self, joins: csr_array, regulars: NDArray[Any]) -> None:
        size = joins.sum(axis=0)
        self.joins = joins[regulars]
        self.by_story = self.joins.T.tocsr()
        self.rarity = np.log(size.sum() / np.maximum(size, 1))
        self.links = unlikely_pairs(self.joins, self.rarity)
        # Picking one account of n, or one story of n, makes any coincidence n times as likely.
        self.member_cost, self.story_cost = np.log(len(regulars)), np.log(np.count_nonzero(size))
        self.tried = np.zeros(len(regulars), dtype=bool)
        self.taken = np.zeros(len(regulars), dtype=bool)

    def grow(self, seed: int) -> Group | None:
        members, group = self._around(np.array([seed])), None
        for _ in range(REFINEMENTS):
            stories, turnout = np.unique(_entries(self.joins, members), return_counts=True)
            group = self._select(self._around(members), stories[turnout >= max(TURNOUT * len(members), 2)])
            if group is None or np.array_equal(group.members, members):
                break
            members = group.members
        return group

    def completed(self, group: Group) -> Group:
        """With the members that no unlikely pair led to, such as those who also join much else."""
        # Whoever makes the quorum is in one of the smaller stories, so the largest need not be read.
        smaller = group.stories[np.argsort(-self.rarity[group.stories])][
            : len(group.stories) - _quorum(group.stories) + 1
        ]
        candidates = np.unique(_entries(self.by_story, smaller))
        return self._select(candidates[~self.taken[candidates]], group.stories) or group

    def _around(self, members: NDArray[Any]) -> NDArray[Any]:
        near = np.union1d(members, _entries(self.links, members))
        return np.asarray(near[~self.taken[near]])

    def _select(self, candidates: NDArray[Any], stories: NDArray[Any]) -> Group | None:
        if len(stories) < MIN_SHARED:
            return None
        total = self.joins.indptr[candidates + 1] - self.joins.indptr[candidates]
        row, story = np.repeat(np.arange(len(candidates)), total), _entries(self.joins, candidates)
        hit = np.isin(story, stories)
        joined = np.bincount(row[hit], minlength=len(candidates))
        rarity = np.bincount(row[hit], self.rarity[story[hit]], len(candidates))
        evidence = surprise(joined, rarity, len(stories), total) - self.member_cost
        belongs = (joined >= _quorum(stories)) & (evidence > 0)
        if belongs.sum() < MIN_MEMBERS:
            return None
        stories, turnout = np.unique(story[hit & belongs[row]], return_counts=True)
        net = evidence[belongs].sum() - self.story_cost * len(stories)
        return Group(candidates[belongs], joined[belongs], stories, turnout, float(net))


def _quorum(stories: NDArray[Any]) -> int:
    return max(MIN_SHARED, int(np.ceil(ATTENDANCE * len(stories))))


def _entries(matrix: csr_array, rows: NDArray[Any]) -> NDArray[Any]:
    """The columns of some rows, end to end; much quicker than slicing a sparse matrix."""
    return np.asarray(matrix.indices[spans(matrix.indptr[rows], matrix.indptr[rows + 1] - matrix.indptr[rows])])
