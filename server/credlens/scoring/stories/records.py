"""Plain counts of who shared labelled stories: the facts behind the evidence. Replies and likes are not shares."""

import numpy as np
import polars as pl

from credlens.scoring.activity import FAKE, REAL, Activity
from credlens.scoring.senad.engagements import Engagements


def sharing_records(activity: Activity, engagements: Engagements) -> tuple[pl.DataFrame, pl.DataFrame]:
    """For each story its sharers' records on other stories, and for each account its own."""
    shares = engagements.where(engagements.joins & engagements.shares)
    outcome = activity.label[shares.story]
    fake, real = (
        np.bincount(shares.account[outcome == label], minlength=activity.n_accounts) for label in (FAKE, REAL)
    )
    other_fake, other_real = fake[shares.account] - (outcome == FAKE), real[shares.account] - (outcome == REAL)
    counted = {
        "sharers": shares.story,
        "sharers_with_record": shares.story[other_fake + other_real > 0],
        "sharers_of_fakes": shares.story[other_fake > 0],
        "sharers_mostly_fake": shares.story[other_fake > other_real],
        "sharers_mostly_real": shares.story[other_real > other_fake],
    }
    stories = {name: np.bincount(story, minlength=activity.n_stories) for name, story in counted.items()}
    accounts = {"fake_shared": fake.astype(np.int32), "real_shared": real.astype(np.int32)}
    return pl.DataFrame(stories), pl.DataFrame(accounts)
