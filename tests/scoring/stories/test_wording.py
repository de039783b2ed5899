import numpy as np
import polars as pl
import pytest

from credlens.scoring.stories.repeats import Repeats
from credlens.scoring.stories.signals import KNOWN_CLAIM
from credlens.scoring.stories.wording import character_vectors, word_vectors

TITLES = pl.Series(
    [
        "Shark swims down flooded motorway in Houston",
        "SHARK swims down a flooded motorway in Houston! https://short.example/abc",
        "网传某地自来水含有避孕药，请大家转发",
        "请大家转发：某地自来水含有避孕药",
        "Council approves next year's budget https://short.example/abc",
        None,
    ]
)


def test_a_repeated_claim_is_found_in_any_script_and_a_shared_link_is_none():
    repeats = Repeats.among(character_vectors(TITLES), np.ones(6, dtype=bool))
    assert repeats.story[:4, 0].tolist() == [1, 0, 3, 2]
    assert (repeats.similarity[:, 0] >= KNOWN_CLAIM).tolist() == [True] * 4 + [False] * 2


def test_only_candidates_are_found():
    repeats = Repeats.among(character_vectors(TITLES), np.arange(6) == 0)
    assert set(repeats.story.ravel()) == {-1, 0}
    assert repeats.similarity[0].max() == 0


@pytest.mark.parametrize("vectors", [character_vectors, word_vectors])
@pytest.mark.parametrize("titles", [[], [None], ["", " ", "https://only.example"]])
def test_missing_titles_give_empty_rows(vectors, titles):
    matrix = vectors(pl.Series(titles, dtype=pl.String))
    assert (matrix.shape[0], matrix.nnz) == (len(titles), 0)
