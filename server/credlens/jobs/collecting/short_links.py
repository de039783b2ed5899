"""Expanding the short links in collected posts."""

from itertools import islice
from typing import Any
from urllib.parse import urlsplit

from credlens.collect.http import Client, ServiceError
from credlens.collect.short_links import expand, is_short
from credlens.errors import BadInputError
from credlens.jobs.collecting.services import update_each
from credlens.jobs.work import Outcome, Work
from credlens.links.known_sites import listed
from credlens.store import short_links

MAX_LINKS_A_RUN = 1000


def expand_links(work: Work) -> Outcome:
    if not work.settings.expand_links:
        raise BadInputError(
            "expanding links tells each shortener of them, so it is off: set expand_links to turn it on"
        )
    return update_each(work, {"short links": lambda kept: _expand_all(work, kept)})


def _expand_all(work: Work, _: dict[str, Any]) -> str:
    added = [name.lower() for name in work.settings.shorteners]
    shorteners = listed("shorteners") | set(added)
    with work.store.read() as connection:
        short = dict.fromkeys(url for url in short_links.untried(connection) if is_short(url, shorteners))
    urls = list(islice(short, MAX_LINKS_A_RUN))
    failed: set[str] = set()
    expanded = 0
    with Client(
        work.settings, private=[f"{scheme}://{name}" for name in added for scheme in ("http", "https")]
    ) as client:
        for number, url in enumerate(urls):
            work.progress("Expanding links", number / len(urls))
            if (host := urlsplit(url if "//" in url else f"//{url}").netloc) in failed:
                continue
            try:
                target = expand(client, url, shorteners)
            except ServiceError:
                failed.add(host)
                continue
            with work.store.write() as connection:
                short_links.save(connection, url, target)
            expanded += target is not None
    return f"{expanded:,} of {len(short):,} expanded" + (
        f"; no answer from {', '.join(sorted(failed))}" if failed else ""
    )
