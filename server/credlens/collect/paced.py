"""Asking a JSON API at the pace that it sets."""

import json
import time
from collections.abc import Mapping
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urlsplit

from credlens.collect.http import Client, ServiceError
from credlens.ingest.fields import Json, text_at
from credlens.ingest.times import time_or_none

ATTEMPTS = 4
FIRST_PAUSE_SECONDS = 0.5


class RefusedError(ServiceError):
    """A 4xx reply, with the service's own name for the cause."""

    def __init__(self, host: str | None, status: int, code: str | None, reason: str | None = None) -> None:
        super().__init__(f"{host} answered with status {status}" + (f" ({code[:80]})" if code else ""), status)
        self.code, self.reason = code, reason


class PacedApi:
    def __init__(self, client: Client, patience: float) -> None:
        """`patience` is the longest pause, in seconds, that the caller will take. With none, nothing is retried."""
        self._client, self._patience = client, patience

    def get(self, url: str, parameters: Mapping[str, Any]) -> tuple[Any, str | None]:
        """The reply, and the address of its next page where a Link header names one."""
        for attempt in range(ATTEMPTS - 1 if self._patience else 0):
            try:
                return self._once(url, parameters)
            except RefusedError:
                raise
            except ServiceError:
                time.sleep(min(FIRST_PAUSE_SECONDS * 2**attempt, self._patience))
        return self._once(url, parameters)

    def _once(self, url: str, parameters: Mapping[str, Any]) -> tuple[Any, str | None]:
        host, service = urlsplit(url).hostname, urlsplit(url).netloc
        if (pause := _not_before.get(service, 0) - time.time()) > self._patience:
            raise RefusedError(host, 429, f"it asks for a pause of {pause:.0f} s")
        time.sleep(max(pause, 0))
        with self._client.open(url, params=parameters, allow_redirects=False) as reply:
            body = b"".join(self._client.chunks(reply))
        _not_before[service] = _resumes_at(reply.status_code, reply.headers)
        value = _parsed(body)
        if reply.status_code == 429 or reply.status_code >= 500:
            raise ServiceError(f"{host} answered with status {reply.status_code}", reply.status_code)
        if reply.status_code != 200:
            raise RefusedError(host, reply.status_code, text_at(value, "error"), text_at(value, "message"))
        if not isinstance(value, dict | list):
            raise ServiceError(f"the reply from {host} is not JSON")
        return value, reply.links.get("next", {}).get("url")


_not_before: dict[str, float] = {}
"""When each service will listen again. A server's look-ups all heed it."""


def _parsed(body: bytes) -> Json | list[Any] | None:
    try:
        value: Json | list[Any] = json.loads(body)
    except (ValueError, RecursionError):
        return None
    return value


def _resumes_at(status: int, headers: Mapping[str, str]) -> float:
    if retry := headers.get("Retry-After", "").strip():
        try:
            return time.time() + int(retry) if retry.isdigit() else parsedate_to_datetime(retry).timestamp()
        except (ValueError, OverflowError):
            return 0
    for prefix in ("RateLimit", "X-RateLimit"):  # Bluesky's and Mastodon's
        if f"{prefix}-Reset" in headers and (status == 429 or headers.get(f"{prefix}-Remaining") == "0"):
            return time_or_none(headers[f"{prefix}-Reset"]) or 0
    return 0
