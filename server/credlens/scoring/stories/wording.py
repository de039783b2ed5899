"""Titles as TF-IDF vectors: of character n-grams, which work in any script, and of words."""

import numpy as np
import polars as pl
from scipy.sparse import csr_array, vstack

from credlens.scoring.senad.engagements import rank_in_run

BUCKETS = 2**20
MAX_CHARACTERS = 300
SPACED_LENGTHS = (2, 3, 4, 5)
IDEOGRAPH_LENGTHS = (1, 2)  # One ideograph says about as much as a short word.
IDEOGRAPHS_FROM = 0x2E80
BATCH = 5_000
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def character_vectors(titles: pl.Series) -> csr_array:
    """A row for each title, empty where it is missing. The product of two rows is their cosine similarity."""
    texts = _without_links(titles).str.to_lowercase()
    batches = [_ngram_counts(texts.slice(start, BATCH).to_list()) for start in range(0, max(len(texts), 1), BATCH)]
    return _tfidf(vstack(batches, format="csr"))


def word_vectors(titles: pl.Series) -> csr_array:
    """The same for words, signs and pairs of them, with their case: BREAKING is not breaking."""
    terms = _without_links(titles).str.extract_all(r"\w+|[^\w\s]").to_frame("term").with_row_index("row")
    terms = terms.filter(pl.col("term").list.len() > 0).explode("term")
    same_title = pl.col("row") == pl.col("row").shift()
    pairs = terms.with_columns(term=pl.col("term").shift() + " " + pl.col("term")).filter(same_title)
    terms = pl.concat([terms, pairs])
    entries = (terms["row"].to_numpy().astype(np.int32), terms["term"].rank("dense").to_numpy().astype(np.int32))
    return _tfidf(csr_array((np.ones(len(terms), dtype=np.float32), entries), shape=(len(titles), len(terms) + 1)))


def unit_rows(matrix: csr_array) -> csr_array:
    lengths = np.sqrt(matrix.power(2).sum(axis=1))
    data = matrix.data / np.repeat(lengths, np.diff(matrix.indptr))
    return csr_array((data, matrix.indices, matrix.indptr), shape=matrix.shape)


def _without_links(titles: pl.Series) -> pl.Series:
    texts = titles.fill_null("").str.replace_all(r"https?://\S+", " ").str.replace_all(r"\s+", " ")
    return texts.str.strip_chars().str.slice(0, MAX_CHARACTERS)


def _tfidf(counts: csr_array) -> csr_array:
    frequency = np.bincount(counts.indices, minlength=counts.shape[1])
    idf = (1 + np.log((1 + counts.shape[0]) / (1 + frequency))).astype(np.float32)
    counts.data = (1 + np.log(counts.data)) * idf[counts.indices]
    # A term of one title links it to no other, so it counts towards the length and is then dropped.
    return unit_rows(counts)[:, np.flatnonzero(frequency > 1)]


def _ngram_counts(texts: list[str]) -> csr_array:
    """Hashes all texts in one pass, where scikit-learn's analyser would loop over every n-gram in Python."""
    padded = [f" {text} " if text else "" for text in texts]
    characters = np.frombuffer("".join(padded).encode("utf-32-le"), dtype=np.uint32)
    row = np.repeat(np.arange(len(texts), dtype=np.int32), [len(text) for text in padded])
    before = rank_in_run(row)
    ideograph = characters >= IDEOGRAPHS_FROM
    hashes = np.zeros(len(characters), dtype=np.uint64)
    rows, columns = [], []
    for length in range(1, max(SPACED_LENGTHS) + 1):
        hashes = (np.roll(hashes, 1) + characters) * _MIXER
        hashes ^= hashes >> np.uint64(29)
        wanted = np.where(ideograph, length in IDEOGRAPH_LENGTHS, length in SPACED_LENGTHS) & (before >= length - 1)
        rows.append(row[wanted])
        columns.append((hashes[wanted] % np.uint64(BUCKETS)).astype(np.int32))
    entries = (np.concatenate(rows), np.concatenate(columns))
    return csr_array((np.ones(len(entries[0]), dtype=np.float32), entries), shape=(len(texts), BUCKETS))
