import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from credlens.claims.gram_postings import GramPostings
from credlens.claims.grams import BITS, grams
from credlens.claims.words import words

_TEXTS = st.lists(st.text("ab cé漢字ب", max_size=12), max_size=6)


@given(st.text())
def test_grams_are_distinct_sorted_and_blind_to_punctuation_at_the_ends(text):
    found = grams(text).tolist()
    assert found == sorted(set(found))
    assert all(gram < 1 << BITS for gram in found)
    assert grams(f"¡ {text} !").tolist() == found


def test_spellings_that_writers_use_alike_have_the_same_grams():
    assert np.array_equal(grams("VACUNACIÓN"), grams("vacunacion"))
    assert np.array_equal(grams("أُمَّة"), grams("امه"))


def test_scripts_without_spaces_are_split_and_vowel_marks_stay_in_their_word():
    assert words("疫苗有毒") == ["疫苗", "苗有", "有毒"]
    assert words("टीके से") == ["टीके", "से"]
    assert len(np.intersect1d(grams("这种疫苗很好"), grams("疫苗有毒"))) == 1


@given(_TEXTS, _TEXTS, st.text("ab cé漢字ب", max_size=12), st.randoms())
def test_postings_count_shared_grams_after_any_join_and_selection(first, second, post, chance):
    texts = first + second
    kept = chance.sample(range(len(texts)), chance.randint(0, len(texts)))
    postings = GramPostings.of(first).joined(GramPostings.of(second)).only(np.array(kept, np.intp))
    shared = postings.summed(grams(post), np.ones(len(grams(post))))
    assert shared.tolist() == [len(np.intersect1d(grams(texts[row]), grams(post))) for row in kept]
    assert postings.counts(grams(post)).sum() == shared.sum()
