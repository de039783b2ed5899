"""The settings of the sharing networks."""

from dataclasses import dataclass

from credlens.errors import BadInputError
from credlens.records import LOW_UNDER


@dataclass(frozen=True)
class NetworkOptions:
    """They shape the twelve methods' columns and their evaluation. An account's level depends on none of them."""

    min_account_links: int = 5
    """Accounts with fewer links are left out of the account–source and co-share networks."""
    min_source_shares: int = 5
    """So are sources that were shared fewer times."""
    label_cut: float = LOW_UNDER
    """An account is labelled low when the mean rating of its links is under this."""
    label_confidence: float = 0.0
    """The share of an account's links that must be rated for it to have a label. The paper asks for 1."""
    label_links: int = 1
    """The number of rated links that it needs."""
    node2vec: bool = False
    seed: int = 0

    def __post_init__(self) -> None:
        if not 0 <= self.label_cut <= 100:
            raise BadInputError(f"The label cut is a rating from 0 to 100, not {self.label_cut}.")
        if not 0 <= self.label_confidence <= 1:
            raise BadInputError(f"The label confidence is a share from 0 to 1, not {self.label_confidence}.")
        if min(self.min_account_links, self.min_source_shares, self.seed) < 0 or self.label_links < 1:
            raise BadInputError("The network filters and the seed cannot be negative, and a label needs a link.")
