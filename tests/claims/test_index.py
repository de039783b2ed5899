import math
import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.claims import similarity
from credlens.claims.embeddings import embed_items
from credlens.claims.index import HEADLINE_WINDOW, ClaimIndex
from credlens.claims.items import THRESHOLD, Item, Query
from credlens.claims.segment import _highest
from credlens.errors import BadInputError
from tests.claims.models import WordEncoder, index_of

NOW = 1.8e9
BLEACH = Item(1, "factcheck", "https://checks.example/bleach", "Drinking bleach cures the coronavirus within hours")
BRIDGE = Item(2, "headline", "https://news.example/bridge", "Storm destroys the harbour bridge in Lisbon", time=NOW)
WORDS = "apple river judge tunnel piano harvest rocket winter doctor island copper festival tiger budget mirror".split()  # noqa: SIM905


def filler(count, kind="factcheck", first_key=100):
    chance = random.Random(0)
    keys = range(first_key, first_key + count)
    return [Item(key, kind, f"https://a.example/{key}", "The " + " ".join(chance.sample(WORDS, 5))) for key in keys]


def evidence(index, text, time=None, **options):
    return [match.item.key for match in index.search([Query(text, time)], **options)[0].evidence]


def test_a_post_finds_its_fact_check_among_many(either_encoder):
    index = index_of([*filler(60), BLEACH, BRIDGE], either_encoder)
    assert evidence(index, "Wow, drinking bleach cures the #coronavirus within hours!") == [1]
    assert evidence(index, "Had a lovely walk by the river with my dog") == []


def test_five_matches_are_shown_best_first_and_weak_ones_are_related():
    (findings,) = index_of(filler(60)).search([Query("I saw the tiger at home")])
    similarities = [match.similarity for match in findings.matches]
    assert len(similarities) == 5
    assert similarities == sorted(similarities, reverse=True)
    assert max(similarities) < THRESHOLD
    assert {match.stance for match in findings.matches} == {"related"}


def test_every_outlet_that_carries_a_story_is_evidence_beyond_the_five_shown(either_encoder):
    carried = [replace(BRIDGE, key=key, url=f"https://outlet{key}.example/") for key in range(8)]
    (findings,) = index_of(carried, either_encoder).search([Query(BRIDGE.text, NOW)])
    assert (len(findings.matches), len(findings.agreeing_headlines)) == (5, 8)


def test_a_claim_that_many_publishers_checked_is_still_found(either_encoder):
    checks = [replace(BLEACH, key=key, url=f"https://checker{key}.example/") for key in range(12)]
    assert len(evidence(index_of([*checks, *filler(30)], either_encoder), BLEACH.text)) == 12


@pytest.mark.parametrize(
    ("time", "found"),
    [(NOW, [2]), (NOW - HEADLINE_WINDOW, [2]), (NOW + HEADLINE_WINDOW + 1, []), (NOW - 1e7, []), (None, [2])],
)
def test_a_headline_counts_only_near_the_post_in_time(time, found):
    assert evidence(index_of([BRIDGE]), BRIDGE.text, time) == found


def test_fact_checks_and_undated_headlines_count_at_any_time():
    index = index_of([replace(BLEACH, time=0.0), replace(BRIDGE, time=None)])
    assert evidence(index, BLEACH.text, NOW) + evidence(index, BRIDGE.text, NOW) == [1, 2]


def test_items_can_be_replaced_removed_and_expired():
    index = index_of([replace(BLEACH, time=0.0), BRIDGE])
    index.add([replace(BLEACH, text="Eating garlic prevents malaria in children", time=0.0)])
    assert (len(index), evidence(index, BLEACH.text)) == (2, [])
    index.remove([BRIDGE.key])
    assert (len(index), evidence(index, "Eating garlic prevents malaria in children")) == (1, [1])
    index.remove([1, 999])
    assert (len(index), index.search([Query(BRIDGE.text)])[0].matches) == (0, ())


def test_extra_items_compete_in_one_search_only(either_encoder):
    index = index_of([BLEACH], either_encoder)
    assert evidence(index, BRIDGE.text, NOW, extra=[BRIDGE]) == [2]
    assert evidence(index, BRIDGE.text, NOW) == []


def test_stored_embeddings_spare_a_restart_and_a_new_item_embeds_only_itself():
    encoder = WordEncoder()
    stored = replace(BLEACH, embedding=embed_items(encoder, [BLEACH])[0])
    index = ClaimIndex(encoder)
    encoder.seen.clear()
    index.add([stored, BRIDGE])
    assert (index.pending, encoder.seen) == (1, [])
    assert list(index.embed_pending()) == [2]
    assert (index.pending, encoder.seen) == (0, [BRIDGE.text])


@pytest.mark.parametrize("stored", [b"", b"damaged", embed_items(WordEncoder("another"), [BLEACH])[0]])
def test_an_item_without_a_usable_embedding_is_matched_by_its_words_meanwhile(stored):
    index = ClaimIndex(WordEncoder())
    index.add([replace(BLEACH, embedding=stored)])
    assert (index.pending, evidence(index, BLEACH.text)) == (1, [1])


def test_an_item_replaced_while_it_is_embedded_does_not_get_the_old_vector():
    encoder = WordEncoder()
    index = ClaimIndex(encoder)
    index.add([BLEACH])
    encode = encoder.encode
    encoder.encode = lambda texts: (index.add([replace(BLEACH, text="Something else")]), encode(texts))[1]
    assert (index.embed_pending(), index.pending) == ({}, 1)


def test_searches_run_while_items_are_added():
    index = index_of([BLEACH], WordEncoder())
    with ThreadPoolExecutor(2) as pool:
        adding = pool.submit(lambda: [(index.add([item]), index.embed_pending()) for item in filler(30)])
        found = [evidence(index, BLEACH.text) for _ in range(30)]
        adding.result()
    assert (found, len(index), index.pending) == ([[1]] * 30, 31, 0)


def test_findings_depend_neither_on_other_posts_nor_on_how_items_arrived(either_encoder):
    items, queries = [BLEACH, BRIDGE, *filler(20)], [Query(BLEACH.text), Query(""), Query("the tiger and the piano")]
    piecemeal = ClaimIndex(either_encoder)
    for item in reversed(items):
        piecemeal.add([item])
    piecemeal.embed_pending()
    assert index_of(items, either_encoder).search(queries) == [piecemeal.search([query])[0] for query in queries]


def test_more_fact_checks_raise_the_bar(monkeypatch):
    index = index_of([BLEACH, *filler(50)])
    before = index.search([Query(BLEACH.text)])[0].matches[0].similarity
    monkeypatch.setattr(similarity, "FITTED_FACTCHECKS", 5)
    assert index.search([Query(BLEACH.text)])[0].matches[0].similarity < before


def test_an_essay_that_happens_to_hold_a_claims_words_is_not_matched():
    essay = " ".join(
        f"The {a} saw the {b}{n}." for n, (a, b) in enumerate(zip(WORDS * 5, WORDS[::-1] * 5, strict=True))
    )
    assert evidence(index_of([BLEACH]), f"Drinking tea cures boredom. Coronavirus, bleach, hours. {essay}") == []


def test_bad_settings_and_items_are_named():
    with pytest.raises(BadInputError, match="window"):
        ClaimIndex(headline_window=math.nan)
    with pytest.raises(BadInputError, match="rumour"):
        ClaimIndex().add([replace(BLEACH, kind="rumour")])


@settings(max_examples=40)
@given(st.lists(st.text(max_size=40), max_size=4), st.text(max_size=60), st.none() | st.floats(), st.booleans())
def test_any_text_and_time_give_a_similarity_between_zero_and_one(texts, post, time, with_vectors):
    items = [
        Item(key, ("headline", "factcheck")[key % 2], "", text, time=time) for key, text in enumerate([post, *texts])
    ]
    index = index_of(items, WordEncoder() if with_vectors else None)
    for findings in index.search([Query(post, time), Query(f"the news {post}")]):
        assert all(0 <= match.similarity <= 1 for match in findings.matches)


@given(st.integers(1, 40), st.integers(1, 30), st.integers(0, 99))
def test_the_fast_pick_of_the_best_rows_equals_a_full_sort(groups, count, seed):
    scores = np.random.default_rng(seed).integers(1000, size=(32 * groups, 3), dtype=np.int32)
    picked = np.take_along_axis(scores.T, _highest(scores, count), axis=1)
    assert np.array_equal(np.sort(picked), np.sort(scores.T)[:, -count:])
