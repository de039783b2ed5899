"""What a headline or a checked claim does to a post that is about the same thing.

Either answer can end in an accusation, so whatever is unclear is `related`.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from credlens.claims import cues
from credlens.claims.details import dates_differ, directions_differ, names_differ, numbers_differ
from credlens.claims.disputes import disputes_link
from credlens.claims.items import ItemKind, Stance
from credlens.claims.words import terms

_SENTENCE = re.compile(r"(?:[^.!?？]|\.(?=\S)|(?<=\b\w)\.)+[.!?？]*")
_CLAUSE_END = re.compile(r"[,;:!?()]|\.(?: |$)| [-–—] | (?:but|because|after|as|and|if|when|so|while) ")
# How many content words after "not" it is taken to deny.
NEGATION_REACH = 3


@dataclass(frozen=True)
class _Reading:
    terms: frozenset[int]
    debunks: frozenset[int]
    doubts: frozenset[int]
    hearsay: bool
    hedges: frozenset[int]
    opens_with_denial: bool
    has_negation: bool
    negated: frozenset[int]
    sentences: tuple[tuple[str, frozenset[int]], ...]


def stance(post: str, other: str, kind: ItemKind) -> Stance:
    """The stance of `other`, a headline or a fact-check's claim, towards `post`. Both are cleaned text."""
    return _headline_stance(post, other) if kind == "headline" else _claim_stance(post, other)


def _headline_stance(post: str, headline: str) -> Stance:
    ours, theirs = _read(post), _read(headline)
    if _asks(ours, theirs) or cues.ASKING_IF_TRUE.search(post.lower()):
        return "related"
    we_deny, they_deny = _denies(ours, theirs), _denies(theirs, ours)
    if we_deny != they_deny:
        denier, rest = (ours, theirs) if we_deny else (theirs, ours)
        # "Won't run" and "rules out running" agree, and a question denies nothing.
        unclear = rest.has_negation or rest.doubts - denier.terms or _asks(theirs, ours) or _implies_no(rest, denier)
        return "related" if unclear else "disputes"
    if "?" in headline or names_differ(post, headline):
        return "related"
    if numbers_differ(post, headline) or dates_differ(post, headline) or directions_differ(post, headline):
        return "related" if we_deny else "disputes"
    if we_deny:
        return "agrees"
    unsure = (
        (theirs.doubts - ours.terms)
        or (ours.doubts - theirs.terms)
        or theirs.hearsay
        or ours.hearsay
        or (theirs.hedges and not ours.hedges)
        or (theirs.has_negation and not ours.has_negation)
    )
    return "related" if unsure else "agrees"


def _claim_stance(post: str, claim: str) -> Stance:
    ours, theirs = _read(post), _read(claim)
    # Some feeds give the verdict ("No, ...") in place of the claim, and then nobody can tell what was rated.
    if theirs.opens_with_denial or cues.OPENING_CHECK.match(claim.lower()):
        return "related"
    if _asks(ours, theirs) or cues.ASKING_IF_TRUE.search(post.lower()):
        return "related"
    if ours.opens_with_denial or ours.debunks - theirs.terms:
        return "related" if theirs.has_negation or theirs.debunks else "disputes"
    if disputes_link(post) and not (theirs.debunks or theirs.doubts):
        return "disputes"
    if _negates(ours, theirs) and not theirs.has_negation:
        return "related" if _implies_no(theirs, ours) else "disputes"
    unsure = (
        (_negates(theirs, ours) and not ours.has_negation)
        or (theirs.debunks and not (ours.debunks or ours.doubts or ours.has_negation))
        or (ours.doubts - theirs.terms and not theirs.doubts)
        or ours.hearsay
        or numbers_differ(post, claim)
        or dates_differ(post, claim)
        or directions_differ(post, claim)
        or names_differ(post, claim)
    )
    return "related" if unsure else "agrees"


def _denies(text: _Reading, other: _Reading) -> bool:
    return text.opens_with_denial or bool(text.debunks) or _negates(text, other)


def _negates(text: _Reading, other: _Reading) -> bool:
    return bool(text.negated & other.terms)


_REFUSING = frozenset(terms("refuse reject rule fail stop ban block halt cancel lack without unable decline end quit"))


def _implies_no(text: _Reading, other: _Reading) -> bool:
    return bool((text.terms - other.terms) & _REFUSING)


def _asks(text: _Reading, other: _Reading) -> bool:
    """Whether the sentence that has most in common with the other text is a real question."""
    sentence, _ = max(text.sentences, key=lambda entry: len(entry[1] & other.terms), default=("", None))
    if not sentence.endswith(("?", "？")):
        return False
    return bool(cues.ASKING.match(sentence)) or (len(text.sentences) == 1 and "you know" not in sentence)


@lru_cache(maxsize=2048)
def _read(text: str) -> _Reading:
    whole = text.lower()
    text = cues.NOT_A_DENIAL.sub(" ", whole)
    negations = list(cues.NEGATION.finditer(text))
    scopes = (_CLAUSE_END.split(text[found.end() : found.end() + 120], maxsplit=1)[0] for found in negations)
    return _Reading(
        terms=frozenset(terms(whole)),
        debunks=_cue_terms(cues.DEBUNK, text) | _cue_terms(cues.UNSPACED_DENIAL, text),
        doubts=_cue_terms(cues.DOUBT, text),
        hearsay=bool(cues.HEARSAY.search(text)),
        hedges=_cue_terms(cues.HEDGE, text),
        opens_with_denial=bool(cues.OPENING_DENIAL.match(text)),
        has_negation=bool(negations),
        negated=frozenset(term for scope in scopes for term in terms(scope)[:NEGATION_REACH]),
        sentences=tuple((sentence, frozenset(terms(sentence))) for sentence in _SENTENCE.findall(text)),
    )


def _cue_terms(cue: re.Pattern[str], text: str) -> frozenset[int]:
    # A cue made of function words alone stands as term 0, which no text holds.
    return frozenset(term for found in cue.findall(text) for term in terms(found) or [0])
