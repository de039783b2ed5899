"""The baseline that never looks at the picture: how well a file's size and JPEG tables alone predict its label."""

from collections.abc import Sequence

import numpy as np
from sklearn.linear_model import LogisticRegression

from credlens.evaluation.images.fitting import folds
from credlens.evaluation.images.samples import Sample
from credlens.evaluation.intervals import bootstrap, roc_auc
from credlens.evaluation.report import Cell


def shortcut_rows(samples: Sequence[Sample], positive: str) -> list[dict[str, Cell]]:
    """For the samples of one folder."""
    truth = np.array([sample.label == positive for sample in samples])
    if any(len(set(truth[~left_out])) < 2 for left_out in folds(samples)):
        return []
    rows: list[dict[str, Cell]] = []
    for version, name in enumerate(("files as they came", "as served")):
        settings, scores = np.array([sample.settings[version] for sample in samples]), np.zeros(len(samples))
        for left_out in folds(samples):
            model = LogisticRegression(class_weight="balanced", max_iter=1000)
            scores[left_out] = model.fit(settings[~left_out], truth[~left_out]).decision_function(settings[left_out])
        figure = bootstrap(roc_auc, truth, scores.round(2))  # Rounded, so that equal settings tie across folds.
        rows.append({"folder": samples[0].folder, "method": f"size and JPEG tables, {name}", "roc_auc": figure})
    return rows
