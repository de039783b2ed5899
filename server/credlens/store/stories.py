"""Which story a post or a link belongs to, and the posts of a story."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from sqlalchemy import Connection, func, select, union_all

from credlens.records import Post, Story
from credlens.store.bulk import insert_frame, rows_among
from credlens.store.schema import posts, stories, story_links, story_posts

if TYPE_CHECKING:
    import polars as pl

StoryKey = tuple[str, str]
"""A platform and a story's id."""


def add_members(connection: Connection, members: "pl.DataFrame", links: "pl.DataFrame") -> None:
    insert_frame(connection, story_posts, members)
    insert_frame(connection, story_links, links)


def of_posts(connection: Connection, platform: str, ids: Iterable[str]) -> dict[str, str]:
    """As the last refresh found it, for posts that name no story themselves."""
    query = select(story_posts.c.post_id, story_posts.c.story_id).where(story_posts.c.platform == platform)
    rows = rows_among(connection, query, story_posts.c.post_id, ids)
    return {row.post_id: row.story_id for row in rows}


def of_links(connection: Connection, links: Iterable[str]) -> dict[str, list[StoryKey]]:
    found: dict[str, list[StoryKey]] = {}
    for link, platform, story_id in rows_among(connection, select(story_links), story_links.c.link, links):
        found.setdefault(link, []).append((platform, story_id))
    return found


def described(connection: Connection, platform: str, story_id: str) -> Story | None:
    row = connection.execute(select(stories).filter_by(platform=platform, story_id=story_id)).first()
    return Story(*row) if row else None


def posts_of(connection: Connection, platform: str, story_id: str, limit: int) -> list[Post]:
    """The earliest first, and those without a time last."""
    named = select(posts).filter_by(platform=platform, story_id=story_id)
    members = select(story_posts.c.post_id).filter_by(platform=platform, story_id=story_id)
    found = select(posts).where(posts.c.platform == platform, posts.c.post_id.in_(members))
    both = union_all(named, found).subquery()
    query = select(both).order_by(both.c.created_at.asc().nulls_last(), both.c.post_id).limit(limit)
    return [Post(*row) for row in connection.execute(query)]


def titled(connection: Connection, words: list[str], limit: int) -> list[Story]:
    """The described stories whose title holds every word."""
    holds = [func.lower(stories.c.title).contains(word.lower(), autoescape=True) for word in words]
    return [Story(*row) for row in connection.execute(select(stories).where(*holds).limit(limit))]
