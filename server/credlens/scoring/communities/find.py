"""Communities and coordinated groups in one call, as a refresh runs them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from credlens.scoring.activity import FAKE, NONE, REAL, UNLABELLED, Activity, Codes, Floats, Labels
from credlens.scoring.communities.early import EARLY_HOURS, EarlyJoins
from credlens.scoring.communities.groups import Group, coordinated_groups
from credlens.scoring.communities.propagation import propagate_labels
from credlens.scoring.communities.reputation import MALICIOUS_ABOVE, maliciousness, reputation
from credlens.scoring.communities.samples import edge_sample, top_stories
from credlens.scoring.communities.shape import community_features, modularity, t_tests


@dataclass(frozen=True, eq=False)
class Communities:
    """Ids count from 0: communities from the largest, and groups from the least likely by chance."""

    accounts: pl.DataFrame
    """A row for each of the activity's accounts: account_id, community_id, reputation, reputation_without_bots,
    group_id and group_stories_joined, null outside a community or a group."""
    communities: pl.DataFrame
    """community_id, maliciousness, label (`malicious` or `benign`), both again `_without_bots`, and c1_… to c12_…"""
    community_stories: pl.DataFrame
    """community_id, story_id, members: each community's top stories."""
    edges: pl.DataFrame
    """community_id, source, target, weight: a bounded sample."""
    t_tests: pl.DataFrame
    """feature, malicious_mean, benign_mean, t, p."""
    groups: pl.DataFrame
    """group_id, members, stories, fake_stories, real_stories (labelled so), surprise."""
    group_stories: pl.DataFrame
    """group_id, story_id, members: the evidence for each group."""
    modularity: float
    notes: list[str]


def find_communities(
    activity: Activity,
    bot_score: Floats | None = None,
    *,
    early_hours: float = EARLY_HOURS,
    story_levels: pl.Series | None = None,
) -> Communities:
    """`bot_score` is by default the imported one. In reputations, `story_levels` stand in for missing labels."""
    bot_score = activity.imported_bot_score if bot_score is None else bot_score
    early = EarlyJoins.of(activity, early_hours)
    community = propagate_labels(early.matrix)
    label = _with_predictions(activity.label, story_levels)
    reputations = {
        "": reputation(early.matrix, label, bot_score[early.accounts]),
        "_without_bots": reputation(early.matrix, label),
    }
    features = community_features(early.matrix, community)
    communities = _labelled(reputations, community).hstack(features)
    groups = coordinated_groups(early.matrix, np.append(activity.author, NONE)[activity.first_post])
    grouped = early.accounts[_joined([group.members for group in groups])]
    group_id = np.repeat(np.arange(len(groups)), [len(group.members) for group in groups])
    accounts = {
        "account_id": activity.account_ids,
        "community_id": _by_account(activity, early.accounts, community.astype(np.int64)),
        **{f"reputation{kind}": _by_account(activity, early.accounts, values) for kind, values in reputations.items()},
        "group_id": _by_account(activity, grouped, group_id),
        "group_stories_joined": _by_account(activity, grouped, _joined([group.joined for group in groups])),
    }
    tests = t_tests(features, (communities["label"] == "malicious").to_numpy())
    return Communities(
        accounts=pl.DataFrame(accounts),
        communities=communities,
        community_stories=top_stories(activity, early, community),
        edges=edge_sample(activity, early, community),
        t_tests=tests,
        groups=_group_table(activity, groups),
        group_stories=_group_stories(activity, groups),
        modularity=modularity(early.matrix, community),
        notes=_notes(early, early_hours, label, tests),
    )


def _with_predictions(label: Labels, story_levels: pl.Series | None) -> Labels:
    if story_levels is None:
        return label
    predicted = story_levels.cast(pl.String).replace_strict({"low": FAKE, "high": REAL}, default=UNLABELLED)
    return np.where(label == UNLABELLED, predicted.to_numpy(), label).astype(np.int8)


def _labelled(reputations: dict[str, Floats], community: Codes) -> pl.DataFrame:
    columns = {}
    for kind, values in reputations.items():
        columns[f"maliciousness{kind}"] = mean = maliciousness(values, community)
        columns[f"label{kind}"] = np.where(mean > MALICIOUS_ABOVE, "malicious", "benign")
    return pl.DataFrame(columns).with_row_index("community_id").cast({"community_id": pl.Int64})


def _by_account(activity: Activity, accounts: Codes, values: NDArray[Any]) -> pl.Series:
    order = np.argsort(accounts)
    known = pl.Series(values[order])
    return known.clear(activity.n_accounts).scatter(accounts[order], known)


def _joined(parts: list[NDArray[Any]]) -> NDArray[np.int64]:
    return np.concatenate([np.zeros(0, dtype=np.int64), *parts])


def _group_table(activity: Activity, groups: list[Group]) -> pl.DataFrame:
    counts = ["group_id", "members", "stories", "fake_stories", "real_stories"]
    rows = []
    for number, group in enumerate(groups):
        fake, real = (int((activity.label[group.stories] == outcome).sum()) for outcome in (FAKE, REAL))
        rows.append((number, len(group.members), len(group.stories), fake, real, group.surprise))
    return pl.DataFrame(rows, schema={**dict.fromkeys(counts, pl.Int64), "surprise": pl.Float64}, orient="row")


def _group_stories(activity: Activity, groups: list[Group]) -> pl.DataFrame:
    columns = {
        "group_id": np.repeat(np.arange(len(groups)), [len(group.stories) for group in groups]),
        "story_id": activity.story_ids.gather(_joined([group.stories for group in groups])),
        "members": _joined([group.turnout for group in groups]),
    }
    return pl.DataFrame(columns).sort("group_id", "members", descending=[False, True], maintain_order=True)


def _notes(early: EarlyJoins, hours: float, label: Labels, tests: pl.DataFrame) -> list[str]:
    if not len(early.accounts):
        return [f"Communities were skipped: no two accounts have dated posts in a story's first {hours:g} h."]
    notes = []
    if (label == UNLABELLED).all():
        notes.append("Reputations in communities rest on bot scores alone: no story is labelled.")
    if tests.is_empty():
        notes.append("The t-tests of communities were skipped: they need two malicious and two benign ones.")
    return notes
