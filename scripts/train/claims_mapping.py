"""Fit the map from the multilingual sentence model's vectors to the English one's, for `claims/weights/mapping.npy`.

python -m scripts.train.claims_mapping TEXT_FOLDER

Both models read the same English texts. The multilingual one gives a translation much the same vector, so the map
holds for its other languages too.
"""

import random
import sys
from pathlib import Path

import numpy as np
from sklearn.linear_model import Ridge

from credlens.claims.cleaning import clean, unquoted
from credlens.claims.encoder import DEFAULT_MODEL, MAPPING_FILE, OnnxEncoder, find_model, unmapped_vector
from credlens.claims.models import MULTILINGUAL, network_of
from credlens.evaluation.claims.data import read_sets
from scripts.train.written import stance_examples

NO_MODEL = "A sentence model is missing: run `credlens collect model`."


def main(folder: Path) -> None:
    sets, chance = read_sets([folder]), random.Random(0)
    sources = [
        (sets.factchecks["clef2020"]["claim"].to_list(), 2500),
        (sets.topics["huffpost"]["text"].to_list(), 1000),
        (sets.ordinary["everyday_topical"]["text"].to_list(), 1000),
        (sets.ordinary["everyday"]["text"].to_list(), 500),
        ([post.text for post in stance_examples() if post.language == "en"], 2000),
    ]
    texts = [unquoted(clean(text)) for some, count in sources for text in chance.sample(some, count)]
    english = OnnxEncoder(DEFAULT_MODEL, *find_model() or sys.exit(NO_MODEL)).encode(texts)
    network = network_of(MULTILINGUAL) or sys.exit(NO_MODEL)
    unmapped = np.array([unmapped_vector(network, text) for text in texts])
    model = Ridge(alpha=0.3).fit(unmapped, english)
    np.save(MAPPING_FILE, np.vstack([model.coef_.T, model.intercept_]).astype(np.float16))
    print(f"{len(texts):,} texts; the map explains {model.score(unmapped, english):.0%} of the variance")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__))
