"""Everything that is known of one post, weighed into its answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from credlens.claims.disputes import disputes_link
from credlens.claims.items import Findings
from credlens.links.fact_checkers import is_fact_check
from credlens.links.ratings import Ratings, Source
from credlens.store.scores import Scored
from credlens.verdicts.accounts import author_finding
from credlens.verdicts.answers import AccountAnswer, PostAnswer
from credlens.verdicts.claims import claim_findings
from credlens.verdicts.combine import combine
from credlens.verdicts.factchecks import note_finding
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.impact import impact_of
from credlens.verdicts.questions import PostQuestion
from credlens.verdicts.sources import disputed_link_finding, link_finding, quoted_link_finding
from credlens.verdicts.stories import onlooker_findings

SILENCE = "Nothing is known for or against this post."
UNREAD = " Its words were not checked: they are not in a language that the model reads."


@dataclass(frozen=True)
class Dossier:
    post: PostQuestion
    """With what the question left out filled in from the store, and short links expanded."""
    page: str
    story_page: str | None
    sources: Sequence[Source]
    inferred: dict[str, Scored]
    """By domain, for sources that no list rates."""
    story: list[Finding]
    is_the_story: bool
    """The story is this very post, and not one that it joins."""
    author: AccountAnswer | None
    followers: int | None


def post_answer(dossier: Dossier, matched: Findings | None, ratings: Ratings) -> PostAnswer:
    post = dossier.post
    links_to_a_check = any(map(is_fact_check, post.links()))
    is_disputing = bool(post.text) and disputes_link(post.text or "")
    findings = [
        disputed_link_finding(source)
        if is_disputing and source.level in ("low", "mixed")
        else link_finding(source, dossier.inferred.get(source.domain))
        for source in dossier.sources
    ]
    quoted = ratings.sources_of(post.quoted.links()) if post.quoted else []
    findings += [quoted_link_finding(source) for source in quoted if source.level != "unknown"]
    if matched:
        linked = {source.domain for source in dossier.sources}
        findings += claim_findings(matched, ratings, linked, is_disputing or links_to_a_check)
    if post.note:
        findings.append(note_finding(post.note.text, post.note.links()))
    findings += _from_the_story(dossier, findings, is_disputing or links_to_a_check)
    if dossier.author and dossier.author.verdict.level != "unknown":
        findings.append(author_finding(dossier.author.verdict))

    is_unread = matched and not matched.readable and post.lang and not post.lang.startswith(("en", "und", "q", "zxx"))
    verdict = combine(findings, SILENCE + (UNREAD if is_unread else ""), dossier.story_page, dossier.page)
    if not (matched and matched.readable):
        return PostAnswer(id=post.id, account=dossier.author, verdict=verdict)
    counts = [count for _, count in post.counts or () if count is not None]
    impact = impact_of(matched, ratings, dossier.followers, sum(counts) if counts else None)
    return PostAnswer(id=post.id, account=dossier.author, verdict=verdict, topic=matched.topic, impact=impact)


def _from_the_story(dossier: Dossier, own: list[Finding], disputing: bool) -> list[Finding]:
    cited = {finding.url for finding in own if finding.weight == Weight.CHECK}
    # A story's rough score is no reason to give one to a post, and its fact-check may be the post's own.
    findings = [
        finding
        for finding in dossier.story
        if finding.reason != "story.rough" and not (finding.weight == Weight.CHECK and finding.url in cited)
    ]
    if (disputing or dossier.post.kind == "reply") and not dossier.is_the_story:
        return onlooker_findings(findings)
    return findings
