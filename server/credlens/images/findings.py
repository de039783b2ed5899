"""What an image check finds. Plain values that survive a trip through JSON; importing them loads no model."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

SIGNS_OF_EDITING = 0.5

Credentials = Literal["trusted", "intact", "broken", "none"]
Abstention = Literal["too_small", "screenshot_or_meme", "not_checked"]
Tone = Literal["negative", "neutral", "positive"]
# Fractions of the upright image's width and height, from its top left corner.
Point = tuple[float, float]


class Finding(BaseModel):
    model_config = ConfigDict(frozen=True)


class MetadataField(Finding):
    source: Literal["EXIF", "XMP", "IPTC", "PNG"]
    name: str
    value: str


class ContentCredentials(Finding):
    """`signer` is only what the certificate claims, unless the state is `trusted`."""

    state: Credentials = "none"
    signer: str | None = None
    signed_at: str | None = None
    tool: str | None = None
    actions: list[str] = []
    source_types: list[str] = []
    problems: list[str] = []
    notes: list[str] = []


class GeneratorMark(Finding):
    """A statement in the file that a generative model made it, or a part of it."""

    generator: str | None
    found_in: str
    partial: bool = False


class Provenance(Finding):
    """What the file says about itself. `ai_generated` false means unmarked, not made by a camera."""

    credentials: Credentials
    ai_generated: bool
    generator_marks: list[GeneratorMark]
    manifest: ContentCredentials
    metadata: list[MetadataField]


class CopiedRegion(Finding):
    """Two places that hold the same pixels. Which of them is the original cannot be told."""

    matches: list[tuple[Point, Point]]
    outlines: tuple[list[Point], list[Point]]
    mirrored: bool


class ImageFindings(Finding):
    """`tampering` is None exactly when `abstention` says why; `text` is None when it was not read."""

    format: str
    width: int
    height: int
    crednn: float | None
    tone: Tone | None
    positivity: float | None
    tampering: float | None
    abstention: Abstention | None
    copy_move: CopiedRegion | None
    pasted_region: list[Point] | None = None  # Where the ELA branch sees an edit, when that is the sign.
    provenance: Provenance
    text: str | None
