from dataclasses import fields

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from polars.testing import assert_frame_equal

from credlens.scoring.activity import Activity
from credlens.scoring.communities.find import find_communities
from credlens.scoring.senad.engagements import HOUR
from scripts.bench import rings
from scripts.bench.communities_data import read_activity
from tests.scoring.stories.cascades import activity_of, assert_finite, cascade, tangled_posts
from tests.shared_data import SHARED, needs_shared

RING = [f"ring{n}" for n in range(12)]


@pytest.fixture(scope="module")
def crowd():
    """Busy accounts and large stories meet often here, but only by chance."""
    random = np.random.default_rng(0)
    return [
        row
        for story in range(300)
        for row in cascade(
            f"s{story}", [f"a{int(3000 * draw**3)}" for draw in random.random(5 + 900 // (story + 2))], gap=10
        )
    ]


def pushed(stories, delay=600.0):
    return [(f"{who}/{s}", who, delay, "reshare", f"s{s}/0", f"s{s}") for s in stories for who in RING]


def frames_of(found):
    return [value for field in fields(found) if isinstance(value := getattr(found, field.name), pl.DataFrame)]


def test_reputations_and_labels_of_a_worked_example():
    rows = cascade("f1", "ab") + cascade("f2", "ab") + cascade("r1", "ab") + cascade("r2", "cde")
    activity = activity_of(rows, {"f1": "fake", "f2": "fake", "r1": "real", "r2": "real"})
    found = find_communities(activity, np.array([0.8, np.nan, 0.5, 0, 0]))
    assert found.accounts["reputation"].to_list() == [0.7, 0.5, 0.25, 0, 0]
    assert found.accounts["community_id"].to_list() == [1, 1, 0, 0, 0]
    assert found.communities.select("label", "label_without_bots").rows() == [("benign",) * 2, ("malicious", "benign")]
    assert found.edges.filter(community_id=1).rows() == [(1, "a", "b", 3)]


def test_story_levels_stand_in_for_missing_labels_only():
    activity = activity_of(cascade("labelled", "ab") + cascade("open", "cd"), {"labelled": "real"})
    found = find_communities(activity, story_levels=pl.Series(["low", "low"]))
    assert found.accounts["reputation"].to_list() == [0, 0, 0.5, 0.5]


def test_only_accounts_within_the_early_hours_are_similar():
    activity = activity_of(cascade("s", "abc", gap=3 * HOUR))
    assert find_communities(activity).accounts["community_id"].to_list() == [0, 0, None]
    assert find_communities(activity, early_hours=6).accounts["community_id"].to_list() == [0, 0, 0]


def test_a_ring_is_found_with_its_stories_and_no_bystander(crowd):
    stories = [3, 40, 90, 150, 200, 260]
    activity = activity_of(crowd + pushed(stories), {"s40": "fake"})
    found = find_communities(activity)
    assert set(found.accounts.drop_nulls("group_id")["account_id"]) == set(RING)
    assert set(found.group_stories["story_id"]) == {f"s{story}" for story in stories}
    assert found.groups.select("members", "stories", "fake_stories").rows() == [(12, 6, 1)]
    for first, second in zip(frames_of(found), frames_of(find_communities(activity)), strict=True):
        assert_frame_equal(first, second, check_exact=True)


@pytest.mark.parametrize(
    "extra",
    [
        [],
        pushed([40, 90]),
        pushed([40, 90, 150, 200, 260], delay=4 * HOUR),
        [row for n in range(8) for row in cascade(f"hit{n}", ["star", *RING])],
    ],
    ids=["chance", "twice only", "late", "the fans of one account"],
)
def test_meeting_innocently_makes_no_group(crowd, extra):
    found = find_communities(activity_of(crowd + extra))
    assert not found.communities.is_empty()
    assert found.groups.is_empty()


def test_a_story_with_a_billion_implied_edges_is_one_community():
    found = find_communities(activity_of(cascade("viral", [str(n) for n in range(50_000)], gap=0.1)))
    assert found.communities.select("c12_size", "c5_edges_inside").rows() == [(50_000, 50_000 * 49_999 / 2)]


def test_an_empty_store_says_what_was_skipped():
    found = find_communities(Activity.from_frames(pl.DataFrame()))
    assert all(frame.is_empty() for frame in frames_of(found))
    assert "Communities were skipped" in found.notes[0]


@settings(max_examples=40)
@given(tangled_posts)
def test_any_tangle_of_posts_gives_finite_figures(rows):
    found = find_communities(activity_of(rows, {"s0": "fake", "s1": "real"}))
    assert_finite(*frames_of(found))
    assert found.communities["c12_size"].sum() == found.accounts["community_id"].count()


@needs_shared
def test_rings_planted_in_real_stories_are_recovered():
    activity = read_activity(SHARED / "cascades" / "gossipcop")
    with_rings, planted = rings.planted(activity, rings.Plan(turnout=0.8), np.zeros(0, dtype=np.int32), seed=7)
    f1, bystanders = rings.recovery(planted, rings.groups_of(with_rings))
    assert f1 >= 0.9
    assert bystanders <= 1
