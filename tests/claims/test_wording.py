import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.claims.cleaning import clean
from credlens.claims.keywords import keywords
from credlens.claims.words import terms


@pytest.mark.parametrize(
    ("post", "prose"),
    [
        ("RT @someone: Big news https://t.co/x pic.twitter.com/abc", "Big news"),
        ("Storm ahead #HurricaneDorian2019 🌀", "Storm ahead Hurricane Dorian 2019"),
        ("It is over. — Some Name (@user) May 5, 2019", "It is over."),
        ("Fish &amp; chips aren’t\n𝗳𝗿𝗲𝗲", "Fish & chips aren't free"),
    ],
)
def test_a_post_is_read_as_the_words_that_one_would_say(post, prose):
    assert clean(post) == prose


def test_forms_of_a_word_are_one_term():
    assert terms("The U.S. vaccinated 10,000 cafés") == terms("US vaccinates 10000 cafes")


def test_keywords_keep_names_and_rare_words_in_the_posts_order():
    post = "BREAKING: @someone says the volcano near Reykjavik erupted 3 times today, please share https://t.co/x"
    assert keywords(post, 3) == ["volcano", "Reykjavik", "erupted"]


@given(st.text(), st.integers(-1, 6))
def test_keywords_are_few_plain_words_and_never_search_operators(text, limit):
    found = keywords(f'{text} +tax -"cuts" AND NOT (rise OR fall)', limit)
    assert len(found) <= max(limit, 0)
    assert all(word.isalnum() and word not in ("AND", "OR", "NOT") for word in found)
