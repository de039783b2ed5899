"""Scores for unrated sources, from the rated links of those who share them."""

import numpy as np
import polars as pl

from credlens.scoring.accounts.conduct import mostly_linking
from credlens.scoring.activity import Floats
from credlens.scoring.networks.bipartite import cocred
from credlens.scoring.networks.graphs import Networks, ratio, unweighted
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import Views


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
    sharers = unweighted(networks.links).T
    return ratio(sharers @ np.nan_to_num(networks.mean_rating), sharers @ (networks.rated_links > 0), np.nan)


def source_cocred(views: Views, seeds: Seeds) -> Floats:
    """CoCred's score for each source; higher is less credible. NaN outside the filtered network."""
    scores = np.full(len(views.sources), np.nan)
    inside = Seeds(seeds.low[views.links.members], seeds.high[views.links.members])
    if inside.low.any() and inside.high.any():
        scores[views.sources] = cocred(views.links.matrix, inside).sources
    return scores
