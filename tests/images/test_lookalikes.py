from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.evaluation.images.folders import as_served
from credlens.evaluation.images.reposts import REPOSTS, captioned
from credlens.images import lookalikes
from credlens.images.fingerprint import fingerprint, fingerprint_pixels, is_current
from credlens.images.lookalikes import LookalikeIndex
from tests.images.pictures import landscape, text_card


@cache
def known(seed):
    return fingerprint_pixels(landscape(seed))


def keys(index, pixels):
    return [match.key for match in index.find(fingerprint(as_served(pixels)))]


@pytest.fixture(scope="module")
def index():
    return LookalikeIndex((seed, known(seed)) for seed in range(12))


@pytest.mark.parametrize("repost", REPOSTS)
def test_a_repost_finds_its_original_and_nothing_else(index, repost):
    (match,) = index.find(fingerprint(as_served(REPOSTS[repost](landscape(3)))))
    assert (match.key, match.mirrored) == (3, "mirrored" in repost)


def test_a_new_picture_matches_nothing(index):
    assert [keys(index, landscape(seed)) for seed in range(20, 25)] == [[]] * 5


def test_a_shared_caption_is_no_match():
    assert keys(LookalikeIndex([("known", fingerprint_pixels(captioned(landscape(0))))]), captioned(landscape(1))) == []


def test_cards_with_other_words_do_not_match():
    card = text_card("The bridge is closed today", "and traffic is diverted", "through the old town")
    other = text_card("Schools open on Monday", "after the long holiday", "says the city council")
    index = LookalikeIndex([("card", fingerprint_pixels(card))])
    assert (keys(index, card), keys(index, other)) == (["card"], [])


def test_blank_images_do_not_match_each_other():
    blank = np.full((200, 200, 3), 255, np.uint8)
    assert keys(LookalikeIndex([("blank", fingerprint_pixels(blank))]), blank) == []


@pytest.mark.parametrize("stored", [b"", b"\1" * 10, b"\0" + known(0)[1:]], ids=["empty", "short", "older"])
def test_a_fingerprint_of_another_version_is_refused(stored):
    assert is_current(known(0))
    assert not is_current(stored)
    with pytest.raises(BadInputError, match="another version"):
        LookalikeIndex().add("key", stored)


@settings(max_examples=25)
@given(st.lists(st.tuples(st.sampled_from("abcd"), st.none() | st.integers(0, 2)), max_size=12))
def test_the_index_follows_additions_replacements_and_removals(changes):
    index, expected = LookalikeIndex(), {}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(lookalikes, "_RECENT_CODES", 100)
        for key, seed in changes:
            if seed is None:
                index.remove(key)
                expected.pop(key, None)
            else:
                index.add(key, known(seed))
                expected[key] = seed
    assert len(index) == len(expected)
    for seed in range(3):
        assert {match.key for match in index.find(known(seed))} == {key for key in expected if expected[key] == seed}
