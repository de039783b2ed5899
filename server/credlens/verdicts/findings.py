"""One piece of evidence, with what it would make of its subject if it stood alone."""

from dataclasses import dataclass
from enum import IntEnum

from credlens.records import Level
from credlens.verdicts.answers import Direction, Evidence, EvidenceKind

DIRECTIONS: dict[Level, Direction] = {"low": "against", "high": "for"}


class Weight(IntEnum):
    """Two findings that disagree are a conflict when their weights are at most one apart."""

    CONTEXT = 0
    """Worth reading, and decides nothing."""
    RECORD = 1
    """About the author. It gives a score where nothing else does, but never a level."""
    HINT = 2
    """A good link, which does not vouch for the words around it, or a model's estimate."""
    REPORT = 3
    """A poor link, or well-rated outlets' headlines."""
    CHECK = 4
    """Somebody checked this very claim."""
    DECISION = 6
    """This server's own fact-checkers decided."""


@dataclass(frozen=True)
class Finding:
    reason: str
    kind: EvidenceKind
    text: str
    url: str | None = None
    weight: Weight = Weight.CONTEXT
    level: Level = "unknown"
    score: float | None = None
    label: str | None = None
    """The badge's words, should this finding lead."""
    summary: str | None = None
    """The panel's first sentence, should this finding lead; by default its text."""
    direction: Direction | None = None
    """By default, that of its level."""
    page: str | None = None
    fact: str | None = None
    """Of the findings that state one fact, only the strongest decides. By default, all of a kind do."""

    def evidence(self) -> Evidence:
        direction = self.direction or DIRECTIONS.get(self.level, "neutral")
        return Evidence(kind=self.kind, direction=direction, text=self.text, url=self.url, reason=self.reason)
