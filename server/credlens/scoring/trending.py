"""E-HITS: what is spreading now, and who pushes it.

Jeeva and Muthukumaran (2020). A hub score is an account's share of all interactions and an authority score is a
post's, both in percent. An interaction is a reshare, reply or like, and counts for the post that its chain began with.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from credlens.errors import BadInputError
from credlens.scoring.activity import NONE, Codes, Floats, Kind, Mask

HOUR = 3600.0
AGE_LIMITS = np.array([1, 5, 10, 24]) * HOUR
AGE_WEIGHTS = np.array([1, 0.75, 0.5, 0.25, 0])
WINDOW = float(AGE_LIMITS[-1])
# A spreader is in the top twentieth of active accounts, and most of at least five posts that it pushed are doubtful.
SPREADER_QUANTILE, SPREADER_MIN_POSTS, SPREADER_SHARE = 0.95, 5, 0.5


@dataclass(frozen=True, eq=False)
class Trends:
    """E-HITS over the day up to one moment."""

    # One entry a post that is at most a day old and has an interaction, highest top score first.
    posts: Codes
    interactions: NDArray[np.int64]
    authority: Floats
    weight: Floats
    top_score: Floats

    # One entry an account code.
    hub: Floats

    # One entry a distinct pair: an account, and the position in `posts` of a post that it engaged with.
    pusher: Codes
    pushed: Codes


def time_weight(age: ArrayLike) -> Floats:
    """1 up to an hour, 0.75 up to 5, 0.5 up to 10, 0.25 up to 24, and 0 after that or where the age is NaN."""
    return np.asarray(AGE_WEIGHTS[np.searchsorted(AGE_LIMITS, np.asarray(age, np.float64))], np.float64)


def interaction_shares(counts: ArrayLike) -> Floats:
    """Counts as percentages of their sum: hub scores for accounts' counts, authority scores for posts'."""
    values = np.asarray(counts, np.float64)
    return 100 * values / max(float(values.sum()), 1.0)


def originality(authority: ArrayLike, weight: ArrayLike, similarity: ArrayLike) -> Floats:
    """The post originality level: authority × time weight × similarity to a headline that agrees."""
    return np.asarray(authority, np.float64) * np.asarray(weight, np.float64) * np.asarray(similarity, np.float64)


def e_hits(account: Codes, parent: Codes, kind: NDArray[np.int8], time: Floats, now: float) -> Trends:
    """Rank the posts of the 24 hours up to `now`. The arrays have one entry a post; times are epoch seconds.

    The top score sums a post's interactions, each weighted by how soon after the post it came. An interaction with no
    time, as a like often is, takes the lowest weight. A post with no time is never trending.
    """
    _check(account, parent, kind, time, now)
    engaging = np.flatnonzero((kind != Kind.POST) & (parent != NONE) & ~(time > now) & ~(time < now - WINDOW))
    origin = _origins(engaging, parent, kind)
    age = now - time[origin]
    # Answering oneself makes a thread, not a trend.
    counted = (origin != NONE) & (age >= 0) & (age <= WINDOW) & (account[engaging] != account[origin])
    engaging, origin = engaging[counted], origin[counted]

    counts = np.bincount(origin)
    posts = np.flatnonzero(counts)
    delay = np.nan_to_num(time[engaging] - time[origin], nan=WINDOW)
    top_score = np.bincount(origin, time_weight(delay))[posts].astype(np.float64)
    order = np.argsort(-top_score, kind="stable")
    posts = posts[order]

    position = np.zeros(len(counts), np.int64)
    position[posts] = np.arange(len(posts))
    pairs = np.sort(account[engaging].astype(np.int64) << 32 | position[origin])
    pairs = pairs[np.diff(pairs, prepend=-1) != 0]
    return Trends(
        posts=posts.astype(np.int32),
        interactions=counts[posts],
        authority=interaction_shares(counts[posts]),
        weight=time_weight(now - time[posts]),
        top_score=top_score[order],
        hub=interaction_shares(np.bincount(account[engaging], minlength=int(account.max(initial=-1)) + 1)),
        pusher=(pairs >> 32).astype(np.int32),
        pushed=(pairs & 0xFFFFFFFF).astype(np.int32),
    )


def spreaders(trends: Trends, uncorroborated: Mask | None = None) -> Codes:
    """Accounts high in hub score that mostly push posts low in authority or not corroborated; busiest first.

    `uncorroborated` has one entry for each of `trends.posts`: checked, and no headline agreed. The result describes
    activity, and is no evidence against an account.
    """
    if uncorroborated is not None and len(uncorroborated) != len(trends.posts):
        raise BadInputError(f"{len(uncorroborated)} corroboration flags were given for {len(trends.posts)} posts.")
    if not len(trends.posts):
        return np.empty(0, np.int32)
    # Low is under half of an even share.
    doubtful = trends.authority < 0.5 * 100 / len(trends.posts)
    if uncorroborated is not None:
        doubtful |= uncorroborated
    pushed = np.bincount(trends.pusher, minlength=len(trends.hub))
    pushed_doubtful = np.bincount(trends.pusher[doubtful[trends.pushed]], minlength=len(trends.hub))
    busy = trends.hub >= np.quantile(trends.hub[trends.hub > 0], SPREADER_QUANTILE)
    found = np.flatnonzero(busy & (pushed >= SPREADER_MIN_POSTS) & (pushed_doubtful > SPREADER_SHARE * pushed))
    return found[np.argsort(-trends.hub[found], kind="stable")].astype(np.int32)


def _origins(engaging: NDArray[np.intp], parent: Codes, kind: NDArray[np.int8]) -> Codes:
    """The first known post of each interaction's chain, or NONE in a cycle. Each pass doubles the step."""
    is_start = (kind == Kind.POST) | (parent == NONE)
    above = np.where(is_start, np.arange(len(parent), dtype=np.int32), parent)
    for _ in range(len(parent).bit_length()):
        if is_start[above[engaging]].all():
            break
        above = above[above]
    origin = above[engaging]
    return np.where(is_start[origin], origin, NONE).astype(np.int32)


def _check(account: Codes, parent: Codes, kind: NDArray[np.int8], time: Floats, now: float) -> None:
    if not len(account) == len(parent) == len(kind) == len(time):
        raise BadInputError("Accounts, parents, kinds and times must each have one entry a post.")
    if parent.min(initial=NONE) < NONE or parent.max(initial=NONE) >= len(parent):
        raise BadInputError("A parent must be the position of a post, or -1.")
    if account.min(initial=0) < 0:
        raise BadInputError("An account code must be zero or more.")
    if not np.isfinite(now):
        raise BadInputError(f"Trending needs a real moment to count back from, not {now}.")
