"""Fact-checks whose title gives the verdict and then the claim."""

import re

from credlens.claims.ratings import classify_rating
from credlens.records import FactCheck, Headline

# Not "FALSE: …" or "Falso: …", after which some publishers give the claim and others its correction.
_FORMS = (
    re.compile(r"[\[【(](?P<rating>[^\]】)]{1,40})[\]】)][\s:：–—-]*(?P<claim>\S.*)"),
    re.compile(r"(?i)(?:é|es|è|il est) (?P<rating>\w+) (?:que|che) (?P<claim>[^;:?]+)(?:[;:].*)?"),
)


def check_in_title(item: Headline) -> FactCheck:
    """A fact-checker's feed item as a check. Where its title gives no verdict, the title stands as the claim."""
    for form in _FORMS:
        if (match := form.fullmatch(item.title)) and classify_rating(match["rating"]) != "unrated":
            claim, rating = match["claim"].strip(), match["rating"].strip()
            return FactCheck(item.url, claim, item.title, rating, item.source, item.published_at)
    return FactCheck(item.url, item.title, None, None, item.source, item.published_at)
