import polars as pl
import pytest

from credlens.errors import BadInputError
from credlens.evaluation.claims.ratings import rating_tables
from tests.shared_data import SHARED, needs_shared


def test_labels_and_sentences_are_counted_apart():
    rows = [("Falso", "false"), ("Vrai", "false"), ("Zorblax", "mixed"), (None, "unrated")]
    rows.append(("False. It was filmed in 2016.", "False"))
    [table] = rating_tables(pl.DataFrame(rows, ["rating", "label"], orient="row"))
    labels, sentences = ({name: getattr(cell, "value", cell) for name, cell in row.items()} for row in table.rows)
    assert list(labels.values()) == ["short labels", 4, 0.5, 0.25, 0.25]
    assert list(sentences.values()) == ["sentences", 1, 1, 0, 0]
    assert table.counts == {"false": 3, "mixed": 1, "true": 0, "unrated": 1}


@pytest.mark.parametrize(
    ("columns", "cause"), [({"rating": ["a"]}, "column label"), ({"rating": ["a"], "label": ["fake"]}, "'fake' is not")]
)
def test_a_wrong_table_is_refused_with_the_cause(columns, cause):
    with pytest.raises(BadInputError, match=cause):
        rating_tables(pl.DataFrame(columns))


@needs_shared
def test_real_publishers_labels_are_read_right():
    labels = rating_tables(pl.read_csv(SHARED / "text/xfact_ratings/ratings.csv.gz", infer_schema=False))[0].rows[0]
    assert labels["read right"].value >= 0.85
    assert labels["read as the opposite"].value <= 0.02
