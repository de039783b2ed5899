"""The stored images' fingerprints in memory, brought up to date before each look-up."""

import threading
from typing import NamedTuple

from credlens.images.fingerprint import is_current
from credlens.images.lookalikes import Lookalike, LookalikeIndex
from credlens.store import images, state
from credlens.store.database import Store
from credlens.store.images import StoredImage

MOST_FOUND = 8
_WORTH_REBUILDING = 1000


class Seen(NamedTuple):
    image: StoredImage
    likeness: Lookalike[str]


class ImageIndex:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._index: LookalikeIndex[str] = LookalikeIndex()
        self._revision = self._restores = 0
        self._lock = threading.Lock()

    def find(self, image_id: str, fingerprint: bytes) -> list[Seen]:
        """The most similar first. The very same file is found even where it has no detail to match."""
        self._catch_up()
        alike = {image_id: Lookalike(image_id, 1.0, 1.0, False)}
        alike |= {found.key: found for found in self._index.find(fingerprint, MOST_FOUND) if found.key != image_id}
        with self._store.read() as connection:
            stored = images.find(connection, alike)
        for expired in alike.keys() - stored.keys() - {image_id}:
            self._index.remove(expired)
        return [Seen(stored[key], likeness) for key, likeness in alike.items() if key in stored]

    def _catch_up(self) -> None:
        with self._lock, self._store.read() as connection:
            revisions = state.revisions(connection)
            changed = images.fingerprints_since(connection, self._revision)
            if len(changed) > _WORTH_REBUILDING or revisions.get("restores", 0) != self._restores:
                everything = images.fingerprints_since(connection, 0) if self._revision else changed
                self._index = LookalikeIndex(entry for entry in everything if is_current(entry[1]))
            else:
                for key, fingerprint in changed:
                    if is_current(fingerprint):
                        self._index.add(key, fingerprint)
            self._revision, self._restores = revisions.get("images", 0), revisions.get("restores", 0)
