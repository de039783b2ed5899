"""20 new posts against a large claim index, beside the bare encoder: python -m scripts.bench.claims [ITEMS [FOLDER]]

Texts are generated, or spliced from those in a FOLDER laid out as for `credlens evaluate claims`. Embedding
100,000 items takes minutes, so most stored vectors are blends of 1,500 real ones; the search is exact, and costs the
same for any vectors.
"""

import json
import random
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, chain, count, islice
from pathlib import Path

import numpy as np
import psutil

from credlens.claims.embeddings import stored_form
from credlens.claims.encoder import Encoder, find_model, load_encoder
from credlens.claims.index import ClaimIndex
from credlens.claims.items import Item, ItemKind, Query

POSTS, ROUNDS, EMBEDDED = 20, 30, 1500
NOW, DAY = 1.8e9, 86_400
NO_MODEL = "The sentence model is missing: run `credlens collect model`."


def generated_texts(many: int) -> list[str]:
    """Sentences of about 20 words from the model's vocabulary, as frequent as in real text (Zipf's law)."""
    tokenizer, _ = find_model() or sys.exit(NO_MODEL)
    pieces = json.loads(tokenizer.read_text(encoding="utf-8"))["model"]["vocab"]
    words = [piece for piece in pieces if piece.isascii() and piece.isalpha() and len(piece) > 1]
    chance, weights = random.Random(0), list(accumulate(1 / (rank + 2) for rank in range(len(words))))
    return [" ".join(chance.choices(words, cum_weights=weights, k=chance.randint(8, 30))) for _ in range(many)]


def texts_and_posts(folder: Path | None) -> tuple[list[str], list[str]]:
    if folder is None:
        texts = generated_texts(21_000)
        return texts[1000:], texts[:1000]
    from credlens.evaluation.claims.data import read_sets

    sets = read_sets([folder])
    claims = [
        f"{row.get('title') or ''} {row['claim']}" for rows in sets.factchecks.values() for row in rows.to_dicts()
    ]
    headlines = [text for table in sets.topics.values() for text in table["text"]]
    return claims + headlines, [text for table in sets.ordinary.values() for text in table["text"]]


def item(key: int, text: str) -> Item:
    kind: ItemKind = "factcheck" if key % 4 else "headline"
    return Item(
        key, kind, f"https://news.example/2026/a-story-with-a-long-address-{key}", text, time=NOW - key % 7 * DAY
    )


def blended_items(encoder: Encoder, texts: list[str], keys: range) -> Iterator[Item]:
    chance = random.Random(1)
    vectors = encoder.encode(chance.sample(texts, min(EMBEDDED, len(texts), len(keys) + 2)))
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


def compare(title: str, index: ClaimIndex, encoder: Encoder, posts: list[str]) -> None:
    bare, ours = [], []
    for start in range(0, len(posts), POSTS):
        batch = posts[start : start + POSTS]
        ours.append(cpu_milliseconds(partial(index.search, [Query(text, NOW) for text in batch])))
        bare.append(cpu_milliseconds(partial(encoder.encode, batch)))
    ratio = statistics.median(a / b for a, b in zip(ours, bare, strict=True))
    print(
        f"{title}: {statistics.median(ours):.0f} ms, bare encoder {statistics.median(bare):.0f} ms, ratio {ratio:.2f}"
    )


def copies(encoder: Encoder, posts: list[str], keys: Iterator[int], each: int) -> Iterator[Item]:
    """Items that say what a post says, each with a word of its own so that no cache knows it."""
    for text, embedding in zip(posts, stored_form(encoder, encoder.encode(posts)), strict=True):
        for key in islice(keys, each):
            yield replace(item(key, f"{text} update{key}"), time=NOW, embedding=embedding)


def main(size: int, folder: Path | None) -> None:
    encoder = load_encoder() or sys.exit(NO_MODEL)
    texts, posts = texts_and_posts(folder)
    random.Random(2).shuffle(posts)
    posts, big_stories = posts[: POSTS * ROUNDS], posts[-5 * POSTS :]
    index, before, keys = ClaimIndex(encoder), megabytes(), count(size)
    index.add(chain(blended_items(encoder, texts, range(size)), copies(encoder, posts[::10], keys, each=1)))

    print(f"{POSTS} posts against {len(index):,} items, in CPU time (medians)")
    compare("  one post in ten matches", index, encoder, posts)
    print(f"  memory: {megabytes():.0f} MB, of which {megabytes() - before:.0f} MB came with the index")
    additions = [cpu_milliseconds(partial(index.add, [item(next(keys), text)])) for text in posts[:POSTS]]
    print(f"  adding one item: {statistics.median(additions):.1f} ms")
    index.add(copies(encoder, big_stories, count(4 * size, 4), each=20))
    compare("  every post matches 20 headlines", index, encoder, big_stories)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000, Path(sys.argv[2]) if len(sys.argv) > 2 else None)
