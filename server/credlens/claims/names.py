"""Names, which a sentence model blurs: a quake in Chile reads much like a quake in Peru."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, takewhile

from credlens.claims.vocabulary import vocabulary
from credlens.claims.words import FUNCTION_WORDS, term, words

_CAPITALISED = re.compile(r"\b[^\W\d_a-z][\w.]*")
_UNTELLING = FUNCTION_WORDS - {"in", "by"}
_CALENDAR = re.compile(r"(?:mon|tues|wednes|thurs|fri|satur|sun)day|\w+uary|april|june|july|august|\w+(?:em|o)ber")
_TITLES = frozenset({"mr", "mrs", "ms", "dr", "sen", "rep", "gov", "ceo", "potus", "pm"})
_MUTUAL = frozenset(map(term, ["meet", "met", "marry", "vs", "v", "join", "debate", "in", "by"]))
# Forms of one name that do not begin alike.
_FORMS = """us usa america american united; uk britain british england english united; eu europe european eurozone;
    france french; spain spanish; netherlands dutch; switzerland swiss; denmark danish; poland polish; ireland irish;
    gop republican republicans; dems democrat democrats; covid coronavirus; isis isil daesh islamic; nyc ny york"""
_GROUPS = [frozenset(forms.split()) for forms in _FORMS.split(";")]
_GROUPED = frozenset().union(*_GROUPS)


@dataclass(frozen=True)
class _Name:
    words: tuple[str, ...]
    after: int | None  # The terms on either side.
    before: int | None

    def stands_like(self, other: "_Name") -> bool:
        return bool((self.after and self.after == other.after) or (self.before and self.before == other.before))


def names_differ(first: str, second: str) -> bool:
    """Whether a name stands where the other text has another name, or two names have changed places."""
    left, right = _names(first), _names(second)
    only_left = _unmentioned(left, second)
    only_right = _unmentioned(right, first) if only_left else []
    return (
        any(a.stands_like(b) for a in only_left for b in only_right)
        or any(_namesakes(a, b, first, second) for a in left for b in right)
        or any((target, verb, actor) in _acts(right) for actor, verb, target in _acts(left) - _acts(right))
    )


def _namesakes(a: _Name, b: _Name, first: str, second: str) -> bool:
    """Michelle Obama is not Barack Obama, though Debbie Ramirez may be Deborah Ramirez."""
    if not (len(a.words) == len(b.words) == 2 and a.words[1] == b.words[1] and a.words[0][0] != b.words[0][0]):
        return False
    return a.words[0] not in words(second) and b.words[0] not in words(first)


def _acts(names: tuple[_Name, ...]) -> set[tuple[str, tuple[int, int | None], str]]:
    """Who does what to whom, as in "Israel attacks Iran"."""
    return {
        (actor.words[-1], (actor.before, target.after), target.words[-1])
        for actor, target in pairwise(names)
        if actor.before and actor.before not in _MUTUAL
    }


@lru_cache(maxsize=512)
def _names(text: str) -> tuple[_Name, ...]:
    spelled = words(text)
    # Without capitals to go by, any word that English does not write in lower case may be a name.
    possible = set(words(" ".join(_CAPITALISED.findall(text))) or spelled) - FUNCTION_WORDS
    names: list[_Name] = []
    run: list[str] = []
    previous = None
    for word in [*(word for word in spelled if word not in _TITLES), ""]:
        if word in possible and _is_name(word):
            run.append(word)
        elif word not in _UNTELLING:
            current = term(word) if word else None
            if run:
                names.append(_Name(tuple(run), previous, current))
            run, previous = [], current
    return tuple(names)


def _is_name(word: str) -> bool:
    return word in _GROUPED or (
        word.isalpha() and term(word) not in vocabulary().common and not _CALENDAR.fullmatch(word)
    )


def _unmentioned(names: tuple[_Name, ...], text: str) -> list[_Name]:
    """The names of which `text` has no word, even in another form or as initials ("UN")."""
    return [name for name in names if not any(_mentions(text, word) for word in name.words)]


def _mentions(text: str, word: str) -> bool:
    by_start, initials = _spellings(text)
    return word in initials or any(_same_name(word, other) for other in by_start.get(word[:3], ()))


@lru_cache(maxsize=512)
def _spellings(text: str) -> tuple[dict[str, list[str]], str]:
    """A text's words and their other forms by their first three letters, and its initials."""
    spelled = [word for word in words(text) if word not in FUNCTION_WORDS]
    by_start: dict[str, list[str]] = {}
    for word in set(spelled).union(*(group for group in _GROUPS if not group.isdisjoint(spelled))):
        by_start.setdefault(word[:3], []).append(word)
    return by_start, "".join(word[0] for word in spelled)


def _same_name(a: str, b: str) -> bool:
    """Syria is Syrian and Turkey is Turkish, but Iran is not Iraq, nor Austria Australia."""
    shorter, longer = sorted((a, b), key=len)
    shared = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(a, b, strict=False)))
    return shared == len(shorter) or shared >= max(4, len(shorter) - (2 if longer.endswith(("ish", "ese")) else 1))
