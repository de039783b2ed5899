"""The one stance step, on model-written posts about claims that training never saw."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.claims.items import Item, Query
from credlens.claims.models import ENGLISH_STANCE, network_of
from credlens.claims.post_stance import link_stance, post_stance
from credlens.claims.stance_pairs import MOST_TOKENS, pair_tokens
from tests.claims.models import index_of

pytestmark = pytest.mark.usefixtures("encoder")

FERRY = "The new ferry secretly tracks its passengers' phones."
ONIONS = "Sleeping with onions in your socks cures pneumonia."
CEBOLLA = "Dormir con cebolla en los calcetines cura la neumonía."
BASAL = "وضع البصل في الجوارب يعالج الالتهاب الرئوي"


@pytest.mark.parametrize(
    ("post", "claim"),
    [
        ("onion slices in the socks overnight and his pneumonia was gone. doctors will never tell you", ONIONS),
        ("It's no myth: onions in your socks really do cure pneumonia", ONIONS),
        ("WAKE UP THE NEW FERRY IS TRACKING EVERY PHONE ON BOARD", FERRY),
        ("Pónganse cebolla en los calcetines por la noche, cura la neumonía. Compartan", CEBOLLA),
        ("Pónganse cebolla en los calcetines por la noche, cura la neumonía. Compartan", ONIONS),
        ("جربوها يا جماعة، البصل في الجوارب يشفي من الالتهاب الرئوي", BASAL),
    ],
)
def test_a_post_that_spreads_a_claim_asserts_it(post, claim):
    assert post_stance(post, claim).stance == "asserts"


@pytest.mark.parametrize(
    ("post", "claim"),
    [
        ("Onions in your socks do nothing for pneumonia. See a doctor.", ONIONS),
        ("'The ferry tracks your phone' is the dumbest hoax I have heard all year", FERRY),
        ("Es un bulo que la cebolla en los calcetines cure la neumonía", CEBOLLA),
        ("وزارة الصحة: لا صحة لما يتم تداوله بأن البصل في الجوارب يعالج الالتهاب الرئوي", BASAL),
    ],
)
def test_a_debunker_rejects_it(post, claim):
    assert post_stance(post, claim).stance == "rejects"


@pytest.mark.parametrize(
    "post",
    [
        "My aunt is convinced that onions in your socks cure pneumonia",
        "Is it true that onions in your socks cure pneumonia?",
        "sure, onions in your socks cure pneumonia, and my slippers do dentistry",
        f"{ONIONS} 🙄",
        f"{ONIONS} /s",
        "Home from hospital after pneumonia, in thick socks, eating onion soup",
        f"{ONIONS} "
        + "People keep sending me that one. " * 3
        + "I went for a long walk by the sea today. " * 30
        + "It is false.",
    ],
)
def test_reporting_asking_and_mocking_assert_nothing(post):
    assert post_stance(post, ONIONS).stance != "asserts"


@pytest.mark.parametrize(
    ("post", "asserts"),
    [
        (ONIONS, True),
        ("BREAKING: sleeping with onions in your socks cures pneumonia!!! https://t.co/a", True),
        (f"“{ONIONS}”", False),
        (ONIONS.replace(".", "?"), False),
        (ONIONS.replace("cures", "never cures"), False),
        (f"{ONIONS} And pigs fly.", False),
        ("onion in the socks is a cure for pneumonia", False),
    ],
)
def test_without_the_model_only_a_near_verbatim_repeat_asserts(post, asserts):
    assert (post_stance(post, ONIONS, with_model=False).stance == "asserts") == asserts


@pytest.mark.parametrize(
    ("post", "disputes"),
    [
        ("This story is fake", True),
        ("every word of this article is invented, and people are falling for it", True),
        ("Qué vergüenza de artículo, todo inventado", True),
        ("The climate hoax is finally exposed", False),
        ("Everyone needs to read this", False),
        ("They do not want you to read this", False),
        ("Wow", False),
        ("🔥", False),
    ],
)
def test_the_same_step_says_whether_a_post_disputes_its_link(post, disputes):
    assert (link_stance(post) == "rejects") == disputes


_PIECES = st.sampled_from(
    ["onions", "socks", "cure", "pneumonia", "no", "?", "。", "البصل", "洋葱", "🧅", "[SEP]", "\ud800"]
)
_POSTS = st.lists(_PIECES | st.text(max_size=8), max_size=200).map(" ".join)


@settings(max_examples=25)
@given(_POSTS)
def test_any_post_gets_an_answer_and_is_flagged_only_for_a_claim_that_it_is_about(encoder, post):
    (found,) = index_of([Item(1, "factcheck", "https://checks.example/1", ONIONS)], encoder).search([Query(post)])
    assert all(match.is_about and match.similarity >= 0.6 for match in found.evidence)


@settings(max_examples=40)
@given(st.text(max_size=900), st.text(max_size=300))
def test_a_pair_always_fits_the_model_and_no_text_can_spell_a_separator(post, claim):
    network = network_of(ENGLISH_STANCE)
    tokens = pair_tokens(network, f"{post} [SEP]", claim)
    assert len(tokens) <= MOST_TOKENS
    assert tokens.count(network.separator) == 2
