"""An account's published score in words: about what it shared, never about who it is."""

from dataclasses import replace
from typing import Any

from credlens.records import Level, level_of
from credlens.store.decisions import Decision
from credlens.store.scores import Scored
from credlens.verdicts.answers import Direction, Verdict
from credlens.verdicts.combine import combine
from credlens.verdicts.decisions import decision_finding
from credlens.verdicts.findings import DIRECTIONS, Finding, Weight
from credlens.verdicts.track_records import TRACK_RECORDS
from credlens.verdicts.wording import counted, listing, page_of, whole_score

Facts = dict[str, Any]

_LABELS: dict[str, dict[Level, str]] = {
    "account.links": {"low": "Shares low-rated sites", "high": "Shares well-rated sites"},
    "account.reshares": {"low": "Reshares low-rated accounts", "high": "Reshares well-rated accounts"},
    "account.stories": {"low": "Shares false stories", "high": "Shares true stories"},
}


def account_verdict(platform: str, account_id: str, scored: Scored | None, decision: Decision | None = None) -> Verdict:
    facts = scored.details if scored else {}
    conduct = [finding for finding in (_own_links(facts), _stories(facts), _reshares(facts)) if finding]
    if scored and decision is None:
        conduct = _led(conduct, scored)
    findings = [*([decision_finding(decision)] if decision else []), *conduct, *_context(facts)]
    silence = "Too little is known of what this account shares." if conduct else "Nothing is known of this account."
    verdict = combine(findings, silence, page_of("accounts", platform, account_id))
    record = TRACK_RECORDS.get(f"account.{verdict.level}") if verdict.basis == "account.links" else None
    return verdict.model_copy(update={"track_record": record}) if record else verdict


def author_finding(author: Verdict) -> Finding:
    """On a post. It can lend a score, and never a level."""
    text = f"Its author's record, which does not decide this post: {author.summary}"
    return Finding("account.author", "account", text, None, Weight.RECORD, author.level, author.score)


def _led(conduct: list[Finding], scored: Scored) -> list[Finding]:
    """The score blends them all, so one of them carries it: the first that points the same way."""
    if scored.score is None:
        return conduct
    if not conduct:
        text = "It has shared nothing that is rated. Its score is a guess from its place in the sharing network."
        return [Finding("account.network", "account", text, score=scored.score)]
    lead = next((finding for finding in conduct if finding.direction == DIRECTIONS.get(scored.level)), conduct[0])
    label = _LABELS[lead.reason].get(scored.level, "Shares a mix of sites") if scored.level != "unknown" else None
    carrier = replace(lead, weight=Weight.REPORT, level=scored.level, score=scored.score, label=label)
    return [carrier if finding is lead else finding for finding in conduct]


def _own_links(facts: Facts) -> Finding | None:
    if not (rated := facts.get("links_rated")):
        return None
    low, high = facts["links_low"], facts["links_high"]
    parts = [(low, "low-rated sites"), (rated - low - high, "sites with a mixed rating"), (high, "well-rated sites")]
    split = listing([f"{number:,} to {where}" for number, where in parts if number])
    text = f"Shared {counted(rated, 'rated link')}: {split}. Among them: {listing(facts['links_top'])}."
    level = level_of(facts["links_mean"])
    number, where = {"low": parts[0], "high": parts[2]}.get(level, (0, ""))
    mean = f"The mean rating of its {counted(rated, 'rated link')} is {whole_score(facts['links_mean'])} out of 100."
    summary = f"{number:,} of its {rated:,} rated links go to {where}." if number > 1 else mean
    return Finding("account.links", "account", text, summary=summary, direction=DIRECTIONS.get(level, "neutral"))


def _stories(facts: Facts) -> Finding | None:
    fake, real = facts.get("fake_shared", 0), facts.get("real_shared", 0)
    if not fake + real:
        return None
    text = f"Shared {counted(fake + real, 'labelled story', 'labelled stories')}: {fake:,} false and {real:,} true."
    return Finding("account.stories", "story", text, direction=_leaning(fake, real))


def _reshares(facts: Facts) -> Finding | None:
    low, high = facts.get("reshares_low", 0), facts.get("reshares_high", 0)
    if not low + high:
        return None
    parts = [
        f"{counted(number, 'account')} that mostly {'links' if number == 1 else 'link'} to {where} sites"
        for number, where in sorted([(low, "low-rated"), (high, "well-rated")], reverse=True)
        if number
    ]
    return Finding("account.reshares", "account", f"Reshares {', and '.join(parts)}.", direction=_leaning(low, high))


def _leaning(against: int, in_favour: int) -> Direction:
    return "against" if against > in_favour else "for" if in_favour > against else "neutral"


def _context(facts: Facts) -> list[Finding]:
    findings = []
    if facts.get("group_id") is not None:
        joined = counted(facts["group_stories_joined"], "story", "stories")
        text = (
            f"Joined {joined} early with the same group of {facts['group_size']:,} accounts, more often than chance "
            "explains. Fans and colleagues do that too. The account's page lists the stories."
        )
        findings.append(Finding("community.group", "community", text))
    if facts.get("automated"):
        basis = "An imported bot score says so." if facts.get("bot_imported") else "The model was validated on X only."
        text = f"Its profile resembles those of automated accounts, which lowers no verdict. {basis}"
        findings.append(Finding("bot.profile", "bot", text))
    return findings
