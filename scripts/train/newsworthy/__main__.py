"""Fit the models that tell a checkable claim from chatter, for `claims/weights/newsworthy.npz`.

python -m scripts.train.newsworthy TEXT_FOLDER
"""

import random
import sys
from pathlib import Path

import numpy as np
from sklearn.linear_model import LogisticRegression

from credlens.claims.cleaning import clean
from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.newsworthy import NEWSWORTHY_FILE
from credlens.claims.posts import Posts
from credlens.claims.stance_pairs import LINK_CLAIM
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from scripts.train.linear import fit_grams
from scripts.train.written import chatter_and_rumours, stance_examples

Example = tuple[str, bool, float]
"""A text, whether it makes a claim, and its weight."""


def examples(folder: Path) -> list[Example]:
    sets, chance = read_sets([folder]), random.Random(0)
    written = [post for post in stance_examples() if post.claim != LINK_CLAIM]
    headlines = sets.topics["newsapi_topics"]["text"].to_list()
    # Unlabelled tweets count for little, since some of them do make a claim.
    public: list[tuple[list[str], bool, float, int]] = [
        (sets.factchecks["checkthat2025"]["claim"].to_list(), True, 0.4, 1000),
        (sets.factchecks["clef2020"]["claim"].to_list(), True, 0.4, 500),
        (sets.queries["clef2020"]["text"].to_list(), True, 0.5, 300),
        (headlines, True, 1, 300),
        (sets.ordinary["everyday"]["text"].to_list(), False, 0.6, 1200),
        (sets.ordinary["everyday_topical"]["text"].to_list(), False, 0.15, 1500),
        (sets.ordinary["everyday_multilingual"]["text"].to_list(), False, 0.15, 3000),
    ]
    found: list[Example] = [(post.text, post.label != "idle", 3) for post in chatter_and_rumours()]
    found += [(post.text, True, 0.7) for post in written if post.label == "asserts"]
    for texts, label, weight, count in public:
        allowed = list(filter(is_for_training, texts))
        found += [(text, label, weight) for text in chance.sample(allowed, min(count, len(allowed)))]
    return [(clean(text), label, weight) for text, label, weight in found]


def main(folder: Path, encoder: Encoder) -> None:
    texts, labels, weights = zip(*examples(folder), strict=True)
    by_grams = fit_grams(texts, np.array(labels), strength=3, weights=np.array(weights))
    model = LogisticRegression(C=2, max_iter=500).fit(Posts.of(texts, encoder).vectors, labels, sample_weight=weights)
    by_vector = np.append(model.coef_[0], model.intercept_).astype(np.float32)
    np.savez_compressed(NEWSWORTHY_FILE, by_grams=by_grams, by_vector=by_vector)
    print(f"{len(texts):,} texts, of which {sum(labels):,} make a claim")


if __name__ == "__main__":
    named_folder = Path(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
    main(named_folder, load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`."))
