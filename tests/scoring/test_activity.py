import numpy as np
import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.activity import FAKE, NONE, REAL, UNLABELLED, Activity

COLUMNS = ["post_id", "account_id", "created_at", "kind", "parent_id", "story_id", "link"]


def activity_of(*rows, **frames):
    return Activity.from_frames(pl.DataFrame(list(rows), schema=COLUMNS, orient="row"), **frames)


def stories_of(activity):
    return [None if code == NONE else activity.story_ids[int(code)] for code in activity.story]


def test_posts_join_a_story_by_id_then_link_then_root():
    activity = activity_of(
        ("1", "a", 1.0, "post", None, "s", "https://one.example/x"),
        ("2", "a", 2.0, "post", None, None, "https://one.example/x"),
        ("3", "b", 3.0, "post", None, None, None),
        ("4", "c", 4.0, "reply", "3", None, "https://two.example/y"),
        ("5", "d", 5.0, "reshare", "4", None, None),
        ("6", "d", 6.0, "like", "1", None, None),
        ("7", "e", 7.0, "post", None, None, None),
    )
    assert stories_of(activity) == ["s", "https://one.example/x", "post:3", "post:3", "post:3", "s", None]
    assert activity.depth.tolist() == [0, 0, 0, 1, 2, 1, 0]
    assert activity.first_post.tolist() == [0, 1, 2]


def test_a_placeholder_is_an_edge_between_accounts_and_no_story():
    activity = activity_of(("1", "a", None, "post", None, None, None), ("2", "b", 5.0, "reshare", "1", None, None))
    assert stories_of(activity) == [None, None]
    assert activity.parent.tolist() == [NONE, 0]


def test_reshares_of_a_post_that_no_table_describes_share_a_story():
    activity = activity_of(("1", "a", 1.0, "reshare", "0", None, None), ("2", "b", 2.0, "reshare", "0", None, None))
    assert stories_of(activity) == ["post:0", "post:0"]


def test_a_repeated_post_counts_once():
    row = ("1", "a", 1.0, "post", None, "s", None)
    assert stories_of(activity_of(row, row)) == ["s", None]


def test_titles_and_labels_can_be_replaced_after_grouping():
    stories = pl.DataFrame({"story_id": ["quiet"], "label": ["real"]})
    activity = activity_of(("1", "a", 1.0, "post", None, "s", None), stories=stories)
    assert activity.label.tolist() == [REAL, UNLABELLED]
    changed = activity.with_stories(titles=pl.Series([None, "A title"]), labels=pl.Series([None, "fake"]))
    assert changed.label.tolist() == [UNLABELLED, FAKE]
    assert changed.titles.to_list() == [None, "A title"]


def test_no_tables_give_an_empty_activity():
    activity = Activity.from_frames(pl.DataFrame())
    assert (activity.n_posts, activity.n_accounts, activity.n_stories) == (0, 0, 0)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.integers(0, 14), min_size=1, max_size=12))
def test_any_tangle_of_parents_becomes_a_forest(parents):
    activity = activity_of(*((str(i), "a", 1.0, "reply", str(p), None, None) for i, p in enumerate(parents)))
    assert np.array_equal(activity.depth, np.where(activity.parent == NONE, 0, activity.depth[activity.parent] + 1))
