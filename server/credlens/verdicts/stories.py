"""What a story's label and its published score say of it, and of a post in it."""

from dataclasses import replace
from typing import Any

from credlens.records import DECIDED_SCORES
from credlens.store.decisions import Decision
from credlens.store.scores import Scored
from credlens.verdicts.answers import Verdict
from credlens.verdicts.combine import combine
from credlens.verdicts.decisions import decision_finding, level_decided
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import counted, listing, page_of, quoted

NOTABLE_PULL = 0.5
"""In log odds."""
_WHY_UNKNOWN = {
    "labels": "Too few stories are labelled to judge this one by how it spreads.",
    "new": "Its sharers and its claim are new to this server.",
    "unsure": "How it spreads points neither way clearly enough.",
}
_FAMILIES = {"sharers": "who shares it", "wording": "its wording", "spread": "how it spreads"}


def story_verdict(story: Scored, decision: Decision | None) -> Verdict:
    silence = _WHY_UNKNOWN.get(story.details.get("unknown_because", ""), "This story has not been scored yet.")
    return combine(story_findings(story, decision), silence, page_of("stories", *story.key))


def story_findings(story: Scored, decision: Decision | None) -> list[Finding]:
    facts = story.details
    findings = [decision_finding(decision)] if decision else []
    if facts.get("label"):
        findings.append(_label(facts))
    if story.score is not None and facts.get("unknown_because") not in ("labels", "new"):
        estimate = _estimate(story)
        # A label is the very thing that the model estimates, so beside one the estimate only informs.
        findings.append(_as_context(estimate) if findings else estimate)
    elif story.score is not None:
        findings.append(Finding("story.rough", "story", _WHY_UNKNOWN[facts["unknown_because"]], score=story.score))
    if members := facts.get("group_members"):
        text = (
            f"{counted(members, 'early sharer')} of this story join many stories together, more than chance explains."
        )
        findings.append(Finding("community.story", "community", text))
    return [replace(finding, page=page_of("stories", *story.key)) for finding in findings]


def onlooker_findings(findings: list[Finding]) -> list[Finding]:
    """For a post that answers or disputes a story, and so does not pass it on."""
    return [
        replace(_as_context(finding), score=None, text=f"On the story that this post answers: {finding.text}")
        for finding in findings
        if finding.level != "unknown"
    ]


def _as_context(finding: Finding) -> Finding:
    return replace(finding, weight=Weight.CONTEXT, level="unknown", label=None)


def _label(facts: dict[str, Any]) -> Finding:
    label, word = facts["label"], "false" if facts["label"] == "fake" else "true"
    if facts.get("label_origin") == "factcheck":
        text = f"A fact-check of this story's claim rated it {quoted(facts.get('label_rating', word), 200)}."
        reason, badge = f"factcheck.{word}", f"Fact-checked: {word}"
        finding = Finding(reason, "factcheck", text, facts.get("label_url"), label=badge, fact=reason)
    else:
        text = f"Data that this server imported labels the story {word}. Who labelled it is not recorded."
        finding = Finding(
            "story.label", "story", text, label=f"Story labelled {word}", summary=f"This story is labelled {word}."
        )
    return replace(finding, weight=Weight.CHECK, level=level_decided(label), score=DECIDED_SCORES[label])


def _estimate(story: Scored) -> Finding:
    if story.level == "unknown":
        return Finding("story.unsure", "story", f"{_WHY_UNKNOWN['unsure']} {_record(story)}".strip(), score=story.score)
    sign, word = (-1, "false") if story.level == "low" else (1, "true")
    pulls = [name for family, name in _FAMILIES.items() if sign * story.details.get(f"pull_{family}", 0) > NOTABLE_PULL]
    summary = f"This story resembles those that proved {word}" + (f", in {listing(pulls)}." if pulls else ".")
    chance = min(max(round(story.score or 0), 1), 99)
    text = f"{_record(story)}A model puts the chance that the story is true at about {chance}%. That is no fact-check."
    label = f"Spreads like {word} stories"
    return Finding(f"story.{story.level}", "story", text, None, Weight.HINT, story.level, story.score, label, summary)


def _record(story: Scored) -> str:
    if not (known := story.details.get("sharers_with_record")):
        return ""
    fake = story.details.get("sharers_mostly_fake", 0)
    return f"Of {counted(known, 'sharer')} with a record, {fake:,} mostly shared false stories before. "
