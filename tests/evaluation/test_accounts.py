import math

import numpy as np
import pytest
from sklearn.metrics import roc_auc_score

from credlens.evaluation.accounts import evaluate
from credlens.evaluation.accounts.measures import auc, f1, folds_by_rating
from credlens.evaluation.report import Figure
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.networks.methods import METHODS
from tests.scoring.accounts.worlds import random_world, two_camps, world


def table(tables, title):
    return next(table for table in tables if title in table.title)


def aucs(table):
    return {row["method"]: row["roc_auc"].value for row in table.rows}


@pytest.fixture(scope="module")
def tables():
    return evaluate(*world(*two_camps()), NetworkOptions(node2vec=True))


def test_the_papers_table_measures_every_method(tables):
    paper = table(tables, "Tables 4 and 5")
    assert {method.title for method in METHODS} < set(aucs(paper))
    assert sum(paper.counts.values()) == 120
    assert aucs(paper)["CoCred"] > 0.95
    assert all(row["f1"].low <= row["f1"].value <= row["f1"].high for row in paper.rows)


def test_two_camps_are_homophilous_and_told_apart_with_links_hidden(tables):
    assert all(row["assortativity"] > 0.5 for row in table(tables, "Homophily").rows)
    hidden = aucs(table(tables, "links hidden"))
    assert hidden["credlens score"] > 0.9
    assert "CoCred" not in hidden


def test_levels_are_checked_on_held_out_links(tables):
    low = table(tables, "Levels").rows[0]
    assert low["shown"] == "low"
    assert low["accounts"] > 20
    assert low["were_low"].value > 0.7


def test_hidden_links_do_not_leak_into_any_method():
    links, reshares = two_camps(200)
    authors = np.random.default_rng(1).permutation([author for _, author in reshares])
    tables = evaluate(*world(links, [(pair[0], str(author)) for pair, author in zip(reshares, authors, strict=True)]))
    assert all(value < 0.6 for value in aucs(table(tables, "links hidden")).values())


@pytest.mark.parametrize("seed", range(15))
def test_a_tiny_store_gives_figures_or_gaps_but_no_nan(seed):
    tables = evaluate(*world(*random_world(seed)))
    cells = [cell for table in tables for row in table.rows for cell in row.values()]
    numbers = [cell for cell in cells if isinstance(cell, float)]
    numbers += [part for cell in cells if isinstance(cell, Figure) for part in (cell.value, cell.low, cell.high)]
    assert tables
    assert all(map(math.isfinite, numbers))


def test_an_empty_store_says_what_is_missing():
    assert "rated link" in evaluate(*world())[0].notes[0]


def test_the_auc_is_the_ranking_auc_with_ties():
    random = np.random.default_rng(0)
    low = random.random(300) < 0.3
    scores = (random.normal(size=300) + low).round()
    figure = auc(low, scores)
    assert figure.value == pytest.approx(roc_auc_score(low, scores))
    assert 0.08 < figure.high - figure.low < 0.16


def test_the_f1_threshold_comes_from_the_other_folds():
    low, folds = np.array([False, True, False, True]), np.array([0, 0, 1, 1])
    assert f1(low, np.array([0.0, 1, 10, 11]), folds).value == 0.5


def test_folds_share_out_a_rare_class():
    folds = folds_by_rating(np.array([10.0] * 5 + [80.0] * 45 + [np.nan]), seed=0)
    assert sorted(folds[:5]) == [0, 1, 2, 3, 4]
    assert folds[-1] == -1
