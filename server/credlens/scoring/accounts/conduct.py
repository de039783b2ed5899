"""What an account did besides sharing links: whom it reshared, and which labelled stories it passed on."""

from typing import NamedTuple

import numpy as np
import polars as pl

from credlens.scoring.activity import NONE, Floats, codes_of, conform
from credlens.scoring.networks.graphs import Networks, ratio, unweighted

FAKE_RATING, REAL_RATING = 10.0, 85.0  # A labelled story counts as one link with this rating.
SENAD_WEIGHT = 0.5
HALF_LINK_AT = 2  # A reshared account with this many rated links counts as half a link.
MOST_RESHARE_WEIGHT = 4.0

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
    return stories, Estimate(np.where(usable, senad.clip(0, 100), 0), np.where(usable, SENAD_WEIGHT, 0.0))
