import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.claims.ratings import classify_rating

RATINGS = {
    "false": [
        *[
            "False",
            "FALSE.",
            "Mostly False",
            "Pants on Fire!",
            "Four Pinocchios",
            "Not true",
            "Incorrect",
            "Inaccurate",
        ],
        *["Miscaptioned", "Altered photo", "Rating: Fake", "This claim is false", "False. The video is from 2016."],
        *["Falso", "Größtenteils falsch", "C&#39;est faux", "YANLIŞ", "фейк", "غلط", "誤り"],
    ],
    "mixed": [
        *["Mixture", "Half True", "half-true", "Partly false", "Misleading", "Missing context", "Outdated", "Engañoso"],
        *["True. But the figure is from 2010.", "Teilweise falsch"],
    ],
    "true": ["True", "Mostly True", "Correct Attribution", "Accurate", "Verdadero", "Richtig", "True: he said so."],
    "unrated": [
        *[
            None,
            "",
            "3",
            "Unproven",
            "Satire",
            "Labeled Satire",
            "No evidence",
            "Not false",
            "True or false?",
            "Legend",
        ],
        *["The reports that it is false are wrong", "Research in progress"],
    ],
}


@pytest.mark.parametrize(("text", "rating"), [(text, rating) for rating, texts in RATINGS.items() for text in texts])
def test_a_publishers_words_are_read_as_a_rating(text, rating):
    assert classify_rating(text) == rating


@given(st.text())
def test_no_negated_label_is_true_and_any_text_has_a_rating(text):
    assert classify_rating(text) in RATINGS
    assert classify_rating(f"not true {text}") != "true"
