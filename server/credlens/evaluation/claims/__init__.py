"""How well posts are matched to fact-checks and headlines, and who is flagged in the end."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from credlens.claims.encoder import Encoder, Vectors
from credlens.errors import BadInputError
from credlens.evaluation.claims.badges import badge_tables
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.factchecks import FactcheckTask, factcheck_tables
from credlens.evaluation.claims.headlines import HeadlineTask, headline_tables
from credlens.evaluation.claims.ratings import rating_tables
from credlens.evaluation.report import Table
from credlens.progress import Progress, unwatched


class RememberingEncoder:
    """Several tables read the same texts, and each is encoded once."""

    def __init__(self, encoder: Encoder) -> None:
        self.name, self.dimensions, self.multilingual = encoder.name, encoder.dimensions, encoder.multilingual
        self._encoder = encoder
        self._vectors: dict[str, Vectors] = {}

    def encode(self, texts: Sequence[str]) -> Vectors:
        new = [text for text in dict.fromkeys(texts) if text not in self._vectors]
        self._vectors.update(zip(new, self._encoder.encode(new), strict=True))
        return np.array([self._vectors[text] for text in texts], np.float32).reshape(len(texts), self.dimensions)


def evaluate(paths: Sequence[Path], encoder: Encoder | None, progress: Progress = unwatched) -> list[Table]:
    """Each path is a table or a folder of tables, of the kinds in `data.TextSets`."""
    every = read_sets(paths)
    sets, encoder = every.english, encoder and RememberingEncoder(encoder)
    encoders = [encoder, None] if encoder else [None]
    tables = []
    if sets.factchecks and (sets.queries or sets.ordinary):
        progress("Indexing the fact-checks", None)
        tables += factcheck_tables([FactcheckTask.of(sets, each, progress) for each in encoders])
    if sets.pairs:
        progress("Comparing posts with headlines", None)
        tables += headline_tables([HeadlineTask.of(sets, each) for each in encoders])
    tables += [table for words in every.ratings.values() for table in rating_tables(words)]
    if every.factchecks and (every.stances or every.queries or every.ordinary):
        tables += badge_tables(every, encoder, progress)
    if not tables:
        raise BadInputError(
            "Nothing to evaluate: give fact-checks (url, claim) with posts (text, and the url that answers each), "
            "or labelled pairs (post, headline, label)."
        )
    return tables
