"""Algorithm 1 of the fake-news communities paper. Despite its name, a higher reputation is worse."""

import numpy as np
from scipy.sparse import csr_array

from credlens.scoring.activity import FAKE, REAL, Codes, Floats, Labels

MALICIOUS_ABOVE = 0.5


def reputation(joins: csr_array, label: Labels, bot_score: Floats | float = 0.0) -> Floats:
    """(fake + bot) / (fake + real + 1) over the stories that each node joined early. An unknown bot score adds 0."""
    fake, real = (joins @ (label == outcome).astype(np.float64) for outcome in (FAKE, REAL))
    return np.asarray((fake + np.nan_to_num(bot_score)) / (fake + real + 1))


def maliciousness(reputations: Floats, community: Codes) -> Floats:
    return np.asarray(np.bincount(community, reputations) / np.bincount(community))
