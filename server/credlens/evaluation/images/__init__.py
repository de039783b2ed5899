"""Figures for every image method, on labelled folders."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from credlens.errors import BadInputError
from credlens.evaluation.images.editing import cross_validated_editing, shipped_editing
from credlens.evaluation.images.exposure import shipped_exposure
from credlens.evaluation.images.fitting import LEAST_OF_A_CLASS
from credlens.evaluation.images.folders import LabelledImage, labelled_folders, read_folder
from credlens.evaluation.images.heads import cross_validated_head, shipped_head
from credlens.evaluation.images.lookalikes import lookalike_tables
from credlens.evaluation.images.provenance import provenance_table
from credlens.evaluation.images.samples import EDITING_LABELS, RUMOUR_LABELS, TONE_LABELS, Sample, measure
from credlens.evaluation.report import Table
from credlens.images.crednn import shipped_network
from credlens.images.tampering import shipped_fusion
from credlens.progress import Progress, unwatched

_MODELLED = (*EDITING_LABELS, *RUMOUR_LABELS, *TONE_LABELS)
_MOST_REFUSALS = 10
_NOT_REFITTED = f"Cross-validation was skipped: every fold needs {LEAST_OF_A_CLASS} images of each class to fit on"


def evaluate(paths: Sequence[Path], progress: Progress = unwatched) -> list[Table]:
    """Each path is a labelled folder, or a folder of them. The labels decide which methods are measured."""
    if not paths:
        raise BadInputError("Name a labelled folder of images: the store keeps no labelled image files.")
    images: list[LabelledImage] = []
    samples: list[Sample] = []
    refusals = []
    for folder in labelled_folders(paths):
        progress(f"Reading {folder.name}", None)
        opened, refused = read_folder(folder)
        images += [replace(image, group=f"{folder.name}/{image.group}") for image in opened]
        refusals += refused
        modelled = [image for image in opened if image.label in _MODELLED]
        for done, image in enumerate(modelled):
            progress(f"Examining {folder.name}", done / len(modelled))
            samples += measure(folder.name, image, shipped_network())
    if not images:
        raise BadInputError(" ".join(["There is no labelled image that opens.", *refusals[:1]]))
    if len(refusals) > _MOST_REFUSALS:
        refusals[_MOST_REFUSALS:] = [f"{len(refusals) - _MOST_REFUSALS:,} more files were left out."]
    progress("Cross-validating", None)
    return [*_model_tables(samples), *lookalike_tables(images, progress), provenance_table(images, refusals)]


def _model_tables(samples: Sequence[Sample]) -> list[Table]:
    exposure, tables = shipped_exposure(), []
    if judged := [sample for sample in samples if sample.label in EDITING_LABELS]:
        fair = cross_validated_editing(samples, frozenset(exposure.branch))
        skipped = [] if fair else [f"{_NOT_REFITTED}, and as many copy-moves with masks."]
        tables += fair + shipped_editing(judged, shipped_fusion(), exposure.warning(judged) + skipped)
    for head, labels in (("rumour", RUMOUR_LABELS), ("positive", TONE_LABELS)):
        if labelled := [sample for sample in samples if sample.label in labels]:
            fair = cross_validated_head(head, samples)
            tables += fair + shipped_head(
                head, samples, exposure.warning(labelled) + ([] if fair else [f"{_NOT_REFITTED}."])
            )
    return tables
