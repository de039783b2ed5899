"""Fits CredNN's dense heads and the fusion behind `tampering`. The trainer and the cross-validation share it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray
from sklearn.linear_model import LogisticRegression

from credlens.evaluation.images.samples import GRAPHICS, RUMOUR_LABELS, SCRIPTED, TONE_LABELS, UNTOUCHED, Sample
from credlens.images.copy_move import Candidate
from credlens.images.tampering import Fusion, pasted_score

Array = NDArray[Any]
Model = TypeVar("Model")

FOLDS = 5
LEAST_OF_A_CLASS = 10
NATURAL_REPEATS = 0.05  # The share of untouched photos whose best repeat counts at all.
FALSE_ALARMS = 0.01  # Well under the 3% that is tolerated: a cut from a few hundred photos is rough.


@dataclass(frozen=True)
class Task:
    """What a head tells apart. A branch's `say` scales its features, and so sets how much the penalty lets it add."""

    positive: tuple[str, ...]
    negative: tuple[str, ...]
    inverse_penalty: float
    ela_say: float
    scene_say: float = 1.0


TASKS = {
    "rumour": Task(RUMOUR_LABELS[:1], RUMOUR_LABELS[1:], 0.003, ela_say=0.4),
    "positive": Task(TONE_LABELS[:1], TONE_LABELS[1:], 0.03, ela_say=0.0),
    "graphic": Task((*GRAPHICS, SCRIPTED), ("tampered", *UNTOUCHED, *TONE_LABELS), 0.1, ela_say=0.0),
}
# The ELA branch has its say through its marks; its pooled features measured no better.
_EDITED = Task(("tampered",), UNTOUCHED, 0.005, ela_say=0.0)


@dataclass(frozen=True)
class Head:
    """One dense layer on the concatenated branches."""

    weights: Array
    bias: float

    def logit(self, sample: Sample) -> float:
        return float(sample.reading.features @ self.weights + self.bias)


def fit_head(samples: Sequence[Sample], task: Task) -> Head | None:
    """None where a class has too few images."""
    samples = [sample for sample in samples if sample.label in task.positive + task.negative]
    truth = np.array([sample.label in task.positive for sample in samples], bool)
    if not _enough(truth):
        return None
    features, first = np.array([sample.reading.features for sample in samples], float), samples[0].reading
    say = np.repeat([task.ela_say, task.scene_say], [len(first.ela_features), len(first.scene_features)])
    centre, gain = features.mean(0), say / (features.std(0) + 0.05)
    # An event with thirty images is not thirty times the evidence of an event with one.
    sizes = Counter((sample.group, sample.label) for sample in samples)
    worth = np.array([sizes[sample.group, sample.label] ** -0.5 for sample in samples])
    weights, bias = _logistic((features - centre) * gain, truth, task.inverse_penalty, worth)
    return Head(weights * gain, bias - float(centre @ (weights * gain)))


def fit_fusion(samples: Sequence[Sample], taught: frozenset[int]) -> Fusion | None:
    """None without enough masked copy-moves, forgeries and untouched photos.

    The images in `taught` trained the ELA branch, so they teach what a copy looks like, but calibrate nothing.
    """
    untouched = [sample for sample in samples if sample.label in UNTOUCHED]
    copies = [found.traits for sample in samples for found in sample.candidates if _is_true_copy(sample, found)]
    repeats = [found.traits for sample in untouched for found in sample.candidates]
    fresh = [sample for sample in samples if sample.label in ("tampered", *UNTOUCHED) and sample.digest not in taught]
    is_copy = np.arange(len(copies) + len(repeats)) < len(copies)
    edited = np.array([sample.label == "tampered" for sample in fresh], bool)
    head, fold_heads = fit_head(fresh, _EDITED), held_out(fresh, lambda training: fit_head(training, _EDITED))
    if not (head and fold_heads and _enough(is_copy)):
        return None
    trait_weights, _ = _logistic(np.array(copies + repeats), is_copy, 10)

    def best_repeat(sample: Sample) -> float:
        return max((float(trait_weights @ found.traits) for found in sample.candidates), default=-100.0)

    natural = float(np.quantile([best_repeat(sample) for sample in untouched], 1 - NATURAL_REPEATS))
    signals = np.array(
        [
            (max(best_repeat(sample) - natural, 0), pasted_score(sample.reading.pasted), unseen.logit(sample))
            for sample, unseen in zip(fresh, fold_heads, strict=True)
        ]
    )
    weights = _logistic(signals, edited, 10)[0].clip(0)
    # Only the bias depends on how common edits are. It is set for a world where they are rare.
    return Fusion(
        trait_weights=trait_weights.tolist(),
        natural_repeat=natural,
        copy_weight=weights[0],
        pasted_weight=weights[1],
        bias=weights[2] * head.bias - float(np.quantile(signals[~edited] @ weights, 1 - FALSE_ALARMS)) - 1e-3,
        feature_weights=(weights[2] * head.weights).round(6).tolist(),
    )


def folds(samples: Sequence[Sample]) -> Iterator[NDArray[np.bool_]]:
    """Which samples each fold holds out. A group is never split, and every folder is spread over all folds."""
    groups = np.random.default_rng(0).permutation(sorted({sample.group for sample in samples})).tolist()
    folder_of = {sample.group: sample.folder for sample in samples}
    fold_of = {group: place % FOLDS for place, group in enumerate(sorted(groups, key=folder_of.__getitem__))}
    places = np.array([fold_of[sample.group] for sample in samples])
    return (places == fold for fold in np.unique(places))


def held_out(samples: Sequence[Sample], fit: Callable[[list[Sample]], Model | None]) -> list[Model] | None:
    """For each sample, a model fitted without its group; None if some fold has too little to fit on."""
    models: dict[int, Model] = {}
    for left_out in folds(samples):
        model = fit(list(compress(samples, ~left_out)))
        if model is None:
            return None
        models |= dict.fromkeys(np.flatnonzero(left_out).tolist(), model)
    return [models[row] for row in range(len(samples))]


def _is_true_copy(sample: Sample, candidate: Candidate) -> bool:
    """One end lies on the edit, and the other does not."""
    if sample.mask is None or not candidate.region.matches:
        return False
    shares = [sample.changed_share(list(end)) for end in zip(*candidate.region.matches, strict=True)]
    return max(shares) > 0.7 and min(shares) < 0.3


def _enough(truth: NDArray[np.bool_]) -> bool:
    return bool(min(truth.sum(), (~truth).sum()) >= LEAST_OF_A_CLASS)


def _logistic(features: Array, truth: Array, inverse_penalty: float, worth: Array | None = None) -> tuple[Array, float]:
    """Both classes weigh a hundred images, whatever their sizes."""
    worth = np.ones(len(truth)) if worth is None else worth
    worth = 100 * worth / np.where(truth, worth[truth].sum(), worth[~truth].sum())
    model = LogisticRegression(C=inverse_penalty, max_iter=1000).fit(features, truth, worth)
    return model.coef_[0], float(model.intercept_[0])
