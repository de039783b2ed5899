"""20 new posts against a large claim index, beside the bare encoder: python -m scripts.bench.claims [ITEMS [FOLDER]]

Texts are generated, or spliced from those in a FOLDER laid out as for `credlens evaluate claims`. One post in ten
repeats an item. Embedding 100,000 items takes minutes, so most stored vectors are blends of a few thousand real ones;
the search is exact, and costs the same for any vectors.
"""

import random
import statistics
import string
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, chain
from pathlib import Path

import numpy as np
import psutil

from credlens.claims.embeddings import embed_items, stored_form
from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.index import ClaimIndex
from credlens.claims.items import Item, Query

POSTS, ROUNDS, EMBEDDED = 20, 40, 1500
NOW, DAY = 1.8e9, 86_400
_WORDS = """people government state year school police water city money health report court children vote company law
    price house doctor army storm bank election vaccine border tax family worker market study video minister hospital
    river fire plan war food energy student judge road phone church farm train island prison oil rule party"""


def generated_texts(count: int) -> list[str]:
    """Sentences of about 20 words, as frequent as in real text (Zipf's law), with a long tail of made-up names."""
    chance = random.Random(0)
    names = ["".join(chance.choices(string.ascii_lowercase, k=4)).title() for _ in range(30_000)]
    words = ["the", "and", "that", "with", *_WORDS.split(), *names]
    weights = list(accumulate(1 / (rank + 2) ** 1.1 for rank in range(len(words))))
    return [
        "The " + " ".join(chance.choices(words, cum_weights=weights, k=chance.randint(8, 30))) for _ in range(count)
    ]


def real_texts(folder: Path) -> tuple[list[str], list[str]]:
    from credlens.evaluation.claims_data import read_sets

    sets = read_sets([folder])
    claims = [
        f"{row.get('title') or ''} {row['claim']}" for rows in sets.factchecks.values() for row in rows.to_dicts()
    ]
    headlines = [text for table in sets.topics.values() for text in table["text"]]
    return claims + headlines, [text for table in sets.ordinary.values() for text in table["text"]]


def item(key: int, text: str) -> Item:
    kind = "factcheck" if key % 4 else "headline"
    return Item(
        key, kind, f"https://news.example/2026/a-story-with-a-long-address-{key}", text, time=NOW - key % 7 * DAY
    )


def blended_items(encoder: Encoder, texts: list[str], keys: range) -> Iterator[Item]:
    chance = random.Random(1)
    vectors = encoder.encode(chance.sample(texts, min(EMBEDDED, len(texts))))
    for key in keys:
        first, second = (chance.choice(texts).split() for _ in range(2))
        blend = vectors[chance.sample(range(len(vectors)), 3)].sum(axis=0, keepdims=True)
        (embedding,) = stored_form(encoder, blend / np.linalg.norm(blend))
        text = " ".join(first[: len(first) // 2] + second[len(second) // 2 :])
        yield replace(item(key, text), embedding=embedding)


def cpu_milliseconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return 1000 * (time.process_time() - started)


def megabytes() -> float:
    return float(psutil.Process().memory_info().rss / 2**20)


def main(size: int, folder: Path | None) -> None:
    encoder = load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`.")
    texts, posts = real_texts(folder) if folder else (generated_texts(21_000)[1000:], generated_texts(1000))
    posts = random.Random(2).sample(posts, POSTS * ROUNDS)
    repeated = [item(key, text) for key, text in enumerate(posts[::10])]
    repeated = [
        replace(one, embedding=stored) for one, stored in zip(repeated, embed_items(encoder, repeated), strict=True)
    ]
    index, before = ClaimIndex(encoder), megabytes()
    index.add(chain(repeated, blended_items(encoder, texts, range(len(repeated), size))))

    bare, ours = [], []
    for start in range(0, len(posts), POSTS):
        batch = posts[start : start + POSTS]
        ours.append(cpu_milliseconds(partial(index.search, [Query(text, NOW) for text in batch])))
        bare.append(cpu_milliseconds(partial(encoder.encode, batch)))
    ratio = statistics.median(a / b for a, b in zip(ours, bare, strict=True))
    print(f"{POSTS} posts against {len(index):,} items, in CPU time (median of {ROUNDS})")
    print(f"  bare encoder: {statistics.median(bare):.1f} ms\n  credlens:     {statistics.median(ours):.1f} ms")
    print(f"  ratio: {ratio:.2f}")
    print(f"Memory: {megabytes():.0f} MB, of which {megabytes() - before:.0f} MB came with the index")
    additions = [
        cpu_milliseconds(partial(index.add, [item(size + key, text)])) for key, text in enumerate(posts[:POSTS])
    ]
    print(f"Adding one item: {statistics.median(additions):.1f} ms")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000, Path(sys.argv[2]) if len(sys.argv) > 2 else None)
