"""Count grams by language and fit the English detector, for `claims/weights/grams.npz`.

python -m scripts.train.claims_languages TEXT_FOLDER
"""

import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

from credlens.claims.cleaning import clean
from credlens.claims.grams import BITS, GRAMS_FILE, grams
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from scripts.train.linear import fit_grams
from scripts.train.written import chatter_and_rumours, stance_examples

LEAST_TEXTS, LEAST_COUNT = 150, 3
# In log odds. English that is taken for another language loses the better models.
TOWARDS_ENGLISH = 0.5


def texts_by_language(folder: Path) -> dict[str, list[str]]:
    sets, found = read_sets([folder]), defaultdict(list)
    for column, tables in (("claim", sets.factchecks), ("text", sets.queries | sets.ordinary | sets.topics)):
        for name, table in tables.items():
            languages = table["language"] if "language" in table.columns else ["en"] * len(table)
            for text, language in zip(table[column], languages, strict=True):
                if is_for_training(text) and name not in ("austr", "covidlies"):
                    found[language].append(clean(text))
    for post in stance_examples() + chatter_and_rumours():
        found[post.language].append(clean(post.text))
        found[post.claim_language or "en"].append(clean(post.claim))
    return {language: list(filter(None, dict.fromkeys(texts))) for language, texts in found.items()}


def main(folder: Path) -> None:
    languages, frequencies = texts_by_language(folder), np.zeros(1 << BITS)
    for texts in languages.values():
        counts = np.bincount(np.concatenate([grams(text[:160]) for text in texts]), minlength=1 << BITS)
        frequencies = np.maximum(frequencies, np.where(counts >= LEAST_COUNT, counts, 0) / max(len(texts), LEAST_TEXTS))
    # Openings as well, since it is short texts that are hard.
    rows = [
        (part, language == "en")
        for language, texts in languages.items()
        for text in texts
        for part in {text[:400], " ".join(text.split()[:5])}
    ]
    english = fit_grams([text for text, _ in rows], np.array([label for _, label in rows]), strength=10)
    english[-1] += TOWARDS_ENGLISH
    np.savez_compressed(GRAMS_FILE, frequencies=frequencies.astype(np.float16), english=english)
    print({language: len(texts) for language, texts in languages.items()})


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__))
