import csv
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from sklearn.datasets import load_sample_image

from credlens.evaluation.images.folders import as_served
from credlens.images.crednn import WEIGHTS
from credlens.images.decoding import decode
from credlens.images.examine import examine
from credlens.images.findings import SIGNS_OF_EDITING, ImageFindings
from credlens.images.fingerprint import fingerprint, is_current
from credlens.images.resizing import resize
from tests.images.pictures import landscape, saved, text_card, with_copy
from tests.shared_data import SHARED, needs_shared

PHOTO = resize(load_sample_image("china.jpg"), 384, 256)


@pytest.fixture(autouse=True)
def quick_text(monkeypatch):
    monkeypatch.setattr("credlens.images.examine.read_text", lambda pixels: "words")


def findings(pixels, **options):
    return examine(as_served(pixels), **options).findings


@pytest.mark.parametrize("quality", [50, 80, 98])
def test_an_untouched_photo_shows_no_editing_however_it_was_saved(quality):
    found = examine(saved(PHOTO, quality=quality)).findings
    assert found.tampering < SIGNS_OF_EDITING
    assert (found.abstention, found.copy_move, found.pasted_region) == (None, None, None)


def test_a_copied_region_is_flagged_and_drawn_at_both_ends():
    found = findings(with_copy(landscape(0)))
    assert found.tampering >= SIGNS_OF_EDITING
    centres = sorted((np.mean(outline, 0) * (384, 256)).tolist() for outline in found.copy_move.outlines)
    assert np.abs(np.array(centres) - [(70, 80), (283, 181)]).max() < 15


def test_a_mirrored_copy_is_drawn_as_mirrored():
    assert findings(with_copy(landscape(0), mirrored=True)).copy_move.mirrored


def test_a_copy_is_drawn_on_the_image_as_it_is_shown():
    exif = Image.Exif()
    exif[0x0112] = 6
    found = examine(saved(np.rot90(with_copy(landscape(0))), exif=exif, quality=85)).findings
    assert (found.width, found.height) == (384, 256)
    assert np.allclose(
        min(np.mean(outline, 0).tolist() for outline in found.copy_move.outlines), (0.18, 0.31), atol=0.06
    )


def test_a_fast_check_reads_no_text_and_does_not_judge_editing():
    fast, full = (findings(with_copy(PHOTO), fast=fast) for fast in (True, False))
    assert (fast.text, full.text) == (None, "words")
    assert (fast.tampering, fast.abstention, full.abstention) == (None, "not_checked", None)
    assert (fast.crednn, fast.tone) == (full.crednn, full.tone)


def test_a_screenshot_is_not_judged_for_editing():
    found = findings(text_card(*["The same line, again and again"] * 5))
    assert (found.tampering, found.abstention, found.copy_move) == (None, "screenshot_or_meme", None)


@pytest.mark.parametrize(("height", "abstention"), [(127, "too_small"), (128, None)])
def test_a_small_image_is_not_judged_for_editing(height, abstention):
    found = findings(resize(PHOTO, 192, height))
    assert found.abstention == abstention
    assert (found.tampering is None) == bool(abstention)


def test_findings_survive_json_and_come_with_the_files_fingerprint():
    data = as_served(with_copy(landscape(0)))
    examined = examine(data)
    assert ImageFindings.model_validate_json(examined.findings.model_dump_json()) == examined.findings
    assert examined.fingerprint == fingerprint(data)


def test_checks_on_several_threads_agree_with_one():
    files = [as_served(PHOTO), as_served(with_copy(landscape(0)))]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(examine, files * 2)) == [examine(data) for data in files] * 2


SIDES = st.sampled_from([1, 2, 17, 128, 300, 4000])


@settings(max_examples=20)
@given(st.tuples(SIDES, SIDES).filter(lambda size: size[0] * size[1] < 600_000), st.sampled_from([1, 2, 256]))
def test_any_shape_gets_finite_scores(size, shades):
    pixels = np.random.default_rng(0).integers(shades, size=(*size, 3), dtype=np.uint8)
    examined = examine(saved(pixels, "BMP"))
    found = examined.findings
    assert all(0 <= score <= 1 for score in (found.crednn, found.positivity, found.tampering or 0))
    assert (found.tampering is None) == (found.abstention is not None)
    assert is_current(examined.fingerprint)


def test_the_weights_stay_under_25_megabytes():
    assert 10**6 < sum(file.stat().st_size for file in WEIGHTS.iterdir()) <= 25 * 10**6


def test_webp_is_known_by_its_bytes():
    assert examine(saved(PHOTO, "WEBP"), fast=True).findings.format == "WEBP"


@needs_shared
def test_real_copy_moves_are_flagged_far_more_often_than_their_originals():
    folder = SHARED / "images" / "tamper_casia1"
    rows = list(csv.DictReader((folder / "labels.csv").read_text().splitlines()))

    def flagged(detail):
        files = [folder / row["file"] for row in rows if row["detail"] == detail][:20]
        return sum((findings(decode(file.read_bytes()).pixels).tampering or 0) >= SIGNS_OF_EDITING for file in files)

    assert flagged("copy-move") >= 12
    assert flagged("") <= 1
