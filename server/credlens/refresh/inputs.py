"""One platform's stored facts, in the shapes that scoring and evaluation read."""

from dataclasses import dataclass, fields, replace

import numpy as np
import polars as pl

from credlens.frames import with_links
from credlens.identity import RESHARE_MARK
from credlens.links.ratings import Ratings
from credlens.records import Account, Follow, Post, Story
from credlens.refresh.shares import disputing, shares_of, sources_in, with_short_links_expanded
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.activity import NONE, UNLABELLED, Activity, Kind
from credlens.settings import Settings
from credlens.store import decisions, frames, short_links
from credlens.store.database import Connection

LONGEST_TITLE = 1000


@dataclass(frozen=True, eq=False)
class Inputs:
    platform: str
    activity: Activity
    """Labelled by imports and decisions. A story that is no article, and has no title, has its first post's words."""
    shares: pl.DataFrame
    posts: pl.DataFrame
    """In the activity's order: text, and `named`, which says that the post names its story."""
    stories: pl.DataFrame
    """In the activity's order: story_id, and title, url and label as imported, `decided`, its first post's link,
    and `words`, which are its title or else its first post's."""


def network_options(settings: Settings) -> NetworkOptions:
    names = {field.name for field in fields(NetworkOptions)}
    return NetworkOptions(**settings.model_dump(include=names))


def load_inputs(connection: Connection, platform: str, ratings: Ratings) -> Inputs:
    posts = frames.whole(connection, Post, platform, without=("reshares", "likes", "note", "remembered_at"))
    posts = with_links(with_short_links_expanded(_each_reshare_once(posts), short_links.targets(connection)))
    described = frames.whole(connection, Story, platform)
    accounts, follows = (frames.whole(connection, kind, platform) for kind in (Account, Follow))
    activity = Activity.from_frames(posts, accounts, described, follows)

    decided = {
        made.key: made.value
        for made in decisions.in_force(connection).values()
        if (made.subject, made.platform) == ("story", platform)
    }
    first = pl.Series(activity.first_post).replace(NONE, None)
    stories = (
        activity.story_ids.to_frame()
        .join(described.select("story_id", "title", "url", "label"), on="story_id", how="left", maintain_order="left")
        .with_columns(
            decided=pl.col("story_id").replace_strict(decided, default=None, return_dtype=pl.String),
            link=posts["link"].gather(first),
        )
    )
    # A caption speaks of its own post, and says nothing of the article that others share too.
    stories = stories.with_columns(words=pl.coalesce("title", posts["text"].gather(first)).str.slice(0, LONGEST_TITLE))
    is_captioned = pl.col("title").is_null() & pl.col("link").eq_missing(pl.col("story_id"))
    titles = stories.select(pl.when(~is_captioned).then("words")).to_series()
    activity = activity.with_stories(titles=titles, labels=stories["decided"].fill_null(stories["label"]))

    sources = sources_in(posts, ratings)
    # Labels of both kinds, so that no feature can tell from this step which label a story has.
    in_labelled_story = np.append(activity.label, UNLABELLED)[activity.story] != UNLABELLED
    disputes = disputing(posts, sources, pl.Series(in_labelled_story))
    activity = replace(activity, kind=np.where(disputes.to_numpy(), Kind.REPLY, activity.kind).astype(np.int8))
    kept = posts.select("text", named=pl.col("story_id").is_not_null())
    return Inputs(platform, activity, shares_of(posts.filter(~disputes), sources), kept, stories)


def _each_reshare_once(posts: pl.DataFrame) -> pl.DataFrame:
    """A reshare that a page showed has a made-up id, and may also have come from the platform with its own."""
    made_up = pl.col("post_id").str.contains(RESHARE_MARK, literal=True)
    if not posts.select(made_up.any()).item():
        return posts
    has_twin = ((pl.col("kind") == "reshare") & ~made_up).any().over("account_id", "parent_id")
    return posts.filter(~(made_up & has_twin))
