from dataclasses import replace

import numpy as np
import polars as pl
import pytest

from credlens.evaluation.report import Figure
from credlens.evaluation.stories import evaluate
from credlens.evaluation.stories import splits as story_splits
from credlens.evaluation.stories.classifiers import CLASSIFIERS, classify
from credlens.evaluation.stories.figures import calibration_error, level_figures, method_figures
from credlens.evaluation.stories.methods import Methods
from credlens.scoring.activity import FAKE, UNLABELLED, Activity
from credlens.scoring.stories.judgement import Judgement
from credlens.scoring.stories.views import View
from credlens.scoring.stories.wording import character_vectors
from scripts.bench.communities_data import read_activity
from tests.scoring.stories.cascades import activity_of, two_camps
from tests.shared_data import SHARED, needs_shared


@pytest.fixture(scope="module")
def world():
    rows, labels, titles = two_camps(40)
    return activity_of(rows, labels, titles, {story: f"event {n // 20}" for n, story in enumerate(labels)})


def test_every_method_is_reported_on_every_split(world):
    steps = []
    tables = evaluate(replace(world, titles=pl.Series(["one claim"] * 40)), lambda step, done: steps.append(done))
    splits = ["5-fold", "5-fold, from the first 10 posts", "5-fold, from the first hour", "by time", "by event"]
    assert [table.title for table in tables[:5]] == [f"Stories: {split}" for split in splits]
    accuracy = {row["method"]: row["accuracy"] for row in tables[0].rows}
    assert len(accuracy) == 13
    assert min(accuracy["story score"].low, accuracy["SENAD"].low) > 0.75
    assert accuracy["majority class"].value == 0.5
    assert tables[0].counts == {"fake": 20, "real": 20}
    levels, parts, communities = tables[5:8]
    assert [row["split"] for row in levels.rows] == splits
    assert levels.notes == ["The split by claim was skipped: all the labelled stories repeat one claim."]
    assert len(parts.rows) == 4
    assert communities.rows[0]["agreement"].value == 1
    cells = [cell for table in tables for row in table.rows for cell in row.values()]
    assert np.isfinite([[cell.value, cell.low, cell.high] for cell in cells if isinstance(cell, Figure)]).all()
    assert [done for done in steps if done is not None] == [fold / 8 for fold in range(8)]


def test_held_out_labels_change_no_answer(world):
    fold = story_splits.at_random(world).folds[0]
    flipped = replace(world, label=np.where(fold.asked, 1 - world.label, world.label).astype(np.int8))
    first, second = (Methods.of(w).answer([fold], [View.WHOLE], lambda: None)[View.WHOLE] for w in (world, flipped))
    assert np.isfinite(first.lean["story score"][fold.asked]).all()
    np.testing.assert_equal(dict(first.lean), dict(second.lean))


def test_too_few_labels_are_explained():
    (table,) = evaluate(Activity.from_frames(pl.DataFrame()))
    assert (table.rows, table.counts) == ([], {"fake": 0, "real": 0})
    assert "needs 10 stories labelled fake" in table.notes[0]


def test_folds_never_part_a_claim_or_an_event():
    claims = ["Shark on the motorway", "Mayor bans bicycles", "Tap water cures flu", "Quake hits Lisbon"]
    titles = {str(n): claims[n % 4] + "!" * (n % 3) for n in range(24)}
    activity = activity_of([], dict.fromkeys(titles, "fake"), titles, {story: str(int(story) % 4) for story in titles})
    for split in (story_splits.by_claim(activity, character_vectors(activity.titles)), story_splits.by_event(activity)):
        assert sorted(np.flatnonzero(fold.asked).tolist() for fold in split.folds) == [
            list(range(claim, 24, 4)) for claim in range(4)
        ]
        assert all((fold.taught == ~fold.asked).all() for fold in split.folds)


def test_the_split_by_time_learns_from_the_past(world):
    (fold,) = story_splits.by_time(world).folds
    assert (fold.taught.tolist(), fold.asked.tolist()) == ([True] * 28 + [False] * 12, [False] * 28 + [True] * 12)
    assert story_splits.by_time(replace(world, time=world.time * np.nan)).folds == []


def test_the_six_classifiers_learn_a_plain_rule_and_abstain_on_one_class():
    size = np.arange(100.0)[:, None]
    leans = classify(size, size[:, 0] > 50, np.array([[5.0], [95.0]]))
    assert {name: (lean > 0.5).tolist() for name, lean in leans.items()} == {
        name: [False, True] for name in CLASSIFIERS
    }
    assert np.isnan(list(classify(size, size[:, 0] < 0, size).values())).all()


def test_figures_of_a_worked_example():
    fake, chance = np.array([True, True, False, False]), np.array([0.95, np.nan, 0.95, 0.2])
    figures = method_figures(fake, chance, majority=np.ones(4))
    assert (figures["accuracy"].value, figures["recall"].value, figures["answered"]) == (0.75, 1, 0.75)
    levels = level_figures(fake, chance, low=chance > 0.9, high=chance < 0.1)
    assert (levels["low_precision"].value, levels["high_precision"], levels["unknown"]) == (0.5, None, 0.5)
    assert levels["calibration_error"].value == pytest.approx((2 * 0.45 + 0.2) / 3)


@needs_shared
def test_held_out_politifact_stories_shown_low_are_fake():
    activity = read_activity(SHARED / "cascades" / "politifact")
    asked = np.random.default_rng(0).random(activity.n_stories) < 0.3
    stack = Judgement.of(Methods.of(activity).views, np.where(asked, UNLABELLED, activity.label).astype(np.int8)).stack
    fake, chance, low = (
        activity.label[asked] == FAKE,
        stack.fake_chance[View.WHOLE, asked],
        stack.low[View.WHOLE, asked],
    )
    assert ((chance > 0.5) == fake).mean() > 0.9
    assert fake[low].mean() >= 0.95
    assert low[fake].mean() >= 0.7
    assert calibration_error(fake, chance) < 0.08  # Chance alone gives about 0.04 on so few stories.
