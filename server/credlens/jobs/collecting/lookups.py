"""Looking up one account while a reader waits."""

import re
import time
from functools import partial

from credlens.collect.bluesky import Bluesky
from credlens.collect.http import Client, refuse_offline
from credlens.collect.mastodon import parse_account
from credlens.errors import BadInputError
from credlens.jobs.collecting.gathering import gather
from credlens.jobs.collecting.platforms import known_did, mastodon_at, mastodon_servers
from credlens.jobs.work import Work
from credlens.links.ratings import Ratings
from credlens.refresh.live import rescore
from credlens.store import state
from credlens.verdicts.wording import counted

POSTS = 100
MAX_ENABLED_SERVERS = 200
_SERVER_NAME = re.compile(r"(?:[a-z0-9-]{1,63}\.)+[a-z][a-z0-9-]{1,62}")


def look_up(work: Work, ratings: Ratings, platform: str, account_id: str, seen_on: str | None = None) -> str:
    """Stores the account's profile and latest posts for the retention time, scores it, and says what it found."""
    if not work.settings.lookups:
        raise BadInputError("Look-ups are turned off on this server.")
    refuse_offline(work.settings)
    if platform == "bluesky":
        with Client(work.settings) as client:
            pages = Bluesky(client, patience=0, known_did=partial(known_did, work)).account(account_id, POSTS)
            stored, notes = gather(work, pages, time.time())
    elif platform == "mastodon":
        allowed = mastodon_servers(work)
        home = parse_account(account_id)[1]
        with mastodon_at(work, seen_on if seen_on and home not in allowed else home, patience=0) as api:
            stored, notes = gather(work, api.account(account_id, POSTS), time.time())
    else:
        raise BadInputError("Only Bluesky and Mastodon accounts can be looked up.")
    with work.store.write() as connection:
        rescore(connection, ratings, platform, {account_id})
    return "; ".join([f"Found {counted(stored.new, 'new public post')}", *notes]) + "."


def enable_mastodon_server(work: Work, name: str, enabled: bool) -> list[str]:
    if not _SERVER_NAME.fullmatch(name := name.lower()):
        raise BadInputError("a Mastodon server is named like example.social, without a scheme, port or path")
    with work.store.write() as connection:
        names = state.load(connection, "mastodon_servers").keys() - {name} | ({name} if enabled else set())
        if len(names) > MAX_ENABLED_SERVERS:
            raise BadInputError(f"at most {MAX_ENABLED_SERVERS} Mastodon servers can be enabled")
        state.save(connection, "mastodon_servers", dict.fromkeys(names, True))
    return sorted(names)
