"""A post's topic, from a linear model over its words and its sentence vector."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Self, get_args

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.special import softmax

from credlens.claims.cleaning import clean
from credlens.claims.encoder import Encoder, Vectors
from credlens.claims.items import Topic
from credlens.claims.language import is_readable
from credlens.claims.newsworthy import makes_a_claim
from credlens.claims.posts import Posts

TOPICS: tuple[Topic, ...] = get_args(Topic)
TOPICS_FILE = Path(__file__).parent / "weights" / "topics.npz"
# Beside the vector, the words count half: the best mix in cross-validation, though 0.3 to 0.8 do as well.
WORD_SHARE = 0.5
# Words alone name a topic only when it is likelier than all the others together.
SURE_BY_WORDS = 0.5
# A model is known by its vector for this sentence, since a folder can have any name.
PROBE = "The committee will publish its findings on river pollution next spring."
SAME_MODEL = 0.97

Weights = NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class TopicModel:
    """Weights have a column for each of `TOPICS`, and their last row is the bias."""

    terms: NDArray[np.uint32]  # Sorted.
    by_words: Weights
    by_vector: Weights
    probe: Vectors

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path, allow_pickle=False) as stored:
            return cls(**stored)

    def save(self, path: Path) -> None:
        np.savez_compressed(path, **asdict(self))

    def fits(self, encoder: Encoder) -> bool:
        """Whether the vector weights were trained on this sentence model."""
        return encoder.dimensions == len(self.probe) and bool(encoder.encode([PROBE])[0] @ self.probe > SAME_MODEL)

    def predict(self, words: csr_array, vectors: Vectors | None) -> list[Topic | None]:
        """Without vectors, a post whose words leave doubt has no topic."""
        scores = word_features(words, self.terms) @ self.by_words[:-1] + self.by_words[-1]
        if vectors is None:
            sure = softmax(scores, axis=1).max(axis=1) > SURE_BY_WORDS
            return [TOPICS[best] if enough else None for best, enough in zip(scores.argmax(axis=1), sure, strict=True)]
        scores = WORD_SHARE * scores + vectors @ self.by_vector[:-1] + self.by_vector[-1]
        return [TOPICS[best] for best in scores.argmax(axis=1)]


def word_features(words: csr_array, terms: NDArray[np.uint32]) -> csr_array:
    """Which of `terms` each text holds, scaled by its length so that a long text is no surer than a short one."""
    columns = np.minimum(np.searchsorted(terms, words.indices), len(terms) - 1)
    lengths = np.diff(words.indptr)
    values = (terms[columns] == words.indices) / np.sqrt(np.repeat(lengths, lengths))
    layout = (values.astype(np.float32), columns.astype(np.int32), words.indptr.astype(np.int32))
    return csr_array(layout, shape=(words.shape[0], len(terms)))


@cache
def shipped_model() -> TopicModel:
    return TopicModel.load(TOPICS_FILE)


class TopicClassifier:
    """The shipped model. Its vector weights fit one sentence model; with another, or none, English words decide."""

    def __init__(self, encoder: Encoder | None = None, model: TopicModel | None = None) -> None:
        self._model = model or shipped_model()
        self._encoder = encoder if encoder and self._model.fits(encoder) else None

    def classify(self, texts: Sequence[str]) -> list[Topic | None]:
        """Each text's topic, or None where the classifier abstains."""
        cleaned = [clean(text) for text in texts]
        readable = [text for text in dict.fromkeys(cleaned) if is_readable(text, self._encoder)]
        topics = dict(zip(readable, self.classify_posts(Posts.of(readable, self._encoder)), strict=True))
        return [topics.get(text) for text in cleaned]

    def classify_posts(self, posts: Posts) -> list[Topic | None]:
        """The same for posts that the encoder has read already."""
        topics = self._model.predict(posts.words, posts.vectors if self._encoder else None)
        return [
            topic if is_readable(text, self._encoder) else None for text, topic in zip(posts.texts, topics, strict=True)
        ]

    def make_claims(self, posts: Posts) -> list[bool]:
        """Whether each post makes a claim that could be checked."""
        return [
            makes_a_claim(text, vector if self._encoder and is_readable(text, self._encoder) else None)
            for text, vector in zip(posts.texts, posts.vectors, strict=True)
        ]
