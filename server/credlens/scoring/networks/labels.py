"""The accounts whose own links label them: what the methods start from, and are tested on."""

from dataclasses import dataclass
from typing import Self

from credlens.scoring.activity import Mask
from credlens.scoring.networks.graphs import Networks, ratio


@dataclass(frozen=True, eq=False)
class Seeds:
    low: Mask
    high: Mask
    tested: Mask | None = None
    """Where given, a method may leave the other accounts unscored."""

    @classmethod
    def of(cls, networks: Networks, cut: float, confidence: float = 0.0, least_links: int = 1) -> Self:
        """Low is a mean rating under `cut`. Confidence is the share of an account's links that are rated."""
        rated = networks.rated_links
        sure = (rated >= least_links) & (ratio(rated, networks.links.sum(axis=1)) >= confidence)
        mean = networks.mean_rating.round(9)  # Three links rated 40 must not sum to a mean under 40.
        return cls(low=sure & (mean < cut), high=sure & (mean >= cut))

    @property
    def known(self) -> Mask:
        return self.low | self.high

    @property
    def has_both(self) -> bool:
        return bool(self.low.any() and self.high.any())

    def within(self, members: Mask) -> Self:
        """Renumbered for a network that holds only `members`."""
        return type(self)(self.low[members], self.high[members], None if self.tested is None else self.tested[members])

    def holding_out(self, tested: Mask) -> Self:
        return type(self)(self.low & ~tested, self.high & ~tested, tested)
