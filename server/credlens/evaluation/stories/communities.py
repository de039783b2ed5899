"""The fake-news communities paper's two results: how far predicted labels agree, and how the two kinds differ."""

import numpy as np

from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table
from credlens.scoring.activity import FAKE, REAL, UNLABELLED, Activity, Floats, Labels, Mask
from credlens.scoring.communities.early import EarlyJoins
from credlens.scoring.communities.propagation import propagate_labels
from credlens.scoring.communities.reputation import MALICIOUS_ABOVE, maliciousness, reputation
from credlens.scoring.communities.shape import community_features, t_tests


def community_tables(activity: Activity, bot_score: Floats, leans: dict[str, Floats]) -> list[Table]:
    """`leans` are held-out answers by method, above a half for fake. No tables where there are no communities."""
    early = EarlyJoins.of(activity)
    if not len(early.accounts):
        return []
    community = propagate_labels(early.matrix)

    def malicious(label: Labels, bots: Floats | float) -> Mask:
        return maliciousness(reputation(early.matrix, label, bots), community) > MALICIOUS_ABOVE

    variants: dict[str, Floats | float] = {"with bot scores": bot_score[early.accounts], "without": 0.0}
    rows: list[dict[str, Cell]] = []
    for variant, bots in variants.items():
        truth = malicious(activity.label, bots)
        calls = {method: malicious(_as_labels(lean), bots) for method, lean in leans.items()}
        calls["always benign"] = np.zeros_like(truth)
        rows += [
            {"stories_labelled_by": by, "reputation": variant, **_agreement(truth, call)} for by, call in calls.items()
        ]
    truth = malicious(activity.label, bot_score[early.accounts])
    counts = {"malicious": int(truth.sum()), "benign": int((~truth).sum())}
    note = "This is agreement with the same algorithm fed the true story labels: nobody has labelled the communities."
    tables = [Table("Communities: labels from held-out story predictions", rows, counts, [note])]
    if tests := t_tests(community_features(early.matrix, community), truth).to_dicts():
        tables.append(Table("Communities: malicious against benign, by Welch's t-test", tests, counts))
    return tables


def _as_labels(lean: Floats) -> Labels:
    return np.select([lean > 0.5, lean <= 0.5], [FAKE, REAL], UNLABELLED).astype(np.int8)


def _agreement(truth: Mask, call: Mask) -> dict[str, Cell]:
    both = int((truth & call).sum())
    return {
        "agreement": share(int((truth == call).sum()), len(truth)),
        "precision": share(both, int(call.sum())),
        "recall": share(both, int(truth.sum())),
    }
