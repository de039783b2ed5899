"""Generated posts with heavy tails: a few huge stories, busy accounts and popular sources, and many small ones."""

from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import NDArray

START = 1_700_000_000
SOURCES = 20_000


def write_posts(folder: Path, posts: int, seed: int = 0) -> None:
    """Writes posts.csv, stories.csv and ratings.csv."""
    random = np.random.default_rng(seed)

    def heavy_tailed(choices: int, size: int) -> NDArray[np.int64]:
        return (choices * random.random(size) ** 3).astype(np.int64)

    stories, accounts = posts // 100, posts // 4
    story = np.sort(np.concatenate([np.arange(stories), heavy_tailed(stories, posts - stories)]))
    place = np.arange(posts) - np.searchsorted(story, story)
    original = (place == 0) | (random.random(posts) < 0.25)
    fake = random.random(stories) < 0.4
    # Odd accounts and sources lean to fake stories, so that the models have something to find.
    author = heavy_tailed(accounts // 2, posts) * 2 + (fake[story] ^ (random.random(posts) < 0.2))
    source = heavy_tailed(SOURCES // 2, stories) * 2 + (fake ^ (random.random(stories) < 0.2))
    seconds = START + random.integers(86_400 * 300, size=stories)[story] + (60 * place**1.1).astype(np.int64)
    parent = np.arange(posts) - place + (place * random.random(posts) ** 4).astype(np.int64)
    columns = {"post": np.arange(posts), "author": author, "seconds": seconds, "original": original}
    frame = pl.DataFrame(columns | {"parent": parent, "story": story, "source": source[story]})
    is_original = pl.col("original")
    frame.select(
        post_id=pl.format("p{}", "post"),
        account_id=pl.format("a{}", "author"),
        created_at=pl.from_epoch("seconds").dt.strftime("%Y-%m-%dT%H:%M:%SZ"),
        kind=pl.when(is_original).then(pl.lit("post")).otherwise(pl.lit("reshare")),
        parent_id=pl.when(~is_original).then(pl.format("p{}", "parent")),
        story_id=pl.format("s{}", "story"),
        text=pl.when(is_original).then(
            pl.format("Everyone should read report {}, says observer {}", "story", "author")
        ),
        urls=pl.when(is_original).then(pl.format("https://site{}.com/2023/article-{}", "source", "story")),
    ).write_csv(folder / "posts.csv")
    labels = np.where(random.random(stories) < 0.5, np.where(fake, "fake", "real"), "")
    pl.DataFrame({"story_id": [f"s{n}" for n in range(stories)], "label": labels}).write_csv(folder / "stories.csv")
    rated = np.flatnonzero(random.random(SOURCES) < 0.4)
    scores = np.clip(random.normal(72 - 42 * (rated % 2), 12), 0, 100).round()
    pl.DataFrame({"domain": [f"site{n}.com" for n in rated], "score": scores}).write_csv(folder / "ratings.csv")
