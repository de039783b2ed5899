"""How often the topic classifier is right, and how often it takes an everyday post for news."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from credlens.claims.cleaning import clean
from credlens.claims.encoder import Encoder, Vectors
from credlens.claims.language import is_readable
from credlens.claims.posts import Posts
from credlens.claims.topic_training import train_topics
from credlens.claims.topics import PROBE, TOPICS, TopicModel, shipped_model
from credlens.errors import BadInputError
from credlens.evaluation.claims.data import TextSets, read_sets
from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table
from credlens.progress import Progress, unwatched

FOLDS = 5
MIN_TO_TRAIN = 15  # Texts of each of two topics.
# A small set's texts count up to this many times, so that its style is learnt beside a large set's.
MAX_WEIGHT = 3.0
OTHER, ABSTAINED = TOPICS.index("other"), -1

Codes = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Examples:
    """Labelled texts, and everyday posts as `other`."""

    posts: Posts
    topics: Codes
    source: NDArray[np.str_]  # The name of each text's set.
    everyday: NDArray[np.bool_]
    english: NDArray[np.bool_]
    probe: Vectors

    @classmethod
    def of(cls, sets: TextSets, encoder: Encoder | None) -> Self:
        rows = [
            (clean(text), TOPICS.index(topic.strip().lower()), name, False)
            for name, table in sets.topics.items()
            for text, topic in table.select("text", "topic").iter_rows()
            if topic.strip().lower() in TOPICS
        ]
        rows += [
            (clean(text), OTHER, name, True) for name, table in sets.english.everyday.items() for text in table["text"]
        ]
        if not rows:
            raise BadInputError(f"No table with a text and a topic ({', '.join(TOPICS)}) was found.")
        texts, topics, source, everyday = zip(*rows, strict=True)
        english = np.array([is_readable(text, encoder) for text in texts])
        probe = encoder.encode([PROBE])[0] if encoder else np.zeros(0, np.float32)
        return cls(Posts.of(texts, encoder), np.array(topics), np.array(source), np.array(everyday), english, probe)

    def train(self, rows: NDArray[np.bool_]) -> TopicModel:
        _, source, sizes = np.unique(self.source[rows], return_inverse=True, return_counts=True)
        weights = np.where(self.everyday[rows], 1, np.minimum(sizes.max() / sizes, MAX_WEIGHT)[source])
        return train_topics(self.posts.words[rows], self.posts.vectors[rows], self.topics[rows], weights, self.probe)

    def predict(self, model: TopicModel, with_vectors: bool) -> Codes:
        topics = model.predict(self.posts.words, self.posts.vectors if with_vectors else None)
        return np.where(self.english, [TOPICS.index(topic) if topic else ABSTAINED for topic in topics], ABSTAINED)


def evaluate(paths: Sequence[Path], encoder: Encoder | None, progress: Progress = unwatched) -> list[Table]:
    """Each path is a table of `text` and `topic`, a table of everyday posts' `text`, or a folder of such tables."""
    sets = read_sets(paths)
    progress("Reading the texts", None)
    examples = Examples.of(sets, encoder)
    sizes = np.bincount(examples.topics[~examples.everyday], minlength=len(TOPICS)).tolist()
    counts: dict[str, int] = dict(zip(TOPICS, sizes, strict=True))
    counts["everyday"] = int(examples.everyday.sum())
    notes = ["An abstention counts as wrong. The shipped model learnt from huffpost, newsapi_topics and everyday."]
    if skipped := sum(map(len, sets.topics.values())) - int((~examples.everyday).sum()):
        notes.append(f"Texts left out for an unknown topic: {skipped:,}.")
    methods = _methods(bool(encoder and shipped_model().fits(encoder)))
    shipped = {method: examples.predict(shipped_model(), vectors) for method, vectors in methods.items()}
    tables = []
    if held_out := _cross_validated(examples, _methods(encoder is not None), progress):
        tables.append(Table(f"Topics: trained on these texts, {FOLDS}-fold", _rows(examples, held_out), counts))
    else:
        notes.append(f"Cross-validation was skipped: it needs {MIN_TO_TRAIN} training texts of each of two topics.")
    return [*tables, Table("Topics: the shipped model", _rows(examples, shipped), counts, notes)]


def _methods(with_vectors: bool) -> dict[str, bool]:
    return {"sentence model and words": True, "words": False} if with_vectors else {"words": False}


def _cross_validated(examples: Examples, methods: dict[str, bool], progress: Progress) -> dict[str, Codes]:
    """Copies of a text share a fold. Empty where a fold would have too little to learn from."""
    folds = np.array([crc32(text.lower().encode()) % FOLDS for text in examples.posts.texts])
    predicted = {method: np.full(len(folds), ABSTAINED) for method in methods}
    for fold in range(FOLDS):
        progress("Cross-validating the topic model", fold / FOLDS)
        if (np.bincount(examples.topics[folds != fold]) >= MIN_TO_TRAIN).sum() < 2:
            return {}
        model = examples.train(folds != fold)
        for method, with_vectors in methods.items():
            predicted[method][folds == fold] = examples.predict(model, with_vectors)[folds == fold]
    return predicted


def _rows(examples: Examples, predicted: dict[str, Codes]) -> list[dict[str, Cell]]:
    rows: list[dict[str, Cell]] = []
    for method, topics in predicted.items():
        news = (topics != OTHER) & (topics != ABSTAINED)
        for name in dict.fromkeys(examples.source.tolist()):
            member = examples.source == name
            labelled, everyday = member & ~examples.everyday, member & examples.everyday
            rows.append(
                {
                    "method": method,
                    "set": name,
                    "texts": int(member.sum()),
                    "accuracy": share((topics == examples.topics)[labelled].sum(), labelled.sum()),
                    "everyday_given_a_topic": share(news[everyday].sum(), everyday.sum()),
                    "abstained": share((topics[member] == ABSTAINED).sum(), member.sum()),
                }
            )
    return rows
