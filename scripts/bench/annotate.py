"""A batch of 50 posts beside an empty Flask request, and with `remember`: python -m scripts.bench.annotate"""

import random
import sys
import tempfile
import time
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from statistics import median

from scripts.bench.generated import write_posts
from scripts.bench.processes import credlens, environment
from scripts.bench.serving import SERVE, batch, post, served

EMPTY_APP = """
import sys, flask, waitress
app = flask.Flask("empty")
app.post("/")(lambda: "")
waitress.serve(app, listen=f"127.0.0.1:{sys.argv[1]}")
"""
ANNOTATE = "/api/v1/annotate"
TURNS, REQUESTS = 8, 500


def _cpu_a_request(command: list[str], home: Path, path: str, *bodies: bytes) -> list[float]:
    """For each body, in turns on one server, once it is cached and learned."""
    spent = [0.0] * len(bodies)
    with served(command, environment(home)) as (port, process), closing(HTTPConnection("127.0.0.1", port)) as client:
        assert all(post(client, path, body)[0] == 200 for body in bodies * 50)
        time.sleep(3)
        for _ in range(TURNS):
            for number, body in enumerate(bodies):
                before = sum(process.cpu_times()[:2])
                for _ in range(REQUESTS):
                    post(client, path, body)
                spent[number] += sum(process.cpu_times()[:2]) - before
    return [seconds / TURNS / REQUESTS for seconds in spent]


def _while_scrolling(home: Path) -> dict[bool, float]:
    """The median wait for a batch of new posts, with and without `remember`, in turns."""
    chance = random.Random(1)
    waits: dict[bool, list[float]] = {False: [], True: []}
    with served(SERVE, environment(home)) as (port, _), closing(HTTPConnection("127.0.0.1", port)) as client:
        for turn in range(8):
            for _ in range(8):
                waits[bool(turn % 2)].append(post(client, ANNOTATE, batch(chance, 20, bool(turn % 2)))[1])
                time.sleep(chance.uniform(0.1, 0.5))
    return {remember: median(seconds) for remember, seconds in waits.items()}


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, home = Path(name), Path(name, "home")
        write_posts(folder, 20_000)
        credlens(home, "import", *folder.glob("*.csv"))
        credlens(home, "refresh")
        (empty,) = _cpu_a_request([sys.executable, "-c", EMPTY_APP], home, "/", b"")
        bodies = (batch(random.Random(0), 50, remember) for remember in (False, True))
        cached, learned = _cpu_a_request(SERVE, home, ANNOTATE, *bodies)
        waits = _while_scrolling(home)
    print(f"Server CPU a request: empty Flask {empty * 1000:.2f} ms, 50 cached posts {cached * 1000:.2f} ms")
    print(f"  ratio: {cached / empty:.1f}; with remember: {learned / cached:.2f} of that")
    print(
        f"Median wait for 20 new posts: {waits[False] * 1000:.0f} ms; "
        f"with remember: {waits[True] / waits[False]:.2f} of that"
    )


if __name__ == "__main__":
    main()
