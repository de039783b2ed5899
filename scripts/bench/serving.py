"""A real server on loopback, and batches of posts to ask it about."""

import json
import random
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.client import HTTPConnection

import psutil

TOPICS = ["the election", "interest rates", "a new vaccine", "the harbour fire", "my lunch", "last night's match"]


@contextmanager
def served(command: list[str], env: dict[str, str]) -> Iterator[tuple[int, psutil.Process]]:
    """`command` takes the port as its last argument."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [*command, str(port)], env=env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as child:
        try:
            while child.poll() is None:
                with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            yield port, psutil.Process(child.pid)
        finally:
            child.terminate()


SERVE = [sys.executable, "-m", "credlens", "serve", "--port"]


def batch(chance: random.Random, size: int, remember: bool = False) -> bytes:
    """Posts as the extension sends them, by accounts and with links of the generated data."""
    posts = [
        {
            "id": str(chance.getrandbits(60)),
            "text": f"What {chance.randrange(10**6)} people think of {chance.choice(TOPICS)}, and why it matters.",
            "urls": [f"https://site{chance.randrange(2000)}.com/2023/article-{chance.randrange(5000)}"][
                : chance.randrange(2)
            ],
            "created_at": "2023-11-20T10:00:00Z",
            "counts": {"reshares": chance.randrange(50), "likes": chance.randrange(500)},
            "account": {"id": f"a{chance.randrange(5000)}"},
        }
        for _ in range(size)
    ]
    return json.dumps({"platform": "other", "remember": remember, "posts": posts}).encode()


def post(connection: HTTPConnection, path: str, body: bytes, media_type: str = "application/json") -> tuple[int, float]:
    """The status, and the seconds that it took."""
    started = time.perf_counter()
    connection.request("POST", path, body, {"Content-Type": media_type})
    with connection.getresponse() as reply:
        reply.read()
        assert reply.status not in (429, 503) or reply.getheader("Retry-After")
        return reply.status, time.perf_counter() - started
