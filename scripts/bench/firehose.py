"""The firehose over a loopback WebSocket, beside bare parsing and insertion: python -m scripts.bench.firehose"""

import json
import random
import sqlite3
import sys
import tempfile
import threading
import time
from contextlib import closing, suppress
from pathlib import Path

from websockets.exceptions import ConnectionClosed
from websockets.sync.server import ServerConnection, serve

from scripts.bench.processes import environment, measure

EVENTS = 200_000


def _events() -> list[str]:
    """A third are posts, and the rest reposts of earlier ones."""
    chance, posts, lines = random.Random(0), ["at://did:plc:first/app.bsky.feed.post/0"], []
    for number in range(1, EVENTS + 1):
        did, key = f"did:plc:{chance.randrange(50_000):024}", f"{chance.getrandbits(52):013x}"
        record: dict[str, object] = {"createdAt": "2026-01-01T00:00:00.000Z"}
        if is_post := number % 3 == 0:
            record |= {
                "text": "Words of an ordinary length, " * 4,
                "embed": {"external": {"uri": f"https://a.example/{key}"}},
            }
            posts.append(f"at://{did}/app.bsky.feed.post/{key}")
        else:
            record["subject"] = {"uri": chance.choice(posts), "cid": "b" * 59}
        commit = {
            "operation": "create",
            "collection": f"app.bsky.feed.{'post' if is_post else 'repost'}",
            "rkey": key,
            "record": record,
        }
        lines.append(
            json.dumps({"did": did, "time_us": 1_800_000_000_000_000 + number, "kind": "commit", "commit": commit})
        )
    return lines


def _bare(lines: list[str], path: Path) -> float:
    started = time.process_time()
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE TABLE posts (did, rkey, time, text, PRIMARY KEY (did, rkey))")
        rows = (
            (e["did"], e["commit"]["rkey"], e["time_us"], e["commit"]["record"].get("text"))
            for e in map(json.loads, lines)
        )
        database.executemany("INSERT INTO posts VALUES (?, ?, ?, ?)", rows)
    return len(lines) / (time.process_time() - started)


def main() -> None:
    lines = _events()

    def replay(socket: ServerConnection) -> None:
        with suppress(ConnectionClosed):
            for line in lines:
                socket.send(line)
            socket.recv()

    with tempfile.TemporaryDirectory() as name, serve(replay, "127.0.0.1", 0, ping_interval=None) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        bare = _bare(lines, Path(name, "bare.db"))
        print(f"Bare parsing and insertion: {bare:,.0f} events a second of CPU")
        online = {"CREDLENS_OFFLINE": "0", "CREDLENS_JETSTREAM_URL": f"ws://127.0.0.1:{server.socket.getsockname()[1]}"}
        for events in (EVENTS // 4, EVENTS):
            command = [
                sys.executable,
                "-m",
                "credlens",
                "collect",
                "bluesky",
                "--firehose",
                "--seconds",
                "900",
                "--events",
                str(events),
            ]
            cost = measure(command, environment(Path(name, str(events))) | online)
            print(
                f"{events:,} events: {cost}; {events / cost.cpu_seconds:,.0f} a second of CPU, "
                f"{events / cost.cpu_seconds / bare:.2f} of bare"
            )


if __name__ == "__main__":
    main()
