import numpy as np
import pytest

from credlens.images.crednn import NETWORK_FILE, WEIGHTS, Network, shipped_network
from credlens.images.decoding import decode
from credlens.images.tampering import FUSION_FILE
from scripts.train.crednn.corpus import read_corpus
from scripts.train.crednn.forgeries import Masked, splice, untouched, with_history
from tests.images.pictures import landscape, saved


@pytest.mark.parametrize("seed", range(5))
def test_a_scripted_forgerys_mask_marks_what_changed(seed):
    disc = (np.hypot(*np.mgrid[-40:40, -40:40]) < 36).astype(np.uint8) * 255
    host = landscape(seed)
    forged = splice(host, [Masked(landscape(99, 80, 80), disc)], np.random.default_rng(seed))
    changed = (forged.pixels != host).any(2)
    assert changed[forged.mask > 127].mean() > 0.99
    assert changed[forged.mask == 0].mean() < 0.02


@pytest.mark.parametrize("seed", range(5))
def test_the_jpeg_history_does_not_depend_on_the_label(seed):
    photo = untouched(landscape(0))
    clean, forged = (
        with_history(Masked(photo.pixels, photo.mask + on), np.random.default_rng(seed)) for on in (0, 255)
    )
    assert np.array_equal(clean.pixels, forged.pixels)
    assert forged.mask.shape == forged.pixels.shape[:2]


def test_a_weibo_folder_alone_retrains_the_rumour_head_and_keeps_the_rest(tmp_path):
    pytest.importorskip("onnx")
    pytest.importorskip("safetensors")
    from scripts.train.crednn.__main__ import train

    def picture(seed, tint):
        return saved((landscape(seed, 160, 128) * np.array(tint)).astype(np.uint8))

    red, blue = (1, 0.4, 0.4), (0.4, 0.4, 1)
    for name, tint, seeds in (("rumor_images", red, range(10)), ("nonrumor_images", blue, range(10, 20))):
        (tmp_path / "weibo" / name).mkdir(parents=True)
        for seed in seeds:
            (tmp_path / "weibo" / name / f"{seed}.jpg").write_bytes(picture(seed, tint))
    train(read_corpus([tmp_path / "weibo"]), tmp_path / "out", 0, None)

    network = Network((tmp_path / "out" / NETWORK_FILE).read_bytes())
    rumour, news = (network.read(decode(picture(50, tint))).heads for tint in (red, blue))
    assert rumour["rumour"] > 0 > news["rumour"]
    assert news["positive"] == shipped_network().read(decode(picture(50, blue))).heads["positive"]
    assert (tmp_path / "out" / FUSION_FILE).read_text() == (WEIGHTS / FUSION_FILE).read_text()
