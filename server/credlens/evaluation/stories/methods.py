"""What every story method says of stories whose labels it was not given."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from credlens.evaluation.stories.classifiers import classify
from credlens.evaluation.stories.splits import Fold
from credlens.scoring.activity import FAKE, UNLABELLED, Activity, Floats, Labels, Mask
from credlens.scoring.bots.score import score_bots
from credlens.scoring.senad.engagements import Engagements
from credlens.scoring.senad.model import Senad, Variant
from credlens.scoring.stories.judgement import Judgement
from credlens.scoring.stories.structure import structure
from credlens.scoring.stories.views import View, Views

STORY_SCORE, MAJORITY = "story score", "majority class"


@dataclass(frozen=True, eq=False)
class Answers:
    """One entry a story. Only those that were `asked` mean anything."""

    asked: Mask
    lean: dict[str, Floats]  # By method, from 0 to 1: above a half is fake, and NaN is no answer.
    low: Mask
    high: Mask


@dataclass(frozen=True, eq=False)
class Methods:
    """The label-free work, done once for all the splits."""

    activity: Activity
    engagements: Engagements
    views: Views
    bot_score: Floats
    features: dict[View, Floats]  # F1 to F9.

    @classmethod
    def of(cls, activity: Activity) -> Self:
        engagements, bot_score = Engagements.of(activity), score_bots(activity).score
        features = {
            view: structure(activity, engagements.where(view.sees(engagements)), bot_score).to_numpy() for view in View
        }
        return cls(activity, engagements, Views.of(activity, engagements), bot_score, features)

    def answer(self, folds: list[Fold], views: Sequence[View], on_fold: Callable[[], None]) -> dict[View, Answers]:
        """Each fold is a refresh of its own, from which the held-out labels are absent."""
        n_stories, asked = self.activity.n_stories, np.any([fold.asked for fold in folds], axis=0)
        answers = {
            view: Answers(asked, defaultdict(lambda: np.full(n_stories, np.nan)), *np.zeros((2, n_stories), dtype=bool))
            for view in views
        }
        for fold in folds:
            on_fold()
            judged = Judgement.of(self.views, self._taught(fold))
            for view, answer in answers.items():
                answer.low[fold.asked] = judged.stack.low[view, fold.asked]
                answer.high[fold.asked] = judged.stack.high[view, fold.asked]
                for method, lean in self._leans(judged, fold, view).items():
                    answer.lean[method][fold.asked] = lean
        return answers

    def senad_by_parts(self, folds: list[Fold]) -> dict[str, Floats]:
        """SENAD's lean as its optional parts are added one by one."""
        steps = {
            "account updates only": {"kmeans": False, "bias": False},
            "+ k-means base score": {"coreness": False, "bias": False},
            "+ coreness": {"bias": False},
            "+ bias rules": {},
        }
        leans = {}
        for step, parts in steps.items():
            senad = Senad.of(self.activity, self.engagements, **parts)
            leans[step] = lean = np.full(self.activity.n_stories, np.nan)
            for fold in folds:
                label = self._taught(fold)
                pushes = senad.pushes(label, senad.fit(label)[Variant.DISTANCE], Variant.DISTANCE)
                lean[fold.asked] = 1 - senad.story_scores(pushes)[fold.asked] / 100
        return leans

    def _taught(self, fold: Fold) -> Labels:
        return np.where(fold.taught, self.activity.label, UNLABELLED).astype(np.int8)

    def _leans(self, judged: Judgement, fold: Fold, view: View) -> dict[str, Floats]:
        fake, features = self.activity.label[fold.taught] == FAKE, self.features[view]
        senad = {variant: self.views.senad_scores(judged.pushes[variant])[view] for variant in Variant}
        classified = classify(features[fold.taught], fake, features[fold.asked])
        return {
            STORY_SCORE: judged.stack.fake_chance[view, fold.asked],
            **{f"{family} alone": chance[view, fold.asked] for family, chance in judged.stack.alone.items()},
            "SENAD": 1 - senad[Variant.DISTANCE][fold.asked] / 100,
            "SENAD as printed": 1 - senad[Variant.PRINTED][fold.asked] / 100,
            **{f"F1–F9, {name}": lean for name, lean in classified.items()},
            MAJORITY: np.full(fold.asked.sum(), float(fake.mean() > 0.5)),
        }
