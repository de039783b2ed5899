"""What published fact-checks say of a post's words."""

from collections.abc import Sequence
from dataclasses import replace

from credlens.claims.items import CLOSE, Item, Match
from credlens.claims.ratings import classify_rating
from credlens.links.addresses import parse_address
from credlens.records import Level
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import day, quoted

NEARLY_AS_CLOSE = 0.1
"""A check that fits this much worse than the best is of a neighbouring claim."""
MOST_SHOWN = 3
_OUTCOMES: dict[str, tuple[Level, float, str]] = {
    "false": ("low", 5, "Fact-checked: false"),
    "mixed": ("mixed", 45, "Fact-checked: mixed"),
    "true": ("high", 92, "Fact-checked: true"),
}


def factcheck_findings(confident: Sequence[Match], disputing: bool) -> list[Finding]:
    """`disputing` says that the post calls what it quotes untrue, or links to a fact-check."""
    checks = [match for match in confident if match.item.kind == "factcheck"][:MOST_SHOWN]
    return [
        _finding(match, disputing or match.stance == "disputes")
        if checks[0].similarity - match.similarity <= NEARLY_AS_CLOSE
        else related_factcheck(match.item)
        for match in checks
    ]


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


def _finding(match: Match, disputed: bool) -> Finding:
    item = match.item
    rating = classify_rating(item.rating)
    told = Finding("factcheck.found", "factcheck", _told(item), item.url, label="Has a fact-check")
    if disputed:
        return replace(
            told,
            reason="factcheck.disputed",
            label="Disputes a false claim" if rating == "false" else told.label,
            summary=f"This post disputes a claim that {_publisher(item)} checked.",
            direction="for" if rating == "false" else "neutral",
        )
    similar = replace(told, summary=f"{_publisher(item)} checked a claim like this one: read what it found.")
    if rating == "false" and match.similarity < CLOSE:
        warning = replace(similar, reason="factcheck.resembles", label="Like a false claim", direction="against")
        return replace(warning, weight=Weight.REPORT, level="mixed", score=40)
    if rating == "unrated" or match.similarity < CLOSE:
        return similar
    level, score, label = _OUTCOMES[rating]
    summary = f"{_publisher(item)} checked this claim, and rated it {quoted(item.rating or '', 80)}."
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
