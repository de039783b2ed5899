"""Fit the scorers for posts that are not in English, for `claims/weights/gram-similarity.json`.

python -m scripts.train.claims_gram_similarity TEXT_FOLDER
"""

import json
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from credlens.claims.cleaning import clean
from credlens.claims.embeddings import embed_items
from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.gram_search import GRAM_FEATURES, find_by_grams
from credlens.claims.items import Item
from credlens.claims.language import is_english
from credlens.claims.posts import Posts
from credlens.claims.segment import Segment
from credlens.claims.shelf import Shelf
from credlens.claims.similarity import GRAM_SIMILARITY_FILE, Floats, Similarity
from credlens.claims.stance_pairs import LINK_CLAIM
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from scripts.train.written import stance_examples

# Each scorer's threshold lets this share of everyday posts match something.
FALSE_MATCHES = 0.003
_BY_SPELLING = ("spelling", "shared", "item_covered", "crowding")
USED = {
    "words": _BY_SPELLING,
    "hybrid": ("cosine", *_BY_SPELLING),
    "across": ("cosine", "spelling", "english_item", "lead"),
}

Posted = list[tuple[str, str | None]]
"""Posts, each with the claim that it is about. An everyday post has none."""


def examples(folder: Path) -> tuple[list[Item], Posted, Posted, Posted]:
    """The fact-checks; posts in their claim's language; posts in another; and everyday posts."""
    sets = read_sets([folder / name for name in ("checkthat2025", "clef2020", "everyday_multilingual")])
    claims = dict(sets.factchecks["checkthat2025"].select("url", "claim").rows())
    checked = [(text, claims[url]) for text, url in sets.queries["checkthat2025"].select("text", "url").rows()]
    written = [post for post in stance_examples() if post.claim != LINK_CLAIM]
    within: Posted = [(text, claim) for text, claim in checked if is_for_training(claim)]
    within += [(p.text, p.claim) for p in written if p.label == "asserts" and p.language == p.claim_language]
    across: Posted = [(p.text, p.claim) for p in written if p.label != "other" and p.language != p.claim_language]
    everyday: Posted = [
        (text, None) for text in sets.ordinary["everyday_multilingual"]["text"] if is_for_training(text)
    ]
    titled = [(claim, None) for claim in (*claims.values(), *sorted({post.claim for post in written}))]
    titled += sets.factchecks["clef2020"].select("claim", "title").rows()
    return [Item(key, "factcheck", "", *texts) for key, texts in enumerate(titled)], within, across, everyday


def searched(shelf: Shelf, posts: Posted, encoder: Encoder | None) -> list[tuple[Floats, list[bool]]]:
    """For each post that is not in English: its candidates' inputs, and which of them is its claim."""
    foreign = [(text, claim) for raw, claim in posts if (text := clean(raw)) and not is_english(text)]
    vectors, similarity = Posts.of([text for text, _ in foreign], encoder).quantised, Similarity(encoder)
    found = (find_by_grams(shelf, text, vector) for (text, _), vector in zip(foreign, vectors, strict=True))
    return [
        (np.nan_to_num(similarity.gram_inputs(pairs)), [item.text == claim for item in pairs.items])
        for pairs, (_, claim) in zip(found, foreign, strict=True)
    ]


def fitted(
    mode: str, about: list[tuple[Floats, list[bool]]], everyday: list[tuple[Floats, list[bool]]]
) -> dict[str, float]:
    columns = [GRAM_FEATURES.index(name) for name in USED[mode]]
    inputs, right = (np.concatenate(column) for column in zip(*about, *everyday, strict=True))
    model = make_pipeline(StandardScaler(), LogisticRegression(max_iter=1000)).fit(inputs[:, columns], right)
    weights = model[1].coef_[0] / model[0].scale_
    bias = -np.quantile([(rows[:, columns] @ weights).max(initial=-99) for rows, _ in everyday], 1 - FALSE_MATCHES)
    return {name: round(float(weight), 4) for name, weight in zip((*USED[mode], "bias"), (*weights, bias), strict=True)}


def main(folder: Path, encoder: Encoder) -> None:
    items, within, across, everyday = examples(folder)
    items = [replace(item, embedding=vector) for item, vector in zip(items, embed_items(encoder, items), strict=True)]
    shelf = Shelf().with_segment(Segment.of(items, encoder))
    ordinary, spelled = searched(shelf, everyday, encoder), searched(shelf, within, encoder)
    about = {"words": spelled, "hybrid": spelled, "across": searched(shelf, across, encoder)}
    stored = json.dumps({mode: fitted(mode, about[mode], ordinary) for mode in USED}, indent=2)
    GRAM_SIMILARITY_FILE.write_text(stored + "\n", encoding="utf-8")
    print(stored)


if __name__ == "__main__":
    named_folder = Path(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
    main(named_folder, load_encoder() or sys.exit("The sentence model is missing: run `credlens collect model`."))
