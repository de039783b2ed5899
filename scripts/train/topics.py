"""Fit the topic model, for `claims/weights/topics.npz`.

python -m scripts.train.topics FOLDER...
"""

import sys
from pathlib import Path

import numpy as np
import polars as pl

from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.topics import TOPICS_FILE
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.topics import Examples
from scripts.train.written import chatter_and_rumours, stance_examples


def written_topics() -> pl.DataFrame:
    """Rumours as people word them, and chatter that only mentions a doctor, money or the police."""
    rows = [(post.text, "other" if post.label == "idle" else post.label) for post in chatter_and_rumours()]
    asserting = [post for post in stance_examples() if post.label == "asserts" and post.topic != "other"]
    rows += [(text, post.topic) for post in asserting for text in (post.text, post.claim)]
    return pl.DataFrame(list(dict.fromkeys(rows)), ["text", "topic"], orient="row")


def main(paths: list[Path], encoder: Encoder) -> None:
    sets = read_sets(paths)
    sets.topics["written"] = written_topics()
    examples = Examples.of(sets, encoder)
    model = examples.train(np.ones(len(examples.topics), bool))
    model.save(TOPICS_FILE)
    print(f"{len(examples.topics):,} texts and {len(model.terms):,} words in {TOPICS_FILE}")


if __name__ == "__main__":
    folders = [Path(name) for name in sys.argv[1:]] or sys.exit(__doc__)
    main(folders, load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`."))
