import json
import threading
from contextlib import suppress
from urllib.parse import parse_qs, urlsplit

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve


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
    stream = Jetstream()
    with serve(stream, "127.0.0.1", 0, close_timeout=0.1) as server:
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
