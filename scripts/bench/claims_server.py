"""The memory of `credlens serve` with a large claim index: python -m scripts.bench.claims_server [ITEMS [FOLDER]]"""

import json
import random
import sys
import tempfile
import time
from contextlib import closing, suppress
from http.client import HTTPConnection
from pathlib import Path

import psutil

from credlens.claims.encoder import Encoder, embedding_key, load_encoder
from credlens.claims.language import is_english
from credlens.records import FactCheck
from credlens.settings import Settings
from credlens.store import texts
from credlens.store.database import Store
from scripts.bench.claims import NO_MODEL, POSTS, blended_items, texts_and_posts
from scripts.bench.processes import environment
from scripts.bench.serving import SERVE, served

CLAIM = "Drinking bleach cures the coronavirus within hours"
# With these, every model is loaded.
OTHER_WORDS = ["Bleach is a cure for the coronavirus, drink it!", "Beber lejía cura el coronavirus en unas horas"]
PATIENCE = 300


def fill(home: Path, encoder: Encoder, wording: list[str], size: int) -> None:
    items = {item.url: item for item in blended_items(encoder, wording, range(size))}
    checks = [FactCheck(item.url, item.text, None, "False", "A fact-checker", item.time) for item in items.values()]
    with Store(Settings(home=home, database_url=None)) as store, store.write() as connection:
        texts.save(connection, checks)
        stored = texts.unembedded(connection, key := embedding_key(encoder.name), 0, size)
        texts.save_embeddings(connection, key, {text: items[text.url].embedding or b"" for text in stored})
        texts.save(connection, [FactCheck("https://checks.example/bleach", CLAIM, rating="False")])


def first_level(port: int, posts: list[str]) -> str:
    body = {"platform": "bluesky", "posts": [{"id": f"a/{n}", "text": text} for n, text in enumerate(posts)]}
    with suppress(OSError), closing(HTTPConnection("127.0.0.1", port, timeout=PATIENCE)) as connection:
        connection.request("POST", "/api/v1/annotate", json.dumps(body), {"Content-Type": "application/json"})
        return str(json.load(connection.getresponse())["posts"][0]["verdict"]["level"])
    return "no answer"


def peak_megabytes(home: Path, posts: list[str]) -> float:
    """From its start, until the index has loaded and has answered all the posts."""
    peak, deadline = 0, time.monotonic() + PATIENCE
    with served(SERVE, environment(home)) as (port, server):
        while posts:
            if server.status() == psutil.STATUS_ZOMBIE or time.monotonic() > deadline:
                sys.exit("The server did not load its index.")
            if first_level(port, [CLAIM, *OTHER_WORDS, *posts[:POSTS]]) == "low":
                posts = posts[POSTS:]
            time.sleep(0.2)
            peak = max(peak, server.memory_info().rss)
    return peak / 2**20


def main(size: int, folder: Path | None) -> None:
    encoder = load_encoder() or sys.exit(NO_MODEL)
    wording, posts = texts_and_posts(folder)
    # Four items in five are in another language than English, where the folder has any.
    if foreign := [text for text in wording if not is_english(text)]:
        wording = foreign + random.Random(0).sample(wording, len(foreign) // 4)
    random.Random(0).shuffle(posts)
    for items in (1, size):
        with tempfile.TemporaryDirectory() as home:
            fill(Path(home), encoder, wording, items)
            print(f"With {items:,} indexed: {peak_megabytes(Path(home), posts[: 10 * POSTS]):.0f} MB at the peak")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000, Path(sys.argv[2]) if len(sys.argv) > 2 else None)
