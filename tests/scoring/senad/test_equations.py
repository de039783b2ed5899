import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.senad import equations


def after(start, *engagements):
    penalty, reward = np.array(engagements, dtype=float).T[:, :, None]
    return equations.updated(np.array([[float(start)]]), np.zeros(len(engagements), dtype=int), penalty, reward)[0, 0]


def test_a_fake_story_costs_a_doubtful_account_more():
    assert after(50, (4, 0)) == 46
    assert after(25, (4, 0)) == 17


def test_a_real_story_raises_an_account_in_proportion_to_its_score():
    assert after(50, (0, 2), (0, 2)) == pytest.approx(54.08)


def test_the_first_post_weighs_one_and_later_ones_less():
    assert equations.earliness(np.array([0.0, 3600.0, 10_800.0]), 3600.0).tolist() == [1, 0.5, 0.25]


def test_as_printed_an_account_at_the_line_moves_a_story_most():
    scores = np.array([49.9, 50.1, 100.0])
    assert equations.pull_as_printed(scores) == pytest.approx([-1, 1, 0.5], abs=0.01)
    assert equations.pull_by_distance(scores) == pytest.approx([0, 0, 1], abs=0.01)


def test_a_biased_engagement_counts_more_for_and_less_against():
    assert equations.with_bias(np.array([1.0, -1.0, 1.0]), np.array([True, True, False])).tolist() == [1.2, -0.8, 1]


def test_scores_fall_into_the_four_bands():
    scores = np.array([39.9, 40, 49.9, 50, 60, 60.1, np.nan])
    names = ["mostly fake", "likely fake", "likely fake", "likely genuine", "likely genuine", "mostly genuine", None]
    assert equations.bands(scores) == names


@settings(max_examples=50)
@given(st.lists(st.tuples(st.integers(0, 3), st.floats(0, 40), st.floats(0, 40)), min_size=1, max_size=25))
def test_accounts_updated_together_match_a_plain_loop_and_stay_in_range(engagements):
    engagements.sort(key=lambda engagement: engagement[0])
    expected = [50.0] * 4
    for who, penalty, reward in engagements:
        expected[who] = min(max(expected[who] + reward * expected[who] / 50 - penalty * 50 / expected[who], 1), 100)
    account, penalty, reward = map(np.array, zip(*engagements, strict=True))
    scores = equations.updated(np.full((4, 1), 50.0), account, penalty[:, None], reward[:, None])
    assert scores[:, 0] == pytest.approx(expected)
