"""Where a short link leads. Only shorteners are asked, never the destination."""

import time
from collections.abc import Collection
from urllib.parse import urljoin, urlsplit

from credlens.collect.http import Client, ServiceError
from credlens.ingest.fields import web_url

MAX_HOPS = 5
MAX_SECONDS = 15


def is_short(url: str, shorteners: Collection[str]) -> bool:
    try:
        return urlsplit(url if "//" in url else f"//{url}").netloc.lower().removeprefix("www.") in shorteners
    except ValueError:
        return False


def expand(client: Client, url: str, shorteners: Collection[str]) -> str | None:
    """None where it leads nowhere within the limits."""
    url = url if "//" in url else f"https://{url}"
    deadline = time.monotonic() + MAX_SECONDS
    for _ in range(MAX_HOPS):
        with client.open(url, allow_redirects=False) as reply:
            if reply.status_code == 429 or reply.status_code >= 500:
                raise ServiceError(f"{urlsplit(url).hostname} answered with status {reply.status_code}")
            if not reply.is_redirect or time.monotonic() > deadline:
                return None
        try:
            url = urljoin(url, reply.headers["Location"])
        except ValueError:
            return None
        if not is_short(url, shorteners):
            return web_url(url)
    return None
