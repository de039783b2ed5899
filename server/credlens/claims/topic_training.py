"""Fitting a topic model: one logistic regression on words, and one on sentence vectors."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from credlens.claims.encoder import Vectors
from credlens.claims.topics import TOPICS, TopicModel, Weights, word_features

# The inverse strength of regularisation.
WORDS_C, VECTOR_C = 10.0, 3.0
_NEVER = -30.0


def train_topics(
    words: csr_array, vectors: Vectors, topics: NDArray[np.intp], weights: NDArray[np.float64], probe: Vectors
) -> TopicModel:
    """`topics` are places in `TOPICS`, of two kinds at least. `vectors` may have no columns."""
    terms, texts = np.unique(words.indices, return_counts=True)
    known = (terms[texts >= 2] if (texts >= 2).any() else np.zeros(1)).astype(np.uint32)
    by_words = _regression(word_features(words, known), topics, weights, WORDS_C)
    by_vector = _regression(vectors, topics, weights, VECTOR_C) if vectors.shape[1] else by_words[-1:]
    return TopicModel(known, by_words, by_vector, probe)


def _regression(features: Any, topics: NDArray[np.intp], weights: NDArray[np.float64], c: float) -> Weights:
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.linear_model import LogisticRegression

    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        model = LogisticRegression(C=c, max_iter=300).fit(features, topics, sample_weight=weights)
    fitted = np.vstack([model.coef_.T, model.intercept_])
    if len(model.classes_) == 2:  # One column of log-odds stands for both.
        fitted = np.hstack([-fitted, fitted]) / 2
    columns = np.zeros((len(fitted), len(TOPICS)), np.float32)
    columns[-1] = _NEVER
    columns[:, model.classes_] = fitted
    return columns
