"""What the news says of a post's words. No headline at all is no evidence."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from credlens.claims.items import CLOSE, Item, Match
from credlens.links.ratings import Ratings
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import day, listing, quoted

CORROBORATING_OUTLETS = 2
MOST_SHOWN = 4


def headline_findings(confident: Sequence[Match], ratings: Ratings, linked: Collection[str]) -> list[Finding]:
    """`linked` holds the post's own sources: their rating counts already, and they cannot corroborate themselves."""
    trusted: dict[str, dict[str, Item]] = {"agrees": {}, "disputes": {}}
    others: dict[str, Item] = {}
    close_stances = set()
    for match in confident:
        if match.item.kind == "headline" and (source := ratings.source_of(match.item.url)):
            counts = source.level == "high" and source.domain not in linked
            if counts and match.similarity >= CLOSE:
                close_stances.add(match.stance)
            (trusted[match.stance] if counts else others).setdefault(source.domain, match.item)
    # Looser matches add outlets to a close one, but alone they are too often another story on the same subject.
    for stance in [stance for stance in trusted if stance not in close_stances]:
        others, trusted[stance] = trusted[stance] | others, {}
    agreeing, disputing = trusted["agrees"], trusted["disputes"]
    findings = [
        *_agreement(agreeing, contested=bool(disputing)),
        *_denial(disputing, contested=bool(agreeing)),
    ]
    related = [related_headline(item, ratings) for domain, item in others.items() if domain not in linked]
    return findings or related[:2]


def related_headline(item: Item, ratings: Ratings) -> Finding:
    source = ratings.source_of(item.url)
    outlet = source.domain if source else item.source or "an outlet"
    caveat = "" if source and source.level == "high" else " That is not a well-rated outlet, so it settles nothing."
    return Finding("headline.related", "headline", f"Related: {_told(outlet, item)}{caveat}", item.url)


def _agreement(outlets: dict[str, Item], contested: bool) -> list[Finding]:
    findings = [
        Finding("headline.agrees", "headline", _told(outlet, item), item.url, direction="for")
        for outlet, item in list(outlets.items())[:MOST_SHOWN]
    ]
    if len(outlets) >= CORROBORATING_OUTLETS and not contested:
        findings[0] = replace(
            findings[0],
            reason="headline.corroborated",
            weight=Weight.REPORT,
            level="high",
            score=min(70 + 5 * len(outlets), 90),
            label="Corroborated",
            summary=f"{len(outlets)} well-rated outlets report the same: {listing(list(outlets)[:MOST_SHOWN])}.",
        )
    elif findings and not contested:
        summary = f"One well-rated outlet, {next(iter(outlets))}, reports the same."
        findings[0] = replace(findings[0], score=65, label="One outlet agrees", summary=summary)
    return findings


def _denial(outlets: dict[str, Item], contested: bool) -> list[Finding]:
    findings = [
        Finding(
            "headline.disputes", "headline", f"Says otherwise: {_told(outlet, item)}", item.url, direction="against"
        )
        for outlet, item in list(outlets.items())[:MOST_SHOWN]
    ]
    names = listing(list(outlets)[:MOST_SHOWN])
    if findings and (contested or len(outlets) >= CORROBORATING_OUTLETS):
        findings[0] = replace(
            findings[0],
            reason="headline.contested" if contested else "headline.disputed",
            weight=Weight.REPORT,
            level="mixed",
            score=50 if contested else 42,
            label="Outlets disagree" if contested else "Outlets say otherwise",
            summary="Well-rated outlets disagree on this." if contested else f"Headlines from {names} say otherwise.",
        )
    elif findings:
        summary = f"A headline from {names} says otherwise."
        findings[0] = replace(findings[0], score=45, label="One outlet differs", summary=summary)
    return findings


def _told(outlet: str, item: Item) -> str:
    return f"{outlet} wrote {quoted(item.text)}" + (f" on {day(item.time)}." if item.time else ".")
