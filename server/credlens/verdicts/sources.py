"""What a source's rating says of it, and of a post that links to it."""

import math
from dataclasses import replace

from credlens.links.ratings import DECISIONS, FABRICATING, SUSPECTS_ONLY, Source
from credlens.records import OWN_LIST, Level, Rating
from credlens.store.scores import Scored
from credlens.verdicts.findings import Finding, Weight
from credlens.verdicts.wording import counted, day, page_of, whole_score

LIST_PAGES = {
    "lin2023": ("lin2023 (Lin et al.)", "https://github.com/hauselin/domain-quality-ratings"),
    "cred1": ("cred1 (CRED-1)", "https://github.com/aloth/cred-1"),
    "mbfc": ("mbfc (Media Bias/Fact Check)", "https://mediabiasfactcheck.com"),
}
_WORDS: dict[Level, tuple[str, str]] = {
    "low": ("Low-rated site", "a low-rated site"),
    "mixed": ("Mixed-rated site", "a site with a mixed rating"),
    "high": ("Well-rated site", "a well-rated site"),
    "satire": ("Satire site", "a satire site"),
}
_CATEGORIES = {"fake": "fabricated news", "rumor": "rumour"}


def source_finding(source: Source, shared: Scored | None = None) -> Finding:
    """About the source itself. `shared` is what the last refresh made of who shares it."""
    page = page_of("sources", source.domain)
    if source.conduit:
        return Finding("source.conduit", "source", f"{source.domain} carries other people's pages, and has no rating.")
    if source.level == "unknown" and shared and shared.score is not None:
        return Finding("source.inferred", "source", _inferred(source, shared), score=shared.score, page=page)
    if source.level == "unknown":
        return Finding("source.unrated", "source", f"No list rates {source.domain}.", page=page)
    label, phrase = _WORDS[source.level]
    return Finding(
        f"source.{source.level}",
        "source",
        _rated(source),
        _list_page(source.rating),
        Weight.HINT if source.level == "high" else Weight.REPORT,
        source.level,
        exact(source.score),
        label,
        f"{source.domain} is {phrase}.",
        page=page,
    )


def link_finding(source: Source, shared: Scored | None = None) -> Finding:
    """About a post that links to the source."""
    finding = source_finding(source, shared)
    if source.level == "unknown":
        return finding
    caveat = " That does not vouch for the post's own words." if source.level == "high" else ""
    return replace(finding, summary=f"Links to {source.domain}, {_WORDS[source.level][1]}.{caveat}")


def disputed_link_finding(source: Source) -> Finding:
    """Warning others of a link is the opposite of passing it on."""
    finding = source_finding(source)
    summary = f"Links to {source.domain}, {_WORDS[source.level][1]}, in order to dispute it."
    return Finding(
        "source.disputed",
        "source",
        finding.text,
        finding.url,
        label="Disputes its link",
        summary=summary,
        page=finding.page,
    )


def quoted_link_finding(source: Source) -> Finding:
    """People quote a post to dispute it as often as to agree, so its links decide nothing for the quoter."""
    finding = source_finding(source)
    warnings = {"low": "Quotes a low-rated link", "satire": "Quotes a satire link"}
    return Finding(
        "source.quoted",
        "source",
        f"In the quoted post: {finding.text}",
        finding.url,
        label=warnings.get(source.level),
        summary=f"The quoted post links to {source.domain}, {_WORDS[source.level][1]}. Quoting it is not endorsing it.",
        page=finding.page,
    )


def exact(score: float | None) -> float | None:
    """Two decimals, rounded down so that the score stays in its level."""
    return None if score is None else math.floor(score * 100 + 1e-9) / 100


def _inferred(source: Source, shared: Scored) -> str:
    sharers, low, high = (shared.details.get(f"sharers_{name}", 0) for name in ("rated", "low", "high"))
    return (
        f"No list rates {source.domain}. Inferred from who shares it, its score is about {shared.score:.0f}: of "
        f"{counted(sharers, 'sharer')} with a record, {low:,} mostly link to low-rated sites "
        f"and {high:,} to well-rated ones."
    )


def _rated(source: Source) -> str:
    rating = source.rating
    if rating and rating.list_name == DECISIONS:
        decided = f"by {rating.origin}, a fact-checker here, on {day(rating.dated or 0)}"
        return f"{source.domain} was rated {rating.category} {decided}."
    if source.level == "satire":
        return f"{source.domain} publishes satire" + (f", according to {_named(rating)}." if rating else ".")
    assert rating is not None and source.score is not None
    if rating.list_name == SUSPECTS_ONLY and source.score != rating.score:
        return (
            f"{source.domain} is listed as “{rating.category}” by {_named(rating)}. "
            "That list is harsh and no other rates the site, so it counts as mixed."
        )
    text = f"{source.domain} is rated {whole_score(source.score)} out of 100 by {_named(rating)}."
    tagged = next((other for other in (rating, *source.others) if other.category in FABRICATING), None)
    if tagged and tagged.category and source.level == "low":
        name = "You list" if tagged.list_name == OWN_LIST else f"{tagged.list_name} lists"
        text += f" {name} it under {_CATEGORIES.get(tagged.category, tagged.category)}."
    return text


def _named(rating: Rating) -> str:
    name = f"your own list ({rating.origin})" if rating.list_name == OWN_LIST else LIST_PAGES[rating.list_name][0]
    return f"{name}, in the copy of {day(rating.dated)}" if rating.dated else name


def _list_page(rating: Rating | None) -> str | None:
    if rating is None or rating.list_name not in LIST_PAGES:
        return None
    return rating.origin if (rating.origin or "").startswith("https://") else LIST_PAGES[rating.list_name][1]
