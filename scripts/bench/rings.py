"""How well rings planted early in real stories are found: python -m scripts.bench.rings [FOLDER...]"""

import argparse
from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path

import numpy as np
import polars as pl

from credlens.scoring.activity import NONE, Activity, Codes
from credlens.scoring.communities.early import EARLY_HOURS, EarlyJoins
from credlens.scoring.communities.groups import coordinated_groups
from credlens.scoring.senad.engagements import HOUR
from scripts.bench.communities_data import CASCADES, read_activity

RINGS = 5


@dataclass(frozen=True)
class Plan:
    members: int = 12
    stories: int = 8
    turnout: float = 1.0  # The chance that a member joins one of the ring's stories.
    camouflage: int = 0  # Other stories that each member joins early, alone.
    recruited: bool = False  # Members are existing accounts, which keep their own early joins.


PLANS = {
    "all join 8 stories": Plan(),
    "all join 4 stories": Plan(stories=4),
    "80% join each of 6": Plan(stories=6, turnout=0.8),
    "70% join each of 8": Plan(turnout=0.7),
    "60% join each of 12, and 10 others each": Plan(stories=12, turnout=0.6, camouflage=10),
    "existing accounts, 80% join each of 8": Plan(turnout=0.8, recruited=True),
    "rings of 100, 80% join each of 8": Plan(members=100, turnout=0.8),
}


def planted(activity: Activity, plan: Plan, recruits: Codes, seed: int) -> tuple[Activity, list[Codes]]:
    """The activity with each ring's posts added, and each ring's accounts."""
    random = np.random.default_rng(seed)
    first_post = activity.first_post[activity.first_post != NONE]
    n_members = RINGS * plan.members
    accounts = activity.n_accounts + np.arange(n_members)
    if plan.recruited:
        accounts = random.choice(recruits, n_members, replace=False)
    rings = np.split(accounts.astype(np.int32), RINGS)
    joins = []
    for ring in rings:
        pushed = random.choice(first_post, plan.stories, replace=False)
        for member in ring:
            joined = [*pushed[random.random(plan.stories) < plan.turnout], *random.choice(first_post, plan.camouflage)]
            joins += [(member, post) for post in joined]
    author, parent = np.array(joins, dtype=np.int32).T
    time = activity.time[parent] + random.uniform(0, EARLY_HOURS * HOUR, len(parent))
    # Only the columns that say who joined which story when: the search reads no others.
    return replace(
        activity,
        author=np.append(activity.author, author),
        story=np.append(activity.story, activity.story[parent]),
        time=np.append(activity.time, time),
        account_ids=pl.concat([activity.account_ids, pl.Series([f"planted{n}" for n in range(n_members)])]),
    ), rings


def groups_of(activity: Activity) -> list[set[int]]:
    early = EarlyJoins.of(activity)
    groups = coordinated_groups(early.matrix, np.append(activity.author, NONE)[activity.first_post])
    return [set(early.accounts[group.members].tolist()) for group in groups]


def recovery(rings: list[Codes], groups: list[set[int]]) -> tuple[float, int]:
    """Pairwise F1 over the groups that hold a planted account, and the bystanders in them."""
    members = set(np.concatenate(rings).tolist())
    touched = [group for group in groups if group & members]
    true = {pair for ring in rings for pair in combinations(sorted(ring.tolist()), 2)}
    found = {pair for group in touched for pair in combinations(sorted(group), 2)}
    return 2 * len(true & found) / (len(true) + len(found)), sum(len(group - members) for group in touched)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    sets = [CASCADES / name for name in ("politifact", "gossipcop", "twitter1516", "weibo-ced")]
    parser.add_argument("folders", nargs="*", type=Path, default=sets)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    for folder in arguments.folders:
        activity = read_activity(folder)
        own = groups_of(activity)
        print(
            f"{folder.name}: {len(own)} groups of its own hold {sum(map(len, own))} of {activity.n_accounts:,} accounts"
        )
        recruits = np.setdiff1d(EarlyJoins.of(activity).accounts, [account for group in own for account in group])
        for name, plan in PLANS.items():
            with_rings, rings = planted(activity, plan, recruits, arguments.seed)
            f1, bystanders = recovery(rings, groups_of(with_rings))
            print(f"  {name}: pairwise F1 {f1:.2f}, {bystanders} bystanders")


if __name__ == "__main__":
    main()
