"""Fact-checkers' free-text ratings, in their own languages, as false, mixed, true or unrated.

Only a label counts: a few words from rating_words.toml. In a sentence, "false" may be said of the claim or of its
denial, so a sentence is unrated unless it opens with a label, and the reader is shown the publisher's own words.
"""

import html
import re
import tomllib
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal

Rating = Literal["false", "mixed", "true", "unrated"]

_RATED: tuple[Rating, ...] = ("false", "mixed", "true")
_UNKNOWN = "unknown"
_LONGEST_PHRASE = 16
_LONGEST_LABEL = 3
# Accents, Hebrew and Arabic vowels, Indic nuktas and joiners are written or left out at will.
_OPTIONAL = re.compile("[\u0300-\u036f\u05b0-\u05bd\u0640\u064b-\u065f\u0670\u093c\u09bc\u0a3c\u0abc\u200d\u00ad]")
_SAME_LETTER = str.maketrans("ıłđøəƙيىكةہھ", "ildoekییکههه")
# Where spaces are absent or optional (Thai, Burmese, Khmer, kana, Han and Hangul), each character is a word.
_UNSPACED = re.compile("([\u0e00-\u0e7f\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3])")
_BREAK = re.compile(r"([/|(\[【]|[)\]】,;:!?؟،。，：；！？।…\n]|\.(?!\w)|\s[-–—]\s)")
_TRANSLATION_MARKS = ("/", "|", "(", "[", "【")
_COLONS = (":", "：")
_QUESTION_MARKS = ("?", "؟", "？")


def classify_rating(text: str | None) -> Rating:
    """Satire, "unproven", "no evidence", bare numbers and anything unfamiliar are unrated."""
    return _classified((text or "")[:500])


@lru_cache(maxsize=10_000)
def _classified(text: str) -> Rating:
    parts = [*_BREAK.split(html.unescape(text)), ""]
    clauses = [(_roles(words), mark) for words, mark in zip(parts[::2], parts[1::2], strict=True)]
    clauses = [
        (["true" if role == "fact" else role for role in roles], mark)
        for roles, mark in clauses
        if (roles or mark in _QUESTION_MARKS) and not (roles == ["fact"] and mark in _COLONS)
    ]
    if len(clauses) == 2 and _is_translated(*clauses[0]):
        del clauses[0]
    if not clauses or clauses[0][1] in _QUESTION_MARKS:
        return "unrated"
    rating = _label(clauses[0][0])
    if rating != "unrated" and any(_qualifies(rating, roles) for roles, _ in clauses[1:]):
        return "mixed"
    return rating


def _is_translated(roles: list[str], mark: str) -> bool:
    """An unfamiliar word, and after it the same in another language."""
    return mark in _TRANSLATION_MARKS and set(roles) == {_UNKNOWN} and len(roles) <= _LONGEST_LABEL


def _label(roles: list[str]) -> Rating:
    said = [rating for rating in _RATED if rating in roles]
    if not said or "unrated" in roles:
        return "unrated"
    # "Misleading graph" is safe to read without knowing "graph". "True crime" is not.
    if _UNKNOWN in roles and (len(roles) > 2 or "true" in said or "not" in roles):
        return "unrated"
    if "not" in roles:
        if roles.count("not") > 1 or said != ["true"] or roles.count("true") > 1:
            return "unrated"
        return "false" if {"wholly", "partly", "but"}.isdisjoint(roles) else "mixed"
    if "true" in said and len(said) > 1 and "but" not in roles:
        return "unrated"  # "Real scam", "confirmed hoax"
    return said[0] if len(said) == 1 and {"partly", "but", "opening_but"}.isdisjoint(roles) else "mixed"


def _qualifies(rating: Rating, later: list[str]) -> bool:
    if later[:1] == ["opening_but"] or "but" in later:
        return True
    if rating == "true":
        return "partly" in later or _label(later) in ("false", "mixed")
    return later == ["partly"] or ("partly" in later and _label(later) == "mixed")


def _roles(text: str) -> list[str]:
    """What each phrase does, without those that do nothing. Numbers, as in "1 - False", are among those."""
    words, roles, start = _words(text), [], 0
    while start < len(words):
        ends = range(min(len(words), start + _LONGEST_PHRASE), start, -1)
        end = next((end for end in ends if words[start:end] in _phrases()), start + 1)
        roles.append(_phrases().get(words[start:end], "filler" if words[start].isdigit() else _UNKNOWN))
        start = end
    return [role for role in roles if role != "filler"]


def _words(text: str) -> tuple[str, ...]:
    plain = _OPTIONAL.sub("", unicodedata.normalize("NFKD", text.casefold())).translate(_SAME_LETTER)
    spaced = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in unicodedata.normalize("NFC", plain))
    return tuple(_UNSPACED.sub(r" \1 ", spaced).split())


@cache
def _phrases() -> dict[tuple[str, ...], str]:
    return dict(listed_phrases())


def listed_phrases() -> Iterator[tuple[tuple[str, ...], str]]:
    """Every spelling in the word list, with its role."""
    languages = tomllib.loads((files("credlens.claims") / "rating_words.toml").read_text(encoding="utf-8"))
    for roles in languages.values():
        for role, entries in roles.items():
            for entry in entries.split(","):
                yield from ((_words(spelling), role) for spelling in _spellings(entry))


def _spellings(entry: str) -> Iterator[str]:
    """The innermost brackets are opened first."""
    if (choice := re.search(r"\(([^()]*)\)", entry)) is None:
        yield entry
        return
    for option in choice[1].split("|"):
        yield from _spellings(entry[: choice.start()] + option + entry[choice.end() :])
