"""An account's published score in words: about what it shared, never about who it is."""

from credlens.store.scores import Scored
from credlens.verdicts.answers import Verdict
from credlens.verdicts.combine import combine
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import counted, listing, page_of

_LABELS = {"low": "Shares low-rated sites", "mixed": "Shares a mix of sites", "high": "Shares well-rated sites"}


def account_verdict(platform: str, account_id: str, scored: Scored | None) -> Verdict:
    findings = [_own_links(scored)] if scored and scored.details.get("links_rated") else []
    silence = "Too little is known of what this account shares." if findings else "Nothing is known of this account."
    return combine(findings, silence, page_of("accounts", platform, account_id))


def _own_links(scored: Scored) -> Finding:
    rated, low, high = (scored.details[f"links_{name}"] for name in ("rated", "low", "high"))
    parts = [(low, "low-rated sites"), (rated - low - high, "sites with a mixed rating"), (high, "well-rated sites")]
    split = listing([f"{number:,} to {where}" for number, where in parts if number])
    text = f"Shared {counted(rated, 'rated link')}: {split}. Among them: {listing(scored.details['links_top'])}."
    label = _LABELS.get(scored.level)
    return Finding("account.links", "account", text, None, Weight.REPORT, scored.level, scored.score, label)
