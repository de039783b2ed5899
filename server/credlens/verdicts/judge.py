"""Answers questions about posts, accounts, stories and sources from the store."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from credlens.claims.items import Findings, Item, Query
from credlens.identity import DEFAULT_PLATFORM
from credlens.links.ratings import DECISIONS, Ratings, Source
from credlens.store import decisions, ratings, scores, social, stories
from credlens.store.database import Connection
from credlens.store.decisions import Decision, Target
from credlens.store.scores import Scored
from credlens.store.stories import StoryKey
from credlens.store.watch import Mirror, Watch
from credlens.verdicts.answers import (
    AccountReport,
    ClaimMatch,
    ListRating,
    PostAnswer,
    SourceReport,
    StoryReport,
    TextAnswer,
)
from credlens.verdicts.combine import combine
from credlens.verdicts.decisions import decision_finding
from credlens.verdicts.dossiers import Files
from credlens.verdicts.matching import Matcher
from credlens.verdicts.posts import post_answer
from credlens.verdicts.questions import AccountQuestion, PostQuestion
from credlens.verdicts.sources import exact, source_finding
from credlens.verdicts.stories import story_verdict
from credlens.verdicts.wording import day, page_of

_TOPICS = ("ratings", "scores", "aliases", "decisions", "forgettings", "notes")


class Judge:
    def __init__(self, watch: Watch, model: str) -> None:
        self.store = watch.store
        self.matcher = Matcher(watch, model)
        self._watch = watch
        self._ratings = Mirror(watch, ratings.in_force, "ratings")
        self._decided = Mirror(watch, _load_decisions, "decisions")

    @property
    def ratings(self) -> Ratings:
        return self._ratings.get()

    @property
    def decisions(self) -> Mapping[Target, Decision]:
        return self._decided.get()[0]

    def revision(self) -> str:
        """Changes whenever any verdict may have."""
        revisions = self._watch.revisions()
        return ".".join([*(str(revisions.get(topic, 0)) for topic in _TOPICS), self.matcher.revision()])

    @contextmanager
    def files(self, platform: str) -> Iterator[Files]:
        held = self.ratings, *self._decided.get()
        with self.store.read() as connection:
            yield Files(connection, platform, *held)

    def accounts(self, platform: str, accounts: Sequence[AccountQuestion]) -> list[AccountReport]:
        with self.files(platform) as files:
            return files.accounts(accounts)

    def account(self, platform: str, account_id: str) -> AccountReport:
        return self.accounts(platform, [AccountQuestion.model_construct(id=account_id)])[0]

    def account_key(self, platform: str, account_id: str) -> str:
        with self.files(platform) as files:
            return files.account_keys([AccountQuestion.model_construct(id=account_id)])[0]

    def posts(self, platform: str, posts: Sequence[PostQuestion]) -> list[PostAnswer]:
        return [answer for answer, _ in self._weigh(platform, posts)]

    def texts(
        self,
        posts: Sequence[PostQuestion],
        platform: str = DEFAULT_PLATFORM,
        extra: Sequence[Item] = (),
        notes: Sequence[str] = (),
    ) -> list[TextAnswer]:
        """With their best matches. `extra` holds the results of a search, which are not stored."""
        return [
            TextAnswer(**dict(answer), matches=_matches(matched), notes=list(notes))
            for answer, matched in self._weigh(platform, posts, extra)
        ]

    def story(self, platform: str, story_id: str) -> StoryReport | None:
        with self.store.read() as connection:
            scored = scores.find(connection, "stories", platform, [story_id]).get(story_id)
            if scored is None:
                described = stories.described(connection, platform, story_id)
                if not (described or ("story", platform, story_id) in self.decisions):
                    return None
                facts = {name: getattr(described, name, None) for name in ("title", "url", "label")}
                scored = Scored((platform, story_id), None, "unknown", {k: v for k, v in facts.items() if v})
            return self.story_reports(connection, [scored])[0]

    def story_reports(self, connection: Connection, scored: Sequence[Scored]) -> list[StoryReport]:
        """A story without a title goes by its first post's words, read now because they can be forgotten."""
        untitled: dict[str, set[str]] = {}
        for story in scored:
            if "title" not in story.details and "first_post_id" in story.details:
                untitled.setdefault(story.key[0], set()).add(story.details["first_post_id"])
        firsts = (post for platform, ids in untitled.items() for post in social.find_posts(connection, platform, ids))
        words = {(post.platform, post.post_id): post.text for post in firsts}
        decided = self.decisions
        return [
            StoryReport(
                platform=story.key[0],
                id=story.key[1],
                title=story.details.get("title") or words.get((story.key[0], story.details.get("first_post_id", ""))),
                verdict=story_verdict(story, decided.get(("story", story.key[0], story.key[1]))),
                details=story.details | {"model_score": story.score, "model_level": story.level},
            )
            for story in scored
        ]

    def source(self, link: str) -> SourceReport | None:
        if (source := self.ratings.source_of(link)) is None:
            return None
        with self.store.read() as connection:
            return self.source_report(
                source, scores.find(connection, "sources", None, [source.domain]).get(source.domain)
            )

    def source_report(self, source: Source, shared: Scored | None) -> SourceReport:
        decision = self.decisions.get(("source", "", source.domain))
        finding = decision_finding(decision) if decision else source_finding(source, shared)
        return SourceReport(
            domain=source.domain,
            verdict=combine([finding], finding.text, page_of("sources", source.domain)),
            inferred=finding.reason == "source.inferred",
            ratings=[
                ListRating(
                    list=r.list_name, score=exact(r.score), category=r.category, date=day(r.dated) if r.dated else None
                )
                for r in (source.rating, *source.others)
                if r and r.list_name != DECISIONS
            ],
            details=shared.details if shared else {},
        )

    def _weigh(
        self, platform: str, posts: Sequence[PostQuestion], extra: Sequence[Item] = ()
    ) -> list[tuple[PostAnswer, Findings | None]]:
        with self.files(platform) as files:
            dossiers = files.dossiers(posts)
        queries = [
            Query(post.text, post.created_at.timestamp() if post.created_at else None)
            for dossier in dossiers
            if (post := dossier.post).text
        ]
        self.matcher.revision()  # Starts any loading that is due, so that the next line knows of it.
        is_loading = self.matcher.is_loading
        results = iter(self.matcher.match(queries, extra))
        pairs = [(dossier, next(results) if dossier.post.text else None) for dossier in dossiers]
        return [(post_answer(dossier, matched, files.ratings, is_loading), matched) for dossier, matched in pairs]


def _load_decisions(connection: Connection) -> tuple[dict[Target, Decision], dict[str, StoryKey]]:
    """With the decided stories by id: one that is an article's link holds for that article on every platform."""
    standing = decisions.in_force(connection)
    return standing, {key: (platform, key) for subject, platform, key in standing if subject == "story"}


def _matches(matched: Findings | None) -> list[ClaimMatch]:
    return [
        ClaimMatch(
            kind=match.item.kind,
            url=match.item.url,
            similarity=round(match.similarity, 4),
            stance=match.stance,
            text=match.item.text,
            rating=match.item.rating,
        )
        for match in (matched.matches if matched else ())
    ]
