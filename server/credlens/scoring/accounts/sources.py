"""Scores for unrated sources, from the rated links of those who share them."""

import numpy as np
import polars as pl

from credlens.scoring.accounts.audiences import audience_corrections
from credlens.scoring.accounts.facts import mostly_linking
from credlens.scoring.accounts.regression import LEAST_EXAMPLES, linear_ratings
from credlens.scoring.accounts.signals import HALF_KNOWN_LINKS
from credlens.scoring.activity import Floats
from credlens.scoring.networks.bipartite import cocred
from credlens.scoring.networks.graphs import Networks, ratio, row_codes, unweighted
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import Views
from credlens.scoring.own_links import NEUTRAL


def unrated_sources(views: Views, seeds: Seeds) -> pl.DataFrame:
    """A row for each unrated source. Its level stays `unknown`: a site does not choose who shares it."""
    networks = views.networks
    sharers = unweighted(networks.links).T
    low, high = mostly_linking(networks)
    groups = {"accounts": np.ones(networks.n_accounts), "sharers_rated": networks.rated_links > 0}
    groups |= {"sharers_low": low, "sharers_high": high}
    return (
        pl.DataFrame(
            [
                networks.domains,
                pl.Series("score", inferred_ratings(networks, views.seed).round(4), nan_to_null=True),
                pl.Series("shares", networks.links.sum(axis=0).astype(np.int64)),
                *(
                    pl.Series(name, (sharers @ group.astype(np.float64)).astype(np.int64))
                    for name, group in groups.items()
                ),
                pl.Series("cocred", source_cocred(views, seeds), nan_to_null=True),
            ]
        )
        .filter(np.isnan(networks.ratings))
        .with_columns(level=pl.lit("unknown"), inferred=pl.col("score").is_not_null())
    )


def inferred_ratings(networks: Networks, seed: int = 0) -> Floats:
    """For each unrated source with a sharer who has rated links; NaN for the others."""
    rated = np.isfinite(networks.ratings)
    measurable = rated.sum() >= LEAST_EXAMPLES
    centre = float(networks.ratings[rated].mean()) if measurable else NEUTRAL
    signals = _sharer_signals(networks, centre)
    reached = signals[:, 0] > 0
    ratings = centre + signals[:, 1]
    if np.count_nonzero(rated & reached) >= LEAST_EXAMPLES:
        ratings = linear_ratings(signals, networks.ratings, (rated & reached).astype(np.float64))
        ratings += audience_corrections(networks.links, networks.ratings - ratings, seed)
    return np.where(reached & ~rated, ratings.clip(0, 100), np.nan)


def _sharer_signals(networks: Networks, centre: float) -> Floats:
    """For each source: its sharers' weight, how their other links lean from `centre`, and their number."""
    links = networks.links
    account, source, times = row_codes(links), links.indices, links.data
    rated, lean = np.isfinite(networks.ratings).astype(np.float64), np.nan_to_num(networks.ratings - centre)
    other_links = networks.rated_links[account] - times * rated[source]
    other_lean = ratio((links @ lean)[account] - times * lean[source], other_links)
    weights = times * other_links / (other_links + HALF_KNOWN_LINKS)
    weight, leaning, sharers = (np.bincount(source, each, len(rated)) for each in (weights, weights * other_lean, None))
    return np.column_stack([np.log1p(weight), leaning / (weight + 1), np.log1p(sharers)])


def source_cocred(views: Views, seeds: Seeds) -> Floats:
    """CoCred's score for each source; higher is less credible. NaN outside the filtered network."""
    scores = np.full(len(views.sources), np.nan)
    inside = seeds.within(views.links.members)
    if inside.has_both:
        scores[views.sources] = cocred(views.links.data, inside).sources
    return scores
