"""The tables are the figures of Jeeva and Muthukumaran (2020). Their Table II swaps the names hub and authority."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.scoring.activity import NONE, Kind
from credlens.scoring.trending import HOUR, e_hits, originality, spreaders, time_weight

NOW = 1.8e9
# Interactions by three accounts, and with three posts.
TABLE_I = [
    ((182, 161, 154), (172, 156, 169)),
    ((172, 160, 165), (172, 163, 162)),
    ((162, 177, 158), (154, 158, 185)),
    ((171, 162, 164), (166, 179, 152)),
    ((165, 156, 176), (151, 170, 176)),
    ((183, 147, 167), (161, 162, 174)),
    ((179, 169, 149), (162, 154, 181)),
    ((158, 177, 162), (161, 173, 163)),
    ((176, 165, 156), (155, 166, 176)),
    ((174, 155, 168), (155, 173, 169)),
]
# The posts' shares, and the accounts'.
TABLE_II = [
    ((34.61, 31.39, 34.0), (36.62, 32.39, 30.99)),
    ((34.61, 32.8, 32.6), (34.61, 32.19, 33.2)),
    ((30.99, 31.79, 37.22), (32.6, 35.61, 31.79)),
    ((33.4, 36.02, 30.58), (34.41, 32.6, 33.0)),
    ((30.38, 34.21, 35.41), (33.2, 31.39, 35.41)),
    ((32.39, 32.6, 35.01), (36.82, 29.58, 33.6)),
    ((32.6, 30.99, 36.42), (36.02, 34.0, 29.98)),
    ((32.39, 34.81, 32.8), (31.79, 35.61, 32.6)),
    ((31.19, 33.4, 35.41), (35.41, 33.2, 31.39)),
    ((31.19, 34.81, 34.0), (35.01, 31.19, 33.8)),
]
# The posts' weights, and their originality levels.
TABLES_III_AND_IV = [
    ((1, 1, 1), (15.57, 17.58, 23.8)),
    ((0.75, 1, 1), (11.68, 18.37, 22.82)),
    ((0.75, 0.75, 1), (10.46, 13.35, 26.06)),
    ((0.75, 0.75, 0.75), (11.27, 15.13, 16.06)),
    ((0.25, 0.75, 0.75), (3.42, 14.37, 18.59)),
    ((0.25, 0.25, 0.75), (3.64, 4.56, 18.38)),
    ((0.25, 0.25, 0.25), (3.67, 4.34, 6.37)),
    ((0.125, 0.25, 0.25), (1.82, 4.87, 5.74)),
    ((0.125, 0.125, 0.25), (1.75, 2.34, 6.2)),
    ((0.125, 0.125, 0.125), (1.75, 2.44, 2.98)),
]
SAMPLES = [sum(parts, ()) for parts in zip(TABLE_I, TABLE_II, TABLES_III_AND_IV, strict=True)]
SIMILARITY = (0.45, 0.56, 0.7)


def trends_of(rows, now=NOW):
    """Each row is (account, parent, kind, hours before now)."""
    account, parent, kind, hours = np.array(rows, float).reshape(-1, 4).T
    return e_hits(account.astype(np.int32), parent.astype(np.int32), kind.astype(np.int8), NOW - hours * HOUR, now)


def post(account, hours):
    return (account, NONE, Kind.POST, hours)


def reshare(account, parent, hours):
    return (account, parent, Kind.RESHARE, hours)


@pytest.mark.parametrize(("by_account", "by_post", "authority", "hub", "weights", "levels"), SAMPLES)
def test_the_papers_interactions_give_its_tables(by_account, by_post, authority, hub, weights, levels):
    pairs = zip(np.repeat(range(3), by_account), np.repeat(range(3), by_post), strict=True)
    trends = trends_of([post(3, 0.5)] * 3 + [reshare(account, parent, 0) for account, parent in pairs])
    ours = trends.authority[np.argsort(trends.posts)]
    assert ours.round(2).tolist() == list(authority)
    assert trends.hub[:3].round(2).tolist() == list(hub)
    assert originality(ours, weights, SIMILARITY) == pytest.approx(levels, abs=0.0051)


def test_the_papers_last_row_which_has_no_counts_follows_from_its_shares():
    levels = originality((31.59, 34.21, 34.21), (0.0625, 0.125, 0.125), SIMILARITY)
    assert levels.round(2).tolist() == [0.89, 2.39, 2.99]


def test_weight_steps_down_after_one_five_ten_and_twenty_four_hours():
    hours = np.array([0, 1, 1.01, 5, 5.01, 10, 10.01, 24, 24.01, math.nan])
    assert time_weight(hours * HOUR).tolist() == [1, 1, 0.75, 0.75, 0.5, 0.5, 0.25, 0.25, 0, 0]


def test_a_post_shared_quickly_outranks_one_shared_more_but_slowly():
    slow, quick = [reshare(n, 0, 1) for n in (2, 3, 4)], [reshare(n, 1, 1.5) for n in (2, 3)]
    trends = trends_of([post(0, 20), post(1, 2), *slow, *quick])
    assert trends.posts.tolist() == [1, 0]
    assert (trends.top_score.tolist(), trends.weight.tolist()) == ([2, 0.75], [0.75, 0.25])


def test_a_chain_counts_for_its_first_post_and_an_undated_like_counts_least():
    trends = trends_of([post(0, 1), reshare(1, 0, 0.5), (2, 1, Kind.REPLY, 0.2), (3, 2, Kind.LIKE, math.nan)])
    assert (trends.posts.tolist(), trends.interactions.tolist(), trends.top_score.tolist()) == ([0], [3], [2.25])


@pytest.mark.parametrize(
    "rows",
    [
        [],
        [post(0, 25), reshare(1, 0, 1)],
        [post(0, 1), reshare(1, 0, -1)],
        [post(0, math.nan), reshare(1, 0, 1)],
        [post(0, 1), (0, 0, Kind.REPLY, 0.5)],
        [reshare(0, 1, 1), reshare(1, 0, 1)],
    ],
    ids=["nothing", "too old", "in the future", "undated", "own thread", "a cycle"],
)
def test_nothing_trends_without_a_recent_interaction_by_someone_else(rows):
    trends = trends_of(rows)
    assert (len(trends.posts), len(spreaders(trends))) == (0, 0)


def test_old_data_trends_as_of_its_own_day():
    assert trends_of([post(0, 1000), reshare(1, 0, 999)], now=NOW - 998 * HOUR).posts.tolist() == [0]


def test_a_busy_account_that_pushes_ignored_posts_is_a_spreader():
    crowd, pushing = [reshare(n, 0, 0) for n in range(2, 60)], [reshare(1, n, 0) for n in range(1, 7)]
    assert spreaders(trends_of([post(0, 1)] * 7 + crowd + pushing)).tolist() == [1]


def test_pushing_popular_posts_makes_a_spreader_only_if_no_headline_backs_them():
    trends = trends_of([post(0, 1)] * 6 + [reshare(1, n, 0) for n in range(6)])
    assert spreaders(trends).tolist() == []
    assert spreaders(trends, np.ones(6, bool)).tolist() == [1]


def test_inconsistent_input_is_refused():
    with pytest.raises(BadInputError, match="parent"):
        trends_of([reshare(0, 5, 1)])
    with pytest.raises(BadInputError, match="real moment"):
        trends_of([post(0, 1)], now=math.nan)
    with pytest.raises(BadInputError, match="flags"):
        spreaders(trends_of([]), np.ones(1, bool))


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(-1, 20), st.integers(0, 3), st.floats(-2, 30)), max_size=20))
def test_shares_sum_to_a_hundred_and_top_scores_descend(rows):
    trends = trends_of([(account, min(parent, len(rows) - 1), kind, hours) for account, parent, kind, hours in rows])
    total = 100 if len(trends.posts) else 0
    assert (trends.authority.sum(), trends.hub.sum()) == pytest.approx((total, total))
    assert (np.diff(trends.top_score) <= 0).all()
    assert (trends.top_score <= trends.interactions).all()
