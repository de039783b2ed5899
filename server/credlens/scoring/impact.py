"""How much harm a post could do if it were false: 0.2 scope + 0.4 coverage + 0.4 popularity.

Parikh, Patil, Makawana and Atrey, "Towards Impact Scoring of Fake News", equations 1 to 8.
Impact says nothing about credibility.
"""

import math
from dataclasses import dataclass
from typing import Literal

from credlens.errors import BadInputError

ImpactLevel = Literal["low", "medium", "high"]
PopularityBasis = Literal["followers", "reach", "unknown"]

NEWS_TOPICS = frozenset({"politics", "economics", "crime", "science"})
SCOPE_WEIGHT, COVERAGE_WEIGHT, POPULARITY_WEIGHT = 0.2, 0.4, 0.4
COVERAGE_GROWTH, COVERAGE_FLOOR = 0.8, 0.6
# A news topic from a typical account scores 0.55. `high` takes an outlet and an audience, or millions of followers.
MEDIUM_FROM, HIGH_FROM = 0.56, 0.74


@dataclass(frozen=True)
class Audience:
    """The smallest, typical and largest audience among posters in general."""

    least: float
    typical: float
    most: float

    def __post_init__(self) -> None:
        if not 0 <= self.least <= self.typical <= self.most < math.inf:
            raise BadInputError(f"An audience needs 0 <= least <= typical <= most, not {self}.")


FOLLOWERS = Audience(0, 500, 10_000_000)
REACH = Audience(0, 20, 100_000)


@dataclass(frozen=True)
class Impact:
    """The score with its three factors, each 0..1, and what the popularity rests on."""

    score: float
    level: ImpactLevel
    scope: float
    coverage: float
    popularity: float
    popularity_basis: PopularityBasis


def scope(topic: str | None) -> float:
    """x1: whether the topic is one where falsehood does harm."""
    return float(topic in NEWS_TOPICS)


def coverage(outlets: int) -> float:
    """x2: grows with the number of distinct outlets that carry the story."""
    _require_count("outlets", outlets)
    return 1 - math.exp(-COVERAGE_GROWTH * (min(outlets, 1000) + COVERAGE_FLOOR))


def linear_popularity(count: float, audience: Audience) -> float:
    """x3 as the paper has it: 0 at the least, 0.5 at the mean (`typical`) and 1 at the most."""
    _require_count("followers", count)
    return _position(count, audience.least, audience.typical, audience.most)


def log_popularity(count: float, audience: Audience) -> float:
    """x3 on a log scale, which spreads heavy-tailed counts over the whole range."""
    _require_count("followers or reach", count)
    return _position(*(math.log(1 + n) for n in (count, audience.least, audience.typical, audience.most)))


def impact(topic: str | None, outlets: int = 0, followers: int | None = None, reach: int | None = None) -> Impact:
    """A post's impact. `reach` (reshares, likes and replies together) stands in where followers are unknown."""
    basis: PopularityBasis
    if followers is not None:
        popularity, basis = log_popularity(followers, FOLLOWERS), "followers"
    elif reach is not None:
        popularity, basis = log_popularity(reach, REACH), "reach"
    else:
        popularity, basis = 0.5, "unknown"
    in_scope, covered = scope(topic), coverage(outlets)
    score = SCOPE_WEIGHT * in_scope + COVERAGE_WEIGHT * covered + POPULARITY_WEIGHT * popularity
    level: ImpactLevel = "high" if score >= HIGH_FROM else "medium" if score >= MEDIUM_FROM else "low"
    return Impact(score, level, in_scope, covered, popularity, basis)


def _position(value: float, least: float, middle: float, most: float) -> float:
    if value == middle:
        return 0.5
    if value >= most:
        return 1.0
    if value <= least:
        return 0.0
    return 0.5 + 0.5 * (value - middle) / (most - middle if value > middle else middle - least)


def _require_count(name: str, count: float) -> None:
    if not count >= 0:
        raise BadInputError(f"The number of {name} must be zero or more, not {count}.")
