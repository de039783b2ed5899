"""Whether a text is English. Language identifiers guess wildly on a few words; this errs towards English."""

import re
from functools import lru_cache
from typing import Protocol

from credlens.claims.grams import english_model
from credlens.claims.vocabulary import vocabulary
from credlens.claims.words import FUNCTION_WORDS, term, words

# Frequent words of other languages in Latin script, without accents, that English posts rarely use.
_FOREIGN = frozenset(
    re.findall(
        r"\w+",
        """de del que en el la las los una por para con se su sus es como pero mas esta este fue ya tras sobre muy y
        da das dos nao um uma em na nas nos ao aos pelo pela foi sao ser apos diz tem mais vai ate
        le les des du et est une dans sur pour pas qui au aux ce cette sont avec il elle ne ont ete apres
        der die und ist nicht ein eine einen mit von zu zum zur auf fur im dem den sich auch wird werden bei aus nach
        di che della delle dei degli gli nel nella sono alla anche non het een van voor niet zijn naar ook
        och att det som og ikke til av pa jest nie sie ze oraz dla bir ve bu icin ile olarak
        yang dan dari ini itu untuk dengan tidak akan ang ng mga sa hai ki ka ke nahi cua va khong""",
    )
)
_SHARED_WITH_OTHERS = {"had", "her", "was", "will"}
_ENGLISH = frozenset(word for word in FUNCTION_WORDS - _SHARED_WITH_OTHERS if len(word) > 2)
_LATIN_END = "\u024f"
# In log odds. Names mislead spelling, so between these the words decide.
_DOUBT = (-2.0, 1.0)


class _Model(Protocol):
    multilingual: bool


def is_readable(text: str, encoder: _Model | None) -> bool:
    """Whether cleaned text has words, in a language that the sentence model reads. Without one that is English."""
    return has_letters(text) if encoder and encoder.multilingual else is_english(text)


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


@lru_cache(maxsize=1024)
def is_english(text: str) -> bool:
    """Judges cleaned text by its script, its spelling, and in doubt its words."""
    letters = [letter for letter in text if letter.isalpha()] if not text.isascii() else []
    if sum(letter > _LATIN_END for letter in letters) > 0.3 * len(letters) or not has_letters(text):
        return False
    odds = english_model().score(text)
    return _has_english_words(text) if _DOUBT[0] < odds < _DOUBT[1] else odds > 0


def _has_english_words(text: str) -> bool:
    """By its function words, and the share of its other words that English knows."""
    spelled = [word for word in words(text) if word.isalpha()]
    english = sum(word in _ENGLISH for word in spelled)
    foreign = len(_FOREIGN.intersection(spelled))
    if english > foreign:
        return True
    rest = [word for word in spelled if word not in _FOREIGN and word not in FUNCTION_WORDS and len(word) > 2]
    common = sum(term(word) in vocabulary().common for word in rest)
    # An unknown word with a capital may be a name, which belongs to no language.
    lower = set(words(" ".join(word for word in text.split() if word[0].islower())))
    unknown = sum(1 if word in lower else 0.25 for word in rest if term(word) not in vocabulary().known)
    return bool(spelled) and english + common + 1 >= 1.5 * foreign + unknown
