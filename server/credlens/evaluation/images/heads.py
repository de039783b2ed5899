"""How well CredNN tells images posted with rumours from others, and pleasant scenes from unpleasant ones."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress

import numpy as np

from credlens.evaluation.images.fitting import FOLDS, TASKS, Array, fit_head, held_out
from credlens.evaluation.images.samples import UNTOUCHED, Sample
from credlens.evaluation.images.shortcut import shortcut_rows
from credlens.evaluation.intervals import bootstrap, roc_auc, share
from credlens.evaluation.report import Cell, Table
from credlens.images.crednn import tone_of

TITLES = {"rumour": "Posted with a rumour", "positive": "Tone"}
_RUMOUR = TASKS["rumour"]
_METHODS = {
    "rumour": {
        "crednn": _RUMOUR,
        "ELA branch alone": replace(_RUMOUR, ela_say=1, scene_say=0),
        "sentiment branch alone": replace(_RUMOUR, ela_say=0),
    },
    "positive": {"sentiment branch": TASKS["positive"]},
}


def shipped_head(head: str, samples: Sequence[Sample], notes: list[str]) -> list[Table]:
    logits = {next(iter(_METHODS[head])): [sample.reading.heads[head] for sample in samples]}
    return _tables(head, "the shipped model", samples, logits, notes)


def cross_validated_head(head: str, samples: Sequence[Sample]) -> list[Table]:
    logits = {}
    for method, task in _METHODS[head].items():
        heads = held_out(samples, partial(fit_head, task=task))
        if heads is None:
            return []
        logits[method] = [fitted.logit(sample) for fitted, sample in zip(heads, samples, strict=True)]
    return _tables(head, f"{FOLDS}-fold by group", samples, logits, [])


def _tables(
    head: str, how: str, samples: Sequence[Sample], logits: Mapping[str, list[float]], notes: list[str]
) -> list[Table]:
    (positive,), (negative,) = TASKS[head].positive, TASKS[head].negative
    labels, folders = np.array([s.label for s in samples]), np.array([s.folder for s in samples])
    labelled = np.isin(labels, [positive, negative])
    rows: list[dict[str, Cell]] = []
    for folder in dict.fromkeys(folders[labelled].tolist()):
        inside = labelled & (folders == folder)
        for method, values in logits.items():
            rows.append(
                {"folder": folder, "method": method} | _figures(labels[inside] == positive, np.array(values)[inside])
            )
        rows += shortcut_rows(list(compress(samples, inside)), positive)
    main = np.array(next(iter(logits.values())))
    if head == "positive":
        tones = np.array([tone_of(logit) for logit in main[labelled]])
        right, named = (tones == labels[labelled]).sum(), (tones != "neutral").sum()
        notes = [*notes, f"A tone other than neutral was named for {named:,} images, and was right for {right:,}."]
    elif (everyday := np.isin(labels, UNTOUCHED)).any():
        over = (main[everyday] >= 0).sum()
        notes = [*notes, f"{over:,} of {everyday.sum():,} untouched photos that are no news also score 0.5 or more."]
    return [Table(f"{TITLES[head]}: {how}", rows, dict(Counter(labels[labelled].tolist())), notes)]


def _figures(truth: Array, logits: Array) -> dict[str, Cell]:
    called = logits >= 0
    return {
        "roc_auc": bootstrap(roc_auc, truth, logits),
        "accuracy": share((called == truth).sum(), len(truth)),
        "precision": share((called & truth).sum(), called.sum()),
        "recall": share((called & truth).sum(), truth.sum()),
    }
