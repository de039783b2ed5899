"""Gathering from the store, for a batch of posts at once, all that their verdicts need."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from credlens.identity import RESHARE_MARK, UNKNOWN_AUTHOR, account_key, post_key
from credlens.links.articles import article_link
from credlens.links.ratings import Ratings
from credlens.records import Post
from credlens.store import aliases, notes, scores, short_links, social, stories
from credlens.store.database import Connection
from credlens.store.decisions import Decision, Target
from credlens.store.scores import Scored
from credlens.store.stories import StoryKey
from credlens.verdicts.accounts import account_verdict
from credlens.verdicts.answers import AccountAnswer, AccountReport
from credlens.verdicts.posts import Dossier
from credlens.verdicts.questions import AccountQuestion, Counts, Passage, PostQuestion
from credlens.verdicts.stories import story_findings
from credlens.verdicts.wording import moment, page_of


@dataclass(frozen=True)
class Files:
    """One consistent view of one platform."""

    connection: Connection
    platform: str
    ratings: Ratings
    decisions: Mapping[Target, Decision]
    decided_links: Mapping[str, StoryKey]

    def account_keys(self, accounts: Sequence[AccountQuestion]) -> list[str]:
        """A lasting id that is known outranks the handle beside it, which may be new, or once another's."""
        names = [
            [account_key(self.platform, name) for name in (account.alias, account.id) if name] for account in accounts
        ]
        known = aliases.targets(self.connection, self.platform, "account", (name for pair in names for name in pair))
        new = aliases.newcomers(self.connection, self.platform, ((pair[0], pair[1]) for pair in names if pair[1:]))
        names = [pair[:1] if tuple(pair) in new else pair for pair in names]
        return [next((known[name] for name in pair if name in known), pair[-1]) for pair in names]

    def accounts(self, accounts: Sequence[AccountQuestion]) -> list[AccountReport]:
        return self._reports(accounts, self.account_keys(accounts))

    def _reports(self, accounts: Sequence[AccountQuestion], keys: list[str]) -> list[AccountReport]:
        found = scores.find(self.connection, "accounts", self.platform, set(keys))
        return [
            AccountReport(
                id=account.id,
                platform=self.platform,
                verdict=account_verdict(
                    self.platform, key, found.get(key), self.decisions.get(("account", self.platform, key))
                ),
                details=found[key].details if key in found else {},
            )
            for account, key in zip(accounts, keys, strict=True)
        ]

    def dossiers(self, asked: Sequence[PostQuestion]) -> list[Dossier]:
        keys = [post_key(self.platform, post.id) for post in asked]
        moved = aliases.post_targets(self.connection, self.platform, keys)
        keys = [moved.get(key, key) for key in keys]
        stored = {post.post_id: post for post in social.find_posts(self.connection, self.platform, set(keys))}
        noted = notes.under(self.connection, self.platform, keys)
        asked = [_noted(post, noted.get(key)) for post, key in zip(asked, keys, strict=True)]
        posts = self._expanded([_filled(post, stored.get(key)) for post, key in zip(asked, keys, strict=True)])
        sources = [[s for s in self.ratings.sources_of(post.links()) if not s.conduit] for post in posts]
        unrated = {source.domain for some in sources for source in some if source.level == "unknown"}
        inferred = scores.find(self.connection, "sources", None, unrated)
        authors = iter(self._authors([post.account for post in posts if post.account]))

        dossiers = []
        for post, key, linked, story in zip(posts, keys, sources, self._stories(posts, keys, stored), strict=True):
            author, followers = next(authors) if post.account else (None, None)
            dossiers.append(
                Dossier(
                    post=post,
                    page=page_of("posts", self.platform, key),
                    story_page=page_of("stories", *story.key) if story else None,
                    sources=linked,
                    inferred=inferred,
                    story=story_findings(story, self._decision(story)) if story else [],
                    is_the_story=bool(story and story.key[1] == f"post:{key}"),
                    author=author,
                    followers=followers,
                )
            )
        return dossiers

    def _authors(self, accounts: list[AccountQuestion]) -> list[tuple[AccountAnswer, int | None]]:
        """Each one's verdict, and its followers as the page shows them or else as stored."""
        keys = self.account_keys(accounts)
        profiles = social.find_accounts(self.connection, self.platform, set(keys))
        stored = {key: profile.followers for key, profile in profiles.items()}
        return [
            (
                AccountAnswer(id=account.id, verdict=report.verdict),
                stored.get(key) if account.followers is None else account.followers,
            )
            for account, key, report in zip(accounts, keys, self._reports(accounts, keys), strict=True)
        ]

    def _expanded(self, posts: list[PostQuestion]) -> list[PostQuestion]:
        if not (found := short_links.targets(self.connection, {url for post in posts for url in post.links()})):
            return posts
        return [post.model_copy(update={"urls": [found.get(url, url) for url in post.links()]}) for post in posts]

    def _stories(self, posts: list[PostQuestion], keys: list[str], stored: dict[str, Post]) -> list[Scored | None]:
        """Of the stories that each post may be in, the one of which most is known."""
        links = [article_link(post.links()) for post in posts]
        by_link = stories.of_links(self.connection, set(filter(None, links)))
        by_post = stories.of_posts(self.connection, self.platform, stored)
        by_post |= {key: post.story_id for key, post in stored.items() if post.story_id}
        candidates = [
            [
                *((self.platform, story_id) for story_id in (by_post.get(key), link, f"post:{key}") if story_id),
                *by_link.get(link or "", ()),
                *filter(None, [self.decided_links.get(link or "")]),
            ]
            for key, link in zip(keys, links, strict=True)
        ]
        wanted = {story for some in candidates for story in some}
        known = {story: Scored(story, None, "unknown", {}) for story in wanted if ("story", *story) in self.decisions}
        for platform in {platform for platform, _ in wanted}:
            ids = [story_id for its, story_id in wanted if its == platform]
            found = scores.find(self.connection, "stories", platform, ids)
            known |= {(platform, story_id): scored for story_id, scored in found.items()}
        return [
            max((known[story] for story in some if story in known), key=self._certainty, default=None)
            for some in candidates
        ]

    def _decision(self, story: Scored) -> Decision | None:
        return self.decisions.get(("story", story.key[0], story.key[1]))

    def _certainty(self, story: Scored) -> tuple[bool, ...]:
        return self._decision(story) is not None, "label" in story.details, story.level != "unknown"


def _noted(asked: PostQuestion, note: str | None) -> PostQuestion:
    """A note that the page shows is newer than the download's."""
    if note is None or asked.note:
        return asked
    return asked.model_copy(update={"note": Passage.model_construct(text=note)})


def _filled(asked: PostQuestion, stored: Post | None) -> PostQuestion:
    """Only `id` is required. What a client does send stands, so that one reader's copy never answers another's."""
    if stored is None or RESHARE_MARK in stored.post_id:
        return asked
    known: dict[str, object] = {
        "account": AccountQuestion.model_construct(id=stored.account_id)
        if stored.account_id != UNKNOWN_AUTHOR
        else None,
        "created_at": moment(stored.created_at) if stored.created_at is not None else None,
        "kind": "reply" if stored.kind == "reply" else None,
        "note": Passage.model_construct(text=stored.note) if stored.note else None,
        "counts": Counts.model_construct(reshares=stored.reshares, likes=stored.likes),
    }
    if asked.text is None and asked.urls is None:
        known |= {"text": stored.text, "urls": stored.urls.split() if stored.urls else None}
    return asked.model_copy(update={name: value for name, value in known.items() if getattr(asked, name) is None})
