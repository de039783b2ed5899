"""What published fact-checks say of a post's words."""

from collections.abc import Sequence
from dataclasses import replace

from credlens.claims.items import Item, Match
from credlens.claims.ratings import classify_rating
from credlens.claims.words import words
from credlens.links.addresses import parse_address
from credlens.records import Level
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import day, quoted

NEARLY_AS_CLOSE = 0.1
"""A check that fits this much worse than the best is of a neighbouring claim."""
MOST_SHOWN = 3
_FIRST = ("false", "mixed", "unrated", "true")
_OUTCOMES: dict[str, tuple[Level, float, str]] = {
    "false": ("low", 5, "Fact-checked: false"),
    "mixed": ("mixed", 45, "Fact-checked: mixed"),
    "true": ("high", 92, "Fact-checked: true"),
}


def factcheck_findings(confident: Sequence[Match], disputing: bool) -> list[Finding]:
    """Of the fact-checks that a post is about. `disputing` says that it passes one of them on, and not the claim."""
    checks = [match for match in confident if match.item.kind == "factcheck"]
    near = [match for match in checks if checks[0].similarity - match.similarity <= NEARLY_AS_CLOSE]
    false = {tuple(words(match.item.text)) for match in near if classify_rating(match.item.rating) == "false"}
    # A true claim beside a false one is often the grain of truth that the rumour grew from, so it vouches for nothing.
    near.sort(key=lambda match: _FIRST.index(classify_rating(match.item.rating)) if false else 0)
    findings = [
        _finding(match, disputing, may_vouch=not false or tuple(words(match.item.text)) in false) for match in near
    ]
    findings.sort(key=lambda finding: -finding.weight)
    return (findings + [related_factcheck(match.item) for match in checks[len(near) :]])[:MOST_SHOWN]


def debunks_a_false_claim(checks: Sequence[Match]) -> bool:
    return any(match.stance == "disputes" and classify_rating(match.item.rating) == "false" for match in checks)


def related_factcheck(item: Item) -> Finding:
    return Finding(
        "factcheck.related", "factcheck", f"Related, and perhaps not the same claim: {_told(item)}", item.url
    )


def note_finding(text: str | None, links: Sequence[str]) -> Finding:
    """Notes also add harmless context, so one never makes a post low."""
    said = f"Readers added a Community Note: {quoted(text, 400)}" if text else "Readers added a Community Note."
    return Finding(
        "factcheck.note",
        "factcheck",
        said,
        links[0] if links else None,
        Weight.REPORT,
        "mixed",
        45,
        "Has a Community Note",
        "Readers of the platform added context to this post.",
        direction="against",
        fact="note",
    )


def _finding(match: Match, disputing: bool, may_vouch: bool) -> Finding:
    item = match.item
    rating, publisher = classify_rating(item.rating), _publisher(item)
    told = Finding("factcheck.found", "factcheck", _told(item), item.url, label="Fact-check on this")
    outcome = f", and rated it {quoted(item.rating, 80)}" if item.rating else ""
    if disputing or match.stance == "disputes":
        return replace(
            told,
            reason="factcheck.disputed",
            label="Disputes a false claim" if rating == "false" else told.label,
            summary=f"This post seems to dispute a claim. {publisher} checked that claim{outcome}.",
        )
    if match.stance == "related":
        summary = f"This post touches on a claim, and may not be making it. {publisher} checked that claim{outcome}."
        return replace(told, summary=summary)
    similar = replace(told, summary=f"{publisher} checked a claim like this one{outcome}.")
    if rating == "false" and not match.is_plain:
        warning = replace(similar, reason="factcheck.resembles", label="Like a false claim", direction="against")
        return replace(warning, weight=Weight.REPORT, level="mixed", score=40)
    if rating == "unrated" or not match.is_plain or (rating == "true" and not may_vouch):
        return similar
    level, score, label = _OUTCOMES[rating]
    summary = f"{publisher} checked this claim, and rated it {quoted(item.rating or '', 80)}."
    reason = f"factcheck.{rating}"
    return replace(
        told, reason=reason, weight=Weight.CHECK, level=level, score=score, label=label, summary=summary, fact=reason
    )


def _told(item: Item) -> str:
    when = f" on {day(item.time)}" if item.time else ""
    rated = f", and rated it {quoted(item.rating, 200)}" if item.rating else ""
    return f"{_publisher(item)} checked {quoted(item.text)}{when}{rated}."


def _publisher(item: Item) -> str:
    address = parse_address(item.url)
    return (item.source or (address.host if address else "A fact-checker"))[:80]
