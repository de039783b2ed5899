"""What credlens answers, in the API and in `--json` alike."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from credlens.records import Level

EvidenceKind = Literal[
    "source", "factcheck", "headline", "account", "story", "community", "bot", "model", "provenance", "seen_before"
]
Direction = Literal["for", "against", "neutral"]


class Answer(BaseModel):
    model_config = ConfigDict(frozen=True, json_schema_serialization_defaults_required=True)


class Evidence(Answer):
    kind: EvidenceKind
    direction: Direction
    text: str
    url: str | None
    reason: str = Field(description="The stable id of the rule that gave it.")


class Verdict(Answer):
    level: Level
    score: float | None = Field(description="0..100, higher is more credible; null where there is no signal.")
    summary: str
    label: str = Field(description="A few words for the badge, which say what the level rests on.")
    basis: str = Field(description="The `reason` that decided, `conflict`, `loading` or `none`.")
    evidence: list[Evidence] = Field(description="Strongest first.")
    page: str | None = Field(default=None, description="The path of the console's page about it.")
    track_record: str | None = Field(default=None, description="How often verdicts of this kind proved right.")


class AccountAnswer(Answer):
    id: str
    verdict: Verdict


class ImpactPart(Answer):
    name: Literal["topic", "coverage", "reach"]
    value: float
    text: str


class Impact(Answer):
    """How much the post would matter if it were false. It says nothing of whether it is."""

    level: Literal["low", "medium", "high"]
    score: float
    newsworthy: bool
    parts: list[ImpactPart]


class PostAnswer(Answer):
    id: str
    account: AccountAnswer | None
    verdict: Verdict
    topic: str | None = None
    impact: Impact | None = None


class ClaimMatch(Answer):
    kind: Literal["headline", "factcheck"]
    url: str
    similarity: float = Field(description="0..1, calibrated so that a match counts from 0.6.")
    stance: Literal["agrees", "disputes", "related"] = Field(description="What it does to the post.")
    text: str
    rating: str | None = Field(description="In the publisher's own words.")


class TextAnswer(PostAnswer):
    matches: list[ClaimMatch] = Field(description="The five best candidates, shown as evidence or not.")
    notes: list[str] = Field(description="What the check lacked, in sentences.")


class Annotated(Answer):
    posts: list[PostAnswer]
    accounts: list[AccountAnswer]
    revision: str = Field(description="Changes whenever any verdict may have.")


class AccountReport(AccountAnswer):
    platform: str
    details: dict[str, Any] = Field(description="Each method's own score, and the counts behind the evidence.")


class StoryReport(Answer):
    platform: str
    id: str
    title: str | None
    verdict: Verdict
    details: dict[str, Any] = Field(description="Each method's own score, and the counts behind the evidence.")


class ListRating(Answer):
    list: str
    score: float | None
    category: str | None
    date: str | None


class SourceReport(Answer):
    domain: str
    verdict: Verdict
    inferred: bool = Field(description="True where no list rates it, and the score comes from who shares it.")
    ratings: list[ListRating]
    details: dict[str, Any]
