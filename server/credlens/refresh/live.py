"""Scoring a few accounts at once from their own links, between refreshes."""

from collections.abc import Collection

import polars as pl

from credlens.frames import frame_of, with_links
from credlens.identity import account_key
from credlens.links.ratings import Ratings
from credlens.records import Post
from credlens.refresh.shares import disputing, shares_of, sources_in, with_short_links_expanded
from credlens.scoring.own_links import link_records, standing_of
from credlens.store import aliases, scores, short_links, social, state
from credlens.store.database import Connection
from credlens.store.scores import Scored


def rescore(connection: Connection, ratings: Ratings, platform: str, accounts: Collection[str]) -> None:
    """What else the last refresh knew of each account stays as it was."""
    keys = {account_key(platform, account) for account in accounts}
    moved = aliases.targets(connection, platform, "account", keys)
    keys = {moved.get(key, key) for key in keys}
    published = scores.find(connection, "accounts", platform, keys)
    changed = []
    for tally in link_records(shares_by(connection, ratings, platform, keys)).iter_rows(named=True):
        before = published.get(key := tally.pop("account_id"))
        details = (before.details if before else {}) | tally
        if before is None or details != before.details:
            changed.append(Scored((platform, key), *standing_of(details), details))
    if changed:
        scores.replace(connection, "accounts", changed)
        state.touch(connection, "scores")


def shares_by(connection: Connection, ratings: Ratings, platform: str, accounts: set[str]) -> pl.DataFrame:
    own = social.find_posts(connection, platform, accounts, by="account_id")
    parents = {post.parent_id for post in own if post.parent_id and post.kind != "reply"} - {p.post_id for p in own}
    rows = own + social.find_posts(connection, platform, parents)
    targets = short_links.targets(connection, {url for post in rows for url in (post.urls or "").split()})
    posts = with_links(with_short_links_expanded(frame_of(Post, rows), targets))
    sources = sources_in(posts, ratings)
    return shares_of(posts.filter(~disputing(posts, sources)), sources).filter(pl.col("account_id").is_in(accounts))
