"""Collecting accounts, threads and timelines from Bluesky and Mastodon."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from credlens.collect.bluesky import Bluesky
from credlens.collect.http import Client
from credlens.collect.mastodon import Mastodon, parse_account, server_addresses
from credlens.collect.pages import Page
from credlens.errors import BadInputError
from credlens.jobs.collecting.gathering import gather
from credlens.jobs.collecting.services import told, update_each
from credlens.jobs.work import Outcome, Work
from credlens.store import aliases, state

DEFAULT_LIMIT = 300
PATIENCE_SECONDS = 330
"""Both platforms count requests in windows of five minutes."""

Pages = Callable[[], Iterable[Page]]


def collect_bluesky(
    work: Work, accounts: Sequence[str] = (), threads: Sequence[str] = (), limit: int = DEFAULT_LIMIT
) -> Outcome:
    """With nothing named, the watch list."""
    if not (accounts or threads or (accounts := work.settings.bluesky_accounts)):
        raise BadInputError("name an account, a thread or --firehose, or set a watch list in bluesky_accounts")
    with Client(work.settings) as client:
        api = Bluesky(client, PATIENCE_SECONDS, partial(known_did, work))
        wanted: dict[str, Pages] = {name: partial(api.account, name, limit) for name in accounts}
        return _gather_each(work, "Bluesky", wanted | {link: partial(api.thread, link, limit) for link in threads})


def known_did(work: Work, handle: str) -> str | None:
    with work.store.read() as connection:
        latest = aliases.account_target(connection, "bluesky", handle)
        return aliases.lasting_ids(connection, "bluesky", [latest]).get(latest)


def collect_mastodon(
    work: Work,
    accounts: Sequence[str] = (),
    tags: Sequence[str] = (),
    links: Sequence[str] = (),
    public: bool = False,
    server: str | None = None,
    limit: int = DEFAULT_LIMIT,
) -> Outcome:
    """With nothing named, the watch lists. Timelines come from `server`, or else from every allowed one."""
    if not (accounts or tags or links or public):
        accounts, tags = work.settings.mastodon_accounts, work.settings.mastodon_tags
        if not (accounts or tags):
            raise BadInputError("name an account, --tag, --link or --public, or set mastodon_accounts or mastodon_tags")
    # Whoever runs a command here is the admin, so a server named on it counts as listed.
    named = [server] if server else []
    servers = list(server_addresses(named, ()) or mastodon_servers(work))
    if not servers:
        raise BadInputError("no Mastodon server is allowed: pass --server, or list some in mastodon_servers")

    def pages(name: str, ask: Callable[[Mastodon], Iterable[Page]]) -> Iterator[Page]:
        with mastodon_at(work, name, PATIENCE_SECONDS, named) as api:
            yield from ask(api)

    wanted: dict[str, Pages] = {}
    for name in accounts:
        host = servers[0] if server else parse_account(name)[1]
        wanted[name] = partial(pages, host, partial(Mastodon.account, name=name, limit=limit))
    for host in servers:
        wanted |= {f"{host} #{tag}": partial(pages, host, partial(Mastodon.tag, tag=tag, limit=limit)) for tag in tags}
        wanted |= {f"{host} {url}": partial(pages, host, partial(Mastodon.link, url=url, limit=limit)) for url in links}
        wanted |= {f"{host} public": partial(pages, host, partial(Mastodon.public, limit=limit))} if public else {}
    return _gather_each(work, "Mastodon", wanted)


def mastodon_servers(work: Work, named: Sequence[str] = ()) -> dict[str, str]:
    with work.store.read() as connection:
        enabled = state.load(connection, "mastodon_servers")
    return server_addresses([*named, *work.settings.mastodon_servers], enabled)


@contextmanager
def mastodon_at(work: Work, name: str, patience: float, named: Sequence[str] = ()) -> Iterator[Mastodon]:
    if (address := mastodon_servers(work, named).get(name)) is None:
        raise BadInputError(f"{name} is not an allowed Mastodon server: list it in mastodon_servers, or pass --server")
    # Only an address that an admin wrote out, scheme and all, may be a private one.
    written_out = any(entry.rstrip("/").endswith(address) for entry in [*named, *work.settings.mastodon_servers])
    with Client(work.settings, private=[address] if written_out else ()) as client:
        yield Mastodon(client, name, address, patience)


def _gather_each(work: Work, service: str, wanted: dict[str, Pages]) -> Outcome:
    def update(pages: Pages, _: dict[str, Any]) -> str:
        stored, notes = gather(work, pages())
        return "; ".join([told(stored), *notes])

    return update_each(work, {f"{service} {name}": partial(update, pages) for name, pages in wanted.items()})
