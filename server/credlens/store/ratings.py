"""Source ratings, each with its list and date."""

import time
from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, select

from credlens.links.ratings import DECISIONS, Ratings
from credlens.records import DECIDED_SCORES, OWN_LIST, Rating
from credlens.store import decisions
from credlens.store.bulk import insert_rows
from credlens.store.merge import Tally
from credlens.store.schema import ratings


class RatingList(NamedTuple):
    name: str
    size: int
    dated: float | None


def save(connection: Connection, given: Sequence[Rating]) -> Tally:
    """Stores one whole list. A published list replaces its earlier copy, unless it is too short to be all of it."""
    name = given[0].list_name
    stored = {rating.domain: rating for rating in load(connection, name)}
    # Of two rows for one entry a user means the later; a published list repeats an entry with and without www.
    fresh = {rating.domain: rating for rating in (given if name == OWN_LIST else reversed(given))}
    changed = {domain for domain, rating in fresh.items() if domain not in stored or stored[domain][:4] != rating[:4]}
    replaces = name != OWN_LIST and is_whole(len(fresh), len(stored))
    dropped = stored.keys() - fresh.keys() if replaces else set()
    new = len(fresh.keys() - stored.keys())
    tally = Tally(new, len(changed) - new + len(dropped), len(given) - len(changed))
    if changed or dropped:
        if replaces:
            connection.execute(delete(ratings).where(ratings.c.list_name == name))
        now = time.time()
        rows = [fresh[domain]._replace(dated=fresh[domain].dated or now) for domain in (fresh if replaces else changed)]
        insert_rows(connection, ratings, rows, replace=True)
    return tally


def is_whole(size: int, earlier_size: int) -> bool:
    return 2 * size >= earlier_size


def load(connection: Connection, list_name: str | None = None) -> list[Rating]:
    query = select(ratings).where(ratings.c.list_name == list_name) if list_name else select(ratings)
    return [Rating(*row) for row in connection.execute(query)]


def in_force(connection: Connection) -> Ratings:
    """The lists, with the fact-checkers' decisions on sources above them."""
    decided = [
        Rating(DECISIONS, made.key, DECIDED_SCORES.get(made.value), made.value, made.author, made.created_at)
        for made in decisions.in_force(connection).values()
        if made.subject == "source"
    ]
    return Ratings([*load(connection), *decided])


def lists(connection: Connection) -> list[RatingList]:
    query = select(ratings.c.list_name, func.count(), func.max(ratings.c.dated)).group_by(ratings.c.list_name)
    return sorted(RatingList(*row) for row in connection.execute(query))
