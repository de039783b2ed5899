"""The stored headlines and fact-checks as a claim index in memory."""

import threading
from typing import TYPE_CHECKING

from credlens.claims.items import Item
from credlens.errors import BadInputError
from credlens.progress import Progress, unwatched
from credlens.store import state, texts
from credlens.store.database import Connection, Store
from credlens.store.texts import StoredText

if TYPE_CHECKING:
    from credlens.claims.encoder import Encoder
    from credlens.claims.index import ClaimIndex

TOPICS: tuple[state.Topic, ...] = ("texts", "restores", "model")
EMBEDDED_ON_THE_SPOT = 32
_TEXTS_A_COMMIT = 500


def item_of(text: StoredText, embedding: bytes | None = None) -> Item:
    return Item(
        text.id, text.kind, text.url, text.text, text.title, text.published_at, embedding, text.publisher, text.rating
    )


class TextIndex:
    def __init__(self, store: Store, model: str) -> None:
        self._store, self._model = store, model
        self.claims: ClaimIndex | None = None
        """None until the first `catch_up` ends."""
        self.revisions = (-1, -1, -1)
        """Those of TOPICS that it holds."""
        self._encoder: Encoder | None = None
        self._key = model
        self._ids: set[int] = set()
        self._lock = threading.Lock()

    def catch_up(self) -> "ClaimIndex":
        """Reads only what changed, and writes nothing."""
        from credlens.claims.index import ClaimIndex

        with self._lock, self._store.read() as connection:
            encoder, stored = self._load_encoder(), state.revisions(connection)
            newest, restores, model = (stored.get(topic, 0) for topic in TOPICS)
            claims, since, ids = self.claims, self.revisions[0], self._ids
            if claims is None or claims.encoder is not encoder or restores != self.revisions[1]:
                claims, since, ids = ClaimIndex(encoder), -1, set()
            if since != newest:
                for part in texts.changed_since(connection, since, self._key):
                    earlier = self._english_vectors(connection, [text for text, vector in part if vector is None])
                    claims.add(item_of(text, vector or earlier.get(text)) for text, vector in part)
                    ids.update(text.id for text, _ in part)
                if len(ids) != sum(texts.counts(connection).values()):
                    claims.remove(expired := ids - texts.ids(connection))
                    ids -= expired
                if 0 < claims.pending <= EMBEDDED_ON_THE_SPOT:
                    claims.embed_pending()
            self.claims, self._ids, self.revisions = claims, ids, (newest, restores, model)
            return claims

    def embed_missing(self, progress: Progress = unwatched) -> int:
        """Stores an embedding for each text that lacks one, and says how many. Without the model there are none."""
        from credlens.claims.embeddings import embed_items
        from credlens.claims.encoder import embedding_key

        key = embedding_key(self._model)
        with self._store.read() as connection:
            missing = texts.count_unembedded(connection, key)
        done = last = 0
        while missing and (encoder := self._load_encoder()):
            progress("Indexing headlines and fact-checks", min(done / missing, 1))
            with self._store.read() as connection:
                part = texts.unembedded(connection, key, last, _TEXTS_A_COMMIT)
                vectors = self._english_vectors(connection, part)
            if not part:
                break
            new = [text for text in part if text not in vectors]
            vectors.update(zip(new, embed_items(encoder, [item_of(text) for text in new]), strict=True))
            with self._store.write() as connection:
                texts.save_embeddings(connection, key, vectors)
            done, last = done + len(part), part[-1].id
        return done

    def _english_vectors(self, connection: Connection, wanted: list[StoredText]) -> dict[StoredText, bytes]:
        """What the English model alone made of English texts still holds once the multilingual one has joined it."""
        from credlens.claims.embeddings import searched_text
        from credlens.claims.language import is_english

        stored = texts.embeddings_of(connection, self._model, wanted) if self._key != self._model else {}
        return {text: vector for text, vector in stored.items() if is_english(searched_text(item_of(text)))}

    def _load_encoder(self) -> "Encoder | None":
        from credlens.claims.encoder import embedding_key, load_encoder

        try:
            if (key := embedding_key(self._model)) != self._key or self._encoder is None:
                self._encoder, self._key = load_encoder(self._model), key
        except BadInputError:  # A damaged model is as good as none, and `credlens doctor` names the fault.
            return None
        return self._encoder
