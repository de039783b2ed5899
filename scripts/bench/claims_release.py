"""What new posts cost, beside the first release in the same run: python -m scripts.bench.claims_release TEXT_FOLDER

Both servers hold the fact-checks of `clef2020`, and answer the same posts in turn. Times are of the CPU.
"""

import io
import json
import random
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from pathlib import Path
from shutil import copytree

import psutil

from credlens.evaluation.claims.data import read_sets
from scripts.bench.processes import environment
from scripts.bench.serving import SERVE, post, served

RELEASE = "bf15ecb"
POSTS, ROUNDS = 20, 25
Server = tuple[int, psutil.Process]


def unpack_release(folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", RELEASE, "server"], capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder / "server"


def milliseconds(server: Server, texts: list[str]) -> float:
    port, process = server
    body = json.dumps({"platform": "x", "posts": [{"id": str(n), "text": text} for n, text in enumerate(texts)]})
    before = sum(process.cpu_times()[:2])
    with closing(HTTPConnection("127.0.0.1", port, timeout=300)) as connection:
        post(connection, "/api/v1/annotate", body.encode())
    return float(1000 * (sum(process.cpu_times()[:2]) - before))


def wait_until_idle(server: Server) -> None:
    while server[1].cpu_percent(2) > 2 or server[1].children():
        time.sleep(1)


def compare(title: str, old: Server, new: Server, texts: list[str]) -> None:
    chosen = random.Random(0).sample(texts, POSTS * (ROUNDS + 2))
    batches = [chosen[start : start + POSTS] for start in range(0, len(chosen), POSTS)]
    costs = [(milliseconds(old, batch), milliseconds(new, batch)) for batch in batches][2:]
    then, now = (sum(column) / ROUNDS for column in zip(*costs, strict=True))
    print(f"{title}: {now:.0f} ms against {then:.0f} ms, ratio {now / then:.2f}, {(now - then) / POSTS:+.1f} ms a post")


def main(folder: Path) -> None:
    sets = read_sets([folder / name for name in ("clef2020", "everyday", "everyday_topical", "everyday_multilingual")])
    with tempfile.TemporaryDirectory() as name, ExitStack() as running:
        scratch = Path(name)
        released = environment(scratch / "old") | {"PYTHONPATH": str(unpack_release(scratch))}
        for command in (["import", str(folder / "clef2020/factchecks.csv.gz")], ["refresh"]):
            subprocess.run([sys.executable, "-m", "credlens", *command], env=released, check=True, capture_output=True)
        copytree(scratch / "old", scratch / "new")
        old, new = (running.enter_context(served(SERVE, env)) for env in (released, environment(scratch / "new")))
        for server in (old, new):
            milliseconds(server, ["Obama was born in Kenya, people", "Obama nació en Kenia, gente"])
            wait_until_idle(server)
            milliseconds(server, ["Obama was born in Kenya, folks", "Obama nació en Kenia, amigos"])
        print(f"{POSTS} posts never seen before, beside {RELEASE}")
        for title, table in sets.ordinary.items():
            compare(f"  {title}", old, new, table["text"].to_list())
        compare("  posts about a checked claim", old, new, sets.queries["clef2020"]["text"].unique().sort().to_list())


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__))
