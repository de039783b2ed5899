"""Who reshares whom and who shares what, as sparse matrices over one platform's account codes."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.scoring.activity import NONE, Activity, Floats, Kind, Mask, codes_of, conform

_SHARE_SCHEMA: dict[str, type[pl.DataType]] = {"account_id": pl.String, "domain": pl.String, "rating": pl.Float64}


@dataclass(frozen=True, eq=False)
class Networks:
    trust: csr_array
    """[i, j] is how often i reshared j. Its transpose, the way that content flows, is the paper's reshare network."""
    links: csr_array
    """[a, s] is how many links account a shared to source s."""
    domains: pl.Series
    ratings: Floats
    """Of each source; NaN where it has none."""

    @classmethod
    def of(cls, activity: Activity, shares: pl.DataFrame) -> Self:
        """`shares` has a row (account_id, domain, rating) for each shared link."""
        reshares = np.flatnonzero((activity.kind == Kind.RESHARE) & (activity.parent != NONE))
        resharer, author = activity.author[reshares], activity.author[activity.parent[reshares]]
        between = (resharer != author) & (resharer != NONE) & (author != NONE)
        shares = _usable(shares)
        sources = shares.group_by("domain").agg(pl.col("rating").min()).sort("domain")
        sharer = codes_of(shares["account_id"], activity.account_ids)
        source = codes_of(shares["domain"], sources["domain"])
        accounts = activity.n_accounts
        return cls(
            trust=counts(resharer[between], author[between], (accounts, accounts)),
            links=counts(sharer[sharer != NONE], source[sharer != NONE], (accounts, len(sources))),
            domains=sources["domain"],
            ratings=sources["rating"].to_numpy(),
        )

    @property
    def n_accounts(self) -> int:
        return int(self.trust.shape[0])

    @cached_property
    def reshare(self) -> csr_array:
        return self.trust.T.tocsr()

    @cached_property
    def in_reshares(self) -> Mask:
        """The accounts that reshared someone or were reshared."""
        return (degrees(self.trust) > 0) | (degrees(self.reshare) > 0)

    @cached_property
    def rated_links(self) -> Floats:
        return np.asarray(self.links @ np.isfinite(self.ratings).astype(np.float64))

    @cached_property
    def mean_rating(self) -> Floats:
        """Over each account's rated links; NaN without any."""
        return ratio(self.links @ np.nan_to_num(self.ratings), self.rated_links, np.nan)

    def filtered(self, min_account_links: int, min_source_shares: int) -> Self:
        """Without the links of rare sources and of accounts that share few. Codes stay as they are."""
        busy, popular = self.links.sum(axis=1) >= min_account_links, self.links.sum(axis=0) >= min_source_shares
        return replace(self, links=scaled(self.links, busy, popular))

    def hiding_links(self, accounts: Mask) -> Self:
        return replace(self, links=scaled(self.links, rows=~accounts))

    def hiding_ratings(self, sources: Mask) -> Self:
        return replace(self, ratings=np.where(sources, np.nan, self.ratings))


def _usable(shares: pl.DataFrame) -> pl.DataFrame:
    """Rows that name an account and a domain. A rating off the scale counts as none."""
    rating = pl.col("rating")
    named = conform(shares, _SHARE_SCHEMA).drop_nulls(["account_id", "domain"])
    return named.with_columns(pl.when(rating.is_between(0, 100)).then(rating))


def counts(rows: NDArray[Any], columns: NDArray[Any], shape: tuple[int, int]) -> csr_array:
    """How often each (row, column) pair occurs."""
    return csr_array((np.ones(len(rows)), (rows, columns)), shape=shape)


def degrees(matrix: csr_array) -> NDArray[np.int32]:
    """The number of entries in each row."""
    return np.asarray(np.diff(matrix.indptr))


def row_codes(matrix: csr_array) -> NDArray[np.int32]:
    """The row of each stored entry."""
    return np.repeat(np.arange(matrix.shape[0], dtype=np.int32), degrees(matrix))


def reweighted(matrix: csr_array, weights: NDArray[Any]) -> csr_array:
    """The same edges with other weights. It shares the matrix's indices, so neither may be changed in place."""
    return csr_array((weights, matrix.indices, matrix.indptr), shape=matrix.shape)


def unweighted(matrix: csr_array) -> csr_array:
    return reweighted(matrix, np.ones(matrix.nnz))


def scaled(matrix: csr_array, rows: NDArray[Any] | None = None, columns: NDArray[Any] | None = None) -> csr_array:
    """Each entry times its row's and its column's factor. Entries that become zero are dropped."""
    result = matrix.copy()
    if rows is not None:
        result.data *= np.repeat(rows, degrees(matrix))
    if columns is not None:
        result.data *= columns[matrix.indices]
    result.eliminate_zeros()
    return result


def unit_rows(matrix: csr_array) -> csr_array:
    """Each row scaled to length 1."""
    return scaled(matrix, rows=ratio(1, np.sqrt(reweighted(matrix, matrix.data**2).sum(axis=1))))


def ratio(above: NDArray[Any] | float, below: NDArray[Any], otherwise: float = 0.0) -> Floats:
    """`above / below`, and `otherwise` where there is nothing to divide by."""
    ratios = np.full(np.shape(below), otherwise)
    np.divide(above, below, out=ratios, where=below > 0)
    return ratios


def strongest(matrix: csr_array, limit: int) -> csr_array:
    """The `limit` largest entries of each row; of equals, the first."""
    result = scaled(matrix)
    rows = row_codes(result)
    crowded = np.flatnonzero(degrees(result)[rows] > limit)
    order = crowded[np.lexsort((-result.data[crowded], rows[crowded]))]
    result.data[order[crowded - result.indptr[rows[crowded]] >= limit]] = 0
    result.eliminate_zeros()
    return result
