"""Ways to hold labelled stories out, from the easiest to the hardest."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components
from sklearn.model_selection import GroupKFold

from credlens.scoring.activity import FAKE, NONE, UNLABELLED, Activity, Codes, Mask
from credlens.scoring.stories.repeats import Repeats
from credlens.scoring.stories.signals import KNOWN_CLAIM

FOLDS = 5
MAX_EVENT_FOLDS = 10
LATEST_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class Fold:
    taught: Mask
    asked: Mask


@dataclass(frozen=True, eq=False)
class Split:
    name: str
    folds: list[Fold]  # Empty where the stories cannot be split in this way.
    note: str


def at_random(activity: Activity) -> Split:
    labelled = np.random.default_rng(0).permutation(np.flatnonzero(activity.label != UNLABELLED))
    by_class = labelled[np.argsort(activity.label[labelled] == FAKE, kind="stable")]
    folds = [_without(activity, by_class[fold::FOLDS]) for fold in range(FOLDS)]
    return Split(f"{FOLDS}-fold", folds, "A held-out story may repeat a claim that the training stories hold.")


def by_claim(activity: Activity, titles: csr_array) -> Split:
    name, labelled = "repeated claims kept in one fold", activity.label != UNLABELLED
    repeats = Repeats.among(titles, labelled)
    story, place = np.nonzero((repeats.similarity >= KNOWN_CLAIM) & labelled[:, None])
    links = csr_array((np.ones(len(story)), (story, repeats.story[story, place])), shape=(activity.n_stories,) * 2)
    _, claim = connected_components(links, directed=False)
    if not (folds := _grouped(activity, claim, FOLDS)):
        return Split(name, [], "The split by claim was skipped: all the labelled stories repeat one claim.")
    return Split(name, folds, f"Titles with a cosine similarity of {KNOWN_CLAIM} or more count as one claim.")


def by_time(activity: Activity) -> Split:
    began = np.append(activity.time, np.nan)[activity.first_post]
    dated = (activity.label != UNLABELLED) & ~np.isnan(began)
    latest = dated & (began > np.quantile(began[dated], 1 - LATEST_SHARE)) if dated.any() else dated
    if not latest.any():
        return Split("by time", [], "The split by time was skipped: it needs labelled stories of different dates.")
    note = f"The latest {LATEST_SHARE:.0%} of the dated stories are scored from the earlier ones."
    return Split("by time", [Fold(dated & ~latest, latest)], note)


def by_event(activity: Activity) -> Split:
    event = activity.events.rank("dense").cast(int).fill_null(NONE).to_numpy().astype(np.int32)
    if not (folds := _grouped(activity, event, MAX_EVENT_FOLDS)):
        return Split("by event", [], "The split by event was skipped: it needs labelled stories of two events.")
    return Split("by event", folds, f"Each event's stories are scored from the other events, in {len(folds)} folds.")


def _grouped(activity: Activity, group: Codes, most_folds: int) -> list[Fold]:
    """Folds that never part a group. A story in no group is always taught."""
    stories = np.flatnonzero((activity.label != UNLABELLED) & (group != NONE))
    if (n_folds := min(len(np.unique(group[stories])), most_folds)) < 2:
        return []
    # Shuffled, since groups of one size are dealt in the order of their numbers, which may follow the labels.
    shuffled = np.random.default_rng(0).permutation(group.max() + 1)[group[stories]]
    return [_without(activity, stories[held]) for _, held in GroupKFold(n_folds).split(stories, groups=shuffled)]


def _without(activity: Activity, stories: Codes) -> Fold:
    asked = np.zeros(activity.n_stories, dtype=bool)
    asked[stories] = True
    return Fold((activity.label != UNLABELLED) & ~asked, asked)
