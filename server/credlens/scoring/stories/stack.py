"""The story score that users see: a logistic regression over the signals, which makes it a calibrated chance."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import expit

from credlens.scoring.activity import FAKE, UNLABELLED, Floats, Labels, Mask
from credlens.scoring.senad.folds import cross_fits, has_enough_labels
from credlens.scoring.stories.levels import LEAST_CHANCE_OF_NEW_CLAIM, beyond_base_rate, cut_for_precision
from credlens.scoring.stories.signals import FAMILIES, Signals
from credlens.scoring.stories.views import FIRST_POSTS, View, Views

REGULARISATION = 0.15
MAX_DEVIATIONS = 5  # No signal may say more than the training stories could vouch for.


@dataclass(frozen=True, eq=False)
class Stack:
    """Arrays of views by stories. A labelled story's entries come from the other folds."""

    fake_chance: Floats
    low: Mask
    high: Mask
    pull: dict[str, Floats]  # Each family's part of the log odds of being fake.
    alone: dict[str, Floats]  # The chance from each family alone.

    @classmethod
    def of(cls, views: Views, signals: Signals, label: Labels) -> Self:
        inputs = np.stack(list(signals.columns.values()), axis=-1)
        families = {name: np.array([family == name for family, _ in signals.columns]) for name in FAMILIES}
        posts = np.array([snapshot.posts for snapshot in views.snapshots])
        # Views are prefixes of a story, so two of the same length are one example.
        distinct = np.array([(posts[view] != posts[:view]).all(axis=0) for view in View])
        fake = np.broadcast_to(label == FAKE, posts.shape)
        titled = np.broadcast_to(np.diff(views.characters.indptr) > 0, posts.shape)
        chance = np.full(posts.shape, np.nan)
        pull, alone = ({name: chance.copy() for name in FAMILIES} for _ in range(2))
        low, high = np.zeros(posts.shape, dtype=bool), np.zeros(posts.shape, dtype=bool)
        # Young stories have a model and cuts of their own: the same signals mean less there.
        for stage in (((posts > 0) | titled) & (posts <= FIRST_POSTS), posts > FIRST_POSTS):
            examples = distinct & stage if has_enough_labels(label[stage.any(axis=0)]) else distinct
            for known, scored in cross_fits(label):
                asked, taught = stage & scored, examples & (known != UNLABELLED)
                if not asked.any():
                    continue
                seen, unseen = _standardised(inputs[taught], inputs[asked])
                weights, intercept = _regression(seen, fake[taught])
                chance[asked] = expit(unseen @ weights + intercept)
                for name, own in families.items():
                    pull[name][asked] = unseen[:, own] @ weights[own]
                    own_weights, own_intercept = _regression(seen[:, own], fake[taught])
                    alone[name][asked] = expit(unseen[:, own] @ own_weights + own_intercept)
            shown = stage & signals.familiar
            checked = shown & distinct & (label != UNLABELLED)
            low |= shown & (chance >= cut_for_precision(chance[checked], fake[checked]))
            high |= shown & (1 - chance >= cut_for_precision(1 - chance[checked], ~fake[checked]))
        fake_share = float(label[label != UNLABELLED].mean())
        low &= beyond_base_rate(chance, fake_share) & (signals.repeats_a_fake | (chance >= LEAST_CHANCE_OF_NEW_CLAIM))
        high &= beyond_base_rate(1 - chance, 1 - fake_share)
        alone["wording"][~titled] = alone["sharers"][posts == 0] = alone["spread"][posts == 0] = np.nan
        return cls(chance, low, high, pull, alone)

    @classmethod
    def unfitted(cls, signals: Signals) -> Self:
        """With too few labels to fit: sharers' records and repeated claims at face value, and never a level."""
        pull = {"sharers": signals.columns["sharers", "history"], "wording": signals.columns["wording", "repeat"]}
        log_odds = pull["sharers"] + pull["wording"]
        nothing, never = np.full(log_odds.shape, np.nan), np.zeros(log_odds.shape, dtype=bool)
        informed = (pull["sharers"] != 0) | signals.familiar
        pull = {name: np.where(informed, pull.get(name, nothing), np.nan) for name in FAMILIES}
        return cls(np.where(informed, expit(log_odds), np.nan), never, never, pull, dict.fromkeys(FAMILIES, nothing))


def _standardised(examples: Floats, asked: Floats) -> tuple[Floats, Floats]:
    """Both on the examples' scale. An unknown value sits at the mean, so that being missing says nothing."""
    known = np.maximum((~np.isnan(examples)).sum(axis=0), 1)
    mean = np.nansum(examples, axis=0) / known
    deviation = np.sqrt(np.nansum((examples - mean) ** 2, axis=0) / known)
    deviation[deviation < 1e-6] = np.inf
    first, second = (
        np.nan_to_num((rows - mean) / deviation).clip(-MAX_DEVIATIONS, MAX_DEVIATIONS) for rows in (examples, asked)
    )
    return first, second


def _regression(examples: Floats, fake: Mask) -> tuple[Floats, float]:
    from sklearn.linear_model import LogisticRegression

    if fake.all() or not fake.any():
        return np.zeros(examples.shape[1]), 0.0
    model = LogisticRegression(C=REGULARISATION, solver="newton-cholesky").fit(examples, fake)
    return model.coef_[0], float(model.intercept_[0])
