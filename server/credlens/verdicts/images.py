"""What an image's pixels, its provenance and its earlier appearances say of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from pydantic import Field

from credlens.images.findings import SIGNS_OF_EDITING, ImageFindings, Provenance
from credlens.records import DECIDED_SCORES
from credlens.store.decisions import Decision, Target
from credlens.verdicts.answers import Answer, Verdict
from credlens.verdicts.combine import combine
from credlens.verdicts.decisions import decision_finding, level_decided
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import day, listing, quoted

if TYPE_CHECKING:
    from credlens.store.image_index import Seen

ABSTENTIONS = {
    "too_small": "Signs of editing were not judged: the image is under 128 pixels a side.",
    "screenshot_or_meme": "Signs of editing were not judged: screenshots and memes are put together by nature.",
    "not_checked": "Signs of editing were not judged in this quick check.",
}


class SeenBefore(Answer):
    id: str
    label: str | None = Field(description="`fake` or `real`; null for an earlier check.")
    url: str | None
    note: str | None
    first_seen: str
    similarity: float
    mirrored: bool


class ImageAnswer(ImageFindings):
    id: str = Field(description="The same file always has the same id.")
    verdict: Verdict
    seen_before: list[SeenBefore]


def image_answer(
    image_id: str,
    found: ImageFindings,
    seen: "Sequence[Seen]",
    decisions: Mapping[Target, Decision],
    claims: Sequence[Finding],
    page: str | None,
) -> ImageAnswer:
    """`claims` is what the claim check made of the text in the image."""
    sightings = [(one, decisions.get(("image", "", one.image.image_id))) for one in seen]
    # An image's own upload is no earlier sighting of it.
    sightings = [(one, made) for one, made in sightings if made or one.image.label or one.image.image_id != image_id]
    findings = [
        *(_sighting(one, made, image_id) for one, made in sightings),
        *_provenance(found.provenance),
        *(replace(finding, text=f"On the text in the image: {finding.text}") for finding in claims),
        *_pixels(found),
    ]
    verdict = combine([replace(finding, page=None) for finding in findings], "Nothing speaks against this image.", page)
    seen_before = [
        SeenBefore(
            id=image.image_id,
            label=made.value if made else image.label,
            url=made.url if made else image.url,
            note=made.note if made else image.note,
            first_seen=day(image.first_seen_at),
            similarity=round(likeness.similarity, 3),
            mirrored=likeness.mirrored,
        )
        for (image, likeness), made in sightings
    ]
    return ImageAnswer(id=image_id, verdict=verdict, seen_before=seen_before, **dict(found))


def _sighting(seen: "Seen", decision: Decision | None, image_id: str) -> Finding:
    image, likeness = seen
    if decision and image.image_id == image_id:
        return decision_finding(decision)
    matches = "It mirrors" if likeness.mirrored else "It matches"
    label, url, note = (decision.value, decision.url, decision.note) if decision else image[1:4]
    if label is None:
        text = f"{matches} an image that was checked here on {day(image.first_seen_at)}."
        return Finding("seen_before.checked", "seen_before", text)
    is_fake = label == "fake"
    summary = f"{matches} an image known from a {'false' if is_fake else 'true'} story."
    caveat = "" if is_fake else " A real photo can still be old, or shown out of context."
    return Finding(
        f"seen_before.{label}",
        "seen_before",
        summary + (f" Its note: {quoted(note)}." if note else "") + caveat,
        url,
        Weight.CHECK if is_fake else Weight.HINT,
        level_decided(label),
        DECIDED_SCORES["low" if is_fake else "high"],
        "Seen with a false story" if is_fake else "Known image",
        summary + caveat,
    )


def _provenance(provenance: Provenance) -> list[Finding]:
    findings = []
    if provenance.ai_generated:
        marks = provenance.generator_marks
        tools = listing(sorted({mark.generator[:60] for mark in marks if mark.generator})[:3])
        part = "part of it" if marks and all(mark.partial for mark in marks) else "it"
        text = f"The file says that a generative model made {part}" + (f": {tools}." if tools else ".")
        made = Finding(
            "provenance.generated", "provenance", text, None, Weight.REPORT, "mixed", 40, "Marked as AI-made"
        )
        findings.append(replace(made, direction="against"))
    signer = quoted(provenance.manifest.signer or "an unnamed signer", 80)
    if provenance.credentials == "broken":
        text = "Its Content Credentials do not match it: the file was changed after it was signed."
        broken = Finding(
            "provenance.broken", "provenance", text, None, Weight.REPORT, "mixed", 40, "Changed after signing"
        )
        findings.append(replace(broken, direction="against"))
    elif provenance.credentials == "trusted" and not provenance.ai_generated:
        text = f"Its Content Credentials are intact, and signed by {signer}. They do not vouch for its caption."
        findings.append(
            Finding("provenance.trusted", "provenance", text, None, Weight.HINT, "high", 80, "Signed image")
        )
    elif provenance.credentials != "none":
        doubt = "" if provenance.credentials == "trusted" else ", whom no trust list here vouches for"
        text = f"Its Content Credentials are intact, and signed by {signer}{doubt}."
        findings.append(Finding("provenance.intact", "provenance", text))
    return findings


def _pixels(found: ImageFindings) -> list[Finding]:
    if found.tampering is None:
        editing = Finding("model.abstained", "model", ABSTENTIONS[found.abstention or "not_checked"])
    else:
        text = "No signs of editing were found. Most edits other than copies leave none."
        editing = Finding("model.unedited", "model", text, score=round(60 - 20 * found.tampering, 2))
    if (found.tampering or 0) >= SIGNS_OF_EDITING:
        how = "one part is a copy of another" if found.copy_move else "one part differs in its fine texture"
        editing = replace(
            editing,
            reason="model.editing",
            text=f"It shows signs of editing: {how}. An edit can be harmless.",
            weight=Weight.HINT,
            level="mixed",
            label="Signs of editing",
            direction="against",
        )
    if found.crednn is None:
        return [editing]
    text = (
        f"CredNN rates its likeness to images posted with rumours at {found.crednn:.2f}. "
        "That decides nothing: most everyday photos also score over 0.5."
    )
    return [editing, Finding("model.crednn", "model", text)]
