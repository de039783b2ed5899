import pytest

from credlens.claims.items import Findings, Item, Query
from credlens.claims.language import is_english
from credlens.claims.topics import TopicClassifier
from tests.claims.models import WordEncoder, index_of, stance_towards

FOREIGN = [
    "ワクチンは自閉症を引き起こすと政府が発表しました",
    "Вакцины вызывают аутизм",
    "اللقاحات تسبب التوحد",
    "टीके से ऑटिज़्म होता है",
    "Las vacunas causan autismo",
    "As vacinas não causam autismo, diz o ministério",
    "Le gouvernement a annoncé une hausse des impôts",
    "Die Regierung erhöht die Steuern für Unternehmen",
    "Pemerintah akan menaikkan harga bahan bakar",
]


@pytest.mark.parametrize("text", FOREIGN)
def test_a_post_in_another_language_finds_its_own_claim_among_the_others(text, either_encoder):
    items = [Item(key, "factcheck", f"https://checks.example/{key}", claim) for key, claim in enumerate(FOREIGN)]
    (found,) = index_of(items, either_encoder).search([Query(f"{text}!!")])
    assert not is_english(text)
    assert (found.evidence[0].item.text, found.evidence[0].stance) == (text, "agrees")


@pytest.mark.parametrize("text", ["", "  ", "🙂🙂", "https://site.example/only-a-link", "12345"])
def test_a_post_without_words_gets_no_match_and_no_topic(text, either_encoder):
    index = index_of([Item(1, "factcheck", "https://checks.example/1", text)], either_encoder)
    assert index.search([Query(text)]) == [Findings(readable=False)]
    assert TopicClassifier(either_encoder).classify([text]) == [None]


@pytest.mark.parametrize(
    "text",
    [
        "Vaccines cause autism",
        "Macron visits São Paulo",
        "Rio de Janeiro floods kill dozens",
        "lol that was so good 東京",
    ],
)
def test_english_with_foreign_names_is_read(text):
    assert is_english(text)


@pytest.mark.parametrize(
    ("post", "headline"),
    [
        ("Un terremoto deja doce muertos en el norte de Chile", "Earthquake kills twelve people in northern Chile"),
        ("Un terremoto deja doce muertos en el norte de Chile", "Doce muertos por un terremoto en el norte de Chile"),
    ],
)
def test_headlines_agree_within_and_across_languages(post, headline, encoder):
    assert stance_towards(post, "headline", headline, encoder) == "agrees"
    assert stance_towards("Mañana me voy de vacaciones al norte de Chile", "headline", headline, encoder) == "related"


def test_a_multilingual_model_matches_other_languages_and_sees_their_denials():
    encoder, claim = WordEncoder(multilingual=True), "Die Regierung erhöht die Steuern für Unternehmen"
    assert stance_towards(claim, "factcheck", claim, encoder) == "agrees"
    assert stance_towards(f"Falsch: {claim}", "factcheck", claim, encoder) == "disputes"
    assert index_of([], encoder).search([Query(claim)])[0].readable
