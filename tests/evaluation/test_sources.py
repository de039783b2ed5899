import numpy as np
import pytest

from credlens.evaluation.sources import evaluate
from tests.scoring.accounts.worlds import random_world, two_camps, world


def test_withheld_ratings_are_recovered_from_the_sharers():
    table = evaluate(*world(two_camps(sites=20)[0]))[0]
    assert table.counts == {"low": 20, "high": 20}
    assert all(row["roc_auc"].value > 0.95 for row in table.rows)


def test_a_withheld_rating_does_not_come_back_through_the_accounts():
    links = two_camps(300, sites=100)[0]
    sites = np.random.default_rng(0).permutation([site for _, site in links])
    table = evaluate(*world((link[0], site) for link, site in zip(links, sites, strict=True)))[0]
    assert all(row["roc_auc"].value < 0.65 for row in table.rows)


@pytest.mark.parametrize("seed", range(10))
def test_a_tiny_store_gives_a_figure_or_a_note(seed):
    for table in evaluate(*world(*random_world(seed))):
        assert table.notes
        assert all(row["roc_auc"] is None or 0 <= row["roc_auc"].value <= 1 for row in table.rows)


def test_an_empty_store_says_what_is_missing():
    assert "No rated source" in evaluate(*world())[0].notes[0]
