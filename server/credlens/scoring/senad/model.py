"""SENAD from end to end: base scores, account updates, story scores and feedback.

Section 3.1 of the SENAD and CredNN paper. It gives no constants, so they are fitted on the labelled stories.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import product
from typing import Self

import numpy as np
from scipy.sparse import csr_array
from scipy.stats import rankdata

from credlens.scoring.activity import FAKE, REAL, UNLABELLED, Activity, Codes, Floats, Labels, Mask
from credlens.scoring.senad import equations
from credlens.scoring.senad.base import CLUSTERS, ProfileClusters
from credlens.scoring.senad.bias import biased
from credlens.scoring.senad.engagements import HOUR, Engagements
from credlens.scoring.senad.equations import HIGHEST, LOWEST, NEUTRAL
from credlens.scoring.senad.folds import cross_fits, has_enough_labels

REWARD = 2.0  # Only its ratio to the penalty matters much, so it is fixed.
T0_GRID = (3 * HOUR, 30 * 24 * HOUR, 3650 * 24 * HOUR)  # The last is for stores in which being early says nothing.
PENALTY_GRID = (1.0, 1.4, 2.0, 2.8, 4.0, 5.6, 8.0, 12.0)
SPREAD_GRID = (1.0, 10.0)
MAX_FIT_ENGAGEMENTS = 250_000
FEEDBACK = 0.25  # The weight of a predicted label, against 1 for a known one.


class Variant(Enum):
    """The two forms of equation 5."""

    PRINTED = "as printed"
    DISTANCE = "by distance from 50"

    def pull(self, account_score: Floats) -> Floats:
        return (equations.pull_as_printed if self is Variant.PRINTED else equations.pull_by_distance)(account_score)


@dataclass(frozen=True)
class Constants:
    t0: float = 24 * HOUR
    penalty: float = 4.0
    spread: float = 1.0  # Points that a profile at its cluster's centre starts away from 50.
    gain: float = 10.0  # Points of story score for each unit of pull.


@dataclass(frozen=True, eq=False)
class Senad:
    """All that SENAD needs apart from labels. It keeps the joins of accounts that can have a score of their own."""

    n_stories: int
    joins: Engagements
    usual_delay: float  # The median, which stands in for the delay of an undated engagement.
    delay: Floats
    biased: Mask
    clusters: ProfileClusters | None
    accounts: Codes
    slot: Codes  # Each join's place in `accounts`.
    chronological: Codes  # The joins that share their story, by account and then by time.

    @classmethod
    def of(
        cls,
        activity: Activity,
        engagements: Engagements,
        *,
        kmeans: bool = True,
        coreness: bool = True,
        bias: bool = True,
    ) -> Self:
        joins = engagements.where(engagements.joins)
        clusters = ProfileClusters.of(activity, coreness) if kmeans else None
        # Anyone else joined one story and stands at 50 when that story is scored.
        matters = np.bincount(joins.account, minlength=activity.n_accounts) > 1
        if clusters is not None:
            matters |= clusters.cluster != CLUSTERS
        joins = joins.where(matters[joins.account])
        dated = engagements.delay[~np.isnan(engagements.delay)]
        usual_delay = float(np.median(dated)) if len(dated) else 0.0
        biases = biased(activity, joins) if bias else np.zeros(len(joins), dtype=bool)
        return cls._over(joins, biases, activity.n_stories, usual_delay, clusters)

    @classmethod
    def _over(
        cls, joins: Engagements, biases: Mask, n_stories: int, usual_delay: float, clusters: ProfileClusters | None
    ) -> Self:
        present = np.bincount(joins.account) > 0
        order = joins.by_account()
        return cls(
            n_stories=n_stories,
            joins=joins,
            usual_delay=usual_delay,
            delay=np.nan_to_num(joins.delay, nan=usual_delay),
            biased=biases,
            clusters=clusters,
            accounts=np.flatnonzero(present).astype(np.int32),
            slot=(np.cumsum(present, dtype=np.int32) - 1)[joins.account],
            chronological=order[joins.shares[order]],
        )

    def fit(self, label: Labels) -> dict[Variant, Constants]:
        """For each variant, the constants that do best on labelled stories scored from the other folds."""
        labelled = label != UNLABELLED
        if not has_enough_labels(label):
            return {Variant.PRINTED: Constants(gain=1.0), Variant.DISTANCE: Constants()}
        usable = labelled[self.joins.story]
        stride = max(1, -(-int(usable.sum()) // MAX_FIT_ENGAGEMENTS))
        usable &= self.slot % stride == 0
        sample = self._over(
            self.joins.where(usable), self.biased[usable], self.n_stories, self.usual_delay, self.clusters
        )
        spreads = SPREAD_GRID if self.clusters else SPREAD_GRID[:1]
        grids = [[Constants(t0, *others) for others in product(PENALTY_GRID, spreads)] for t0 in T0_GRID]
        totals = [sample._totals(label, grid) for grid in grids]
        candidates = [constants for grid in grids for constants in grid]
        fitted = {}
        for variant in Variant:
            total = np.hstack([by_variant[variant][labelled] for by_variant in totals])
            best = int(_merit(total, label[labelled] == FAKE).argmax())
            moved = np.abs(total[total[:, best] != 0, best]) * stride
            # The median story lands on the edge of the outer bands, ten points from 50.
            fitted[variant] = replace(candidates[best], gain=10 / float(np.median(moved)) if len(moved) else 10.0)
        return fitted

    def pushes(self, label: Labels, constants: Constants, variant: Variant) -> Floats:
        """How many points each join moves its story, whose own label is never used."""
        if not len(self.joins):
            return np.zeros(0)
        known, scored = zip(*cross_fits(label), strict=True)
        scores = self._account_scores(known, [constants])
        own_fold = scores[self.slot, np.argmax(scored, axis=0)[self.joins.story], None]
        return self._pull(own_fold, slice(None), constants.t0, variant)[:, 0] * constants.gain

    def story_scores(self, pushes: Floats, seen: Mask | None = None) -> Floats:
        """Scores from the joins that are `seen`, by default all; NaN for a story with no scored engagement."""
        counted = (pushes != 0) if seen is None else (pushes != 0) & seen
        total = np.bincount(self.joins.story[counted], pushes[counted], self.n_stories)
        scored = np.bincount(self.joins.story[counted], minlength=self.n_stories) > 0
        return np.where(scored, np.clip(NEUTRAL + total, LOWEST, HIGHEST), np.nan)

    def _account_scores(self, labellings: Sequence[Labels], grid: list[Constants]) -> Floats:
        """A column for each labelling under one set of constants, or for each set under one labelling."""
        lean = np.zeros((len(self.accounts), len(labellings)), dtype=np.float32)
        if self.clusters:
            lean[:] = np.column_stack([self.clusters.lean(self.joins, label)[self.accounts] for label in labellings])
        start = NEUTRAL + lean * np.array([constants.spread for constants in grid], dtype=np.float32)
        labels = np.column_stack(labellings)
        order = self.chronological[(labels != UNLABELLED).any(axis=1)[self.joins.story][self.chronological]]
        penalty, reward = _stakes(labels[self.joins.story[order]], self.delay[order], grid)
        return equations.updated(start, self.slot[order], penalty, reward)

    def _pull(self, account_scores: Floats, asked: Mask | slice, t0: float, variant: Variant) -> Floats:
        """`account_scores` has a row for each join that is asked for."""
        pull = equations.with_bias(variant.pull(account_scores), self.biased[asked, None])
        return pull * equations.earliness(self.delay[asked, None], t0)

    def _totals(self, label: Labels, grid: list[Constants]) -> dict[Variant, Floats]:
        """Each story's summed pull, out of fold, under every set of constants in a grid that shares one t0."""
        totals = {variant: np.zeros((self.n_stories, len(grid))) for variant in Variant}
        for known, scored in cross_fits(label):
            asked = scored[self.joins.story]
            if count := int(asked.sum()):
                scores = self._account_scores([known], grid)[self.slot[asked]]
                summing = csr_array((np.ones(count), (self.joins.story[asked], np.arange(count))), (len(label), count))
                for variant, total in totals.items():
                    total += summing @ self._pull(scores, asked, grid[0].t0, variant)
        return totals


def _merit(total: Floats, fake: Mask) -> Floats:
    """Accuracy plus ROC AUC for each column: accuracy alone cannot choose when one class is rare."""
    called_fake = np.where(total == 0, fake.mean() > 0.5, total < 0)
    auc = (rankdata(-total, axis=0)[fake].mean(axis=0) - (fake.sum() + 1) / 2) / (~fake).sum()
    return np.asarray((called_fake == fake[:, None]).mean(axis=0) + auc)


def account_scores(
    activity: Activity, engagements: Engagements, senad: Senad, constants: Constants, story_score: Floats
) -> tuple[Floats, Floats]:
    """Every account's base score, and its score after the labelled stories and the feedback step; NaN without either.

    Feedback counts an unlabelled story in an outer band as a damped label. It moves accounts only, so that no story
    can confirm itself.
    """
    predicted = np.select([story_score < 40, story_score > 60], [FAKE, REAL], UNLABELLED)
    known = activity.label != UNLABELLED
    label = np.where(known, activity.label, predicted).astype(np.int8)
    base = np.full(activity.n_accounts, np.nan)
    if senad.clusters is not None:
        lean = senad.clusters.lean(senad.joins, activity.label)
        base = np.where(senad.clusters.cluster != CLUSTERS, NEUTRAL + constants.spread * lean, np.nan)
    shares = engagements.where(engagements.joins & engagements.shares & (label[engagements.story] != UNLABELLED))
    order = shares.by_account()
    story, account = shares.story[order], shares.account[order]
    delay = np.nan_to_num(shares.delay[order], nan=senad.usual_delay)
    penalty, reward = _stakes(label[story, None], delay, [constants])
    trust = np.where(known[story], 1.0, FEEDBACK)[:, None]
    score = equations.updated(np.nan_to_num(base, nan=NEUTRAL)[:, None], account, penalty * trust, reward * trust)[:, 0]
    has_record = np.bincount(account, minlength=activity.n_accounts) > 0
    return base, np.where(has_record, score, base)


def _stakes(label: Labels, delay: Floats, grid: list[Constants]) -> tuple[Floats, Floats]:
    """The penalty and the reward of each engagement, under a grid of constants that shares one t0."""
    early_fake = (label == FAKE) * equations.earliness(delay, grid[0].t0).astype(np.float32)[:, None]
    penalties = np.array([constants.penalty for constants in grid], dtype=np.float32)
    return early_fake * penalties, (label == REAL) * np.float32(REWARD)
