"""Reading a site's pages no faster than its robots.txt asks."""

import time
from contextlib import suppress
from urllib.parse import urljoin, urlsplit
from urllib.robotparser import RobotFileParser

from credlens.collect.http import MEGABYTE, Client, ServiceError
from credlens.links.addresses import site_of

MOST_WAITING_SECONDS = 120
"""For one site in one run, so that it cannot hold up the other jobs."""
_KNOWN_DELAYS = {"politifact.com": 10.0}


class OutOfTimeError(Exception):
    """The site's other pages have to wait for the next run."""


class CrawlDelay:
    def __init__(self, client: Client, url: str) -> None:
        self._seconds = _asked(client, url) or _KNOWN_DELAYS.get(site_of(urlsplit(url).hostname or ""), 0.0)
        self._waited = 0.0

    @property
    def is_bearable(self) -> bool:
        """False where one pause is longer than a run may wait, so that no page could ever be read."""
        return self._seconds <= MOST_WAITING_SECONDS

    def wait(self) -> None:
        """Called before each request."""
        self._waited += self._seconds
        if self._waited > MOST_WAITING_SECONDS:
            raise OutOfTimeError
        time.sleep(self._seconds)


def _asked(client: Client, url: str) -> float:
    rules = RobotFileParser()
    with suppress(ServiceError, ValueError), client.open(urljoin(url, "/robots.txt")) as reply:
        if reply.status_code == 200:
            rules.parse(b"".join(client.chunks(reply, MEGABYTE)).decode("utf-8-sig", "replace").splitlines())
    return float(min(int(rules.crawl_delay("credlens") or 0), 86_400))
