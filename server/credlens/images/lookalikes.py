"""An in-memory index of fingerprints.

Keypoint codes are kept sorted, so those that start alike lie together. A look-up collects votes from the codes near
its own, and compares only the few pictures with the most votes in full.
"""

import threading
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from credlens.images.fingerprint import LAYOUT, Codes, mirror, parse, require_current
from credlens.images.likeness import compare

Key = TypeVar("Key", bound=Hashable)
Rows = NDArray[np.int32]

_INDEXED_KEYPOINTS = 48
# The start of a fingerprint, as far as the last indexed code.
_HEAD = np.dtype([*LAYOUT.descr[:3], ("codes", "<u8", _INDEXED_KEYPOINTS)])
_PREFIX_BITS = 22
_SUFFIX_BITS = np.uint64(64 - _PREFIX_BITS)
# The prefix itself, and each one a bit away.
_PROBES = np.array([0, *(1 << bit for bit in range(_PREFIX_BITS))], np.uint64)
# A prefix shared by more codes than this is a commonplace shape, and only its newest codes are read.
_LONGEST_RUN = 100
_VOTE_DISTANCE = 11
_MISSES = 6
_RECENT_CODES = 50_000


@dataclass(frozen=True)
class Lookalike(Generic[Key]):
    """A stored picture that the new one repeats. The other fields are those of `Likeness`."""

    key: Key
    similarity: float
    overlap: float
    mirrored: bool


@dataclass(frozen=True)
class _Postings:
    """Codes sorted by prefix and then by age, each with the row of its picture."""

    prefixes: NDArray[np.uint32]
    codes: Codes
    rows: Rows

    @classmethod
    def of(cls, records: NDArray[np.void], first_row: int) -> "_Postings":
        used = np.arange(_INDEXED_KEYPOINTS) < records["count"][:, None]
        codes = records["codes"][:, :_INDEXED_KEYPOINTS][used]
        rows = np.repeat(np.arange(first_row, first_row + len(records), dtype=np.int32), used.sum(1))
        # Sorting prefix and position as one number is several times faster than a stable argsort.
        keys = np.sort(codes >> _SUFFIX_BITS << _SUFFIX_BITS | np.arange(len(codes), dtype=np.uint64))
        order = (keys & np.uint64(2**32 - 1)).astype(np.intp)
        return cls((keys >> _SUFFIX_BITS).astype(np.uint32), codes[order], rows[order])

    def followed_by(self, newer: "_Postings") -> "_Postings":
        at = np.searchsorted(self.prefixes, newer.prefixes, "right")
        return _Postings(
            np.insert(self.prefixes, at, newer.prefixes),
            np.insert(self.codes, at, newer.codes),
            np.insert(self.rows, at, newer.rows),
        )

    def near(self, codes: Codes) -> NDArray[np.int64]:
        """`row * len(codes) + which` for every stored code that is near `codes[which]`."""
        probes = ((codes >> _SUFFIX_BITS)[:, None] ^ _PROBES).ravel().astype(np.uint32)
        order = probes.argsort()  # Searches in order share the processor's cache.
        ends = np.searchsorted(self.prefixes, probes[order], "right")
        lengths = np.minimum(ends - np.searchsorted(self.prefixes, probes[order]), _LONGEST_RUN)
        places = np.arange(lengths.sum()) + np.repeat(ends - lengths.cumsum(), lengths)
        which = np.repeat(order // len(_PROBES), lengths)
        close = np.bitwise_count(self.codes[places] ^ codes[which]) <= _VOTE_DISTANCE
        return np.asarray(self.rows[places[close]].astype(np.int64) * len(codes) + which[close])


class LookalikeIndex(Generic[Key]):
    """Fingerprints under keys of the caller's choosing. Safe to share between threads."""

    _settled: _Postings
    _recent: _Postings

    def __init__(self, entries: Iterable[tuple[Key, bytes]] = ()) -> None:
        self._lock = threading.Lock()
        self._load(entries)

    def __len__(self) -> int:
        with self._lock:
            return len(self._row_of)

    def __contains__(self, key: Key) -> bool:
        with self._lock:
            return key in self._row_of

    def add(self, key: Key, fingerprint: bytes) -> None:
        """Replaces what the key held before."""
        require_current(fingerprint)
        with self._lock:
            self._drop(key)
            added = _Postings.of(np.frombuffer(fingerprint, LAYOUT), len(self._entries))
            self._row_of[key] = len(self._entries)
            self._entries.append((key, fingerprint))
            # Additions go to a short list, since inserting into the long one copies all of it.
            self._recent = self._recent.followed_by(added)
            if len(self._recent.codes) > _RECENT_CODES:
                self._settled, self._recent = self._settled.followed_by(self._recent), _no_postings()

    def remove(self, key: Key) -> None:
        """Does nothing when the key is absent."""
        with self._lock:
            self._drop(key)

    def find(self, fingerprint: bytes, limit: int = 5) -> list[Lookalike[Key]]:
        """Up to `limit` stored pictures that this one repeats, the most similar first."""
        new = parse(fingerprint)
        found: dict[int, Lookalike[Key]] = {}
        misses = 0
        with self._lock:
            for row, mirrored in self._candidates(new["codes"][: new["count"]]):
                if misses >= _MISSES or len(found) >= limit:
                    break
                if row in found or (entry := self._entries[row]) is None:
                    continue
                if likeness := compare(new, parse(entry[1]), mirrored):
                    found[row] = Lookalike(entry[0], likeness.similarity, likeness.overlap, mirrored)
                else:
                    misses += 1
        return sorted(found.values(), key=lambda match: -match.similarity)

    def _candidates(self, codes: Codes) -> Iterable[tuple[int, bool]]:
        """Rows, and whether mirrored, by falling votes. A keypoint's vote is shared among the pictures it resembles."""
        if not len(codes):
            return []
        both = np.concatenate([codes, mirror(codes)])
        hits = np.unique(np.concatenate([self._settled.near(both), self._recent.near(both)]))
        which = hits % len(both)
        sides, side_of_hit = np.unique(hits // len(codes), return_inverse=True)
        votes = np.bincount(side_of_hit, np.bincount(which)[which] ** -0.3)
        return ((int(side) // 2, bool(side % 2)) for side in sides[np.argsort(-votes)])

    def _load(self, entries: Iterable[tuple[Key, bytes]]) -> None:
        fingerprints = dict(entries)
        for fingerprint in fingerprints.values():
            require_current(fingerprint)
        self._entries: list[tuple[Key, bytes] | None] = list(fingerprints.items())
        self._row_of = {key: row for row, key in enumerate(fingerprints)}
        heads = b"".join([fingerprint[: _HEAD.itemsize] for fingerprint in fingerprints.values()])
        self._settled = _Postings.of(np.frombuffer(heads, _HEAD), 0)
        self._recent = _no_postings()

    def _drop(self, key: Key) -> None:
        if (row := self._row_of.pop(key, None)) is None:
            return
        self._entries[row] = None
        # A dropped picture's codes stay, unheeded, until they are a quarter of all.
        if 4 * len(self._row_of) < 3 * len(self._entries):
            self._load(filter(None, self._entries))


def _no_postings() -> _Postings:
    return _Postings.of(np.empty(0, LAYOUT), 0)
