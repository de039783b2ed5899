"""Profile fields as numbers, with age measured when the profile was seen."""

import numpy as np
import polars as pl

from credlens.scoring.activity import NONE, Activity

DAY = 86_400.0


def observed_profiles(activity: Activity) -> pl.DataFrame:
    """The profiles, where one with no `observed_at` counts as seen at the account's latest post."""
    latest = np.full(activity.n_accounts, np.nan)
    authored = activity.author != NONE
    np.fmax.at(latest, activity.author[authored], activity.time[authored])
    last_post = pl.Series(latest[activity.profiles["account"].to_numpy()], nan_to_null=True)
    return activity.profiles.with_columns(pl.col("observed_at").fill_null(last_post))


def age_in_days() -> pl.Expr:
    return ((pl.col("observed_at") - pl.col("created_at")) / DAY).clip(1)


def is_full() -> pl.Expr:
    """Whether a profile says enough to be scored."""
    return pl.all_horizontal(pl.col("created_at", "observed_at", "followers", "following", "posts").is_not_null())


def bot_features(profiles: pl.DataFrame) -> pl.DataFrame:
    """Counts, their rates and ratios on a log scale, and the make-up of the names. Null where unknown."""
    age = age_in_days().log1p()
    count = {name: pl.col(name).clip(0).log1p() for name in ("followers", "following", "posts", "likes")}
    handle = pl.col("handle").str.extract(r"^@?([^.@]*)")  # Without the server that some platforms append.
    # Files cannot tell an empty description from an unknown one; it is empty where all else is known.
    described = pl.col("description").is_not_null() | pl.all_horizontal(pl.col("name", "likes").is_not_null())
    return profiles.select(
        age=age,
        **count,
        **{f"{name}_a_day": value - age for name, value in count.items()},
        followers_to_following=count["followers"] - count["following"],
        followers_to_posts=count["followers"] - count["posts"],
        likes_to_posts=count["likes"] - count["posts"],
        verified="verified",
        handle_length=handle.str.len_chars(),
        handle_digits=handle.str.count_matches(r"\d"),
        name_length=pl.col("name").str.len_chars(),
        name_digits=pl.col("name").str.count_matches(r"\d"),
        name_spaces=pl.col("name").str.count_matches(" "),
        name_signs=pl.col("name").str.count_matches(r"[^\w ]"),
        description_length=pl.when(described).then(pl.col("description").fill_null("").str.len_chars()),
    ).cast(pl.Float32)
