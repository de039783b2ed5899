import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.claims.ratings import classify_rating, listed_phrases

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


ABROAD = {
    "false": "Falsa; No es cierto; Ce n'est pas vrai; Stimmt nicht; Doğru değil; [SALAH]; e pavërtetë; Neadevărat; "
    "Большей частью неправда; მეტწილად მცდარი; خبر غير صحيح; شاخ‌دار; यह दावा फ़र्ज़ी है; ভুয়া খবর; ખોટું; ਫਰਜ਼ੀ; தவறானது; "
    "අසත්‍යයි; Faktisk helt feil; Saxtadır; 不实信息; 대체로 사실 아님; ข่าวปลอม; Beurk (False); Falso / False; 1 - Fałsz",
    "mixed": "Verdadero, pero; Verdadeiro, mas o número é antigo; Pas tout à fait vrai; Kısmen doğru; "
    "Parțial adevărat; "
    "Delvis sant; ნახევრად სიმართლე; زائف جزئيًا; نیمه‌درست; आंशिक रूप से सच; பாதி உண்மை; 部分正確; Sebagian benar; "
    "Not entirely true; True / Misleading; Misleading graph; False (partly)",
    "true": "Größtenteils richtig; Plutôt vrai; Faktisk helt sant; Uglavnom tačno; صَحِيح; درست; 대체로 사실; Fakta; "
    "Verdadero: hay más casos; Benar (True); සත්‍යයි",
    "unrated": "Zorblax; Vrai ou faux; ¿Es falso?; Nicht falsch; Sin pruebas; True crime; Hardly false; 事實釐清; "
    "Truth: the video is old; Fakta: itu video lama; No, it is true; Doğrulanamadı; Neither true nor false; 😀",
}


@pytest.mark.parametrize("rating", ABROAD)
def test_inflected_qualified_and_bilingual_labels_are_read_in_their_own_language(rating):
    read = {text: classify_rating(text) for text in ABROAD[rating].split("; ")}
    assert read == dict.fromkeys(read, rating)


def test_no_phrase_means_different_things_in_two_languages():
    roles = dict(listed_phrases())
    assert [words for words, role in listed_phrases() if not words or roles[words] != role] == []


@given(st.lists(st.sampled_from([" ".join(words) for words, _ in listed_phrases()]), max_size=2))
def test_a_question_is_never_a_rating_and_a_doubted_one_is_never_true(phrases):
    assert classify_rating(f"{' '.join(phrases)}?") == "unrated"
    assert classify_rating(f"{' '.join(phrases)}, but") != "true"
