import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.scoring.impact import Audience, coverage, impact, linear_popularity, log_popularity

COUNTS = st.integers(0, 10**30)


def test_coverage_gives_the_papers_x2_values():
    papers = [0.3812, 0.7220, 0.8751, 0.9439, 0.9748, 0.9887, 0.9949]
    assert [round(coverage(outlets), 4) for outlets in range(7)] == papers


@pytest.mark.parametrize(("followers", "x3"), [(0, 0), (100, 0), (550, 0.25), (1000, 0.5), (6000, 0.75), (99_999, 1)])
def test_the_papers_popularity_runs_from_the_least_through_the_mean_to_the_most(followers, x3):
    assert linear_popularity(followers, Audience(100, 1000, 11_000)) == pytest.approx(x3)


@pytest.mark.parametrize("popularity", [linear_popularity, log_popularity])
def test_a_limit_equal_to_the_mean_divides_by_nothing(popularity):
    assert [popularity(count, Audience(5, 5, 5)) for count in (4, 5, 6)] == [0, 0.5, 1]


def test_impact_is_the_papers_weighted_sum():
    assert impact("politics", outlets=2, followers=500).score == pytest.approx(0.2 + 0.4 * 0.8751 + 0.4 * 0.5, abs=1e-4)
    assert impact("other", outlets=0, followers=0).score == pytest.approx(0.4 * 0.3812, abs=1e-4)


def test_reach_stands_in_for_followers_and_says_so():
    bases = [
        impact("crime", **audience).popularity_basis for audience in ({"followers": 0, "reach": 9}, {"reach": 0}, {})
    ]
    assert bases == ["followers", "reach", "unknown"]


@pytest.mark.parametrize(
    ("topic", "outlets", "followers", "level"),
    [
        ("other", 0, 10**8, "low"),
        ("science", 0, None, "low"),
        ("science", 0, 5000, "medium"),
        ("science", 1, 500, "medium"),
        ("science", 1, 50_000, "high"),
        ("politics", 0, 10**7, "high"),
    ],
)
def test_high_impact_takes_news_coverage_or_a_vast_audience(topic, outlets, followers, level):
    assert impact(topic, outlets, followers).level == level


@given(st.sampled_from(["politics", "other", None]), COUNTS, COUNTS, COUNTS)
def test_impact_stays_between_zero_and_one_and_grows_with_outlets_and_followers(topic, outlets, followers, more):
    assert 0 <= impact(topic, outlets, followers).score <= impact(topic, outlets + more, followers + more).score <= 1


@pytest.mark.parametrize("counts", [{"outlets": -1}, {"followers": -1}, {"reach": math.nan}])
def test_an_impossible_count_is_refused(counts):
    with pytest.raises(BadInputError, match="zero or more"):
        impact("politics", **counts)
