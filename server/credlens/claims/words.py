"""Text to the stemmed content words that lexical matching counts."""

import re
import threading
import unicodedata
from functools import lru_cache
from zlib import crc32

import Stemmer  # type: ignore[import-not-found, unused-ignore]

FUNCTION_WORDS = frozenset(
    re.findall(
        r"\w+",
        """a about after again all also am an and any are as at be because been before being both but by can could
        did do does doing during each for from had has have having he her here hers him his how i if in into is it its
        just me more most my no nor not of off on once only or other our ours out over own same she should so some
        such than that the their theirs them then there these they this those through to too under until up very was
        we were what when where which while who whom why will with would you your yours s t d ll m re ve didn doesn
        isn wasn aren weren don hasn haven hadn wouldn couldn shouldn rt via amp""",
    )
)

_WORD = re.compile(r"[^\W_]+")
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3})")
_INITIALS = re.compile(r"\.(?<=\b[a-z]\.)(?=[a-z]\b)")
_ACCENTS = re.compile(r"[\u0300-\u036f]")
_stemmer = Stemmer.Stemmer("english", 0)
_stemmer_lock = threading.Lock()


def words(text: str) -> list[str]:
    """Lower-case words without accents; "U.S." and "10,000" are one word each."""
    text = text.lower()
    if not text.isascii():
        text = _ACCENTS.sub("", unicodedata.normalize("NFD", text))
    return _WORD.findall(_INITIALS.sub("", _THOUSANDS.sub("", text)))


@lru_cache(maxsize=50_000)
def term(word: str) -> int:
    """A 32-bit hash of the word's stem, so that no list of words has to be kept or to grow."""
    with _stemmer_lock:
        return crc32(_stemmer.stemWord(word).encode())


def terms(text: str) -> list[int]:
    """The content words in order, as terms."""
    return [term(word) for word in words(text) if word not in FUNCTION_WORDS]
