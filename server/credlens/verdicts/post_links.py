"""What a post's links count for beside its words. A link changes what the words mean only if it is about them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from urllib.parse import unquote

from credlens.claims.cleaning import clean
from credlens.claims.items import Match
from credlens.claims.words import terms
from credlens.links.articles import article_link
from credlens.links.unwrap import destination
from credlens.verdicts.findings import Finding, Weight

LEAST_SHARED_WORDS, LEAST_SHARE = 2, 0.4
"""Of the words in an article's address, these recur in a post that is about it."""


def links_to_any(links: Iterable[str], checks: Sequence[Match]) -> bool:
    """Whether one of the links is one of these fact-checks, however it is spelled."""
    checked = {spelling for match in checks for spelling in _spellings(match.item.url)}
    return any(spelling in checked for link in links for spelling in _spellings(link))


def is_about(link: str, text: str) -> bool:
    """Judged by the words in its address, since the server never opens a link."""
    address = destination(link)
    slug = max(address.segments, key=len, default="") if address else ""
    named = set(terms(" ".join(word for word in unquote(slug).replace("_", "-").split("-") if not word.isdigit())))
    shared = len(named.intersection(terms(clean(text))))
    return shared >= max(LEAST_SHARED_WORDS, LEAST_SHARE * len(named))


def beside_the_point(finding: Finding) -> Finding:
    """A link's finding, where the link has nothing to do with the checked claim in the post."""
    text = f"{finding.text} Nothing shows that the link is about this post's claim."
    return replace(finding, text=text, weight=Weight.CONTEXT, level="unknown", score=None, label=None)


def _spellings(link: str) -> list[str]:
    return [link, *filter(None, [article_link([link])])]
