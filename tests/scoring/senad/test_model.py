import numpy as np
import pytest

from credlens.scoring.activity import UNLABELLED
from credlens.scoring.senad.engagements import HOUR, Engagements
from credlens.scoring.senad.folds import cross_fits
from credlens.scoring.senad.model import Constants, Senad, Variant, account_scores
from tests.scoring.stories.cascades import DAY, activity_of, cascade

CONSTANTS = Constants(t0=HOUR, penalty=4, gain=100)
ROWS = [
    *cascade("hoax", ["liar", "dupe"], gap=HOUR),
    *cascade("news", ["honest"], DAY),
    *cascade("new", ["liar", "honest", "stranger"], 2 * DAY, gap=HOUR),
    *cascade("unheard", ["nobody"], 3 * DAY),
]
LABELS = {"hoax": "fake", "news": "real"}


def scores(rows, constants=CONSTANTS, variant=Variant.DISTANCE):
    activity = activity_of(rows, LABELS)
    engagements = Engagements.of(activity)
    senad = Senad.of(activity, engagements)
    story = senad.story_scores(senad.pushes(activity.label, constants, variant))
    _, account = account_scores(activity, engagements, senad, constants, story)
    return dict(zip([*activity.story_ids, *activity.account_ids], [*story, *account], strict=True))


def test_a_worked_example():
    score = scores(ROWS)
    assert [score[name] for name in ("liar", "dupe", "honest")] == [46, 48, 52]
    # The liar pulls by -4 / 50 at once, and the honest account by 2 / 50 an hour later, at half weight.
    assert score["new"] == pytest.approx(50 + 100 * (-0.08 + 0.02))


def test_the_same_example_as_printed():
    score = scores(ROWS, Constants(t0=HOUR, penalty=4, gain=10), Variant.PRINTED)
    assert score["new"] == pytest.approx(50 + 10 * (-50 / 46 + 50 / 52 / 2))


def test_a_story_with_no_scored_engagement_has_no_score():
    score = scores(ROWS)
    assert np.isnan([score["unheard"], score["nobody"]]).all()


def test_a_label_does_not_come_back_to_its_story_through_its_sharers():
    assert np.isnan(scores(ROWS)["hoax"])


def test_a_story_in_an_outer_band_feeds_back_damped():
    score = scores(ROWS, Constants(t0=HOUR, penalty=4, gain=300))
    assert score["new"] < 40
    assert score["stranger"] == pytest.approx(50 - 0.25 * 4 / 3)


def test_replying_to_a_fake_story_costs_nothing():
    assert np.isnan(scores([*ROWS, ("r", "debunker", 5.0, "reply", "hoax/0", "hoax")])["debunker"])


def test_every_story_is_scored_once_and_never_from_its_own_label():
    label = np.array([1, 0, -1] * 7, dtype=np.int8)
    fits = list(cross_fits(label))
    assert (sum(scored for _, scored in fits) == 1).all()
    assert all((known[scored] == UNLABELLED).all() for known, scored in fits)
