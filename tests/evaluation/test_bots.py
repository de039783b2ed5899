import numpy as np
import polars as pl
import pytest

from credlens.errors import BadInputError
from credlens.evaluation.bots import evaluate
from credlens.evaluation.bots.folders import read_accounts
from credlens.evaluation.intervals import roc_auc
from credlens.scoring.bots import training
from tests.shared_data import SHARED, needs_shared


def write_accounts(folder, count):
    random = np.random.default_rng(0)
    bot = np.arange(count) % 2 == 0
    columns = {
        "account_id": np.arange(count),
        "label": np.where(bot, "bot", "human"),
        "created_at": "2015-01-01",
        "observed_at": "2020-01-01",
        "followers": random.integers(1, 1000, count),
        "following": np.where(bot, 3, 300) + random.integers(50, size=count),
        "posts": random.integers(1, 1000, count),
    }
    pl.DataFrame(columns).write_csv(folder / "accounts.csv")
    return [folder]


def test_a_model_trained_on_the_accounts_is_measured_beside_the_shipped_one(tmp_path, monkeypatch):
    monkeypatch.setattr(training, "TREES", 10)
    trained, shipped = evaluate(write_accounts(tmp_path, 80))
    assert trained.counts == shipped.counts == {"bot": 40, "human": 40}
    assert trained.rows[0]["roc_auc"].value > 0.95


def test_a_few_accounts_are_too_few_to_train_on(tmp_path):
    (table,) = evaluate(write_accounts(tmp_path, 6))
    assert "Cross-validation was skipped" in table.notes[-1]


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (None, "no accounts table"),
        ("account_id,posts\na,1\n", "no label column"),
        ("account_id,label,posts\na,bot,many\n", "posts"),
    ],
)
def test_a_table_that_cannot_be_used_is_explained(tmp_path, content, complaint):
    (tmp_path / ("accounts.csv" if content else "other.csv")).write_text(content or "a,b\n1,2\n")
    with pytest.raises(BadInputError, match=complaint):
        evaluate([tmp_path])


@needs_shared
def test_held_out_retweeters_are_ranked_well_and_few_humans_are_flagged():
    profiles = training.labelled_profiles(read_accounts([SHARED / "bots" / "botometer-2019"]))
    held_out = next(training.held_out_folds(profiles))
    model = training.train(profiles.filter(~held_out))
    fair = profiles.filter(held_out, group="cresci-rtbust-2019")
    scores, bot = model.predict(fair), fair["bot"].to_numpy()
    assert roc_auc(bot, scores) > 0.8  # One fold of a hundred accounts is too noisy for a closer bound.
    assert (scores[~bot] >= model.cut).mean() < 0.06
