"""Count how ordinary English uses words, for `claims/weights/vocabulary.npz`.

python -m scripts.train.claims_vocabulary FOLDER...
"""

import re
import sys
from collections import Counter
from pathlib import Path

import numpy as np

from credlens.claims.cleaning import clean
from credlens.claims.vocabulary import VOCABULARY_FILE
from credlens.claims.words import term, terms
from credlens.evaluation.claims.data import Sets, read_sets

# A word that is in lower case this often within a sentence is not a name.
COMMON_FROM = 0.25


def column(sets: Sets, name: str) -> list[str]:
    return [clean(text) for table in sets.values() for text in table[name].unique(maintain_order=True)]


def common_terms(texts: list[str]) -> list[int]:
    """Judged from the texts that use capitals for names only."""
    lower: Counter[int] = Counter()
    total: Counter[int] = Counter()
    for text in texts:
        spelled = re.findall(r"\b[A-Za-z]{2,}\b", text)[1:]
        if text != text.lower() and sum(word.islower() for word in spelled) > len(spelled) / 2:
            total.update(term(word.lower()) for word in spelled)
            lower.update(term(word) for word in spelled if word.islower())
    return sorted(key for key, count in lower.items() if count >= COMMON_FROM * total[key])


def main(paths: list[Path]) -> None:
    sets = read_sets(paths)
    # Frequencies come from topic headlines alone: no set that matching is measured on sets a word's weight.
    headlines = column(sets.topics, "text")
    counts = Counter(key for text in headlines for key in set(terms(text)))
    counted = sorted(key for key, count in counts.items() if count >= 2)
    sentences = column(sets.factchecks, "claim") + column(sets.ordinary, "text") + column(sets.pairs, "headline")
    common = common_terms(headlines + sentences)
    np.savez_compressed(
        VOCABULARY_FILE,
        texts=len(headlines),
        terms=np.array(counted, np.uint32),
        text_counts=np.array([counts[key] for key in counted], np.int32),
        common=np.array(common, np.uint32),
    )
    print(f"{len(counted):,} counted and {len(common):,} common words in {VOCABULARY_FILE}")


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]] or sys.exit(__doc__))
