"""Evidence stays with its subject, and a reader gets the fact-check even where nobody is accused."""

import threading

import pytest

from credlens.claims.encoder import DEFAULT_MODEL, embedding_key
from credlens.claims.items import Query
from credlens.store import texts
from credlens.store.text_index import TextIndex
from credlens.verdicts import matching
from tests.claims.models import sentence_model
from tests.product import RATINGS, eventually

CLAIM = "Sleeping with onions in your socks cures pneumonia"
SPANISH = "El gobierno va a prohibir tener gallinas en casa desde enero"
CHECK = "https://www.snopes.com/fact-check/onions-in-socks/"


@pytest.fixture(autouse=True)
def checked(product):
    sentence_model()
    product.load(RATINGS + "snopes.com,95\n")
    product.load(
        f"url,claim,rating,publisher\n{CHECK},{CLAIM},False,Snopes\nhttps://c.example/g,{SPANISH},Falso,Mesa\n"
    )


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("Onions in your socks will not cure pneumonia, whatever Facebook says", "Disputes a false claim"),
        ("Does sleeping with onions in your socks really cure pneumonia?", "Fact-check on this"),
    ],
)
def test_a_post_about_a_claim_gets_the_fact_check_and_no_level(product, text, label):
    verdict = product.verdict(text=text)
    assert (verdict["level"], verdict["score"], verdict["label"]) == ("unknown", None, label)
    assert [(evidence["url"], evidence["direction"]) for evidence in verdict["evidence"]] == [(CHECK, "neutral")]
    assert "“False”" in verdict["summary"]


@pytest.mark.parametrize(
    "link",
    [
        "https://www.snopes.com/",
        "https://www.snopes.com/fact-check/moon-made-of-cheese/",
        "https://www.theonion.com/",
        "https://www.theonion.com/area-man-buys-second-lawnmower-1850",
    ],
)
def test_a_link_about_something_else_excuses_no_claim(product, link):
    assert product.verdict(text=CLAIM, urls=[link])["level"] == "low"
    assert product.verdict(text=f"Is it true that {CLAIM.lower()}?", urls=[link])["level"] == "unknown"


@pytest.mark.parametrize(
    ("link", "level"),
    [
        (CHECK, "high"),
        ("http://snopes.com/fact-check/onions-in-socks?utm_source=x", "high"),
        ("https://www.theonion.com/sleeping-with-onions-in-socks-cures-pneumonia-1850", "satire"),
    ],
)
def test_the_fact_check_itself_and_the_joke_itself_do(product, link, level):
    verdict = product.verdict(text=CLAIM, urls=[link])
    assert verdict["level"] == level
    assert CHECK in [evidence["url"] for evidence in verdict["evidence"]]


def test_a_false_caption_counts_against_its_post_and_not_against_the_article_or_its_other_sharers(product):
    link = "https://good.example/health/winter-illness-advice-2026"
    product.load(
        f"post_id,account_id,created_at,text,urls\n1,ann,2026-01-01,{CLAIM},{link}\n2,bob,2026-01-02,Useful,{link}\n"
    )
    product.run("refresh")
    (story,) = product.export("stories")
    assert (story["level"], story.get("label", "")) == ("unknown", "")
    assert [product.verdict("other", id=key)["level"] for key in "12"] == ["low", "high"]


def test_while_the_index_loads_a_post_is_told_so_and_the_answer_follows(product, monkeypatch):
    may_load, catch_up = threading.Event(), TextIndex.catch_up
    monkeypatch.setattr(matching, "WORTH_WAITING_FOR", 0)
    monkeypatch.setattr(TextIndex, "catch_up", lambda index: may_load.wait(60) and catch_up(index))
    waiting, linked = (
        answer["verdict"] for answer in product.annotate({"text": CLAIM}, {"text": "Look", "urls": ["bad.example/a"]})
    )
    may_load.set()
    assert (waiting["level"], waiting["basis"], linked["level"]) == ("unknown", "loading", "low")
    assert "still loading" in waiting["summary"]
    assert eventually(lambda: product.verdict(text=CLAIM)["basis"] == "factcheck.false")


@pytest.mark.usefixtures("each_database")
def test_a_store_indexed_by_the_english_model_answers_at_once_and_only_other_languages_are_embedded_anew(product):
    from credlens.claims.embeddings import embed_items
    from credlens.store.text_index import item_of

    product.load(f"url,claim,rating\n{CHECK},{CLAIM},False\nhttps://c.example/g,{SPANISH},Falso\n")
    store = product.store()
    with store.write() as connection:
        stored = texts.unembedded(connection, DEFAULT_MODEL, 0, 10)
        old = dict(zip(stored, embed_items(sentence_model().english, list(map(item_of, stored))), strict=True))
        texts.save_embeddings(connection, DEFAULT_MODEL, old)
    index = TextIndex(store, DEFAULT_MODEL)
    assert all(found.evidence for found in index.catch_up().search([Query(CLAIM), Query(SPANISH)]))
    assert index.embed_missing() == 2
    with store.read() as connection:
        new = texts.embeddings_of(connection, embedding_key(DEFAULT_MODEL), stored)
    assert {text.text: new[text] == old[text] for text in stored} == {CLAIM: True, SPANISH: False}


@pytest.mark.parametrize(
    ("text", "newsworthy"),
    [
        ("they're throwing out postal ballots in the north county, my cousin saw the bins", True),
        ("Están tirando a la basura los votos por correo en toda la provincia", True),
        ("a pigeon just stole my chip and looked me dead in the eye", False),
        ("qué sueño tengo hoy, necesito otro café", False),
    ],
)
def test_impact_is_for_posts_that_make_a_claim(product, text, newsworthy):
    impact = product.annotate({"text": text, "account": {"id": "ann", "followers": 50_000}})[0]["impact"]
    assert (impact["newsworthy"] and impact["level"] != "low") == newsworthy


def test_a_short_famous_claim_leads_with_the_false_check_and_not_with_its_true_neighbour(product):
    product.load(
        "url,claim,rating\n"
        "https://c.example/1,A 1998 festival programme identified Mayor Quill as having been born in Narnia.,True\n"
        "https://c.example/2,A leaked birth certificate proves that Mayor Quill was born in Narnia.,False\n"
    )
    verdict = product.verdict(text="Mayor Quill was born in Narnia")
    assert verdict["evidence"][0]["url"] == "https://c.example/2"
    assert "for" not in [evidence["direction"] for evidence in verdict["evidence"]]


def test_headlines_that_fell_for_a_false_claim_do_not_count_against_its_debunker(product):
    product.load("url,title\n" + "".join(f"https://{site}.example/onions,{CLAIM}\n" for site in ("good", "fine")))
    verdict = product.verdict(text="Sleeping with onions in your socks does not cure pneumonia")
    assert (verdict["level"], verdict["basis"]) == ("unknown", "factcheck.disputed")
