"""Folds that keep a story's own label out of its score."""

from collections.abc import Iterator

import numpy as np

from credlens.scoring.activity import FAKE, REAL, UNLABELLED, Labels, Mask

FOLDS = 5
MIN_LABELS = 10  # Of each class, before anything is fitted.


def has_enough_labels(label: Labels) -> bool:
    return bool(min((label == FAKE).sum(), (label == REAL).sum()) >= MIN_LABELS)


def cross_fits(label: Labels, folds: int = FOLDS) -> Iterator[tuple[Labels, Mask]]:
    """Pairs of the labels to learn from and the stories to score with them; each story is scored once.

    Labelled stories are scored from the other folds, and unlabelled ones, which come last, from every label.
    """
    labelled = label != UNLABELLED
    fold = np.full(len(label), folds)
    fold[labelled] = np.random.default_rng(0).permutation(int(labelled.sum())) % folds
    for held_out in np.unique(fold):
        scored = fold == held_out
        yield np.where(scored, UNLABELLED, label).astype(np.int8), scored
