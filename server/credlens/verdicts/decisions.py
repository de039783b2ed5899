"""What this server's fact-checkers decided, as evidence and as ClaimReview."""

from typing import Any, cast

from credlens.records import DECIDED_SCORES, Level, Subject
from credlens.store.decisions import Decision
from credlens.verdicts.answers import EvidenceKind
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import day, page_of, quoted

CHOICES: dict[Subject, tuple[str, ...]] = {
    "story": ("fake", "real"),
    "image": ("fake", "real"),
    "source": ("low", "mixed", "high", "satire"),
    "account": ("low", "mixed", "high", "satire", "unknown"),
}
_WORDS = {"fake": "false", "real": "true", "unknown": "undecided"}
_SECTIONS: dict[Subject, str] = {"story": "stories", "image": "images", "source": "sources", "account": "accounts"}
_KINDS: dict[Subject, EvidenceKind] = {
    "story": "factcheck",
    "image": "seen_before",
    "source": "source",
    "account": "account",
}


def level_decided(value: str) -> Level:
    return cast(Level, {"fake": "low", "real": "high"}.get(value, value))


def decision_page(decision: Decision) -> str:
    return page_of(_SECTIONS[decision.subject], *filter(None, [decision.platform, decision.key]))


def decision_finding(decision: Decision) -> Finding:
    word = _WORDS.get(decision.value, decision.value)
    is_label = decision.value in ("fake", "real")
    summary = f"This server's fact-checkers {'labelled' if is_label else 'rated'} this {decision.subject} {word}."
    note = f": {quoted(decision.note, 400)}" if decision.note else "."
    return Finding(
        f"decision.{decision.subject}",
        _KINDS[decision.subject],
        f"{summary} Decided by {decision.author} on {day(decision.created_at)}{note}",
        decision.url,
        Weight.DECISION,
        level_decided(decision.value),
        DECIDED_SCORES.get(decision.value),
        f"Fact-checked: {word}" if is_label else f"Reviewed: {word}",
        summary,
        page=decision_page(decision),
    )


def claim_review(decision: Decision, claim: str, server_url: str) -> dict[str, Any]:
    """schema.org's ClaimReview. `claim` is the story's title, or else what was judged."""
    rating: dict[str, Any] = {"@type": "Rating", "alternateName": _WORDS.get(decision.value, decision.value).title()}
    if stars := {"low": 1, "mixed": 3, "high": 5}.get(level_decided(decision.value)):
        rating |= {"ratingValue": stars, "worstRating": 1, "bestRating": 5}
    optional = {"reviewBody": decision.note, "citation": decision.url}
    return {
        "@context": "https://schema.org",
        "@type": "ClaimReview",
        "url": server_url.rstrip("/") + decision_page(decision),
        "datePublished": day(decision.created_at),
        "author": {"@type": "Person", "name": decision.author},
        "claimReviewed": claim,
        "itemReviewed": {"@type": "Claim", "name": claim},
        "reviewRating": rating,
    } | {name: value for name, value in optional.items() if value}
