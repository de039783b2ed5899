"""Checking a text while somebody waits, with a search of outside services if they ask for one."""

from collections.abc import Sequence

from credlens.claims.items import Item
from credlens.claims.models import model_faults
from credlens.jobs.work import Work
from credlens.store import texts
from credlens.verdicts.answers import TextAnswer
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import PostQuestion

EMBEDDED_WHILE_WAITING = 300


def check_texts(work: Work, judge: Judge, posts: Sequence[PostQuestion], search: bool = False) -> list[TextAnswer]:
    """Unlike a badge, it waits for the index."""
    claims = judge.matcher.index.catch_up()
    if claims.pending <= EMBEDDED_WHILE_WAITING:
        claims.embed_pending(EMBEDDED_WHILE_WAITING)
    with work.store.read() as connection:
        counts = texts.counts(connection)
    lacks = {
        "The sentence model is absent or damaged, so only words were matched.": claims.encoder is None,
        f"{claims.pending:,} headlines and fact-checks are still being indexed.": claims.pending > 0,
        "No fact-checks are loaded.": not counts["factchecks"],
        "No headlines are loaded.": not counts["headlines"],
    }
    notes = [note for note, holds in lacks.items() if holds]
    notes += [f"{fault} Try: credlens collect model" for fault in model_faults()] if claims.encoder else []
    if not search:
        return judge.texts(posts, notes=notes)
    searches = ((post, *_search(work, post.text or "")) for post in posts)
    return [judge.texts([post], extra=found, notes=notes + failures)[0] for post, found, failures in searches]


def _search(work: Work, text: str) -> tuple[list[Item], list[str]]:
    """Only a few keywords leave the machine. A service that fails costs only its own results."""
    from credlens.claims.keywords import keywords
    from credlens.collect import google_factcheck
    from credlens.collect.http import Client, ServiceError
    from credlens.jobs.collecting.news import keep_headlines
    from credlens.jobs.collecting.quota import newsapi

    found: list[Item] = []
    failures: list[str] = []
    if not (words := " ".join(keywords(text))):
        return found, failures
    with Client(work.settings) as client:
        try:
            if work.settings.newsapi_key:
                with newsapi(work, client, on_demand=True) as api:
                    headlines = api.search(words)
                keep_headlines(work, headlines)
                found += [
                    Item(-1 - n, "headline", url, title, None, when, None, outlet)
                    for n, (url, title, when, outlet) in enumerate(headlines)
                ]
        except ServiceError as error:
            failures.append(f"NewsAPI was not searched: {error}.")
        try:
            if key := work.settings.google_factcheck_key:
                for url, claim, title, rating, publisher, when in google_factcheck.search(
                    client, key.get_secret_value(), words
                ):
                    found.append(Item(-1 - len(found), "factcheck", url, claim, title, when, None, publisher, rating))
        except ServiceError as error:
            failures.append(f"Google's fact-checks were not searched: {error}.")
    return found, failures
