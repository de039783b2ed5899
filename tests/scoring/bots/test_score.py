import json

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.activity import Activity
from credlens.scoring.bots.model import BotModel, shipped_model
from credlens.scoring.bots.score import score_bots

YEAR = 365 * 86_400.0
PERSON = {
    "handle": "maria_rossi",
    "name": "Maria Rossi",
    "created_at": 0.0,
    "observed_at": 7 * YEAR,
    "followers": 900,
    "following": 700,
    "posts": 9_000,
    "likes": 14_000,
    "verified": False,
    "description": "Teacher, cyclist and reader of long novels",
}
FEED = PERSON | {"name": "every colour", "handle": "colourbot", "created_at": 5 * YEAR, "following": 1, "likes": 0}


def scored(*profiles, posts=None):
    accounts = pl.DataFrame([{"account_id": str(n), **profile} for n, profile in enumerate(profiles)])
    return score_bots(Activity.from_frames(pl.DataFrame(posts), accounts))


def test_a_feed_that_follows_and_likes_nobody_is_flagged_and_a_person_is_not():
    result = scored(PERSON, FEED)
    assert result.automated.tolist() == [False, True]
    assert result.score[0] < 0.2


@pytest.mark.parametrize("field", ["created_at", "observed_at", "followers", "following", "posts"])
def test_the_model_abstains_without_a_full_profile(field):
    result = scored(FEED | {field: None})
    assert np.isnan(result.score[0])
    assert not result.automated[0]
    assert "no bot score" in result.notes[0]


def test_the_latest_post_dates_a_profile_that_has_no_date():
    posts = {"post_id": ["1", "2"], "account_id": "0", "created_at": [YEAR, 7 * YEAR]}
    assert scored(PERSON | {"observed_at": None}, posts=posts).score[0] == scored(PERSON).score[0]


def test_only_the_age_counts_and_not_the_dates():
    later = PERSON | {"created_at": 10 * YEAR, "observed_at": 17 * YEAR}
    assert len(set(scored(PERSON, later).score)) == 1


def test_an_imported_score_wins_and_is_mentioned_only_near_the_top():
    result = scored(FEED | {"bot_score": 0.7}, {"bot_score": 0.95})
    assert result.score.tolist() == [0.7, 0.95]
    assert (result.imported.tolist(), result.automated.tolist()) == ([True, True], [False, True])


def test_the_model_is_plain_json():
    assert BotModel(**json.loads(shipped_model().to_json())) == shipped_model()


@settings(max_examples=25)
@given(st.lists(st.integers(-5, 2**62), min_size=4, max_size=4), st.floats(-1e11, 1e11), st.text(max_size=20))
def test_any_profile_scores_between_nought_and_one(counts, created_at, text):
    profile = dict(zip(["followers", "following", "posts", "likes"], counts, strict=True))
    assert 0 < scored(PERSON | profile | {"created_at": created_at, "name": text, "handle": text}).score[0] < 1
