import csv
import json
import random
from dataclasses import asdict

import pytest

from credlens.claims.items import Item, Query
from credlens.errors import BadInputError
from credlens.evaluation.claims import evaluate
from credlens.evaluation.claims.badges import badge_tables
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from credlens.verdicts.track_records import MEASURED_FILE
from scripts import track_records
from tests.claims.models import WordEncoder, index_of, sentence_model
from tests.shared_data import SHARED, needs_shared

WORDS = """apple river judge tunnel piano harvest rocket winter doctor island copper festival tiger budget mirror castle
    garden pilot museum engine carpet forest wallet ladder candle bottle jungle pencil rabbit silver violin window"""


def write(path, header, rows):
    path.parent.mkdir(exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(","), *rows])


def sentences(count, length, seed):
    chance = random.Random(seed)
    return ["The " + " ".join(chance.sample(WORDS.split(), length)) for _ in range(count)]


def row(tables, title, method):
    (table,) = (table for table in tables if table.title.endswith(title))
    return next(row for row in table.rows if row["method"] == method)


def figures(tables):
    return {(row["set"], row["measure"]): row["share"].value for row in tables[0].rows if row["share"]}


@pytest.fixture
def labelled(tmp_path):
    claims, others = sentences(80, 9, 0), sentences(80, 9, 1)
    write(tmp_path / "checks/factchecks.csv", "url,claim,rating", [(f"u{n}", c, "False") for n, c in enumerate(claims)])
    write(tmp_path / "checks/queries.csv", "text,url", [(f"{c} today", f"u{n}") for n, c in enumerate(claims)])
    write(tmp_path / "chat_topical/posts.csv", "text", [(text,) for text in sentences(80, 3, 2)])
    pairs = [(c, c, "same") for c in claims] + [(c, f"No, {c} is a hoax", "contradicts") for c in claims[:20]]
    pairs += [(c, other, "unrelated") for c, other in zip(claims, others, strict=True)]
    write(tmp_path / "rumours/pairs.csv", "post,headline,label", pairs)
    return tmp_path


def test_an_easy_set_scores_high_in_cross_validation_with_counts_and_intervals(labelled):
    steps = []
    tables = evaluate([labelled], WordEncoder(), lambda step, done: steps.append(step))
    assert tables[0].counts == {"fact-checks": 80, "posts with a fact-check": 80, "chat_topical": 80}
    assert "Matching posts" in steps
    for method in ("sentence model and words, 5-fold", "words, 5-fold"):
        assert row(tables, "ranking", method)["map_at_5"].value == 1
        evidence = row(tables, "given as evidence", method)
        assert 0.8 < evidence["recall"].low < evidence["recall"].value
        assert evidence["chat_topical_matched"].value < 0.1
        agreement = row(tables, "taken as agreement", method)
        assert (agreement["same"].value > 0.6, agreement["contradicts"].value) == (True, 0)


def test_the_shipped_figures_are_those_of_a_real_search(labelled):
    sets, encoder = read_sets([labelled]), WordEncoder()
    checks = sets.factchecks["checks"].select("url", "claim").iter_rows()
    index = index_of([Item(key, "factcheck", url, claim) for key, (url, claim) in enumerate(checks)], encoder)
    texts = {text for text in sets.ordinary["chat_topical"]["text"] if not is_for_training(text)}
    badged = sum(bool(found.checks) for found in index.search([Query(text) for text in texts]))
    measured = figures(badge_tables(sets, encoder))["chat_topical", "given a fact-check badge"]
    assert measured == badged / len(texts) > 0


@needs_shared
def test_real_debunkers_are_spared_and_the_panel_quotes_what_is_measured():
    tables = badge_tables(read_sets([SHARED / "text/covidlies"]), sentence_model())
    found = figures(tables)
    spreaders = found["covidlies", "spreaders flagged"]
    assert spreaders >= 0.18
    assert found["covidlies", "debunkers flagged"] <= min(0.05, spreaders / 4)
    assert found["covidlies", "neutral posts flagged"] <= 0.012
    assert found["written probes", "the others flagged"] <= 0.07
    assert found["written probes", "impact shown on idle chatter"] < 0.1
    assert found["written probes", "impact shown on grave claims"] >= 0.85
    quoted, measured = json.loads(MEASURED_FILE.read_bytes()), track_records.measured([asdict(each) for each in tables])
    for basis in ("factcheck.false", "factcheck.resembles"):
        assert quoted[basis]["covidlies"] == pytest.approx(measured[basis]["covidlies"], abs=0.08)


def test_average_precision_counts_a_second_place_as_a_half_and_a_miss_as_nothing(tmp_path):
    checks = [("a", "The tiger ate the violin"), ("b", "The tiger slept"), ("c", "A budget was passed")]
    write(tmp_path / "factchecks.csv", "url,claim", checks)
    write(
        tmp_path / "queries.csv", "text,url", [("The tiger ate the violin", "b"), ("The tiger slept", "b"), ("猫", "c")]
    )
    assert row(evaluate([tmp_path], None), "ranking", "words, shipped")["map_at_5"].value == pytest.approx(0.5)


def test_a_few_pairs_are_measured_with_the_shipped_scorer_only(tmp_path):
    write(tmp_path / "pairs.csv", "post,headline,label", [("The tiger ate the violin",) * 2 + ("Same",)])
    assert [(row["method"], row["same"].value) for row in evaluate([tmp_path], None)[0].rows] == [("words, shipped", 1)]


def test_posts_that_match_nothing_give_no_recall_and_no_crash(tmp_path):
    write(tmp_path / "factchecks.csv", "url,claim", [("a", "The tiger ate the violin")])
    write(tmp_path / "queries.csv", "text,url", [("猫が好きです", "a")])
    assert row(evaluate([tmp_path], None), "given as evidence", "words, shipped")["recall"].value == 0


def test_folders_without_usable_tables_are_explained(tmp_path):
    with pytest.raises(BadInputError, match="does not exist"):
        evaluate([tmp_path / "absent"], None)
    with pytest.raises(BadInputError, match="Nothing to evaluate"):
        evaluate([tmp_path], None)
    write(tmp_path / "pairs.csv", "post,headline,label", [("a", "b", "maybe")])
    with pytest.raises(BadInputError, match="labels same"):
        evaluate([tmp_path], None)


@needs_shared
def test_real_denials_are_seldom_taken_as_agreement():
    tables = evaluate([SHARED / "text/emergent"], sentence_model())
    agreement = row(tables, "taken as agreement", "sentence model and words, shipped")
    assert agreement["contradicts"].value <= 0.1
    assert agreement["same"].value >= 0.7


@needs_shared
def test_real_everyday_posts_are_not_accused_by_words_alone():
    tables = evaluate([SHARED / "text/clef2020/factchecks.csv.gz", SHARED / "text/everyday"], None)
    assert row(tables, "given as evidence", "words, shipped")["everyday_low"].value <= 0.002
