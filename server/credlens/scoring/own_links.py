"""An account's score and level, from the rated links that it shared and what else the last refresh knew of it.

Weights are counted in links. `prior` and `prior_weight` are everything but the links, and move the score. `conduct` and
`conduct_weight` are the part of that which the account did itself (whom it reshared, which labelled stories it
shared). Only links and conduct set the level, so nobody else can make an account `low`.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from credlens.records import HIGH_FROM, LOW_UNDER, Level

NEUTRAL = 50.0
NEUTRAL_WEIGHT = 2.0
LEAST_LINKS = 3
LEAST_LINKS_FOR_MIXED = 5  # With fewer, a middling mean is mostly the luck of the draw.
UNANIMOUS_LINKS = 4
AMPLE_LINKS = 10
OVERRULING = 5  # Conduct sets a level against the account's own links only with this many times their weight.

_INPUTS = ("links_rated", "links_low", "links_high", "links_mean", "prior", "prior_weight", "conduct", "conduct_weight")
_LEVELS: tuple[Level, ...] = ("low", "mixed", "high", "unknown")
_MIXED, _UNKNOWN = _LEVELS.index("mixed"), _LEVELS.index("unknown")
_FLOORS = np.array([0, LOW_UNDER, HIGH_FROM, 0])
_CEILINGS = np.array([LOW_UNDER - 0.1, HIGH_FROM - 0.1, 100, 100])

_Floats = NDArray[np.float64]


class Standing(NamedTuple):
    score: float | None
    level: Level


def standing_of(facts: Mapping[str, Any]) -> Standing:
    """For one account between refreshes: pass its published details with fresh `links_*` tallies laid over them.

    It reads links_rated, links_low, links_high, links_mean, prior, prior_weight, conduct and conduct_weight. Any may be
    missing.
    """
    scores, levels = _standings(*(np.array([facts.get(name)], dtype=np.float64) for name in _INPUTS))
    return Standing(None if np.isnan(scores[0]) else float(scores[0]), _LEVELS[levels[0]])


def link_records(shares: pl.DataFrame) -> pl.DataFrame:
    """Each account's tally, from a row for each (account_id, domain, rating) that it shared."""
    rating = pl.col("rating")
    rated = shares.filter(rating.is_not_null())
    tallies = rated.group_by("account_id").agg(
        links_rated=pl.len(),
        links_low=(rating < LOW_UNDER).sum(),
        links_high=(rating >= HIGH_FROM).sum(),
        links_mean=rating.mean().round(4),
    )
    commonest = (
        rated.group_by("account_id", "domain")
        .agg(pl.len(), rating.first())
        .sort(rating >= LOW_UNDER, -pl.col("len").cast(pl.Int64), "domain")
        .group_by("account_id")
        .agg(links_top=pl.col("domain").head(3))
    )
    return tallies.join(commonest, on="account_id")


def score_links(records: pl.DataFrame) -> pl.DataFrame:
    """Adds `score` and `level`: `standing_of` for a whole frame."""
    absent = pl.repeat(None, len(records), dtype=pl.Float64, eager=True)
    scores, levels = _standings(
        *(records.get_column(name, default=absent).cast(pl.Float64).to_numpy() for name in _INPUTS)
    )
    return records.with_columns(score=pl.Series(scores, nan_to_null=True), level=pl.Series(_LEVELS).gather(levels))


def _standings(*columns: _Floats) -> tuple[_Floats, NDArray[np.intp]]:
    links, low, high, mean, prior, prior_weight, conduct, conduct_weight = map(np.nan_to_num, columns)
    has_prior = prior_weight > 0
    prior, prior_weight = np.where(has_prior, prior, NEUTRAL), np.where(has_prior, prior_weight, NEUTRAL_WEIGHT)
    levels = _levels(links, low, high, mean, conduct, conduct_weight)
    scores = _pooled(mean, links, prior, prior_weight).clip(_FLOORS[levels], _CEILINGS[levels]).round(4)
    return np.where(has_prior | (links > 0), scores, np.nan), levels


def _levels(
    links: _Floats, low: _Floats, high: _Floats, mean: _Floats, conduct: _Floats, conduct_weight: _Floats
) -> NDArray[np.intp]:
    # One reshare can be a link, a story and a neighbour at once, so the amounts are not added.
    evidence = np.maximum(links, conduct_weight)
    estimate = _pooled(mean, links, conduct, conduct_weight)
    plain, cautious = _band(estimate), _band(_pooled(estimate, evidence, NEUTRAL, NEUTRAL_WEIGHT))
    unanimous = (links >= UNANIMOUS_LINKS) & (np.choose(plain, [low, links - low - high, high]) == links)
    enough = evidence >= np.where(plain == _MIXED, LEAST_LINKS_FOR_MIXED, LEAST_LINKS)
    settled = unanimous | (enough & (plain == cautious))
    levels = np.select([settled, evidence >= AMPLE_LINKS], [plain, cautious], _UNKNOWN)
    contradicted = (levels != _band(mean)) & (conduct_weight < OVERRULING * links) & (levels != _UNKNOWN)
    return np.where(contradicted, np.where(evidence >= AMPLE_LINKS, _MIXED, _UNKNOWN), levels)


def _pooled(first: _Floats, weight: _Floats, second: _Floats | float, second_weight: _Floats | float) -> _Floats:
    return (first * weight + second * second_weight) / np.maximum(weight + second_weight, 1e-9)


def _band(scores: _Floats) -> NDArray[np.intp]:
    return np.digitize(scores.round(6), [LOW_UNDER, HIGH_FROM])
