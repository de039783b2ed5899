from itertools import combinations

import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.senad import bias
from credlens.scoring.senad.engagements import Engagements
from tests.scoring.stories.cascades import activity_of, cascade


def biased_joins(stories, follows, kind="reply"):
    rows = [row for number, accounts in enumerate(stories) for row in cascade(str(number), accounts, kind=kind)]
    follows = pl.DataFrame([tuple(pair) for pair in follows], schema=["follower_id", "followed_id"], orient="row")
    activity = activity_of(rows, follows=follows)
    joins = Engagements.of(activity)
    found = joins.where(bias.biased(activity, joins))
    return set(zip(found.story.tolist(), activity.account_ids.gather(found.account), strict=True))


def test_an_account_that_keeps_coming_after_one_it_follows_is_biased():
    assert biased_joins(["vu", "vu", "uv"], ["uv"]) == {(0, "u"), (1, "u")}


def test_coming_after_a_stranger_is_no_bias():
    assert biased_joins(["vu", "vu"], []) == set()


def test_resharing_counts_as_following():
    assert biased_joins(["vu", "vu"], [], kind="reshare") == {(0, "u"), (1, "u")}


def test_two_antecedents_can_explain_what_neither_does_alone():
    alone = ["v"] * 3 + ["w"] * 3
    assert biased_joins(["vwu", "wvu", *alone], ["uv"]) == set()
    assert biased_joins(["vwu", "wvu", *alone], ["uv", "uw"]) == {(0, "u"), (1, "u")}


@settings(max_examples=40)
@given(st.lists(st.lists(st.sampled_from("abcde"), min_size=1, unique=True), min_size=1, max_size=9))
def test_the_rules_match_an_exhaustive_search(stories):
    expected = set()
    for account in "abcde":
        others = set("abcde") - {account}
        for before in (set(group) for size in range(1, bias.MAX_LENGTH + 1) for group in combinations(others, size)):
            met = [
                n
                for n, story in enumerate(stories)
                if account in story and before <= set(story[: story.index(account)])
            ]
            if len(met) >= max(bias.MIN_SUPPORT, bias.MIN_CONFIDENCE * sum(before <= set(story) for story in stories)):
                expected |= {(story, account) for story in met}
    assert biased_joins(stories, [a + b for a in "abcde" for b in "abcde"]) == expected
