"""The co-share network: each account joined to the few whose sources are most like its own."""

import numpy as np
from scipy.sparse import csr_array, vstack

from credlens.scoring.networks.graphs import ratio, reweighted, row_codes, scaled, strongest, unit_rows, unweighted

NEIGHBOURS = 10
CANDIDATES = 4 * NEIGHBOURS
SHARERS = 100  # A source proposes only those who rely on it most, so its popularity is never squared.
BATCH = 500


def coshare_network(links: csr_array) -> csr_array:
    """Symmetric, weighted by the cosine of the accounts' TF-IDF vectors over sources."""
    accounts = links.shape[0]
    if not links.nnz:
        return csr_array((accounts, accounts))
    rarity = np.log1p(ratio(accounts, unweighted(links).sum(axis=0)))
    profiles = unit_rows(scaled(reweighted(links, 1 + np.log(links.data)), columns=rarity))
    proposed = strongest(profiles.T.tocsr(), SHARERS)
    nearest = vstack([_nearest(profiles, proposed, first) for first in range(0, accounts, BATCH)], format="csr")
    return nearest.maximum(nearest.T)


def _nearest(profiles: csr_array, proposed: csr_array, first: int) -> csr_array:
    rough = profiles[first : first + BATCH] @ proposed
    rough.data[rough.indices == row_codes(rough) + first] = 0
    candidates = strongest(rough, CANDIDATES)
    cosines = profiles[row_codes(candidates) + first].multiply(profiles[candidates.indices]).sum(axis=1)
    return strongest(reweighted(candidates, cosines), NEIGHBOURS)
