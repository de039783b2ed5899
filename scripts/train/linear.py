"""Logistic regression on a text's grams."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from sklearn.linear_model import LogisticRegression

from credlens.claims.grams import grams

COLUMNS = 1 << 17


def gram_features(texts: Sequence[str]) -> csr_array:
    """As `GramModel` reads them."""
    listed = [grams(text) % COLUMNS for text in texts]
    lengths = np.array([len(some) for some in listed])
    values = np.repeat(np.maximum(lengths, 1) ** -0.5, lengths)
    layout = (values, np.concatenate(listed).astype(np.int32), np.cumsum([0, *lengths]).astype(np.int32))
    features = csr_array(layout, shape=(len(texts), COLUMNS))
    features.sum_duplicates()
    return features


def fit_grams(
    texts: Sequence[str], labels: NDArray[np.bool_], strength: float, weights: NDArray[np.float64] | None = None
) -> NDArray[np.float16]:
    """The weights of a `GramModel`."""
    model = LogisticRegression(C=strength, solver="liblinear").fit(gram_features(texts), labels, sample_weight=weights)
    return np.append(model.coef_[0], model.intercept_).astype(np.float16)
