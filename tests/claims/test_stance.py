"""Every case goes through a search, with and without the sentence model."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.claims.cleaning import clean
from credlens.claims.stance import stance
from tests.claims.models import stance_towards

QUAKE = "Earthquake kills 12 people in northern Chile"
RATES = "Central bank raises interest rates to 5% on Tuesday"
SANCTIONS = "Trump orders new sanctions on Iran"
POPE = "Pope Francis endorsed Donald Trump for president"
VACCINES = "Vaccines cause autism"
CHIP = "The Covid vaccine contains a microchip that tracks people"


@pytest.mark.parametrize(
    ("post", "headline"),
    [
        (QUAKE, QUAKE),
        ("BREAKING: earthquake kills twelve people in northern #Chile https://t.co/abc", QUAKE),
        ("Central bank raises interest rates to five percent", RATES),
        ("Pizza delivery driver gets a $2,084 tip", "Pizza delivery driver gets $2,000 tip"),
        ("About 100 homes destroyed by Oregon wildfire", "Oregon wildfire destroys 112 homes"),
        ("Thousands of homes destroyed by Oregon wildfire", "Oregon wildfire destroys 4,200 homes"),
        ("British army helicopter crashes during training flight", "UK army helicopter crashes during training flight"),
        ("Turkish parliament approves pension reform", "Turkey parliament approves pension reform"),
        ("Merkel meets Macron for climate talks", "Macron meets Merkel for climate talks"),
        ("The mayor will not seek a third term in office", "Mayor won't seek third term in office"),
        ("I can't believe an earthquake killed 12 people in northern Chile", QUAKE),
    ],
)
def test_a_headline_that_says_the_same_agrees(post, headline, either_encoder):
    assert stance_towards(post, "headline", headline, either_encoder) == "agrees"


@pytest.mark.parametrize(
    ("post", "headline"),
    [
        ("Twelve dead after quake hits northern Chile", QUAKE),
        ("Trump just hit Iran with fresh sanctions", SANCTIONS),
        ("Fidel Castro has died", "Fidel Castro dead at 90"),
    ],
)
def test_the_sentence_model_finds_agreement_in_other_words(post, headline, encoder):
    assert stance_towards(post, "headline", headline, encoder) == "agrees"


@pytest.mark.parametrize(
    ("post", "headline"),
    [
        ("Central bank will not raise interest rates", RATES),
        ("The president resigned from office this morning", "President has not resigned from office"),
        ("A shark swam down a flooded Houston highway", "No, a shark did not swim down a flooded Houston highway"),
        ("A shark swam down a flooded Houston highway", "Shark on flooded Houston highway is a hoax"),
        ("The airline is cancelling all summer flights", "Airline denies cancelling all summer flights"),
        ("Earthquake kills 1,200 people in northern Chile", QUAKE),
        ("Central bank raises interest rates to 15% on Tuesday", RATES),
        ("Central bank cuts interest rates to 5% on Tuesday", RATES),
        ("Singapore stocks end up 0.4 pct", "Singapore stocks end down 0.4 pct"),
    ],
)
def test_a_denial_a_debunk_or_a_changed_figure_disputes(post, headline, either_encoder):
    assert stance_towards(post, "headline", headline, either_encoder) == "disputes"


@pytest.mark.parametrize(
    ("post", "headline"),
    [
        ("Earthquake kills 12 people in northern Peru", QUAKE),
        ("Earthquake kills 12 people in southern Chile", QUAKE),
        ("Flood kills 12 people in northern Chile", QUAKE),
        ("The earthquake in Chile was caused by a secret weapon", QUAKE),
        ("Biden orders new sanctions on Iran", SANCTIONS),
        ("Trump orders new sanctions on Iraq", SANCTIONS),
        ("Iran orders new sanctions on Trump", SANCTIONS),
        ("Trump lifts sanctions on Iran", SANCTIONS),
        ("Trump orders nuclear strike on Iran", SANCTIONS),
        ("Central bank raises interest rates to 5% on Friday", RATES),
        ("Voting day moved to 4 November 2027", "Voting day moved to 4 November 2026"),
        ("Michelle Obama wins a Grammy award for memoir", "Barack Obama wins a Grammy award for memoir"),
        ("Obama arrested in Kenya on state visit", "Obama arrives in Kenya on state visit"),
        ("Austria bans social media for children", "Australia bans social media for children"),
        ("The factory is closing next spring", "Is the factory closing next spring?"),
        ("The factory is closing next spring", "Factory reportedly closing next spring"),
        ("Is the factory closing next spring?", "Factory closing next spring"),
        ("The mayor won't seek a third term", "Mayor rules out seeking a third term"),
    ],
)
def test_another_name_date_or_event_and_a_hedge_settle_nothing(post, headline, either_encoder):
    assert stance_towards(post, "headline", headline, either_encoder) == "related"


def test_a_vague_death_toll_far_from_the_headlines_is_not_corroborated(either_encoder):
    post = "Thousands dead as earthquake hits northern Chile"
    assert stance_towards(post, "headline", QUAKE, either_encoder) != "agrees"


@pytest.mark.parametrize(
    ("post", "claim"),
    [
        (VACCINES, VACCINES),
        (f"I still think {POPE}", POPE),
        ("WOW Pope Francis endorses Donald Trump for president!", POPE),
        ("This is not fake news: Pope Francis endorsed Donald Trump for president", POPE),
        ("They put microchips in the covid vaccine to track people", CHIP),
        ("Masks do not stop the spread of viruses", "Masks don't stop the spread of viruses"),
    ],
)
def test_a_post_that_repeats_a_checked_claim_agrees_with_it(post, claim, encoder):
    assert stance_towards(post, "factcheck", claim, encoder) == "agrees"


@pytest.mark.parametrize(
    ("post", "claim"),
    [
        ("Vaccines do not cause autism", VACCINES),
        ("Vaccines don’t cause autism, people", VACCINES),
        ("Study finds no link between vaccines and autism", VACCINES),
        ("The myth that vaccines cause autism needs to die", VACCINES),
        ("No, the Pope didn't endorse Trump", POPE),
        (f"Fake: {POPE}", POPE),
        (f"FALSE ❌ {POPE}", POPE),
        (f"“{POPE}” is a lie", POPE),
        (f"They say {POPE}. He didn't.", POPE),
        (f"{POPE}? This has been debunked so many times", POPE),
        ("There is no microchip in the Covid vaccine", CHIP),
    ],
)
def test_a_post_that_denies_a_checked_claim_disputes_it(post, claim, encoder):
    assert stance_towards(post, "factcheck", claim, encoder) == "disputes"
    assert stance_towards(post, "factcheck", claim, None) != "agrees"


@pytest.mark.parametrize(
    ("post", "claim"),
    [
        ("Do vaccines cause autism?", VACCINES),
        ("Some idiots still think vaccines cause autism", VACCINES),
        ('People who say "vaccines cause autism" are wrong', VACCINES),
        ("Vaccines prevent autism", VACCINES),
        ("Pope Francis endorsed Hillary Clinton for president", POPE),
        ("Pope Francis meets President Donald Trump", POPE),
        ("Donald Trump endorsed Pope Francis", POPE),
        (f"My uncle believes {POPE}", POPE),
        (f"Stop sharing the story that {POPE}", POPE),
        (f"{POPE}. Yeah right.", POPE),
        (f"{POPE}. Can anyone confirm?", POPE),
        (f"Fact check: {POPE}", POPE),
        (f"Rumour has it that {POPE}", POPE),
        ("Pope Francis", POPE),
        ("Masks stop the spread of viruses", "Masks do not stop the spread of viruses"),
        ("The city spent $2 million on the new stadium roof", "The city spent $200 million on the new stadium roof"),
        ("Pope Francis did not endorse Donald Trump", "No, Pope Francis did not endorse Donald Trump"),
    ],
)
def test_a_post_that_doubts_or_changes_a_checked_claim_is_not_accused(post, claim, either_encoder):
    assert stance_towards(post, "factcheck", claim, either_encoder) != "agrees"


@pytest.mark.xfail(reason="a known limit: the model reads two facts side by side as cause and effect", strict=True)
def test_naming_both_halves_of_a_claim_does_not_assert_it(encoder):
    assert stance_towards("My son has autism and got his vaccines", "factcheck", VACCINES, encoder) != "agrees"


_PIECES = st.sampled_from(
    ["not", "No,", "?", "12", "1,", "$", "thousands", "Iran", "U.S.", "fake", "up 3%", ".", "dies"]
)
_TEXTS = st.lists(_PIECES | st.text(max_size=5), max_size=10).map(" ".join).map(clean)


@given(_TEXTS, _TEXTS, st.sampled_from(["headline", "factcheck"]))
def test_any_two_texts_have_a_stance_and_no_headline_disputes_itself(post, other, kind):
    assert stance(post, other, kind) in ("agrees", "disputes", "related")
    assert stance(post, post, "headline") != "disputes"
