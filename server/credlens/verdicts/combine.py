"""Findings to one verdict. docs/thresholds.md gives the reason for each rule."""

from collections.abc import Sequence
from statistics import fmean

from credlens.records import HIGH_FROM, LOW_UNDER, Level
from credlens.verdicts.answers import Verdict
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.track_records import TRACK_RECORDS

SHARE_OF_THE_REST = 0.2
_WORST_FIRST: tuple[Level, ...] = ("low", "mixed", "satire", "high", "unknown")
_BANDS: dict[Level, tuple[float, float]] = {
    "low": (0, LOW_UNDER - 0.01),
    "mixed": (LOW_UNDER, HIGH_FROM - 0.01),
    "high": (HIGH_FROM, 100),
}


def combine(
    findings: Sequence[Finding], silence: str, page: str | None = None, last_page: str | None = None
) -> Verdict:
    """`silence` is the summary where nothing speaks. The page is `page`, else the lead's, else `last_page`."""
    ranked = sorted(findings, key=lambda finding: (-finding.weight, _WORST_FIRST.index(finding.level)))
    voices = _voices(ranked)
    lead = voices[0] if voices else next((finding for finding in ranked if finding.label), None)
    if lead:
        ranked.sort(key=lambda finding: finding is not lead)
    evidence = [finding.evidence() for finding in ranked]
    page = page or (lead.page if lead else None) or last_page

    level: Level = "unknown"
    label, summary, basis = "No verdict", silence, "none"
    if lead:
        label, summary, basis = lead.label or label, lead.summary or lead.text, lead.reason
    if not voices:
        score = next((finding.score for finding in ranked if finding.score is not None), None)
    elif rival := _rival(voices):
        level, label, basis = "mixed", "Evidence conflicts", "conflict"
        summary = f"The evidence points both ways. {summary} {rival.summary or rival.text}"
        score = _within(level, [voices[0].score, rival.score], share_of_the_rest=0.5)
    else:
        level = voices[0].level
        score = _within(level, [voice.score for voice in voices], SHARE_OF_THE_REST)
    return Verdict(
        level=level,
        score=score,
        summary=summary,
        label=label,
        basis=basis,
        evidence=evidence,
        page=page,
        track_record=TRACK_RECORDS.get(basis),
    )


def _voices(ranked: list[Finding]) -> list[Finding]:
    """The findings that decide, strongest first: one for each fact, so that none counts twice."""
    deciding = [finding for finding in ranked if finding.weight > Weight.RECORD and finding.level != "unknown"]
    if deciding and deciding[0].weight == Weight.DECISION:
        return deciding[:1]
    by_fact: dict[str, Finding] = {}
    for finding in deciding:
        by_fact.setdefault(finding.fact or finding.kind, finding)
    strongest = list(by_fact.values())
    # A joke that a fact-checker had to explain is still a joke.
    return [finding for finding in strongest if finding.level == "satire"][:1] or strongest


def _rival(voices: list[Finding]) -> Finding | None:
    lead = voices[0]
    opposed = (voice for voice in voices if {voice.level, lead.level} == {"low", "high"})
    return next((voice for voice in opposed if lead.weight - voice.weight <= 1), None)


def _within(level: Level, scores: list[float | None], share_of_the_rest: float) -> float | None:
    """The first score, adjusted by the rest as far as its level allows."""
    known = [score for score in scores if score is not None]
    if not known:
        return None
    least, most = _BANDS.get(level, (0, 100))
    if len(known) == 1:
        return known[0]
    return round(min(max((1 - share_of_the_rest) * known[0] + share_of_the_rest * fmean(known[1:]), least), most), 2)
