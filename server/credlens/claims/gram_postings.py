"""Which rows of a segment hold each gram, in two bytes an entry."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from credlens.claims.grams import Grams, grams

Rows = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class GramPostings:
    present: Grams  # Sorted.
    starts: NDArray[np.int32]  # Where each gram's rows start, and where the last one's end.
    rows: NDArray[np.unsignedinteger]
    lengths: NDArray[np.int32]  # By row: how many grams it holds.

    @classmethod
    def of(cls, texts: Sequence[str]) -> Self:
        listed = [grams(text) for text in texts]
        rows = np.repeat(np.arange(len(texts)), np.array([len(some) for some in listed], np.intp))
        return cls._of_entries(np.concatenate([np.empty(0, np.uint32), *listed]), rows, len(texts))

    @classmethod
    def _of_entries(cls, entries: Grams, rows: Rows, count: int) -> Self:
        order = np.argsort(entries, kind="stable")
        entries, compact = entries[order], rows.astype(np.min_scalar_type(count))[order]
        starts = np.flatnonzero(np.diff(entries, prepend=np.iinfo(np.uint32).max))
        lengths = np.bincount(rows, minlength=count).astype(np.int32)
        return cls(entries[starts], np.append(starts, len(entries)).astype(np.int32), compact, lengths)

    def joined(self, other: Self) -> Self:
        entries = np.concatenate([self._entries(), other._entries()])
        rows = np.concatenate([self.rows.astype(np.intp), other.rows.astype(np.intp) + len(self.lengths)])
        return self._of_entries(entries, rows, len(self.lengths) + len(other.lengths))

    def only(self, kept: Rows) -> Self:
        """The `kept` rows, numbered in that order."""
        numbers = np.full(len(self.lengths), -1)
        numbers[kept] = np.arange(len(kept))
        rows = numbers[self.rows]
        return self._of_entries(self._entries()[rows >= 0], rows[rows >= 0], len(kept))

    def counts(self, wanted: Grams) -> Rows:
        """How many rows hold each."""
        first, last = self._spans(wanted)
        return last - first

    def summed(self, wanted: Grams, weights: NDArray[np.float64]) -> NDArray[np.float64]:
        """By row: the weight of those of `wanted` that it holds."""
        first, last = self._spans(wanted)
        counts = last - first
        places = np.arange(counts.sum()) + np.repeat(last - np.cumsum(counts), counts)
        return np.asarray(np.bincount(self.rows[places], np.repeat(weights, counts), len(self.lengths)), np.float64)

    def _spans(self, wanted: Grams) -> tuple[Rows, Rows]:
        first, last = np.searchsorted(self.present, wanted), np.searchsorted(self.present, wanted, side="right")
        return self.starts[first].astype(np.intp), self.starts[last].astype(np.intp)

    def _entries(self) -> Grams:
        return np.repeat(self.present, np.diff(self.starts))
