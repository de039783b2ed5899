"""Details that a sentence model blurs: two texts that differ in a number, a date, a name or a direction."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from credlens.claims.vocabulary import vocabulary
from credlens.claims.words import FUNCTION_WORDS, term, terms, words

_SMALL = "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_SPELLED = {word: value for value, word in enumerate(_SMALL.split(), 2)} | {"eighteen": 18, "nineteen": 19}
_SPELLED |= {word: 10 * value for value, word in enumerate(_TENS.split(), 2)}
_SCALES = {"hundred": 1e2, "k": 1e3, "thousand": 1e3, "m": 1e6, "million": 1e6, "bn": 1e9, "b": 1e9, "billion": 1e9}
_SCALES |= {"tn": 1e12, "trillion": 1e12}
_NUMBER = re.compile(
    r"(?P<rough>\b(?:about|around|nearly|almost|over|more than|at least|up to|some|roughly) )?(?P<money>[$£€])?"
    rf"(?<![\w.,:/])(?P<value>\d{{1,15}}(?:,\d{{3}}){{0,4}}(?:\.\d{{1,6}})?|{'|'.join(_SPELLED)})(?:st|nd|rd|th)?"
    rf"(?: ?(?P<scale>{'|'.join(_SCALES)}))?(?![\w/]|[:.,]\d)(?P<percent> ?%| per ?cent)?"
)
_YEAR = re.compile(r"(?<![$£€\w.,])(?:19|20)\d\d\b")
_WEEKDAY = re.compile(r"\b(mon|tues|wednes|thurs|fri|satur|sun)day\b")
_MONTH = re.compile(
    r"\b(?:january|february|april|june|july|august|september|october|november|december"
    r"|(?:(?<=in )|(?<=on )|(?<=\d ))(?:march|may)|(?:jan|feb|mar|march|apr|may|aug|sept?|oct|nov|dec)(?=\.? \d))\b"
)
_OPPOSITES = """
    rise rose risen increase raise hike gain surge soar jump climb grow grew higher / fall fell fallen decrease cut drop
        plunge decline slump shrink lower tumble;
    win won beat victory / lose lost loss; pass approve accept uphold upheld / reject block veto overturn fail;
    dead die died death killed / alive survive unharmed; guilty convict / acquit innocent cleared;
    ban outlaw prohibit illegal / allow legalise legalize permit legal; open reopen / close shut;
    arrest detain jail / release freed; support endorse / oppose condemn; safe / unsafe dangerous;
    cause / prevent cure; hire / fired sack; resign quit / stay remain; confirm proceed / cancel scrap;
    effective / ineffective; buy bought / sell sold; start begin resume / halt suspend"""
# Rounding, where a text owns up to it, and otherwise.
ROUGH_TOLERANCE, TOLERANCE = 0.2, 0.03


@dataclass(frozen=True)
class _Number:
    value: float
    rough: bool
    context: frozenset[int | str]  # The words on either side, and the unit.

    def fits(self, other: "_Number") -> bool:
        tolerance = ROUGH_TOLERANCE if self.rough or other.rough else TOLERANCE
        return abs(self.value - other.value) <= tolerance * max(self.value, other.value)


def numbers_differ(first: str, second: str) -> bool:
    """Whether each text has a number that the other lacks, for the same thing."""
    left, right = _numbers(first), _numbers(second)
    only_left = [number for number in left if not any(map(number.fits, right))]
    only_right = [number for number in right if not any(map(number.fits, left))]
    return any(a.context & b.context for a in only_left for b in only_right)


def dates_differ(first: str, second: str) -> bool:
    """Whether both name a year, a month or a weekday, and never the same one."""
    return any(a and b and not a & b for a, b in zip(_dates(first), _dates(second), strict=True))


def directions_differ(first: str, second: str) -> bool:
    """Whether one says only "rises" and the other only "falls", or the like."""
    left, right = set(terms(first)), set(terms(second))
    for one, opposite in _opposites():
        sides = bool(left & one), bool(left & opposite), bool(right & one), bool(right & opposite)
        if sides in ((True, False, False, True), (False, True, True, False)):
            return True
    return False


def names_differ(first: str, second: str) -> bool:
    """Whether a name stands where the other text has another name, or two names have changed places."""
    left, right = _names(first), _names(second)
    only_left = [slot for name, slot in left.items() if not _mentions(second, name)]
    only_right = [slot for name, slot in right.items() if not _mentions(first, name)]
    if any(a & b for a in only_left for b in only_right):
        return True
    both = [name for name in left if name in right]
    return any(_swapped(left[a], left[b], right[a], right[b]) for a in both for b in both if a != b)


_Slot = frozenset[tuple[str, int]]


def _swapped(subject: _Slot, target: _Slot, subject_there: _Slot, target_there: _Slot) -> bool:
    verbs = [word for side, word in subject & target_there if side == "before" and word in vocabulary().common]
    return any(("after", verb) in target & subject_there for verb in verbs)


@lru_cache(maxsize=512)
def _names(text: str) -> dict[str, _Slot]:
    """Each name with its place: the words next to the run of names that it belongs to."""
    capitalised = set(words(" ".join(re.findall(r"\b[^\W\d_a-z][\w.]*", text))))
    spelled = words(text)
    # Without capitals to go by, any word that English does not write in lower case may be a name.
    possible = capitalised or set(spelled)
    is_name = [
        word in possible and word.isalpha() and word not in FUNCTION_WORDS and term(word) not in vocabulary().common
        for word in spelled
    ]
    plain = [place for place, word in enumerate(spelled) if not is_name[place] and word not in _UNTELLING]
    names: dict[str, _Slot] = {}
    for place in (place for place, name in enumerate(is_name) if name):
        neighbours = [("after", other) for other in plain if other < place][-1:]
        neighbours += [("before", other) for other in plain if other > place][:1]
        slot = frozenset((side, term(spelled[other])) for side, other in neighbours)
        names[spelled[place]] = names.get(spelled[place], frozenset()) | slot
    return names


_UNTELLING = FUNCTION_WORDS - {"in", "by"}


def _mentions(text: str, name: str) -> bool:
    """Also as another form ("Syria", "Syrian") or as initials ("UN")."""
    spelled = words(text)
    initials = "".join(word[0] for word in spelled if word not in FUNCTION_WORDS)
    return any(word[:4] == name[:4] for word in spelled) or (len(name) <= 4 and name in initials)


@lru_cache(maxsize=512)
def _numbers(text: str) -> tuple[_Number, ...]:
    text = _YEAR.sub(" ", text.lower())
    numbers = []
    for found in _NUMBER.finditer(text):
        value = _SPELLED.get(found["value"]) or float(found["value"].replace(",", ""))
        before, after = text[max(found.start() - 40, 0) : found.start()], text[found.end() : found.end() + 40]
        context: set[int | str] = {*terms(before)[-1:], *terms(after)[:2]}
        context.update(unit for unit in ("money", "percent") if found[unit])
        numbers.append(_Number(value * _SCALES.get(found["scale"], 1), bool(found["rough"]), frozenset(context)))
    return tuple(numbers)


@lru_cache(maxsize=512)
def _dates(text: str) -> tuple[set[str], ...]:
    text = text.lower()
    return set(_YEAR.findall(text)), {month[:3] for month in _MONTH.findall(text)}, set(_WEEKDAY.findall(text))


@cache
def _opposites() -> list[list[frozenset[int]]]:
    return [[frozenset(terms(side)) for side in pair.split("/")] for pair in _OPPOSITES.split(";")]
