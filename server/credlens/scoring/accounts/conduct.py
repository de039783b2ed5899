"""What an account did besides sharing links: whom it reshared, and which labelled stories it passed on."""

from typing import NamedTuple

import numpy as np
import polars as pl

from credlens.records import HIGH_FROM, LOW_UNDER
from credlens.scoring.activity import NONE, Floats, Mask, codes_of, conform
from credlens.scoring.networks.graphs import Networks, degrees, ratio, reweighted, row_codes, strongest, unweighted

FAKE_RATING, REAL_RATING = 10.0, 85.0  # A labelled story counts as one link with this rating.
SENAD_WEIGHT = 0.5
HALF_LINK_AT = 2  # A reshared account with this many rated links counts as half a link.
MOST_RESHARE_WEIGHT = 4.0
LEAST_LINKS_FOR_MOSTLY = 2
NAMED_NEIGHBOURS = 3

_HISTORY_SCHEMA: dict[str, type[pl.DataType]] = {
    "account_id": pl.String,
    "stories_fake": pl.Int64,
    "stories_real": pl.Int64,
    "senad": pl.Float64,
}


class Estimate(NamedTuple):
    """A rating for each account, and how many links it is worth. Both are 0 where nothing is known."""

    rating: Floats
    weight: Floats

    def pooled(self, other: "Estimate") -> "Estimate":
        weight = self.weight + other.weight
        return Estimate(ratio(self.rating * self.weight + other.rating * other.weight, weight), weight)


def from_reshares(networks: Networks) -> Estimate:
    """The mean rating of the links of the accounts that each account reshared, each of them counted once."""
    known = networks.rated_links / (networks.rated_links + HALF_LINK_AT)
    reshared = unweighted(networks.trust)
    weight = reshared @ known
    rating = ratio(reshared @ (known * np.nan_to_num(networks.mean_rating)), weight)
    return Estimate(rating, np.minimum(weight, MOST_RESHARE_WEIGHT))


def from_history(account_ids: pl.Series, history: pl.DataFrame | None) -> tuple[Estimate, Estimate]:
    """The labelled stories, and SENAD's score. Without such a story that score rests on a profile, and is left out."""
    history = conform(history, _HISTORY_SCHEMA)
    row = codes_of(account_ids, history["account_id"])
    fake, real, senad = (
        np.where(row == NONE, np.nan, np.append(history[name].cast(pl.Float64).to_numpy(), np.nan)[row])
        for name in ("stories_fake", "stories_real", "senad")
    )
    fake, real = np.fmax(fake, 0), np.fmax(real, 0)
    stories = Estimate(ratio(FAKE_RATING * fake + REAL_RATING * real, fake + real), fake + real)
    usable = np.isfinite(senad) & (stories.weight > 0)
    return stories, Estimate(np.where(usable, senad.clip(0, 100), 0), SENAD_WEIGHT * usable)


def mostly_linking(networks: Networks) -> tuple[Mask, Mask]:
    """The accounts whose rated links mostly go to low-rated sites, and to well-rated ones."""
    rated = networks.rated_links
    low, high = (
        (rated >= LEAST_LINKS_FOR_MOSTLY) & (2 * (networks.links @ sites.astype(np.float64)) > rated)
        for sites in (networks.ratings < LOW_UNDER, networks.ratings >= HIGH_FROM)
    )
    return low, high


def reshare_facts(networks: Networks, account_ids: pl.Series) -> pl.DataFrame:
    """For each account, the counts and names that its evidence can cite."""
    low, high = mostly_linking(networks)
    reshared = unweighted(networks.trust)
    tallies = {
        "reshares_accounts": degrees(reshared),
        "reshares_rated": reshared @ (networks.rated_links > 0).astype(np.float64),
        "reshares_low": reshared @ low.astype(np.float64),
        "reshares_high": reshared @ high.astype(np.float64),
        "reshared_by": degrees(networks.reshare),
    }
    return pl.DataFrame({name: tally.astype(np.int32) for name, tally in tallies.items()}).with_columns(
        reshares_top_low=_most_reshared(networks, low, account_ids),
        reshares_top_high=_most_reshared(networks, high, account_ids),
    )


def _most_reshared(networks: Networks, among: Mask, account_ids: pl.Series) -> pl.Series:
    trust = networks.trust
    top = strongest(reweighted(trust, trust.data * among[trust.indices]), NAMED_NEIGHBOURS)
    edges = pl.DataFrame({"account": row_codes(top), "times": top.data, "id": account_ids.gather(top.indices)})
    named = edges.sort("account", -pl.col("times"), maintain_order=True).group_by("account").agg("id")
    everyone = pl.DataFrame({"account": np.arange(networks.n_accounts, dtype=np.int32)})
    return everyone.join(named, on="account", how="left", maintain_order="left")["id"]
