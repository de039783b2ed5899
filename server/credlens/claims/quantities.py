"""Numbers and dates, which a sentence model blurs: "12 dead" and "120 dead" have nearly the same vector."""

import re
from dataclasses import dataclass
from functools import lru_cache

from credlens.claims.events import tells_of_death
from credlens.claims.words import terms

_SMALL = "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_SPELLED = {word: value for value, word in enumerate(_SMALL.split(), 2)} | {"eighteen": 18, "nineteen": 19}
_SPELLED |= {word: 10 * value for value, word in enumerate(_TENS.split(), 2)}
_SCALES = {"hundred": 1e2, "k": 1e3, "thousand": 1e3, "m": 1e6, "million": 1e6, "bn": 1e9, "b": 1e9, "billion": 1e9}
_SCALES |= {"tn": 1e12, "trillion": 1e12}
_NUMBER = re.compile(
    r"(?P<rough>\b(?:about|around|nearly|almost|over|more than|at least|up to|some|roughly) )?(?P<money>[$£€])?"
    rf"(?<![\w.,:/])(?P<value>\d{{1,15}}(?:,\d{{3}}){{0,4}}(?:\.\d{{1,6}})?|{'|'.join(_SPELLED)})(?:st|nd|rd|th)?"
    rf"(?:[ -]?(?P<scale>{'|'.join(_SCALES)}))?(?P<percent> ?(?:%|per ?cent|pct?\b))?(?![\w/]|[:.,]\d)"
)
_PLURALS = {"dozens": 50, "hundreds": 300, "thousands": 3e3, "millions": 3e6, "billions": 3e9}
_VAGUE = re.compile(rf"(?<!of )\b({'|'.join(_PLURALS)})\b(?! of (?:thous|mill|bill))")
_YEAR = re.compile(r"(?<![$£€\w.,])(?<!act of )(?:19|20)\d\d\b")
_WEEKDAY = re.compile(r"\b(mon|tues|wednes|thurs|fri|satur|sun)day\b")
_MONTH = re.compile(
    r"\b(?:january|february|april|june|july|august|september|october|november|december"
    r"|(?:(?<=in )|(?<=on )|(?<=\d ))(?:march|may)|(?:jan|feb|mar|march|apr|may|aug|sept?|oct|nov|dec)(?=\.? \d))\b"
)
# How far two numbers may be apart: after "thousands", after "about", in round hundreds, and otherwise.
VAGUE, ROUGH, ROUND, EXACT = 0.9, 0.2, 0.05, 0.02


@dataclass(frozen=True)
class _Number:
    value: float
    tolerance: float
    context: frozenset[int | str]  # The words on either side, and the unit.

    def fits(self, other: "_Number") -> bool:
        return abs(self.value - other.value) <= max(self.tolerance, other.tolerance) * max(self.value, other.value)


def numbers_differ(first: str, second: str) -> bool:
    """Whether each text has a number that the other lacks, for the same thing."""
    left, right = _numbers(first), _numbers(second)
    only_left = [number for number in left if not any(map(number.fits, right))]
    only_right = [number for number in right if not any(map(number.fits, left))]
    return any(a.context & b.context for a in only_left for b in only_right)


def dates_differ(first: str, second: str) -> bool:
    """Whether both name a year, a month or a weekday, and never the same one."""
    return any(a and b and not a & b for a, b in zip(_dates(first), _dates(second), strict=True))


@lru_cache(maxsize=512)
def _numbers(text: str) -> tuple[_Number, ...]:
    text = _YEAR.sub(" ", text.lower())
    numbers = []
    for found in _NUMBER.finditer(text):
        value = _SPELLED.get(found["value"]) or float(found["value"].replace(",", ""))
        context = _context(found) | {unit for unit in ("money", "percent") if found[unit]}
        tolerance = ROUGH if found["rough"] else ROUND if value % 100 == 0 else EXACT
        numbers.append(_Number(value * _SCALES.get(found["scale"], 1), tolerance, context))
    return (*numbers, *(_Number(_PLURALS[found[1]], VAGUE, _context(found)) for found in _VAGUE.finditer(text)))


def _context(found: re.Match[str]) -> frozenset[int | str]:
    before, after = found.string[max(found.start() - 40, 0) : found.start()], found.string[found.end() :][:40]
    neighbours = frozenset([*terms(before)[-1:], *terms(after)[:2]])
    return frozenset([*neighbours, "deaths"] if tells_of_death(neighbours) else neighbours)


@lru_cache(maxsize=512)
def _dates(text: str) -> tuple[set[str], ...]:
    text = text.lower()
    return set(_YEAR.findall(text)), {month[:3] for month in _MONTH.findall(text)}, set(_WEEKDAY.findall(text))
