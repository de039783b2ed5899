"""A pair's features as one similarity, 0..1, on which 0.6 is the threshold for both kinds, with or without a model."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit, logit

from credlens.claims.candidates import BM25_SHARE, CANDIDATES, FEATURES, Candidates
from credlens.claims.encoder import DEFAULT_MODEL, Encoder
from credlens.claims.gram_search import GRAM_FEATURES
from credlens.claims.items import THRESHOLD, ItemKind
from credlens.errors import BadInputError

SIMILARITY_FILE = Path(__file__).parent / "weights" / "similarity.json"
GRAM_SIMILARITY_FILE = SIMILARITY_FILE.with_name("gram-similarity.json")
GRAM_MODES = ("words", "hybrid", "across")
INPUTS = (*FEATURES, "crowding", "repetition")
# Crowding is how far the tenth candidate stands above the last. Unrelated texts score under the floor, and the cap
# spares a claim that many publishers have checked.
CROWD, CROWDING_FLOOR, CROWDING_CAP = 10, 0.25, 0.12
# Repetition is how far each text's share in the other's words exceeds this.
REPETITION_FROM = 0.55
# More fact-checks give more chance matches, so past the number that the scorers were fitted on, each e-fold growth
# raises the bar by this much.
FITTED_FACTCHECKS, GROWTH_PENALTY = 10_000, 0.5
MOST_SMALL_INDEX_SLACK = 2.0

Mode = Literal["hybrid", "words"]
Floats = NDArray[np.float64]

_PARAPHRASES = (
    ("The central bank has raised interest rates again", "Borrowing costs go up as policymakers lift the key rate"),
    ("Wildfire forces thousands to leave their homes", "Thousands evacuated as a forest blaze spreads"),
    ("Police arrested a man over the museum robbery", "Suspect held after theft at the museum"),
    ("A new vaccine protects children from malaria", "Malaria shot shown to work in kids"),
    ("The prime minister resigned on losing the vote", "Premier steps down after defeat in parliament"),
    ("The home team won the cup final on penalties", "Hosts lift the trophy after a shoot-out"),
)


@dataclass(frozen=True, eq=False)
class Scorer:
    """A linear score over `INPUTS` that is zero at the threshold."""

    weights: Floats
    bias: float = 0.0

    @classmethod
    def of(cls, named: Mapping[str, float]) -> Self:
        return cls(np.array([named.get(name, 0.0) for name in INPUTS]), named.get("bias", 0.0))

    def named(self) -> dict[str, float]:
        weights = zip((*INPUTS, "bias"), (*self.weights.tolist(), self.bias), strict=True)
        return {name: round(weight, 4) for name, weight in weights if weight}

    def score(self, inputs: Floats) -> Floats:
        return np.asarray((np.nan_to_num(inputs) * self.weights).sum(axis=1) + self.bias)


def as_similarity(score: Floats) -> Floats:
    # Halved, so that strong matches stay apart when they are rounded for show.
    return np.asarray(expit(score / 2 + logit(THRESHOLD)))


def as_score(similarity: float) -> float:
    return float(2 * (logit(similarity) - logit(THRESHOLD)))


def growth_penalty(factchecks: int) -> float:
    return GROWTH_PENALTY * float(np.log(max(factchecks / FITTED_FACTCHECKS, 1)))


def small_index_slack(factchecks: int) -> float:
    """The same rate the other way, for what a stance model may confirm: few fact-checks give few chance matches."""
    return float(np.clip(GROWTH_PENALTY * np.log(FITTED_FACTCHECKS / max(factchecks, 1)), 0, MOST_SMALL_INDEX_SLACK))


class Similarity:
    """The shipped scorers, with another model's cosines mapped onto the range of the default model's."""

    def __init__(self, encoder: Encoder | None) -> None:
        self._gain, self._shift = 1.0, 0.0
        if encoder and encoder.name != DEFAULT_MODEL:
            unrelated, alike = cosine_range(encoder)
            if alike - unrelated < 0.01:
                raise BadInputError(f"The model {encoder.name} does not tell sentences apart; name a sentence model.")
            low, high = _stored()["cosine_range"]
            self._gain = (high - low) / (alike - unrelated)
            self._shift = low - self._gain * unrelated

    def __call__(self, kind: ItemKind, pairs: Candidates, shelved: int) -> Floats:
        """`shelved` is how many items of the kind were searched."""
        inputs = self.inputs(pairs)
        by_words, hybrid = shipped_scorer(kind, "words").score(inputs), shipped_scorer(kind, "hybrid").score(inputs)
        penalty = growth_penalty(shelved) if kind == "factcheck" else 0
        return as_similarity(np.where(np.isnan(inputs[:, 0]), by_words, hybrid) - penalty)

    def by_grams(self, pairs: Candidates, shelved: int) -> Floats:
        """For the candidates of a post that is not in English. One scorer serves both kinds."""
        inputs = self.gram_inputs(pairs)
        scores = np.nan_to_num(inputs) @ _gram_weights()[:-1] + _gram_weights()[-1]
        best = np.where(np.isnan(inputs[:, 0]), scores[:, 0], scores[:, 1:].max(axis=1))
        return as_similarity(best - growth_penalty(shelved))

    def gram_inputs(self, pairs: Candidates) -> Floats:
        return np.column_stack([self._cosines(pairs), pairs.features[:, 1:]])

    def _cosines(self, pairs: Candidates) -> Floats:
        return np.asarray(np.minimum(self._gain * pairs.features[:, 0] + self._shift, 1))

    def inputs(self, pairs: Candidates) -> Floats:
        cosine = self._cosines(pairs)
        closeness = np.nan_to_num(cosine) + BM25_SHARE * pairs.features[:, 1]
        covered = pairs.features[:, [FEATURES.index("post_covered"), FEATURES.index("item_covered")]]
        repetition = np.maximum(covered.min(axis=1) - REPETITION_FROM, 0)
        return np.column_stack([cosine, pairs.features[:, 1:], _crowding(pairs.post, closeness), repetition])


def _crowding(post: NDArray[np.intp], closeness: Floats) -> Floats:
    """Where many items are about as close to a post, it shares a subject with them, and less likely a claim."""
    order = np.lexsort((-closeness, post))
    ranked = np.zeros((post.max(initial=-1) + 1, CANDIDATES))
    ranked[post[order], np.arange(len(post)) - np.searchsorted(post[order], post[order])] = closeness[order]
    tenth, last = np.maximum(ranked[:, [CROWD - 1, -1]], CROWDING_FLOOR).T
    return np.asarray(np.minimum(tenth - last, CROWDING_CAP)[post])


def cosine_range(encoder: Encoder) -> tuple[float, float]:
    """The model's mean cosine between unrelated sentences, and between paraphrases."""
    first, second = (encoder.encode(side) for side in zip(*_PARAPHRASES, strict=True))
    cosines = first @ second.T
    return float(cosines[~np.eye(len(cosines), dtype=bool)].mean()), float(cosines.diagonal().mean())


@cache
def shipped_scorer(kind: ItemKind, mode: Mode) -> Scorer:
    return Scorer.of(_stored()[kind][mode])


@cache
def _gram_weights() -> Floats:
    """A column for each scorer: without vectors, within a language, and across languages."""
    stored = json.loads(GRAM_SIMILARITY_FILE.read_text(encoding="utf-8"))
    return np.array([[stored[mode].get(name, 0.0) for mode in GRAM_MODES] for name in (*GRAM_FEATURES, "bias")])


@cache
def _stored() -> Any:
    return json.loads(SIMILARITY_FILE.read_text(encoding="utf-8"))
