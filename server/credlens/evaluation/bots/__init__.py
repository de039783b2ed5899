"""How well the bot score tells bots from humans, overall and in each group of accounts."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import polars as pl

from credlens.evaluation.bots.folders import read_accounts
from credlens.evaluation.intervals import bootstrap, roc_auc, share
from credlens.evaluation.report import Cell, Table
from credlens.progress import Progress, unwatched
from credlens.scoring.activity import Floats, Mask
from credlens.scoring.bots.model import shipped_model
from credlens.scoring.bots.training import FOLDS, held_out_folds, labelled_profiles, train

MIN_TO_TRAIN = 20  # Of each class.


def evaluate(paths: Sequence[Path], progress: Progress = unwatched) -> list[Table]:
    """Each path is a table of accounts with `label` (`bot` or `human`) and perhaps `group`, or its folder."""
    accounts = read_accounts(paths)
    profiles = labelled_profiles(accounts)
    counts = {"bot": int(profiles["bot"].sum()), "human": int((~profiles["bot"]).sum())}
    notes = []
    if skipped := len(accounts) - len(profiles):
        notes.append(f"Accounts left out for want of a label, an age or their counts: {skipped:,}.")
    if profiles.is_empty():
        return [Table("Bots", [], counts, [*notes, "There is no full profile labelled bot or human."])]

    model = shipped_model()
    scores = model.predict(profiles)
    notes.append("The shipped model learnt from botometer-2019: on those accounts only the 5-fold figures are fair.")
    shipped = _rows(profiles, scores, scores >= model.cut)
    if min(counts.values()) < MIN_TO_TRAIN:
        notes.append(f"Cross-validation was skipped: it needs {MIN_TO_TRAIN} bots and {MIN_TO_TRAIN} humans.")
        return [Table("Bots: the shipped model", shipped, counts, notes)]

    scores, flagged = np.zeros(len(profiles)), np.zeros(len(profiles), dtype=bool)
    for done, held_out in enumerate(held_out_folds(profiles)):
        progress("Cross-validating the bot model", done / FOLDS)
        model = train(profiles.filter(~held_out))
        scores[held_out] = model.predict(profiles.filter(held_out))
        flagged[held_out] = scores[held_out] >= model.cut
    return [
        Table("Bots: trained on these accounts, 5-fold", _rows(profiles, scores, flagged), counts),
        Table("Bots: the shipped model", shipped, counts, notes),
    ]


def _rows(profiles: pl.DataFrame, scores: Floats, flagged: Mask) -> list[dict[str, Cell]]:
    bot = profiles["bot"].to_numpy()
    names = profiles["group"].unique().sort()
    groups = [("all", np.ones(len(bot), dtype=bool))]
    groups += [(name, (profiles["group"] == name).to_numpy()) for name in names if len(names) > 1]
    return [
        {
            "group": name,
            "accounts": int(member.sum()),
            "roc_auc": bootstrap(roc_auc, bot[member], scores[member]),
            "bots_flagged": share(int((flagged & member & bot).sum()), int((member & bot).sum())),
            "humans_flagged": share(int((flagged & member & ~bot).sum()), int((member & ~bot).sum())),
        }
        for name, member in groups
    ]
