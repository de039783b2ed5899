from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from polars.testing import assert_frame_equal

from credlens.evaluation.intervals import roc_auc
from credlens.scoring.activity import FAKE, Activity
from credlens.scoring.senad.engagements import Engagements
from credlens.scoring.senad.model import Constants, Variant
from credlens.scoring.stories.levels import cut_for_precision
from credlens.scoring.stories.score import score_stories
from credlens.scoring.stories.signals import Signals
from credlens.scoring.stories.views import Views
from tests.scoring.stories.cascades import activity_of, assert_finite, cascade, tangled_posts, two_camps


@pytest.fixture(scope="module")
def world():
    rows, labels, titles = two_camps()
    for story, camp in {"rumour": "fake", "news": "real", "foreign": "stranger"}.items():
        rows += cascade(story, [f"{camp}{n}" for n in range(14)])
    rows += cascade("young", [f"fake{n}" for n in range(20, 28)])
    rows += cascade("repeat", ["newcomer"])
    titles |= {"rumour": "secret cure banned", "news": "school budget vote", "foreign": "Bürgermeisterwahl"}
    return activity_of(rows, labels, titles | {"repeat": titles["s0"], "young": "hidden plot exposed"})


@pytest.fixture(scope="module")
def scored(world):
    return score_stories(world)


def story(scored, name):
    return scored.stories.row(by_predicate=pl.col("story_id") == name, named=True)


def test_unlabelled_stories_are_judged_by_their_sharers_and_wording(scored):
    rumour, news = story(scored, "rumour"), story(scored, "news")
    assert (rumour["level"], rumour["senad_band"], rumour["sharers_mostly_fake"]) == ("low", "mostly fake", 14)
    assert (news["level"], news["senad_band"], news["sharers_of_fakes"]) == ("high", "mostly genuine", 0)
    assert rumour["pull_sharers"] < 0 < news["pull_sharers"]


def test_a_young_story_is_judged_too(scored):
    assert story(scored, "young")["level"] == "low"


def test_a_story_with_new_sharers_and_a_new_claim_is_unknown(scored):
    foreign = story(scored, "foreign")
    assert (foreign["level"], foreign["unknown_because"], foreign["senad_band"]) == ("unknown", "new", None)


def test_a_repeated_claim_names_the_labelled_story(scored):
    repeat = story(scored, "repeat")
    assert (repeat["similar_story_id"], repeat["similar_label"]) == ("s0", "fake")
    assert repeat["score"] < 50


def test_a_timeline_ends_at_the_story_s_senad_score(scored):
    timeline = scored.timelines.filter(story_id="rumour")
    assert timeline["delay"].is_sorted()
    assert timeline["senad"][-1] == pytest.approx(story(scored, "rumour")["senad"])


def test_the_same_data_gives_the_same_scores_whatever_the_bot_scores(world, scored):
    again = score_stories(world, np.ones(world.n_accounts))
    assert (again.stories["f9_bot_fraction"] > 0).any()
    assert_frame_equal(*(result.stories.drop("^f[89].*$") for result in (scored, again)), check_exact=True)
    assert_frame_equal(scored.accounts, again.accounts, check_exact=True)


def test_dates_do_not_enter_a_score(world, scored):
    later = score_stories(replace(world, time=world.time + 1e8))
    assert later.stories["score"].to_numpy() == pytest.approx(scored.stories["score"].to_numpy(), abs=0.01)


def test_flipping_a_story_s_label_changes_none_of_its_signals(world):
    views = Views.of(world, Engagements.of(world))
    flipped = world.label.copy()
    flipped[0] = 1 - flipped[0]
    before, after = (
        Signals.of(views, label, {variant: views.senad.pushes(label, Constants(), variant) for variant in Variant})
        for label in (world.label, flipped)
    )
    for name, values in before.columns.items():
        np.testing.assert_array_equal(values[:, 0], after.columns[name][:, 0], err_msg=str(name))
    assert not np.array_equal(before.columns["sharers", "history"], after.columns["sharers", "history"])


def test_random_labels_cannot_be_told_from_the_scores_and_give_no_level(world):
    label = np.random.default_rng(1).integers(2, size=world.n_stories).astype(np.int8)
    stories = score_stories(replace(world, label=label)).stories
    assert roc_auc(label == FAKE, -stories["score"].to_numpy()) < 0.62
    assert set(stories["level"]) == {"unknown"}


@pytest.mark.parametrize("kept", [0, 12], ids=["no labels", "few labels"])
def test_too_few_labels_give_no_level_and_say_so(kept):
    rows, labels, titles = two_camps(30)
    result = score_stories(activity_of(rows, dict(list(labels.items())[:kept]), titles))
    assert result.stories.select("level", "unknown_because").unique().rows() == [("unknown", "labels")]
    assert "Story levels were skipped" in result.notes[0]


def test_labels_of_one_class_give_no_level():
    rows, labels, titles = two_camps(30)
    result = score_stories(activity_of(rows, dict.fromkeys(labels, "fake"), titles))
    assert set(result.stories["level"]) == {"unknown"}
    assert "there are 30 and 0" in result.notes[0]


@pytest.mark.parametrize("missing", ["times", "parents", "titles", "posts", "titles and posts"])
def test_a_fit_survives_missing_columns(missing):
    rows, labels, titles = two_camps(40)
    rows = [
        (post, who, None if missing == "times" else time, kind, None if missing == "parents" else parent, name)
        for post, who, time, kind, parent, name in rows
        if "posts" not in missing
    ]
    result = score_stories(activity_of(rows, labels, None if "titles" in missing else titles))
    assert_finite(result.stories, result.accounts, result.timelines)
    if missing == "titles and posts":
        assert result.stories["score"].is_null().all()
    else:
        assert (
            (result.stories["score"] < 50) == pl.Series([label == "fake" for label in labels.values()])
        ).mean() > 0.9
    assert any("have no time" in note for note in result.notes) == (missing == "times")


def test_an_empty_store_says_what_was_skipped():
    result = score_stories(Activity.from_frames(pl.DataFrame()))
    assert result.stories.is_empty()
    assert result.notes == ["Story scores were skipped: there are no stories."]


@settings(max_examples=30)
@given(tangled_posts)
def test_any_tangle_of_posts_gives_finite_scores_in_range(rows):
    result = score_stories(activity_of(rows, {"s0": "fake", "s1": "real", "s2": "fake"}, {"s0": "a b", "s3": "a b"}))
    assert_finite(result.stories, result.accounts, result.timelines)
    assert result.stories["score"].is_between(0, 100).all()
    assert result.accounts["senad"].is_between(1, 100).all()


def test_a_cut_stops_where_precision_runs_out():
    chance = np.linspace(1, 0.8, 100)
    assert cut_for_precision(chance, np.arange(100) < 70) == chance[70]


def test_a_short_run_of_luck_fits_no_cut():
    assert cut_for_precision(np.full(10, 0.99), np.ones(10, dtype=bool)) == np.inf


def test_a_store_of_nearly_all_fakes_does_not_make_ordinary_stories_low():
    random = np.random.default_rng(0)
    rows = [row for n in range(450) for row in cascade(f"s{n}", [f"a{who}" for who in random.choice(80, 6)])]
    labels = {f"s{n}": "real" if n < 10 else "fake" for n in range(400)}
    unlabelled = score_stories(activity_of(rows, labels)).stories.tail(50)
    assert unlabelled["score"].median() < 10
    assert (unlabelled["level"] == "low").mean() < 0.1
