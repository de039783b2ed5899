"""Jetstream, Bluesky's firehose, in both its versions."""

import json
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from urllib.parse import urlencode, urlsplit

import websocket

from credlens.collect.http import ServiceError, refuse_offline
from credlens.collect.paced import RefusedError
from credlens.ingest.fields import Json, text_at
from credlens.ingest.formats.bluesky import POSTS
from credlens.ingest.formats.jetstream import PROFILES, REPOSTS, cursor_of
from credlens.settings import Settings

ATTEMPTS = 4
TICK_SECONDS = 0.5
PING_SECONDS = 30
KEPT_SECONDS = 36 * 3600
_FIRST_TIME_CURSOR = 10**15
"""Version 1 counts in microseconds since 1970, and version 2 in events."""
_PING: Json = {}


def events(
    settings: Settings, cursor: int | None, dids: Sequence[str] = (), on_gap: Callable[[], None] | None = None
) -> Generator[Json | None]:
    """Events after `cursor`, across dropped connections. None marks a quiet moment, so that the caller can stop.

    `on_gap` is called where the service no longer has the events that follow the cursor.
    """
    refuse_offline(settings)
    host, failures = urlsplit(settings.jetstream_url).hostname, 0
    # A few accounts may say nothing for hours, and then only the server's pings show that it is there.
    patience = max(settings.request_timeout, 2.5 * PING_SECONDS if dids else 0)
    if on_gap and _FIRST_TIME_CURSOR < (cursor or 0) < (time.time() - KEPT_SECONDS) * 1e6:
        on_gap()
    while failures < ATTEMPTS:
        resumed, pinged = cursor, False
        try:
            for event in _connection(settings, _address(settings.jetstream_url, cursor, dids), patience):
                place, pinged = cursor_of(event) if event else None, pinged or event is _PING
                # A resumed stream begins with the event at its cursor.
                if place is None or resumed is None or place > resumed:
                    cursor = place or cursor
                    yield None if event is _PING else event
        except websocket.WebSocketBadStatusException as refusal:
            status, code = refusal.status_code, text_at(_parsed(refusal.resp_body or b""), "error")
            if code == "CursorTooOld" and cursor:
                cursor = None
                if on_gap:
                    on_gap()
            elif 400 <= status < 500 and status not in (408, 429):
                raise RefusedError(host, status, code) from None
        except (websocket.WebSocketException, OSError, ValueError):
            pass
        failures = failures + 1 if cursor == resumed and not pinged else 0
        time.sleep(0.25 * 2**failures)
        yield None
    raise ServiceError(f"{host} sent nothing in {ATTEMPTS} tries")


def _connection(settings: Settings, address: str, patience: float) -> Iterator[Json | None]:
    """Ends when the server closes, or sends not even a ping for `patience` seconds."""
    # The JSON parser checks the UTF-8 anyway, and far faster.
    socket = websocket.create_connection(address, settings.request_timeout, skip_utf8_validation=True)
    try:
        socket.settimeout(TICK_SECONDS)
        heard_at = time.monotonic()
        while time.monotonic() - heard_at < patience:
            try:
                opcode, message = socket.recv_data(control_frame=True)
            except websocket.WebSocketTimeoutException:
                yield None
                continue
            if opcode == websocket.ABNF.OPCODE_CLOSE:
                return
            heard_at = time.monotonic()
            yield _PING if opcode in (websocket.ABNF.OPCODE_PING, websocket.ABNF.OPCODE_PONG) else _parsed(message)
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
