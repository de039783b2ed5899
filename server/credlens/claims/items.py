"""What goes into the claim index, and what comes out."""

from dataclasses import dataclass
from typing import Literal

ItemKind = Literal["headline", "factcheck"]
Stance = Literal["agrees", "disputes", "related"]
PostStance = Literal["asserts", "rejects", "unclear"]
"""What a post does to a claim. `Stance` is the same answer, as the API words it."""
Topic = Literal["politics", "economics", "crime", "science", "other"]

THRESHOLD = 0.6
"""The similarity from which a match has a stance."""
CLOSE = 0.8
"""The similarity from which a match is seldom of a neighbouring story or claim."""
PLAINLY_ASSERTS = 0.9
"""With a lower chance that a post asserts a claim, it is only said to be like it."""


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
    is_about: bool = False  # The post speaks of this very claim, whatever it says of it.
    asserting: float = 1.0  # The chance that the post asserts it, where the stance is `agrees`.

    @property
    def confident(self) -> bool:
        """Whether this may count for or against the post."""
        return self.stance != "related"

    @property
    def is_plain(self) -> bool:
        """Whether an agreement is close and sure enough to give a post the check's own rating, or a story its label."""
        return self.similarity >= CLOSE and self.asserting >= PLAINLY_ASSERTS


@dataclass(frozen=True, slots=True)
class Findings:
    """The answer for one post. A post with no words has no topic and no match."""

    readable: bool
    topic: Topic | None = None
    matches: tuple[Match, ...] = ()  # The five best, best first.
    evidence: tuple[Match, ...] = ()  # Every confident match, among the five or not, best first.
    checks: tuple[Match, ...] = ()  # Every fact-check whose claim the post is about, whatever its stance, best first.
    makes_a_claim: bool = False

    @property
    def agreeing_headlines(self) -> tuple[Match, ...]:
        return tuple(match for match in self.evidence if match.item.kind == "headline" and match.stance == "agrees")
