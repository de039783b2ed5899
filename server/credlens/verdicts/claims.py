"""All that the claim check says of a text: fact-checks, headlines, and weak matches as related reading."""

from collections.abc import Collection

from credlens.claims.items import Findings
from credlens.links.ratings import Ratings
from credlens.verdicts.factchecks import debunks_a_false_claim, factcheck_findings, related_factcheck
from credlens.verdicts.findings import Finding
from credlens.verdicts.headlines import headline_findings, related_headline

RELATED_FROM = 0.4


def claim_findings(matched: Findings, ratings: Ratings, linked: Collection[str], disputing: bool) -> list[Finding]:
    findings = factcheck_findings(matched.checks or matched.evidence, disputing)
    # Headlines that repeated a false claim must not count against a post that debunks it.
    debunks = debunks_a_false_claim(matched.checks)
    headlines = [match for match in matched.evidence if not (debunks and match.stance == "disputes")]
    findings += headline_findings(headlines, ratings, linked)
    for match in matched.matches:
        is_first_of_its_kind = all(finding.kind != match.item.kind for finding in findings)
        if not match.confident and match.similarity >= RELATED_FROM and is_first_of_its_kind:
            is_check = match.item.kind == "factcheck"
            findings.append(related_factcheck(match.item) if is_check else related_headline(match.item, ratings))
    return findings
