"""Jetstream, Bluesky's firehose, in both its versions."""

import json
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import suppress
from urllib.parse import urlencode, urlsplit

import websocket

from credlens.collect.http import ServiceError, refuse_offline
from credlens.ingest.fields import Json
from credlens.ingest.formats.bluesky import POSTS
from credlens.ingest.formats.jetstream import PROFILES, REPOSTS, cursor_of
from credlens.settings import Settings

ATTEMPTS = 4
TICK_SECONDS = 0.5


def events(settings: Settings, cursor: int | None, dids: Sequence[str] = ()) -> Generator[Json | None]:
    """Events after `cursor`, across dropped connections. None marks a quiet moment, so that the caller can stop."""
    refuse_offline(settings)
    failures = 0
    while failures < ATTEMPTS:
        resumed = cursor
        with suppress(websocket.WebSocketException, OSError, ValueError):
            for event in _connection(settings, _address(settings.jetstream_url, cursor, dids)):
                place = cursor_of(event) if event else None
                # A resumed stream begins with the event at its cursor.
                if place is None or resumed is None or place > resumed:
                    cursor = place or cursor
                    yield event
        failures = failures + 1 if cursor == resumed else 0
        time.sleep(0.25 * 2**failures)
        yield None
    raise ServiceError(f"{urlsplit(settings.jetstream_url).hostname} sent nothing in {ATTEMPTS} tries")


def _connection(settings: Settings, address: str) -> Iterator[Json | None]:
    """Ends when the server closes, or stalls for longer than a request may take."""
    # The JSON parser checks the UTF-8 anyway, and far faster.
    socket = websocket.create_connection(address, settings.request_timeout, skip_utf8_validation=True)
    try:
        socket.settimeout(TICK_SECONDS)
        heard_at = time.monotonic()
        while time.monotonic() - heard_at < settings.request_timeout:
            try:
                opcode, message = socket.recv_data()
            except websocket.WebSocketTimeoutException:
                yield None
                continue
            if opcode == websocket.ABNF.OPCODE_CLOSE:
                return
            heard_at = time.monotonic()
            yield _parsed(message)
    finally:
        socket.shutdown()  # type: ignore[no-untyped-call]


def _parsed(message: bytes) -> Json:
    try:
        event = json.loads(message)
    except (ValueError, RecursionError):
        return {}
    return event if isinstance(event, dict) else {}


def _address(url: str, cursor: int | None, dids: Sequence[str]) -> str:
    names = ("collections", "dids") if "/xrpc/" in url else ("wantedCollections", "wantedDids")
    query = dict(zip(names, ([POSTS, REPOSTS, PROFILES], dids), strict=True)) | {
        "cursor": [str(cursor)] if cursor else []
    }
    return f"{url}{'&' if '?' in url else '?'}{urlencode(query, doseq=True)}"
