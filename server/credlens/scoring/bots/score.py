"""Each account's bot score: the imported one, else the shipped model's, else none."""

from dataclasses import dataclass

import numpy as np

from credlens.scoring.activity import Activity, Floats, Mask
from credlens.scoring.bots.model import shipped_model
from credlens.scoring.bots.profiles import is_full, observed_profiles

IMPORTED_CUT = 0.9  # We cannot measure another tool's scores, so only the top of its scale is mentioned.


@dataclass(frozen=True, eq=False)
class BotScores:
    """One entry an account. Automated is not malicious, and the model was validated on X only."""

    score: Floats  # From 0 to 1, or NaN.
    imported: Mask
    automated: Mask  # High enough to mention to a reader.
    notes: list[str]


def score_bots(activity: Activity) -> BotScores:
    model = shipped_model()
    score = activity.imported_bot_score.copy()
    imported = ~np.isnan(score)
    profiles = observed_profiles(activity).filter(is_full())
    profiles = profiles.filter(~imported[profiles["account"].to_numpy()])
    score[profiles["account"].to_numpy()] = model.predict(profiles)
    skipped = int(np.isnan(score).sum())
    note = f"Accounts with no bot score, which needs their age and counts of followers, follows and posts: {skipped:,}."
    automated = score >= np.where(imported, IMPORTED_CUT, model.cut)
    return BotScores(score, imported, automated, [note] if skipped else [])
