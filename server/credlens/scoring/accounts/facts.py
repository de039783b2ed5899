"""The counts and names that an account's evidence can cite."""

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from credlens.records import HIGH_FROM, LOW_UNDER
from credlens.scoring.activity import Floats, Mask
from credlens.scoring.networks.graphs import Networks, degrees, reweighted, row_codes, strongest, unweighted

LEAST_LINKS_FOR_MOSTLY = 2
NAMED = 3


def link_tallies(networks: Networks) -> pl.DataFrame:
    """`own_links.link_records` for every account, from the matrices; null without a rated link."""
    low, high = _low_and_high_links(networks)
    counts = {"links_rated": networks.rated_links, "links_low": low, "links_high": high}
    tallies = pl.DataFrame({name: count.astype(np.uint32) for name, count in counts.items()})
    tallies = tallies.with_columns(links_mean=pl.Series(networks.mean_rating).round(4))
    return tallies.select(pl.when(pl.col("links_rated") > 0).then(pl.col(name)) for name in tallies.columns)


def commonest_sources(networks: Networks) -> pl.Series:
    """Each account's most shared rated sources, the low-rated ones first."""
    links = networks.links
    ratings = networks.ratings[links.indices]
    rank = links.data * np.isfinite(ratings) + (ratings < LOW_UNDER) * links.data.max(initial=0)
    return _named(reweighted(links, rank), networks.domains).alias("links_top")


def mostly_linking(networks: Networks) -> tuple[Mask, Mask]:
    """The accounts whose rated links mostly go to low-rated sites, and to well-rated ones."""
    rated = networks.rated_links
    low, high = ((rated >= LEAST_LINKS_FOR_MOSTLY) & (2 * links > rated) for links in _low_and_high_links(networks))
    return low, high


def reshare_facts(networks: Networks, account_ids: pl.Series) -> pl.DataFrame:
    low, high = mostly_linking(networks)
    trust, reshared = networks.trust, unweighted(networks.trust)
    tallies = {
        "reshares_accounts": degrees(trust),
        "reshares_rated": reshared @ (networks.rated_links > 0),
        "reshares_low": reshared @ low,
        "reshares_high": reshared @ high,
        "reshared_by": degrees(networks.reshare),
    }
    return pl.DataFrame({name: tally.astype(np.int32) for name, tally in tallies.items()}).with_columns(
        reshares_top_low=_named(reweighted(trust, trust.data * low[trust.indices]), account_ids),
        reshares_top_high=_named(reweighted(trust, trust.data * high[trust.indices]), account_ids),
    )


def _low_and_high_links(networks: Networks) -> tuple[Floats, Floats]:
    return networks.links @ (networks.ratings < LOW_UNDER), networks.links @ (networks.ratings >= HIGH_FROM)


def _named(rank: csr_array, names: pl.Series) -> pl.Series:
    """For each row, the names of its highest columns above 0, highest first; null where it has none."""
    top = strongest(rank, NAMED)
    rows = row_codes(top)
    ordered = top.indices[np.lexsort((-top.data, rows))]
    entries = pl.DataFrame({"row": rows, "name": names.gather(ordered)}).set_sorted("row")
    lists = entries.group_by("row", maintain_order=True).agg("name")["name"]
    has_any = degrees(top) > 0
    return lists.gather(pl.Series(np.where(has_any, has_any.cumsum() - 1, np.nan), nan_to_null=True).cast(pl.UInt32))
