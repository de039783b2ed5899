"""Everything that is known of one post, weighed into its answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from credlens.claims.items import Findings, Match, PostStance
from credlens.claims.ratings import classify_rating
from credlens.links.articles import article_link
from credlens.links.fact_checkers import is_fact_check
from credlens.links.ratings import Ratings, Source
from credlens.store.scores import Scored
from credlens.verdicts.accounts import author_finding
from credlens.verdicts.answers import AccountAnswer, PostAnswer, Verdict
from credlens.verdicts.claims import claim_findings
from credlens.verdicts.combine import combine
from credlens.verdicts.factchecks import debunks_a_false_claim, note_finding
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.impact import impact_of
from credlens.verdicts.post_links import beside_the_point, is_about, links_to_any
from credlens.verdicts.questions import PostQuestion
from credlens.verdicts.sources import disputed_link_finding, link_finding, quoted_link_finding
from credlens.verdicts.stories import onlooker_findings

SILENCE = "Nothing is known for or against this post."
ONLY_RELATED = "No fact-check of this very claim was found. One on a related claim is below."
LOADING = (
    "The fact-checks and headlines are still loading, so this post's words have not been checked against all of them."
)
_AGAINST = ("low", "mixed")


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


def post_answer(dossier: Dossier, matched: Findings | None, ratings: Ratings, is_loading: bool = False) -> PostAnswer:
    """`is_loading` says that some fact-checks and headlines could not be searched yet."""
    post = dossier.post
    checks = matched.checks if matched else ()
    shares_the_check = links_to_any(post.links(), checks)
    of_its_link = _link_stance(dossier, checks)
    findings = [
        _of_source(dossier, source, checks, of_its_link, ratings, shares_the_check) for source in dossier.sources
    ]
    quoted = ratings.sources_of(post.quoted.links()) if post.quoted else []
    findings += [quoted_link_finding(source) for source in quoted if source.level != "unknown"]
    if matched:
        linked = {source.domain for source in dossier.sources}
        findings += claim_findings(matched, ratings, linked, shares_the_check)
    if post.note:
        findings.append(note_finding(post.note.text, post.note.links()))
    cites_a_check = of_its_link != "asserts" and any(is_fact_check(url) and article_link([url]) for url in post.links())
    findings += _from_the_story(dossier, findings, of_its_link == "rejects" or shares_the_check or cites_a_check)
    if dossier.author and dossier.author.verdict.level != "unknown":
        findings.append(author_finding(dossier.author.verdict))

    has_related = any(finding.reason == "factcheck.related" for finding in findings)
    verdict = combine(findings, ONLY_RELATED if has_related else SILENCE, dossier.story_page, dossier.page)
    if is_loading and post.text:
        verdict = _while_loading(verdict)
    if not (matched and matched.readable):
        return PostAnswer(id=post.id, account=dossier.author, verdict=verdict)
    counts = [count for _, count in post.counts or () if count is not None]
    impact = impact_of(matched, ratings, dossier.followers, sum(counts) if counts else None)
    return PostAnswer(id=post.id, account=dossier.author, verdict=verdict, topic=matched.topic, impact=impact)


def _link_stance(dossier: Dossier, checks: Sequence[Match]) -> PostStance:
    """The model reads a post against its link only where the link, or its story, would count against it."""
    from credlens.claims.post_stance import link_stance

    if debunks_a_false_claim(checks):
        return "rejects"
    levels = {source.level for source in dossier.sources}
    levels |= {finding.level for finding in dossier.story if not dossier.is_the_story}
    return link_stance(dossier.post.text, not levels.isdisjoint(_AGAINST)) if dossier.post.text else "unclear"


def _of_source(
    dossier: Dossier,
    source: Source,
    checks: Sequence[Match],
    stance: PostStance,
    ratings: Ratings,
    shares_the_check: bool,
) -> Finding:
    if stance == "rejects" and source.level in _AGAINST:
        return disputed_link_finding(source)
    finding = link_finding(source, dossier.inferred.get(source.domain))
    doubted = [match for match in checks if classify_rating(match.item.rating) in ("false", "mixed")]
    if doubted and source.level in ("high", "satire") and stance != "rejects" and not shares_the_check:
        links = (url for url in dossier.post.links() if source in ratings.sources_of([url]))
        if not any(is_about(url, dossier.post.text or "") for url in links):
            return beside_the_point(finding)
    return finding


def _while_loading(verdict: Verdict) -> Verdict:
    if verdict.basis == "none":
        return verdict.model_copy(update={"basis": "loading", "label": "Still loading", "summary": LOADING})
    return verdict.model_copy(update={"summary": f"{verdict.summary} {LOADING}"})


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
