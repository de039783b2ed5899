"""Fit the topic model, for `claims/weights/topics.npz`.

python -m scripts.train.topics FOLDER...
"""

import sys
from pathlib import Path

import numpy as np

from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.topics import TOPICS_FILE
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.topics import Examples


def main(paths: list[Path], encoder: Encoder) -> None:
    examples = Examples.of(read_sets(paths), encoder)
    model = examples.train(np.ones(len(examples.topics), bool))
    model.save(TOPICS_FILE)
    print(f"{len(examples.topics):,} texts and {len(model.terms):,} words in {TOPICS_FILE}")


if __name__ == "__main__":
    folders = [Path(name) for name in sys.argv[1:]] or sys.exit(__doc__)
    main(folders, load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`."))
