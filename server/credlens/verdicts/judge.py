"""Answers questions about posts, accounts and sources from the store, remembering answers until it changes."""

from collections.abc import Sequence
from typing import Any

from credlens.identity import account_key
from credlens.links.ratings import Ratings
from credlens.store import ratings, scores
from credlens.store.watch import Mirror, Watch
from credlens.verdicts.accounts import account_verdict
from credlens.verdicts.answers import AccountAnswer, AccountReport, ListRating, PostAnswer, SourceReport
from credlens.verdicts.combine import combine
from credlens.verdicts.questions import PostQuestion
from credlens.verdicts.sources import exact, link_finding, quoted_link_finding, source_finding
from credlens.verdicts.wording import day


class Judge:
    def __init__(self, watch: Watch) -> None:
        self.store = watch.store
        self._watch = watch
        self._ratings = Mirror(watch, lambda connection: Ratings(ratings.load(connection)), "ratings")

    @property
    def ratings(self) -> Ratings:
        return self._ratings.get()

    def revision(self) -> str:
        """Changes whenever any verdict may have."""
        revisions = self._watch.revisions()
        return ".".join(str(revisions.get(topic, 0)) for topic in ("ratings", "scores", "texts"))

    def accounts(self, platform: str, ids: Sequence[str]) -> list[AccountReport]:
        keys = [account_key(platform, given) for given in ids]
        with self.store.read() as connection:
            found = scores.find(connection, "accounts", platform, set(keys))
        return [
            AccountReport(
                id=given,
                platform=platform,
                verdict=account_verdict(platform, key, found.get(key)),
                details=found[key].details if key in found else {},
            )
            for given, key in zip(ids, keys, strict=True)
        ]

    def posts(self, platform: str, posts: Sequence[PostQuestion]) -> list[PostAnswer]:
        authors = {a.id: a for a in self.accounts(platform, [post.account.id for post in posts if post.account])}
        answers = []
        for post in posts:
            sources = {s.domain: s for url in post.links() if (s := self.ratings.source_of(url))}
            findings = [link_finding(source) for source in sources.values() if not source.conduit]
            quoted = {
                s.domain: s
                for url in (post.quoted.links() if post.quoted else [])
                if (s := self.ratings.source_of(url))
            }
            findings += [quoted_link_finding(source) for source in quoted.values() if source.level != "unknown"]
            author = (
                AccountAnswer(id=post.account.id, verdict=authors[post.account.id].verdict) if post.account else None
            )
            verdict = combine(findings, "Nothing is known for or against this post.")
            answers.append(PostAnswer(id=post.id, account=author, verdict=verdict))
        return answers

    def source(self, link: str) -> SourceReport | None:
        if (source := self.ratings.source_of(link)) is None:
            return None
        finding = source_finding(source)
        details: dict[str, Any] = {}
        listed = [
            ListRating(
                list=r.list_name, score=exact(r.score), category=r.category, date=day(r.dated) if r.dated else None
            )
            for r in (source.rating, *source.others)
            if r
        ]
        return SourceReport(
            domain=source.domain,
            verdict=combine([finding], finding.text),
            inferred=False,
            ratings=listed,
            details=details,
        )
