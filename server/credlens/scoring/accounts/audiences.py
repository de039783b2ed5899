"""Sources with like audiences have like ratings: kernel ridge regression on who shares them."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve
from scipy.sparse import csr_array

from credlens.scoring.activity import Floats
from credlens.scoring.networks.graphs import degrees, ratio, reweighted, scaled, unit_rows, unweighted

LEAST_SOURCES = 100
MOST_SOURCES = 2_500  # With MOST_ACCOUNTS, it bounds the cost at any size of store.
MOST_ACCOUNTS = 4_000
DIMENSIONS = 256
SHARPNESS = 5.0
RIDGE = 0.7

Vectors = NDArray[np.float32]


def audience_corrections(links: csr_array, errors: Floats, seed: int) -> Floats:
    """For each source whose `errors` entry is NaN, the error to expect from those of the sources most like it."""
    corrections = np.zeros(len(errors))
    variety = degrees(links)
    broadest = np.argsort(-variety, kind="stable")[:MOST_ACCOUNTS]
    links = links[broadest[variety[broadest] >= 2]]
    shares = links.sum(axis=0)
    covered = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares >= 2)]
    examples, asked = covered[np.isfinite(errors[covered])][:MOST_SOURCES], covered[np.isnan(errors[covered])]
    if len(examples) < LEAST_SOURCES or not len(asked):
        return corrections

    tastes = _tastes(links[:, covered], seed)
    audiences = scaled(reweighted(links, np.sqrt(links.data)), links.sum(axis=1) ** -0.25).T.tocsr().astype(np.float32)
    known = _unit(audiences[examples] @ tastes)
    likeness = _likeness(known, known)
    likeness[np.diag_indices(len(known))] += RIDGE
    weights = solve(likeness, errors[examples].astype(np.float32), assume_a="pos", overwrite_a=True)
    for part in np.array_split(asked, 1 + len(asked) // MOST_SOURCES):
        corrections[part] = _likeness(_unit(audiences[part] @ tastes), known) @ weights
    return corrections


def _tastes(links: csr_array, seed: int) -> Vectors:
    """A vector for each account, close to those of the accounts that share the same sources."""
    from sklearn.utils.extmath import randomized_svd

    rarity = np.log1p(ratio(links.shape[0], unweighted(links).sum(axis=0)))
    profiles = unit_rows(scaled(reweighted(links, np.log1p(links.data)), columns=rarity)).astype(np.float32)
    # The accounts' Gram matrix has the same leading vectors, and is small however many sources there are.
    gram = (profiles @ profiles.T).toarray()
    vectors, values, _ = randomized_svd(gram, min(DIMENSIONS, len(gram)), n_iter=1, random_state=seed)
    return _unit(vectors * values**0.25)


def _unit(vectors: Vectors) -> Vectors:
    return np.asarray(vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9))


def _likeness(first: Vectors, second: Vectors) -> Vectors:
    cosines: Vectors = first @ second.T
    cosines -= 1
    cosines *= SHARPNESS
    return np.exp(cosines, out=cosines)
