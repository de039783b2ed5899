"""The real sentence model where it is cached, and a stand-in that needs none."""

import os
from functools import cache

import numpy as np
import pytest

from credlens.claims.encoder import load_encoder
from credlens.claims.index import ClaimIndex
from credlens.claims.items import Item, Query
from credlens.claims.models import ROLES, is_ready
from credlens.claims.words import terms

_load_once = cache(load_encoder)


def sentence_model():
    """Skips the test where the model is not cached, except in CI, which must have it."""
    if (encoder := _load_once()) is None or not all(map(is_ready, ROLES)):
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("the models are not cached: run `credlens collect model`")
    return encoder


class WordEncoder:
    """Sums a fixed random vector for each word, and records what it is asked."""

    dimensions = 96

    def __init__(self, name="words", multilingual=False):
        self.name, self.multilingual, self.seen = name, multilingual, []

    def encode(self, texts):
        self.seen += texts
        vectors = np.zeros((len(texts), self.dimensions), np.float32)
        for row, text in enumerate(texts):
            for term in terms(text) or [0]:
                vectors[row] += np.random.default_rng(term).normal(size=self.dimensions)
        return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def index_of(items, encoder=None, **options):
    index = ClaimIndex(encoder, **options)
    index.add(items)
    while index.embed_pending():
        pass
    return index


def stance_towards(post, kind, text, encoder):
    """What a search says that one item does to a post."""
    (findings,) = index_of([Item(1, kind, "https://site.example/1", text)], encoder).search([Query(post)])
    return findings.evidence[0].stance if findings.evidence else "related"
