"""Keeping the published rating lists fresh."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from credlens.collect.http import Client, ServiceError
from credlens.collect.ratings import fetch_list, list_addresses
from credlens.errors import BadInputError
from credlens.jobs.collecting.services import told, update_each
from credlens.jobs.work import Outcome, Work
from credlens.store import facts, ratings


def collect_ratings(work: Work, lists: Sequence[str] = ()) -> Outcome:
    names = lists or work.settings.rating_lists
    known = list_addresses(work.settings)
    if unknown := [name for name in names if name not in known]:
        raise BadInputError(f"there is no rating list named {unknown[0]!r}: choose from {', '.join(known)}")
    with Client(work.settings) as client:
        return update_each(work, {name: partial(_update, work, client, name) for name in names})


def _update(work: Work, client: Client, name: str, validators: dict[str, Any]) -> str:
    if (fetched := fetch_list(client, name, validators)) is None:
        return "unchanged"
    fresh, new_validators = fetched
    with work.store.write() as connection:
        size = next((stored.size for stored in ratings.lists(connection) if stored.name == name), 0)
        if not ratings.is_whole(len(fresh), size):
            raise ServiceError(f"the reply has {len(fresh):,} ratings where the last had {size:,}, which stays")
        tally = facts.save(connection, fresh)
    validators.clear()
    validators.update(new_validators)
    return told(tally)
