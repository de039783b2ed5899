from dataclasses import replace

import numpy as np
import pytest

from credlens.errors import BadInputError
from credlens.evaluation import images as evaluation
from credlens.evaluation.images.editing import cross_validated_editing
from credlens.evaluation.images.exposure import Exposure
from credlens.evaluation.images.fitting import TASKS, fit_fusion, fit_head, folds
from credlens.evaluation.images.folders import labelled_folders, perceptual_hash, read_folder
from credlens.evaluation.images.heads import cross_validated_head
from credlens.evaluation.images.samples import Sample
from credlens.images.copy_move import Candidate, CopyTraits
from credlens.images.crednn import Reading
from credlens.images.findings import CopiedRegion
from tests.images.pictures import landscape, saved

LEFT_HALF = np.tile(np.arange(128) < 64, (128, 1))
REGION = CopiedRegion(matches=[((0.2, 0.5), (0.8, 0.5))], outlines=([(0.2, 0.5)], [(0.8, 0.5)]), mirrored=False)


def sample(number, label, signal=0.0, group=None):
    """Noise, with `signal` added to what the scene branch, the ELA branch's marks and the copy search report."""
    random = np.random.default_rng(number)
    scene = np.random.default_rng(number if group is None else 10_000 + group).normal(size=40) + signal
    reading = Reading(random.normal(size=4), scene, random.normal(size=(4, 4)) + signal, {"graphic": -5})
    candidate = Candidate(REGION, CopyTraits(random.normal() + 3 * signal, *random.normal(size=5)))
    mask = LEFT_HALF if label == "tampered" else None
    name = str(number if group is None else group)
    return Sample("set", label, name, number, (400, 300), reading, [candidate], (np.zeros(2), np.zeros(2)), mask)


def forgeries(count):
    return [sample(n, "tampered" if n % 2 else "authentic", n % 2) for n in range(count)]


def write_folder(folder, labels):
    folder.mkdir()
    for number in range(len(labels)):
        (folder / f"{number}.png").write_bytes(saved(landscape(number, 192, 144), "PNG"))
    rows = [f"{number}.png,{label}" for number, label in enumerate(labels)]
    (folder / "labels.csv").write_text("\n".join(["file,label", *rows]))
    return folder


def test_folds_hold_each_image_out_once_and_never_split_a_group():
    samples = [sample(n, "fake", group=n % 7) for n in range(40)]
    held = np.array(list(folds(samples)))
    assert (held.sum(0) == 1).all()
    assert len({(one.group, fold) for one, fold in zip(samples, held.argmax(0), strict=True)}) == 7


def test_a_head_learns_what_carries_over_to_new_groups():
    (table,) = cross_validated_head("rumour", [sample(n, "fake" if n % 2 else "real", n % 2) for n in range(60)])
    figures = {row["method"]: row["roc_auc"].value for row in table.rows}
    assert min(figures["crednn"], figures["sentiment branch alone"]) > 0.95
    assert figures["ELA branch alone"] < 0.7
    assert figures["size and JPEG tables, as served"] == 0.5


def test_recognising_an_event_earns_nothing():
    samples = [sample(n, "fake" if n % 2 else "real", group=n % 30) for n in range(120)]
    (table,) = cross_validated_head("rumour", samples)
    assert table.rows[0]["roc_auc"].value < 0.7


def test_too_few_images_fit_nothing():
    assert fit_head([sample(0, "fake"), sample(1, "real")], TASKS["rumour"]) is None
    assert fit_fusion(forgeries(8), frozenset()) is None


def test_the_cut_keeps_false_alarms_rare_on_new_photos():
    fusion = fit_fusion(forgeries(800), frozenset())

    def flagged(signal):
        new = [sample(n, "any", signal) for n in range(1000, 1500)]
        return np.mean([fusion.judge(one.reading, one.candidates).tampering >= 0.5 for one in new])

    assert flagged(0) <= 0.03
    assert flagged(1) > 0.7


def test_images_that_taught_the_branch_are_not_scored():
    ranking, *_ = cross_validated_editing(forgeries(120), frozenset(range(40)))
    assert ranking.counts == {"authentic": 40, "tampered": 40}


def test_an_abstention_counts_as_a_miss():
    tiny = [replace(one, size=(100, 100)) for one in forgeries(80)]
    _, flags = cross_validated_editing(tiny, frozenset())
    assert [(row["flagged"].value, row["abstained"].value) for row in flags.rows] == [(0, 1), (0, 1)]


def test_the_weibo_layout_is_read_and_copies_share_a_group(tmp_path):
    for name, seed, quality in [("rumor_images/a", 0, 90), ("rumor_images/b", 0, 60), ("nonrumor_images/c", 1, 90)]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(saved(landscape(seed), quality=quality))
    (real, fake, copy), _ = read_folder(tmp_path)
    assert [image.label for image in (real, fake, copy)] == ["real", "fake", "fake"]
    assert fake.group == copy.group != real.group


def test_a_folder_of_labelled_folders_stands_for_them_all(tmp_path):
    inside = [write_folder(tmp_path / name, ["fake"]) for name in "ab"]
    assert labelled_folders([tmp_path, inside[0] / "labels.csv"]) == inside


def test_a_small_folder_is_measured_with_notes_on_what_limits_the_figures(tmp_path, monkeypatch):
    folder = write_folder(tmp_path / "set", ["fake", "real", "authentic", "tampered", "positive", "real"])
    (folder / "5.png").write_text("not an image")
    exposure = Exposure(branch=[], anything=[perceptual_hash(landscape(0, 192, 144))])
    monkeypatch.setattr(evaluation, "shipped_exposure", lambda: exposure)
    tables = {table.title: table for table in evaluation.evaluate([folder])}
    rumours = tables["Posted with a rumour: the shipped model"]
    assert rumours.counts == {"fake": 1, "real": 1}
    assert "trained on 1 of these 2 images" in rumours.notes[0]
    assert "Cross-validation was skipped" in rumours.notes[1]
    assert "trained on" not in " ".join(tables["Signs of editing, ranking: the shipped model"].notes)
    assert tables["Seen before"].rows[0]["found"].value == 1
    assert "5.png was left out" in tables["Provenance, of the files as they came"].notes[0]


@pytest.mark.parametrize(
    ("table", "message"),
    [(None, "no labels.csv"), ("file,group\na.png,1", "no column label"), ("file,label\ngone.png,fake", "that opens")],
)
def test_an_unusable_folder_is_refused_with_the_cause(tmp_path, table, message):
    if table:
        (tmp_path / "labels.csv").write_text(table)
    with pytest.raises(BadInputError, match=message):
        evaluation.evaluate([tmp_path])


def test_no_folder_is_refused():
    with pytest.raises(BadInputError, match="Name a labelled folder"):
        evaluation.evaluate([])
