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
# Accents, and what writers of Arabic, Hebrew and the Indic scripts put in or leave out as they please.
_ACCENTS = re.compile(r"[\u0300-\u036f\u0591-\u05c7\u0640\u064b-\u065f\u0670\u093c\u09bc\u0a3c\u200c\u200d]")
_ONE_SPELLING = str.maketrans("ىیةکı٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹०१२३४५६७८९", "ييهكi" + "0123456789" * 3)
_UNSPACED = r"\u0e01-\u0eff\u1000-\u109f\u1780-\u17d3\u3041-\u30fa\u30fc\u3400-\u9fff"
# From Devanagari to Sinhala a vowel is a mark, which \w does not match.
_WORD_OF_ANY_SCRIPT = re.compile(rf"([{_UNSPACED}]+)|((?:[^\W_{_UNSPACED}]|[\u0900-\u0963\u0970-\u0df3])+)")
_stemmer = Stemmer.Stemmer("english", 0)
_stemmer_lock = threading.Lock()


def words(text: str) -> list[str]:
    """Lower-case words without accents; "U.S." and "10,000" are one word each.

    Where a script has no spaces, as Chinese, Japanese and Thai have none, each two neighbouring letters are a word.
    """
    if text.isascii():
        return _WORD.findall(_plain(text))
    return [
        word
        for unspaced, spaced in _WORD_OF_ANY_SCRIPT.findall(_plain(text))
        for word in ([spaced] if spaced else [unspaced[at : at + 2] for at in range(max(len(unspaced) - 1, 1))])
    ]


def spelling(text: str) -> str:
    """The same letters as `words` reads, with one space wherever the text has a break."""
    return " ".join(unspaced or spaced for unspaced, spaced in _WORD_OF_ANY_SCRIPT.findall(_plain(text)))


def _plain(text: str) -> str:
    text = text.lower()
    if not text.isascii():
        text = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))
        text = text.translate(_ONE_SPELLING)
    return _INITIALS.sub("", _THOUSANDS.sub("", text))


@lru_cache(maxsize=50_000)
def term(word: str) -> int:
    """A 32-bit hash of the word's stem, so that no list of words has to be kept or to grow."""
    with _stemmer_lock:
        return crc32(_stemmer.stemWord(word).encode())


def terms(text: str) -> list[int]:
    """The content words in order, as terms."""
    return [term(word) for word in words(text) if word not in FUNCTION_WORDS]
