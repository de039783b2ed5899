import shutil

import numpy as np
import pytest

from credlens.claims.encoder import TOKENIZER_FILE, WEIGHT_FILES, find_model, load_encoder
from credlens.claims.index import ClaimIndex
from credlens.claims.topics import shipped_model
from credlens.errors import BadInputError
from tests.claims import models


def test_paraphrases_lie_closer_than_other_sentences(encoder):
    vectors = encoder.encode(["A quake hit Chile", "Chile struck by an earthquake", "I baked bread", "", "word " * 900])
    assert np.linalg.norm(vectors, axis=1) == pytest.approx(1, abs=1e-5)
    assert vectors[0] @ vectors[1] > 0.7 > 0.3 > vectors[0] @ vectors[2]


def test_a_vector_does_not_depend_on_the_rest_of_the_batch(encoder):
    assert np.array_equal(encoder.encode(["A quake hit Chile"])[0], encoder.encode(["x " * 50, "A quake hit Chile"])[1])


@pytest.mark.parametrize("name", ["nobody/no-such-model", "not a name!", "a/b/c"])
def test_a_model_that_is_not_on_this_machine_is_none(name):
    assert load_encoder(name) is None


def test_a_model_in_a_folder_works_like_the_cached_one(encoder, tmp_path):
    for file, name in zip(find_model(), (TOKENIZER_FILE, WEIGHT_FILES[-1]), strict=True):
        shutil.copy(file, tmp_path / name)
    copied, claim = load_encoder(str(tmp_path)), "Drinking bleach cures the coronavirus"
    assert models.stance_towards(claim, "factcheck", claim, copied) == "agrees"
    assert shipped_model().fits(copied)


def test_damaged_model_files_are_named(tmp_path):
    for name in (TOKENIZER_FILE, WEIGHT_FILES[-1]):
        (tmp_path / name).write_text("rubbish")
    with pytest.raises(BadInputError, match="cannot be loaded"):
        load_encoder(str(tmp_path))


def test_a_model_that_gives_every_sentence_one_vector_is_refused():
    flat = models.WordEncoder()
    flat.encode = lambda texts: np.full((len(texts), 4), 0.5, np.float32)
    with pytest.raises(BadInputError, match="does not tell sentences apart"):
        ClaimIndex(flat)


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)])
def test_a_missing_model_skips_tests_except_in_ci(ci, outcome, monkeypatch):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr(models, "_load_once", lambda: None)
    with pytest.raises(outcome, match="collect model"):
        models.sentence_model()
