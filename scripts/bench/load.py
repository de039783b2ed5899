"""50 readers during a large refresh, beside the idle server; then overload: python -m scripts.bench.load"""

import random
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from statistics import quantiles

import psutil
from urllib3 import encode_multipart_formdata

from credlens.demo.pictures import balloons
from credlens.jobs.queue.board import Board
from credlens.settings import Settings
from credlens.store.database import Store
from scripts.bench.generated import write_posts
from scripts.bench.processes import credlens, environment
from scripts.bench.serving import SERVE, batch, post, served

Replies = list[tuple[int, float]]
Ask = Callable[[HTTPConnection, random.Random], tuple[int, float]]

READERS, SECONDS = 50, 60
PAUSE, NEW_POSTS = 4.0, 5
"""A reader scrolls five posts that the server has never seen into view every four seconds."""


def _read(client: HTTPConnection, chance: random.Random) -> tuple[int, float]:
    return post(client, "/api/v1/annotate", batch(chance, NEW_POSTS))


def _check_image(client: HTTPConnection, chance: random.Random) -> tuple[int, float]:
    # Bytes after a JPEG's end make it a new file, so that no cache answers.
    return post(
        client, "/api/v1/images/check", *encode_multipart_formdata({"image": ("a", balloons() + chance.randbytes(8))})
    )


def _crowd(port: int, seconds: float, *groups: tuple[int, Ask, float]) -> list[Replies]:
    """Each group is so many clients, what they ask, and their mean pause."""
    deadline = time.monotonic() + seconds

    def client(ask: Ask, pause: float) -> Replies:
        chance, replies = random.Random(), []
        with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
            while time.monotonic() + (wait := chance.uniform(0, 2 * pause)) < deadline:
                time.sleep(wait)
                replies.append(ask(connection, chance))
        return replies

    with ThreadPoolExecutor(sum(group[0] for group in groups)) as pool:
        running = [[pool.submit(client, ask, pause) for _ in range(size)] for size, ask, pause in groups]
    return [[reply for each in group for reply in each.result()] for group in running]


def _report(name: str, replies: Replies) -> float:
    p95 = quantiles([seconds for status, seconds in replies if status == 200], n=20)[-1]
    print(f"{name}: p95 {p95 * 1000:,.0f} ms; statuses {dict(Counter(status for status, _ in replies))}", flush=True)
    return p95


def _during_a_refresh(port: int, home: Path) -> Replies:
    """Refreshes follow one another, so that one runs for the whole minute."""
    with (
        Store(Settings(home=home, database_url=None)) as store,
        closing(Board(store)) as board,
        ThreadPoolExecutor(1) as pool,
    ):
        readers = pool.submit(_crowd, port, SECONDS, (READERS, _read, PAUSE))
        while not readers.done():
            if all(job.finished for job in board.jobs()):
                board.submit("refresh", {}, "benchmark")
            time.sleep(0.5)
        while not all(job.finished for job in board.jobs()):
            time.sleep(1)
        assert {job.state for job in board.jobs()} == {"done"}
        return readers.result()[0]


def main(posts: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, home = Path(name), Path(name, "home")
        write_posts(folder, posts)
        credlens(home, "import", *folder.glob("*.csv"))
        credlens(home, "refresh")
        process: psutil.Process
        with served(SERVE, environment(home)) as (port, process):
            _crowd(port, 5, (2, _read, 0.2))
            idle = _report("50 readers, idle server", _crowd(port, SECONDS, (READERS, _read, PAUSE))[0])
            busy = _report("50 readers, during a refresh", _during_a_refresh(port, home))
            print(f"  ratio: {busy / idle:.2f}; the server holds {process.memory_info().rss / 2**20:.0f} MB")
            badges, images = _crowd(port, 20, (READERS, _read, PAUSE), (20, _check_image, 0.5))
            print(f"  ratio: {_report('50 readers, beside 20 clients that upload images', badges) / idle:.2f}")
            _report("Those uploads", images)
            flood = _crowd(port, 15, (150, _read, 0.25))[0]
            _report("150 readers who hardly pause", flood)
            print(
                f"  {sum(status == 200 for status, _ in flood) * NEW_POSTS / 15:,.0f} new posts a second were answered"
            )


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)
