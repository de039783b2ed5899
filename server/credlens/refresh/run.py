"""A refresh: every score recomputed from the stored facts, and published at once."""

import time
from collections import defaultdict

import polars as pl

from credlens.frames import with_links
from credlens.links.ratings import Ratings
from credlens.progress import Progress, unwatched
from credlens.records import Account, Post
from credlens.refresh.shares import shares_of
from credlens.scoring.own_links import link_records, score_links
from credlens.store import frames, ratings, scores, state
from credlens.store.bulk import widen_cache
from credlens.store.database import Store


def refresh(store: Store, as_of: float | None = None, progress: Progress = unwatched) -> list[str]:
    """Returns what was scored and what was skipped, in sentences."""
    with store.exclusive("refresh"):
        results: dict[scores.Kind, list[pl.DataFrame]] = defaultdict(list)
        notes = []
        all_shares = []
        with store.read() as connection:
            facts = state.revisions(connection).get("facts", 0)
            rated = Ratings(ratings.load(connection))
            for platform in frames.platforms(connection):
                progress(f"Scoring {platform}", None)
                posts = with_links(frames.whole(connection, Post, platform))
                profiles = frames.whole(connection, Account, platform)
                shares = shares_of(posts, rated)
                ids = pl.concat([posts.select("account_id"), profiles.select("account_id")]).unique().sort("account_id")
                accounts = score_links(ids.join(link_records(shares), on="account_id", how="left"))
                results["accounts"].append(scores.packed("accounts", accounts.with_columns(platform=pl.lit(platform))))
                all_shares.append(shares)
                notes.append(f"{platform}: {len(accounts):,} accounts scored from {len(posts):,} posts.")
        if all_shares:
            sources = pl.concat(all_shares).group_by("domain").agg(shares=pl.len(), accounts=pl.n_unique("account_id"))
            results["sources"].append(
                scores.packed("sources", sources.with_columns(score=None, level=pl.lit("unknown")))
            )
        progress("Publishing", None)
        with store.write() as connection:
            widen_cache(connection)
            scores.clear(connection)
            for kind, parts in results.items():
                for part in parts:
                    scores.add(connection, kind, part)
            state.save(connection, "refresh", {"at": time.time(), "as_of": as_of, "facts": facts, "notes": notes})
            state.touch(connection, "scores")
    return notes
