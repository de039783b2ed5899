import subprocess
import sys

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from credlens.errors import BadInputError
from credlens.scoring.accounts import regression
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.accounts.score import METHOD_COLUMNS, score_accounts
from credlens.scoring.own_links import link_records, standing_of
from tests.scoring.accounts.worlds import random_world, two_camps, world

SIX_BAD = [(f"bad{n}", 15) for n in range(6) for _ in range(5)]


def scored(links=(), reshares=(), history=None, **options):
    result = score_accounts(*world(links, reshares), history, NetworkOptions(**options))
    return result.accounts.rows_by_key("account_id", named=True, unique=True)


def history_of(**records):
    rows = [(account, *record) for account, record in records.items()]
    return pl.DataFrame(rows, schema=["account_id", "stories_fake", "stories_real", "senad"], orient="row")


@pytest.mark.parametrize(
    ("ratings", "level"),
    [
        ([5], "unknown"),
        ([5, 5], "unknown"),
        ([15] * 3, "low"),
        ([39] * 3, "unknown"),
        ([39] * 4, "low"),
        ([39] * 5, "low"),
        ([85] * 3, "high"),
        ([60] * 4, "high"),
        ([10, 90, 50], "unknown"),
        ([10, 90, 10, 90, 50], "mixed"),
        ([30] * 7 + [60] * 3, "mixed"),
        (["new"] * 9, "unknown"),
    ],
)
def test_the_level_waits_for_enough_links(ratings, level):
    assert scored([("ann", rating) for rating in ratings])["ann"]["level"] == level


def test_resharing_six_accounts_that_link_to_low_rated_sites_is_low_and_says_so():
    fan = scored(SIX_BAD, [("fan", f"bad{n}") for n in (*range(6), 4, 4, 2)])["fan"]
    assert (fan["level"], fan["reshares_accounts"], fan["reshares_low"], fan["reshares_high"]) == ("low", 6, 6, 0)
    assert fan["reshares_top_low"] == ["bad4", "bad2", "bad0"]
    assert fan["score"] < 40


def test_resharing_one_account_however_often_is_not_enough():
    fan = scored(SIX_BAD, [("fan", "bad0")] * 50)["fan"]
    assert fan["level"] == "unknown"
    assert fan["score"] < 50


@pytest.mark.parametrize("kind", ["reply", "like"])
def test_replies_and_likes_endorse_nobody(kind):
    accounts = score_accounts(*world(SIX_BAD, [("critic", f"bad{n}") for n in range(6)], kind)).accounts
    assert accounts.filter(account_id="critic").select("score", "level").row(0) == (None, "unknown")


def test_an_accounts_good_link_is_not_overruled_by_whom_it_reshares():
    assert scored([*SIX_BAD, ("fan", 70)], [("fan", f"bad{n}") for n in range(6)])["fan"]["level"] == "unknown"


@pytest.mark.parametrize("own", [[], [15], [15, 15], [39] * 3, [45] * 5, [62] * 4, [85] * 3])
def test_being_reshared_by_bad_accounts_changes_no_level(own):
    links, reshares = two_camps()
    links += [("victim", rating) for rating in own]
    reshares += [("friend", "victim")]
    before = scored(links, reshares)
    links += [(f"troll{n}", 0) for n in range(200) for _ in range(5)]
    after = scored(links, reshares + [(f"troll{n}", "victim") for n in range(200)] * 3)
    assert after["victim"]["level"] != "low"
    assert {name: after[name]["level"] for name in before} == {name: row["level"] for name, row in before.items()}


def test_labelled_stories_count_like_links():
    history = history_of(ann=(5, 0, 30.0), bo=(0, 5, 70.0), cy=(1, 0, 45.0), absent=(9, 0, 1.0))
    accounts = scored([(name, "new") for name in ("ann", "bo", "cy")], history=history)
    assert [accounts[name]["level"] for name in ("ann", "bo", "cy")] == ["low", "high", "unknown"]


def test_senad_moves_the_score_of_an_account_with_a_record_but_a_profile_alone_says_nothing():
    history = history_of(ann=(1, 1, 20.0), bo=(1, 1, 80.0), newcomer=(0, 0, 5.0))
    accounts = scored([(name, "new") for name in ("ann", "bo", "newcomer")], history=history)
    assert accounts["ann"]["score"] < accounts["bo"]["score"]
    assert accounts["newcomer"]["score"] is None


@pytest.mark.parametrize("least_for_trees", [100, 5_000])
def test_accounts_without_links_score_like_their_camp(monkeypatch, least_for_trees):
    monkeypatch.setattr(regression, "LEAST_FOR_TREES", least_for_trees)
    links, reshares = two_camps(200)
    accounts = scored([link for link in links if not link[0].endswith("7")], reshares)
    bad, good = ([accounts[f"{camp}{n}"]["score"] for n in range(7, 200, 10)] for camp in ("bad", "good"))
    assert np.mean(bad) == pytest.approx(22, abs=10)
    assert np.mean(good) == pytest.approx(78, abs=10)


def test_a_network_without_homophily_leaves_the_prior_flat():
    links, reshares = two_camps(200)
    authors = np.random.default_rng(0).permutation([author for _, author in reshares])
    accounts = scored(links, [(pair[0], str(author)) for pair, author in zip(reshares, authors, strict=True)])
    assert np.std([row["prior"] for row in accounts.values()]) < 6


def test_sharing_an_unrated_site_gives_a_score_but_never_a_level():
    newcomer = scored([*SIX_BAD, *[(f"bad{n}", "new") for n in range(6)], *[("newcomer", "new")] * 20])["newcomer"]
    assert newcomer["score"] < 50
    assert (newcomer["level"], newcomer["links_rated"], newcomer["conduct"]) == ("unknown", None, None)


@pytest.mark.parametrize("seed", range(40))
def test_any_small_world_is_scored_consistently_and_live_updates_agree(seed):
    activity, shares = world(*random_world(seed))
    accounts = score_accounts(activity, shares, options=NetworkOptions(min_account_links=seed % 6)).accounts
    assert accounts["account_id"].equals(activity.account_ids)
    assert not any(column.is_nan().any() or column.is_infinite().any() for column in accounts.select(pl.col(float)))
    fresh = link_records(shares).rows_by_key("account_id", named=True, unique=True)
    for row in accounts.iter_rows(named=True):
        tallies = fresh.get(row["account_id"], {})
        assert tallies == {name: pytest.approx(row[name], abs=2e-4) for name in tallies}
        assert standing_of(row | tallies) == (pytest.approx(row["score"], abs=2e-4), row["level"])
        floor, ceiling = {"low": (0, 39.99), "mixed": (40, 59.99), "high": (60, 100), "unknown": (0, 100)}[row["level"]]
        assert row["score"] is None or floor <= row["score"] <= ceiling


def test_fresh_links_move_an_account_between_refreshes():
    assert standing_of({}) == (None, "unknown")
    published = {"prior": 70.0, "prior_weight": 8.0}
    assert standing_of(published) == (70, "unknown")
    score, level = standing_of(published | {"links_rated": 4, "links_low": 4, "links_high": 0, "links_mean": 20.0})
    assert level == "low"
    assert score < 40


def test_the_same_input_gives_the_same_scores():
    inputs = world(*two_camps())
    assert_frame_equal(score_accounts(*inputs).accounts, score_accounts(*inputs).accounts, check_exact=True)


@pytest.mark.parametrize(
    ("links", "reshares", "note"),
    [
        ([], [], "No account shared a rated link"),
        ([("ann", "new")], [("ann", "bo")], "No account shared a rated link"),
        ([("ann", 80)], [], "reshare network is empty"),
        ([("ann", 80)], [("bo", "ann")], "labelled low"),
        ([("ann", 10)], [("bo", "ann")], "labelled high"),
        ([("ann", 10), ("bo", 80)], [("cy", "di")], "labelled low or high"),
    ],
)
def test_networks_that_cannot_speak_give_unknown_and_a_note(links, reshares, note):
    result = score_accounts(*world(links, reshares))
    assert set(result.accounts["level"]) <= {"unknown"}
    assert set(METHOD_COLUMNS) <= set(result.accounts.columns)
    assert any(note in each for each in result.notes)


def test_broken_shares_are_passed_over():
    activity, _ = world([("ann", 80)])
    shares = pl.DataFrame(
        {
            "account_id": ["ann", "ann", "ann", "ann", None, "stranger"],
            "domain": ["a.example", "b.example", "c.example", None, "a.example", "a.example"],
            "rating": [80, float("nan"), 900, 1, 80, 80],
        },
        strict=False,
    )
    assert score_accounts(activity, shares).accounts.select("links_rated", "links_mean").row(0) == (1, 80)


@pytest.mark.parametrize("option", [{"label_cut": 101}, {"label_confidence": 2}, {"label_links": 0}, {"seed": -1}])
def test_impossible_options_are_refused(option):
    with pytest.raises(BadInputError):
        NetworkOptions(**option)


def test_a_small_refresh_loads_neither_numba_nor_scikit_learn():
    program = """
import sys
from credlens.scoring.accounts.score import score_accounts
from tests.scoring.accounts.worlds import two_camps, world
score_accounts(*world(*two_camps()))
print([name for name in ("numba", "sklearn") if name in sys.modules])
"""
    root = __file__.rpartition("tests")[0]
    assert subprocess.check_output([sys.executable, "-c", program], cwd=root, text=True).strip() == "[]"
