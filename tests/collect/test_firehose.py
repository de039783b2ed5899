import json
import threading
from contextlib import contextmanager, suppress
from urllib.parse import parse_qs, urlsplit

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve

from credlens.collect import jetstream as client


def commit(number, text="hello", operation="create", key=None, did="did:plc:ann"):
    record = {"text": text, "createdAt": "2026-01-01T00:00:00Z"}
    body = {"operation": operation, "collection": "app.bsky.feed.post", "rkey": f"k{key or number}", "record": record}
    return {"did": did, "time_us": 1_800_000_000_000_000 + number, "kind": "commit", "commit": body}


class Jetstream:
    """Replays from the cursor, that event included, and drops the connection after `patience` messages."""

    def __init__(self):
        self.events, self.cursors, self.patience, self.stalls = [], [], 10**9, 0

    def __call__(self, socket):
        cursor = int(parse_qs(urlsplit(socket.request.path).query).get("cursor", [0])[0])
        self.cursors.append(cursor)
        self.stalls -= 1
        waiting = [event for event in self.events if event["time_us"] >= cursor] if self.stalls < 0 else []
        with suppress(ConnectionClosed):
            for event in waiting[: self.patience]:
                socket.send(json.dumps(event))
                socket.send("{ not JSON")
            if len(waiting) <= self.patience:
                socket.recv()


@pytest.fixture
def jetstream(product, service):
    with serving(product, Jetstream()) as stream:
        yield stream


@contextmanager
def serving(product, stream, **options):
    with serve(stream, "127.0.0.1", 0, close_timeout=0.1, **options) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        product.set(jetstream_url=f"ws://127.0.0.1:{server.socket.getsockname()[1]}/subscribe", request_timeout=1)
        yield stream


def keys(product):
    return sorted(int(row["post_id"].rpartition("k")[2]) for row in product.rows("posts"))


@pytest.mark.usefixtures("each_database")
def test_nothing_is_lost_or_doubled_across_drops_rubbish_and_restarts(product, jetstream):
    jetstream.events, jetstream.patience = [commit(number) for number in range(1, 21)], 6
    assert "8 new" in product.run("collect", "bluesky", "--firehose", "--events", 8).out
    assert "12 new" in product.run("collect", "bluesky", "--firehose", "--events", 12).out
    assert keys(product) == list(range(1, 21))
    assert jetstream.cursors == sorted(jetstream.cursors)


def test_a_stalled_stream_is_opened_again(product, jetstream):
    jetstream.events, jetstream.stalls = [commit(1)], 1
    product.run("collect", "bluesky", "--firehose", "--events", 1)
    assert (keys(product), len(jetstream.cursors)) == ([1], 2)


def test_filters_and_deletions_hold(product, jetstream):
    gone = {"did": "did:plc:bob", "time_us": commit(5)["time_us"], "kind": "account", "account": {"status": "deleted"}}
    jetstream.events = [
        commit(1, "Vaccine news"),
        commit(2, "lunch"),
        commit(3, "vaccines"),
        commit(4, "vaccine", did="did:plc:bob"),
    ]
    jetstream.events += [gone, commit(6, operation="delete", key=3)]
    product.run("collect", "bluesky", "--firehose", "--events", 6, "--word", "vaccine")
    assert keys(product) == [1]


def test_listening_ends_on_time(product, jetstream):
    assert "0 events" in product.run("collect", "bluesky", "--firehose", "--seconds", 0.2).out


def test_a_quiet_stream_of_few_accounts_stays_open_on_pings_alone(product, service, monkeypatch):
    monkeypatch.setattr(client, "PING_SECONDS", 0.7)
    with serving(product, Jetstream(), ping_interval=0.7) as stream:
        product.set(request_timeout=0.4)
        assert "0 events" in product.run("collect", "bluesky", "did:plc:ann", "--firehose", "--seconds", 2.5).out
    assert stream.cursors == [0]


def test_a_cursor_that_is_too_old_is_dropped_and_the_gap_is_told(product, service):
    def refuse_cursors(connection, request):
        return connection.respond(400, '{"error": "CursorTooOld"}') if "cursor=" in request.path else None

    with serving(product, Jetstream(), process_request=refuse_cursors) as stream:
        stream.events = [commit(1)]
        product.run("collect", "bluesky", "--firehose", "--events", 1)
        stream.events = []
        assert "some were missed" in product.run("collect", "bluesky", "--firehose", "--seconds", 0.1).out
        stream.events = [commit(2)]
        assert "missed" not in product.run("collect", "bluesky", "--firehose", "--events", 1).out
    assert keys(product) == [1, 2]


def test_another_refusal_is_named_at_once(product, service):
    with serving(product, Jetstream(), process_request=lambda to, _: to.respond(400, '{"error": "InvalidRequest"}')):
        assert "status 400 (InvalidRequest)" in product.attempt("collect", "bluesky", "--firehose").err
