"""Posts against headlines: whether agreement is kept, and denials and other stories are not taken for it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from credlens.claims.encoder import Encoder
from credlens.claims.items import Item
from credlens.claims.similarity import Floats, Scorer, as_similarity, shipped_scorer
from credlens.errors import BadInputError
from credlens.evaluation.claims.data import TextSets
from credlens.evaluation.claims.pairs import FOLDS, SIMILARITY_BANDS, Mask, Pairs, fit_weights, folds_of
from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table

LABELS = ("same", "contradicts", "unrelated")
# The threshold keeps this share of the agreement in the hardest set: over 70%, with room for sampling error.
AGREEMENT_KEPT = 0.74
# Words alone cannot keep as much, so their threshold lets this share of unrelated pairs on to stance.
UNRELATED_BY_WORDS = 0.2
MIN_TO_TRAIN = 50  # Pairs labelled same, and pairs labelled unrelated.


@dataclass(frozen=True, eq=False)
class HeadlineTask:
    """One entry a labelled pair."""

    pairs: Pairs
    label: NDArray[np.str_]
    source: NDArray[np.str_]

    @classmethod
    def of(cls, sets: TextSets, encoder: Encoder | None) -> Self:
        rows = [
            (post, headline, label.strip().lower(), name)
            for name, table in sets.pairs.items()
            for post, headline, label in table.select("post", "headline", "label").iter_rows()
            if label.strip().lower() in LABELS
        ]
        if not rows:
            raise BadInputError(f"No pair of a post and a headline has one of the labels {', '.join(LABELS)}.")
        posts, headlines, labels, names = zip(*rows, strict=True)
        items = [Item(key, "headline", "", text) for key, text in enumerate(headlines)]
        return cls(Pairs.side_by_side(posts, items, encoder), np.array(labels), np.array(names))

    @cached_property
    def folds(self) -> NDArray[np.intp]:
        """A rumour's headlines stay together."""
        return folds_of(self.pairs.texts)

    @property
    def can_train(self) -> bool:
        labelled = [self.folds[self.label == label] for label in ("same", "unrelated")]
        return all(len(folds) >= MIN_TO_TRAIN and len(set(folds)) > 1 for folds in labelled)

    def fit(self, rows: Mask) -> Scorer:
        """A denial is about the same thing, so it counts as similar; telling it apart is left to stance."""
        used = ("cosine", "common_words") if self.pairs.encoder else ("common_words", "post_covered", "item_covered")
        scorer = fit_weights(self.pairs.inputs[rows], self.label[rows] != "unrelated", used)
        scores = scorer.score(self.pairs.inputs)
        if self.pairs.encoder:
            cut = self._cut_that_keeps_agreement(scores, rows)
        else:
            cut = np.quantile(scores[rows & (self.label == "unrelated")], 1 - UNRELATED_BY_WORDS)
        return replace(scorer, bias=-float(cut))

    def _cut_that_keeps_agreement(self, scores: Floats, rows: Mask) -> float:
        agrees, same = self.pairs.stances(np.zeros(len(scores))) == "agrees", rows & (self.label == "same")
        # Where stance alone loses more than may be lost, no threshold helps.
        kept = np.where(agrees, scores, np.quantile(scores[same], 0.05))
        return min(
            float(np.quantile(kept[same & (self.source == name)], 1 - AGREEMENT_KEPT))
            for name in set(self.source[same])
        )

    def held_out_scores(self) -> Floats:
        scores = np.zeros(len(self.label))
        for fold in range(FOLDS):
            scores[self.folds == fold] = self.fit(self.folds != fold).score(self.pairs.inputs[self.folds == fold])
        return scores


def headline_tables(tasks: Sequence[HeadlineTask]) -> list[Table]:
    """`tasks` hold the same pairs, with and without the sentence model."""
    agreement, precision = [], []
    for task in tasks:
        mode = "sentence model and words" if task.pairs.encoder else "words"
        shipped = shipped_scorer("headline", "hybrid" if task.pairs.encoder else "words").score(task.pairs.inputs)
        methods = {f"{mode}, {FOLDS}-fold": task.held_out_scores()} if task.can_train else {}
        methods[f"{mode}, shipped"] = shipped
        if task.pairs.encoder:
            agreement += _agreement(
                task, "cosine over 0.6", np.where(task.pairs.inputs[:, 0] > 0.6, "agrees", "related")
            )
        for name, scores in methods.items():
            agreement += _agreement(task, name, task.pairs.stances(scores))
        precision += _precision(task, *next(iter(methods.items())))
    counts = dict(Counter(f"{name} {label}" for name, label in zip(tasks[0].source, tasks[0].label, strict=True)))
    note = (
        "The shipped scorers learnt from emergent and the two STS sets: there, only cross-validated figures are fair."
    )
    return [
        Table("Headlines: taken as agreement", agreement, counts, [note]),
        Table("Headlines: how often a stance is right", precision, counts),
    ]


def _agreement(task: HeadlineTask, method: str, stances: NDArray[np.str_]) -> list[dict[str, Cell]]:
    rows: list[dict[str, Cell]] = []
    for name in dict.fromkeys(task.source.tolist()):
        members = {label: (task.source == name) & (task.label == label) for label in LABELS}
        shares = {label: share((stances[member] == "agrees").sum(), member.sum()) for label, member in members.items()}
        denials = members["contradicts"]
        found = share((stances[denials] == "disputes").sum(), denials.sum())
        rows.append({"method": method, "set": name, **shares, "denials_found": found})
    return rows


def _precision(task: HeadlineTask, method: str, scores: Floats) -> list[dict[str, Cell]]:
    stances, similarity = task.pairs.stances(scores), as_similarity(scores)
    rows: list[dict[str, Cell]] = []
    for name, (low, high) in SIMILARITY_BANDS.items():
        within = (similarity >= low) & (similarity < high)
        agreeing, disputing = task.label[within & (stances == "agrees")], task.label[within & (stances == "disputes")]
        rows.append(
            {
                "method": method,
                "similarity": name,
                "agreements": len(agreeing),
                "agreement_right": share((agreeing == "same").sum(), len(agreeing)),
                "disputes": len(disputing),
                "dispute_right": share((disputing == "contradicts").sum(), len(disputing)),
            }
        )
    return rows
