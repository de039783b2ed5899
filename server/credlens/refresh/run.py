"""A refresh: every score recomputed from the stored facts, and published at once."""

import time
from collections import defaultdict

import polars as pl

from credlens.links.ratings import Ratings
from credlens.progress import Progress, unwatched
from credlens.refresh.claims import Checker
from credlens.refresh.inputs import load_inputs
from credlens.refresh.live import rescore
from credlens.refresh.platform import Results, score_platform
from credlens.settings import Settings
from credlens.store import frames, ratings, scores, social, state, stories, texts
from credlens.store.bulk import widen_cache
from credlens.store.database import Connection, Store
from credlens.store.text_index import TextIndex


def refresh(store: Store, settings: Settings, as_of: float | None = None, progress: Progress = unwatched) -> list[str]:
    """Returns what was scored and what was skipped, in sentences."""
    with store.exclusive("refresh"):
        started = time.time()
        with store.read() as connection:
            revisions = state.revisions(connection)
            rated = ratings.in_force(connection)
            checker = Checker(
                TextIndex(store, settings.sentence_model), rated, texts.counts(connection)["factchecks"] > 0
            )
            results = [
                _score(connection, platform, checker, settings, started if as_of is None else as_of, progress)
                for platform in frames.platforms(connection)
            ]
        notes = [f"{result.platform}: {note}" for result in results for note in result.notes]
        summary: dict[str, object] = {
            "at": time.time(),
            "as_of": as_of,
            "facts": revisions.get("facts", 0),
            "notes": notes,
        }
        summary["trending"] = any(len(result.scores["trending"]) for result in results)
        summary["communities"] = {result.platform: result.communities for result in results}
        progress("Publishing", None)
        with store.write() as connection:
            is_outdated = state.revisions(connection).get("forgettings") != revisions.get("forgettings")
            if not is_outdated:
                _publish(connection, results)
                _keep_live_scores(connection, rated, started)
                state.save(connection, "refresh", summary)
    # Scores that rest on something forgotten meanwhile must never appear.
    return refresh(store, settings, as_of, progress) if is_outdated else notes


def _score(
    connection: Connection, platform: str, checker: Checker, settings: Settings, now: float, progress: Progress
) -> Results:
    progress(f"Scoring {platform}: reading", 0)
    inputs = load_inputs(connection, platform, checker.ratings)
    return score_platform(
        inputs, checker, settings, now, lambda step, done: progress(f"Scoring {platform}: {step}", done)
    )


def _publish(connection: Connection, results: list[Results]) -> None:
    widen_cache(connection)
    scores.clear(connection)
    for result in results:
        scoped = pl.lit(result.platform).alias("platform")
        for kind, frame in result.scores.items():
            scores.add(connection, kind, frame.with_columns(scoped))
        stories.add_members(
            connection, result.story_members.with_columns(scoped), result.story_links.with_columns(scoped)
        )
    if results:
        scores.add(connection, "sources", _pooled([result.sources for result in results]))
    state.touch(connection, "scores")


def _pooled(sources: list[pl.DataFrame]) -> pl.DataFrame:
    """Counts add up. An inferred score is that of the platform where most of its sharers have a record."""
    every = pl.concat(sources, how="diagonal_relaxed").sort(
        "sharers_rated", descending=True, nulls_last=True, maintain_order=True
    )
    added = ("shares", "accounts")
    pooled = every.group_by("domain").agg(pl.sum(*added), pl.exclude(*added, "inferred").first())
    return pooled.with_columns(pl.col("score").round(2), level=pl.lit("unknown"))


def _keep_live_scores(connection: Connection, rated: Ratings, since: float) -> None:
    """Accounts that were seen while the refresh ran must not fall back to what it read."""
    authors: dict[str, set[str]] = defaultdict(set)
    # A sighting is dated a moment before it is stored.
    for platform, account_id in social.remembered_since(connection, since - 60):
        authors[platform].add(account_id)
    for platform, accounts in authors.items():
        rescore(connection, rated, platform, accounts)
