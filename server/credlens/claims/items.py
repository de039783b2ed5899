"""What goes into the claim index, and what comes out."""

from dataclasses import dataclass
from typing import Literal

ItemKind = Literal["headline", "factcheck"]
Stance = Literal["agrees", "disputes", "related"]
Topic = Literal["politics", "economics", "crime", "science", "other"]

THRESHOLD = 0.6
"""The similarity from which a match has a stance."""
CLOSE = 0.8
"""The similarity from which a match is seldom of a neighbouring story or claim."""


@dataclass(frozen=True, slots=True)
class Item:
    """A headline or a fact-check. `text` is the headline, or the claim that was checked."""

    key: int  # Unique across both kinds. Of items that score alike, the lowest key comes first.
    kind: ItemKind
    url: str
    text: str
    title: str | None = None  # A fact-check's own title.
    time: float | None = None  # Epoch seconds.
    embedding: bytes | None = None
    # Carried for the caller; matching reads neither.
    source: str | None = None
    rating: str | None = None


@dataclass(frozen=True, slots=True)
class Query:
    """A post to look up."""

    text: str
    time: float | None = None  # Without one, headlines of any date match.


@dataclass(frozen=True, slots=True)
class Match:
    """`stance` is what the headline, or the checked claim, does to the post. Under 0.6 it is always `related`."""

    item: Item
    similarity: float
    stance: Stance

    @property
    def confident(self) -> bool:
        """Whether this may count for or against the post."""
        return self.stance != "related"


@dataclass(frozen=True, slots=True)
class Findings:
    """The answer for one post. A post with no words, or in a language that is not read, has no topic and no match."""

    readable: bool
    topic: Topic | None = None
    matches: tuple[Match, ...] = ()  # The five best, best first.
    evidence: tuple[Match, ...] = ()  # Every confident match, among the five or not, best first.

    @property
    def agreeing_headlines(self) -> tuple[Match, ...]:
        return tuple(match for match in self.evidence if match.item.kind == "headline" and match.stance == "agrees")
