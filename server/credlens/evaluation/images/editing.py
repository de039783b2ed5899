"""How well `tampering` finds edits, and how often it accuses an untouched image."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, pairwise

import numpy as np

from credlens.evaluation.images.fitting import FOLDS, TASKS, fit_fusion, fit_head, held_out
from credlens.evaluation.images.samples import EDITING_LABELS, Sample
from credlens.evaluation.images.shortcut import shortcut_rows
from credlens.evaluation.intervals import bootstrap, roc_auc, share
from credlens.evaluation.report import Cell, Table
from credlens.images.findings import SIGNS_OF_EDITING, Point
from credlens.images.tampering import Editing, Fusion, pasted_score, reason_to_abstain

_BANDS = (0, 0.02, 0.1, SIGNS_OF_EDITING, 0.9, 1)


@dataclass(frozen=True)
class _Outcome:
    """`editing` is None where the check abstains."""

    sample: Sample
    copy_strength: float
    editing: Editing | None


def shipped_editing(samples: Sequence[Sample], fusion: Fusion, notes: list[str]) -> list[Table]:
    outcomes = [_outcome(sample, fusion, sample.reading.heads["graphic"]) for sample in samples]
    return _tables("the shipped model", outcomes, notes)


def cross_validated_editing(samples: Sequence[Sample], taught: frozenset[int]) -> list[Table]:
    """The fusion and the abstention are refitted in each fold; the ELA branch's own images are not scored."""
    fusions = held_out(samples, lambda training: fit_fusion(training, taught))
    if fusions is None:
        return []
    heads = held_out(samples, lambda training: fit_head(training, TASKS["graphic"]))
    graphic = [heads[row].logit(s) if heads else s.reading.heads["graphic"] for row, s in enumerate(samples)]
    outcomes = [
        _outcome(sample, fusion, logit)
        for sample, fusion, logit in zip(samples, fusions, graphic, strict=True)
        if sample.label in EDITING_LABELS and sample.digest not in taught
    ]
    notes = ["Images that fine-tuned the ELA branch are left out."]
    notes += (
        [] if heads else ["There are too few memes and screenshots to refit the abstention: it is the shipped one."]
    )
    return _tables(f"{FOLDS}-fold by group", outcomes, notes)


def _outcome(sample: Sample, fusion: Fusion, graphic: float) -> _Outcome:
    if reason_to_abstain(*sample.size, graphic):
        return _Outcome(sample, 0.0, None)
    strength = max(map(fusion.copy_strength, sample.candidates), default=0.0)
    return _Outcome(sample, strength, fusion.judge(sample.reading, sample.candidates))


def _tables(how: str, outcomes: Sequence[_Outcome], notes: list[str]) -> list[Table]:
    counts = dict(Counter(outcome.sample.label for outcome in outcomes))
    ranking: list[dict[str, Cell]] = []
    flags: list[dict[str, Cell]] = []
    for folder in dict.fromkeys(outcome.sample.folder for outcome in outcomes):
        inside = [outcome for outcome in outcomes if outcome.sample.folder == folder]
        labels = sorted({outcome.sample.label for outcome in inside})
        ranking += _ranking_rows(inside) if "tampered" in labels and len(labels) > 1 else []
        flags += [_flag_row([outcome for outcome in inside if outcome.sample.label == label]) for label in labels]
    tables = [
        Table(f"Signs of editing, ranking: {how}", ranking, counts, [*notes, "An abstention ranks lowest."]),
        Table(f"Signs of editing, from {SIGNS_OF_EDITING}: {how}", flags, counts, notes),
        Table(f"Signs of editing, by score: {how}", _band_rows(outcomes), counts, notes),
        Table(f"Signs of editing, by the region drawn: {how}", _region_rows(outcomes), counts, notes),
    ]
    return [table for table in tables if table.rows]


def _ranking_rows(outcomes: Sequence[_Outcome]) -> list[dict[str, Cell]]:
    samples = [outcome.sample for outcome in outcomes]
    edited = np.array([sample.label == "tampered" for sample in samples])
    methods = {
        "tampering": [o.editing.tampering if o.editing else 0 for o in outcomes],
        "ELA branch alone": [pasted_score(o.sample.reading.pasted) if o.editing else -np.inf for o in outcomes],
        "copy-move alone": [o.copy_strength for o in outcomes],
    }
    rows: list[dict[str, Cell]] = [
        {"folder": samples[0].folder, "method": method, "roc_auc": bootstrap(roc_auc, edited, np.array(scores))}
        for method, scores in methods.items()
    ]
    return rows + shortcut_rows(samples, "tampered")


def _flag_row(outcomes: Sequence[_Outcome]) -> dict[str, Cell]:
    total = len(outcomes)
    return {
        "folder": outcomes[0].sample.folder,
        "label": outcomes[0].sample.label,
        "images": total,
        "flagged": share(sum(_flagged(outcome.editing) for outcome in outcomes), total),
        "abstained": share(sum(outcome.editing is None for outcome in outcomes), total),
    }


def _band_rows(outcomes: Sequence[_Outcome]) -> list[dict[str, Cell]]:
    judged = [
        (outcome.editing.tampering, outcome.sample.label == "tampered") for outcome in outcomes if outcome.editing
    ]
    bands = np.digitize([score for score, _ in judged], _BANDS[1:-1])
    rows: list[dict[str, Cell]] = []
    for band, (low, high) in enumerate(pairwise(_BANDS)):
        if edited := [is_edited for _, is_edited in compress(judged, bands == band)]:
            rows.append(
                {"tampering": f"{low} to {high}", "images": len(edited), "edited": share(sum(edited), len(edited))}
            )
    return rows


def _region_rows(outcomes: Sequence[_Outcome]) -> list[dict[str, Cell]]:
    judged = [(outcome.sample, outcome.editing) for outcome in outcomes if outcome.editing]
    drawn: dict[str, list[tuple[Sample, Sequence[list[Point]]]]] = {
        "copy": [(sample, found.copy_move.outlines) for sample, found in judged if found.copy_move],
        "pasted": [(sample, [found.pasted_region]) for sample, found in judged if found.pasted_region],
    }
    rows: list[dict[str, Cell]] = []
    for kind, regions in drawn.items():
        masked = [(sample, outlines) for sample, outlines in regions if sample.mask is not None]
        row: dict[str, Cell] = {
            "region": kind,
            "images": len(regions),
            "edited": share(sum(sample.label == "tampered" for sample, _ in regions), len(regions)),
            "centred_on_the_mask": share(sum(_centred_on_edit(*pair) for pair in masked), len(masked)),
        }
        rows += [row] if regions else []
    return rows


def _centred_on_edit(sample: Sample, outlines: Sequence[list[Point]]) -> bool:
    return sample.changed_share([tuple(np.mean(outline, 0)) for outline in outlines]) > 0


def _flagged(found: Editing | None) -> bool:
    return found is not None and found.tampering >= SIGNS_OF_EDITING
