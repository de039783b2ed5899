"""Fit the four scorers and their thresholds, for `claims/weights/similarity.json`.

python -m scripts.train.claims_similarity FOLDER...
"""

import json
import sys
from pathlib import Path

import numpy as np

from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.similarity import SIMILARITY_FILE, cosine_range, growth_penalty
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.factchecks import FactcheckTask
from credlens.evaluation.claims.headlines import HeadlineTask


def main(paths: list[Path], encoder: Encoder) -> None:
    sets = read_sets(paths)
    scorers: dict[str, dict[str, dict[str, float]]] = {"factcheck": {}, "headline": {}}
    for mode, model in {"hybrid": encoder, "words": None}.items():
        checks, headlines = FactcheckTask.of(sets, model), HeadlineTask.of(sets, model)
        fitted = checks.fit(np.ones(len(checks.source), bool)).named()
        # The index takes this off again, at the size that was trained on.
        fitted["bias"] = round(fitted["bias"] + growth_penalty(len(checks.pairs.items)), 4)
        scorers["factcheck"][mode] = fitted
        scorers["headline"][mode] = headlines.fit(np.ones(len(headlines.label), bool)).named()
    stored = json.dumps({"cosine_range": [round(cosine, 4) for cosine in cosine_range(encoder)], **scorers}, indent=2)
    SIMILARITY_FILE.write_text(stored + "\n", encoding="utf-8")
    print(stored)


if __name__ == "__main__":
    folders = [Path(name) for name in sys.argv[1:]] or sys.exit(__doc__)
    main(folders, load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`."))
