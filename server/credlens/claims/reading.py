"""A cleaned text as stance reads it: its sentences, and what each denies or doubts."""

import re
from dataclasses import dataclass
from functools import lru_cache

from credlens.claims import cues
from credlens.claims.words import terms

_SENTENCE = re.compile(
    r"(?:[^.!?？]|\.(?=\S)|(?<=\b\w)\.|(?<=\b(?:mr|ms|dr|st|jr|vs))\.|(?<=\b(?:sen|rep|gov|mrs))\.)+[.!?？]*"
)
_CLAUSE_END = re.compile(r"[,;:!?()]|\.(?: |$)| [-–—] | (?:but|because|after|as|and|if|when|so|while) ")
# How many content words after "not" it is taken to deny.
NEGATION_REACH = 3

Terms = frozenset[int]


@dataclass(frozen=True)
class Sentence:
    text: str  # In lower case.
    terms: Terms
    negated: Terms
    has_negation: bool

    @property
    def is_question(self) -> bool:
        return self.text.endswith(("?", "？"))


@dataclass(frozen=True)
class Reading:
    """Cues are held as their terms, so that a cue which both texts use can be set aside."""

    text: str
    terms: Terms
    sentences: tuple[Sentence, ...]
    opens_with_denial: bool
    debunks: Terms
    doubts: Terms
    hedges: Terms
    hearsay: bool

    @property
    def has_negation(self) -> bool:
        return any(sentence.has_negation for sentence in self.sentences)

    @property
    def denies(self) -> bool:
        return self.opens_with_denial or bool(self.debunks) or self.has_negation

    def negates(self, other: "Reading") -> bool:
        return any(sentence.negated & other.terms for sentence in self.sentences)

    def nearest_sentence(self, other: "Reading") -> Sentence:
        """The one that has most in common with the other text."""
        return max(self.sentences, key=lambda sentence: len(sentence.terms & other.terms))


@lru_cache(maxsize=2048)
def read(text: str) -> Reading:
    lower = cues.NOT_A_DENIAL.sub(" ", text.lower())
    return Reading(
        text=text,
        terms=frozenset(terms(text)),
        sentences=tuple(map(_sentence, _SENTENCE.findall(lower) or [lower])),
        opens_with_denial=bool(cues.OPENING_DENIAL.match(lower)),
        debunks=_cue_terms(lower, cues.DEBUNK, cues.BARE_DENIAL, cues.UNSPACED_DENIAL),
        doubts=_cue_terms(lower, cues.DOUBT),
        hedges=_cue_terms(lower, cues.HEDGE),
        hearsay=bool(cues.HEARSAY.search(lower)),
    )


def _sentence(text: str) -> Sentence:
    ends = [found.end() for found in cues.NEGATION.finditer(text)]
    scopes = (_CLAUSE_END.split(text[end : end + 120], maxsplit=1)[0] for end in ends)
    negated = frozenset(term for scope in scopes for term in terms(scope)[:NEGATION_REACH])
    return Sentence(text, frozenset(terms(text)), negated, bool(ends))


def _cue_terms(text: str, *patterns: re.Pattern[str]) -> Terms:
    # A cue made of function words alone stands as term 0, which no text holds.
    return frozenset(term for cue in patterns for found in cue.findall(text) for term in terms(found) or [0])
