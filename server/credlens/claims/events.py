"""What is said to have happened. To a sentence model, "arrested in Kenya" reads much like "arrives in Kenya"."""

import re
from functools import cache, lru_cache

from credlens.claims.words import terms

_DEATH = "dead die dies died dying death killed kill killer murder assassinated assassination suicide slain"
_OPPOSITES = f"""
    rise rose risen increase raise hike gain surge soar jump climb grow grew higher upward
        / fall fell fallen decrease cut drop plunge decline slump shrink shrank lower tumble downward;
    win won beat victory / lose lost loss; pass approve accept uphold upheld / reject block veto overturn fail;
    {_DEATH} / alive survive unharmed; guilty convict / acquit innocent cleared;
    ban outlaw prohibit illegal / allow legalise legalize permit legal; open reopen / close shut;
    arrest detain jail capture kidnap abduct stolen missing / release freed safe;
    support endorse praise / oppose condemn criticise criticize; safe / unsafe dangerous; cause / prevent cure;
    hire / fired sack; resign quit / stay remain; confirm proceed / cancel scrap; effective / ineffective;
    buy bought / sell sold; start begin resume continue / halt suspend; impose continue extend / lift"""
# Events that rumours are made of, each with the words that may tell of it.
_GRAVE = f"""
    {_DEATH} / execution behead fatal toll rip passed perish drown dead deadly lives life body funeral mourn obituary
        shot shoot victim massacre lynch slaughter euthanize casualty;
    arrest arrested indict detain jailed imprison / charge jail prison custody police cop held caught capture sentence
        convict apprehend bust handcuff warrant nab guilty detention;
    resign resignation / quit step retire leave exit oust;
    ban outlaw / prohibit forbid forbidden illegal bar block allow remove restrict crime criminalize law stop;
    endorse / back support vote; impeach / remove; bankrupt bankruptcy / insolvent broke bust close;
    cure / heal treat kill remedy reverse eliminate fight;
    cause / link lead give gave make made due trigger spark induce result responsible blame force risk prompt;
    lift / end ease remove drop raise scrap reverse overturn;
    invade invasion nuke airstrike / attack strike war troops military bomb raid missile nuclear drone fight hit"""
# Things of one kind, of which a story has one.
_ALTERNATIVES = """
    north northern / south southern; east eastern / west western;
    earthquake quake tremor / flood / wildfire bushfire / hurricane typhoon cyclone / tornado / avalanche / volcano;
    sanctions / tariffs / strike attack"""
_UP_OR_DOWN = re.compile(
    r"\b(up|down)\b(?= (?:by )?[$£€]?\d)|(?:(?<=% )|(?<=\dpc )|(?<=cent ))(up|down)\b", re.IGNORECASE
)


def tells_of_death(text: frozenset[int]) -> bool:
    return not text.isdisjoint(_groups(_DEATH)[0][0])


def directions_differ(first: str, second: str) -> bool:
    """Whether one says only "rises" and the other only "falls", or the like."""
    return _take_different_sides(_directed_terms(first), _directed_terms(second), _OPPOSITES)


def kinds_differ(first: frozenset[int], second: frozenset[int]) -> bool:
    """Whether one set of terms tells only of a flood and the other only of a quake, or the like."""
    return _take_different_sides(first, second, _ALTERNATIVES)


def omits_event(claimed: frozenset[int], told: frozenset[int]) -> bool:
    """Whether the `claimed` terms hold a death, an arrest or the like, of which the `told` terms say nothing."""
    return any(claimed & event and told.isdisjoint(event | hints) for event, hints in _groups(_GRAVE))


def share_event(first: frozenset[int], second: frozenset[int]) -> bool:
    """Whether two sets of terms tell of one kind of event, perhaps in different words."""
    kinds = [side for pair in _groups(_OPPOSITES) for side in pair] + [
        event | hints for event, hints in _groups(_GRAVE)
    ]
    return any(first & kind and second & kind for kind in kinds)


@lru_cache(maxsize=512)
def _directed_terms(text: str) -> frozenset[int]:
    """Beside a figure, "up" and "down" are directions; elsewhere they are not."""
    return frozenset(terms(_UP_OR_DOWN.sub(r"\g<0>ward", text)))


def _take_different_sides(first: frozenset[int], second: frozenset[int], listed: str) -> bool:
    left = _sides_taken(first, listed)
    right = _sides_taken(second, listed) if left else {}
    return any(sides.isdisjoint(right[group]) for group, sides in left.items() if group in right)


@lru_cache(maxsize=512)
def _sides_taken(text: frozenset[int], listed: str) -> dict[int, set[int]]:
    taken: dict[int, set[int]] = {}
    for group, sides in enumerate(_groups(listed)):
        for side, words in enumerate(sides):
            if not words.isdisjoint(text):
                taken.setdefault(group, set()).add(side)
    return taken


@cache
def _groups(listed: str) -> list[list[frozenset[int]]]:
    return [[frozenset(terms(side)) for side in group.split("/")] for group in listed.split(";")]
