"""The six classifiers that the fake-news communities paper trains on F1 to F9 (its table II)."""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.special import expit
from sklearn.ensemble import RandomForestClassifier
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression
from sklearn.naive_bayes import GaussianNB
from sklearn.neural_network import MLPClassifier
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.tree import DecisionTreeClassifier

from credlens.scoring.activity import Floats, Mask

MAX_EXAMPLES = 5_000  # The SVM's cost is quadratic in them, and nine features need no more.

# The paper gives no settings.
CLASSIFIERS: dict[str, Callable[[], Any]] = {
    "neural network": lambda: MLPClassifier((32, 16), learning_rate_init=0.01, max_iter=50, random_state=0),
    "naive Bayes": GaussianNB,
    "logistic regression": LogisticRegression,
    "decision tree": lambda: DecisionTreeClassifier(max_depth=6, min_samples_leaf=5, random_state=0),
    "random forest": lambda: RandomForestClassifier(60, min_samples_leaf=3, random_state=0),
    "SVM": SVC,
}


def classify(examples: Floats, fake: Mask, asked: Floats) -> dict[str, Floats]:
    """Each classifier's lean towards fake, from 0 to 1; NaN where the examples teach nothing."""
    sample = np.random.default_rng(0).permutation(len(fake))[:MAX_EXAMPLES]
    examples, fake = examples[sample], fake[sample]
    if fake.all() or not fake.any() or (examples == examples[0]).all():
        return {name: np.full(len(asked), np.nan) for name in CLASSIFIERS}
    scaler = StandardScaler().fit(np.log1p(examples))
    examples, asked = scaler.transform(np.log1p(examples)), scaler.transform(np.log1p(asked))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)  # The network's epochs are bounded on purpose.
        return {name: _lean(build().fit(examples, fake), asked) for name, build in CLASSIFIERS.items()}


def _lean(model: Any, asked: Floats) -> Floats:
    if isinstance(model, SVC):
        return np.asarray(expit(model.decision_function(asked)))
    return np.asarray(model.predict_proba(asked)[:, 1])
