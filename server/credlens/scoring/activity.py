"""One platform's posts, accounts, stories and follows as integer-coded arrays: what every scoring method reads."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

Codes = NDArray[np.int32]
Floats = NDArray[np.float64]
Labels = NDArray[np.int8]
Mask = NDArray[np.bool_]

NONE = -1  # The code of a missing parent, story or post.
FAKE, REAL, UNLABELLED = 1, 0, -1

PROFILE_SCHEMA: dict[str, type[pl.DataType]] = {
    "handle": pl.String,
    "name": pl.String,
    "created_at": pl.Float64,
    "followers": pl.Int64,
    "following": pl.Int64,
    "posts": pl.Int64,
    "likes": pl.Int64,
    "verified": pl.Boolean,
    "protected": pl.Boolean,
    "description": pl.String,
    "observed_at": pl.Float64,
}
_ACCOUNT_SCHEMA: dict[str, type[pl.DataType]] = {"account_id": pl.String, "bot_score": pl.Float64, **PROFILE_SCHEMA}
_POST_SCHEMA: dict[str, type[pl.DataType]] = {
    **dict.fromkeys(["post_id", "account_id", "kind", "parent_id", "story_id", "link", "text"], pl.String),
    "created_at": pl.Float64,
}
_STORY_SCHEMA = dict.fromkeys(["story_id", "label", "title", "event"], pl.String)
_FOLLOW_SCHEMA = dict.fromkeys(["follower_id", "followed_id"], pl.String)


class Kind(IntEnum):
    POST = 0
    RESHARE = 1
    REPLY = 2
    LIKE = 3


@dataclass(frozen=True, eq=False)
class Activity:
    """A code is a position in `post_ids`, `account_ids` or `story_ids`. Unknown numbers are NaN."""

    # One entry a post, in the order of the posts frame.
    post_ids: pl.Series
    author: Codes
    time: Floats
    kind: NDArray[np.int8]
    parent: Codes  # NONE where no table describes the parent. Cycles are cut, so this is a forest.
    depth: Codes  # Steps up to the first post that has no described parent.
    story: Codes  # NONE for a post in no story, and for the repeats of a post id.

    # One entry an account: those of the accounts frame, then those that only posts or follows name.
    account_ids: pl.Series
    imported_bot_score: Floats

    # One entry a story: those of the stories frame, then those that only posts name.
    story_ids: pl.Series
    label: Labels
    titles: pl.Series
    events: pl.Series
    first_post: Codes  # The earliest original post, else the earliest engagement, else NONE.

    # One entry a distinct follow.
    follower: Codes
    followed: Codes

    # `account` (its code) and the columns of PROFILE_SCHEMA, for the accounts with more than a name.
    profiles: pl.DataFrame

    @property
    def n_posts(self) -> int:
        return len(self.post_ids)

    @property
    def n_accounts(self) -> int:
        return len(self.account_ids)

    @property
    def n_stories(self) -> int:
        return len(self.story_ids)

    @classmethod
    def from_frames(
        cls,
        posts: pl.DataFrame,
        accounts: pl.DataFrame | None = None,
        stories: pl.DataFrame | None = None,
        follows: pl.DataFrame | None = None,
    ) -> Self:
        """Code the four tables and group posts into stories. Absent columns count as unknown."""
        posts = conform(posts, _POST_SCHEMA)
        accounts = _first_of_each(conform(accounts, _ACCOUNT_SCHEMA), "account_id")
        stories = _first_of_each(conform(stories, _STORY_SCHEMA), "story_id")
        follows = conform(follows, _FOLLOW_SCHEMA).drop_nulls().unique(maintain_order=True)
        follows = follows.filter(pl.col("follower_id") != pl.col("followed_id"))

        account_ids = _distinct(accounts["account_id"], posts["account_id"], *follows.get_columns())
        time = posts["created_at"].to_numpy()
        kind = _kinds(posts)
        repeated = ~posts["post_id"].is_first_distinct().to_numpy()
        parent, depth = _forest(np.where(repeated, NONE, codes_of(posts["parent_id"], posts["post_id"])))
        names = _story_names(posts, kind, parent, repeated)
        story_ids = _distinct(stories["story_id"], names)
        story = codes_of(names, story_ids)

        described = stories.select("label", "title", "event")
        described = pl.concat([described, described.clear(len(story_ids) - len(stories))])
        imported_bot_score = np.full(len(account_ids), np.nan)
        imported_bot_score[: len(accounts)] = accounts["bot_score"].to_numpy()
        return cls(
            post_ids=posts["post_id"],
            author=codes_of(posts["account_id"], account_ids),
            time=time,
            kind=kind,
            parent=parent,
            depth=depth,
            story=story,
            account_ids=account_ids.alias("account_id"),
            imported_bot_score=imported_bot_score,
            story_ids=story_ids.alias("story_id"),
            label=_label_codes(described["label"]),
            titles=described["title"],
            events=described["event"],
            first_post=_first_posts(story, time, kind, len(story_ids)),
            follower=codes_of(follows["follower_id"], account_ids),
            followed=codes_of(follows["followed_id"], account_ids),
            profiles=_profiles(accounts),
        )

    def with_stories(self, *, titles: pl.Series | None = None, labels: pl.Series | None = None) -> Self:
        """A copy with other titles or labels (`fake`, `real` or null), each given in the order of `story_ids`."""
        if any(column is not None and len(column) != self.n_stories for column in (titles, labels)):
            raise ValueError("titles and labels need one entry a story")
        return replace(
            self,
            titles=self.titles if titles is None else titles.cast(pl.String),
            label=self.label if labels is None else _label_codes(labels),
        )


def conform(frame: pl.DataFrame | None, schema: Mapping[str, type[pl.DataType]]) -> pl.DataFrame:
    """Exactly the schema's columns, null where the frame lacks one."""
    if frame is None or frame.is_empty():
        return pl.DataFrame(schema=schema)
    absent = [pl.lit(None).alias(name) for name in schema if name not in frame.columns]
    return frame.with_columns(absent).select(pl.col(name).cast(dtype) for name, dtype in schema.items())


def codes_of(values: pl.Series, ids: pl.Series) -> Codes:
    """Where each value first occurs in `ids`, or NONE."""
    known = ids.to_frame("id").with_row_index("code")
    asked = values.to_frame("id").with_row_index("row").drop_nulls()
    found = asked.lazy().join(known.lazy(), on="id").select("row", "code").collect()
    codes = np.full(len(values), len(ids), dtype=np.int32)
    np.minimum.at(codes, found["row"].to_numpy(), found["code"].to_numpy().astype(np.int32))
    codes[codes == len(ids)] = NONE
    return codes


def _first_of_each(frame: pl.DataFrame, key: str) -> pl.DataFrame:
    return frame.filter(pl.col(key).is_not_null() & pl.col(key).is_first_distinct())


def _distinct(*columns: pl.Series) -> pl.Series:
    return pl.concat([column.alias("id") for column in columns]).drop_nulls().unique(maintain_order=True)


def _label_codes(labels: pl.Series) -> Labels:
    codes = labels.cast(pl.String).replace_strict({"fake": FAKE, "real": REAL}, default=UNLABELLED)
    return codes.fill_null(UNLABELLED).to_numpy().astype(np.int8)


def _kinds(posts: pl.DataFrame) -> NDArray[np.int8]:
    """An engagement of unknown kind counts as a reply, which endorses nothing."""
    named = pl.col("kind").replace_strict({kind.name.lower(): kind.value for kind in Kind}, default=None)
    guessed = pl.when(pl.col("parent_id").is_null()).then(Kind.POST.value).otherwise(Kind.REPLY.value)
    return posts.select(named.cast(pl.Int8).fill_null(guessed)).to_series().to_numpy().astype(np.int8)


def _climb(parent: Codes) -> tuple[Codes, Codes]:
    """Each post's topmost ancestor and its distance, by pointer doubling. Under a cycle, some post of the cycle."""
    top = np.where(parent == NONE, np.arange(len(parent), dtype=np.int32), parent)
    distance = (parent != NONE).astype(np.int32)
    climbing = np.flatnonzero(parent[top] != NONE)
    for _ in range(len(parent).bit_length()):
        above = top[climbing]
        distance[climbing] += distance[above]
        top[climbing] = top[above]
        climbing = climbing[parent[top[climbing]] != NONE]
    return top, distance


def _forest(parent: Codes) -> tuple[Codes, Codes]:
    """Parents and depths, once every post on a cycle has lost its parent."""
    top, depth = _climb(parent)
    on_cycle = top[parent[top] != NONE]
    if len(on_cycle):
        parent = parent.copy()
        parent[on_cycle] = NONE
        _, depth = _climb(parent)
    return parent, depth


def _story_names(posts: pl.DataFrame, kind: NDArray[np.int8], parent: Codes, repeated: Mask) -> pl.Series:
    """The id of each post's story: its own, its ancestor's, its link, or that of the post at the top."""
    has_story, has_link = posts["story_id"].is_not_null().to_numpy(), posts["link"].is_not_null().to_numpy()
    # An undated, empty post only stands for its author, so that a reshare can name that account.
    is_empty = (posts["created_at"].is_null() & posts["text"].is_null()).to_numpy()
    placeholder = (kind == Kind.POST) & ~has_story & ~has_link & is_empty
    follows_parent = (kind != Kind.POST) & ~has_story & (parent != NONE) & ~placeholder[parent]
    top, _ = _climb(np.where(follows_parent, parent, NONE))
    engaged = np.zeros(len(posts), dtype=bool)
    engaged[top[follows_parent]] = True
    orphan = (kind != Kind.POST) & (parent == NONE) & posts["parent_id"].is_not_null().to_numpy()
    root_id = pl.when(pl.Series(orphan)).then("parent_id").when(pl.Series(engaged)).then("post_id")
    own_name = pl.coalesce("story_id", "link", pl.lit("post:") + root_id)
    return posts.select(pl.when(pl.Series(~repeated)).then(own_name.gather(pl.Series(top)))).to_series()


def _first_posts(story: Codes, time: Floats, kind: NDArray[np.int8], n_stories: int) -> Codes:
    first = np.full(n_stories, NONE, dtype=np.int32)
    for candidates in (story != NONE, (story != NONE) & (kind == Kind.POST)):
        posts = np.flatnonzero(candidates)
        times = np.nan_to_num(time[posts], nan=np.inf)
        earliest = np.full(n_stories, np.inf)
        np.minimum.at(earliest, story[posts], times)
        posts = posts[times == earliest[story[posts]]]
        stories, position = np.unique(story[posts], return_index=True)
        first[stories] = posts[position]
    return first


def _profiles(accounts: pl.DataFrame) -> pl.DataFrame:
    facts = [name for name in PROFILE_SCHEMA if name not in ("handle", "name", "observed_at")]
    coded = accounts.with_row_index("account").select(pl.col("account").cast(pl.Int32), *PROFILE_SCHEMA)
    return coded.filter(pl.any_horizontal(pl.col(facts).is_not_null()))
