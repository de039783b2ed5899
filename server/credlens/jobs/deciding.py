"""Making and undoing a fact-checker's decision, from the console, the API or the command line."""

from typing import Annotated

from pydantic import Field

from credlens.errors import BadInputError
from credlens.links.addresses import source_name
from credlens.records import Subject
from credlens.store import decisions, images
from credlens.store.decisions import Decision, Target
from credlens.verdicts.decisions import CHOICES, claim_review
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import Id, Platform, Question

MAX_NOTE = 2000


class NewDecision(Question):
    subject: Subject
    platform: Platform | None = Field(default=None, description="For a story or an account.")
    id: Id = Field(description="A story's, an account's or an image's id, or a domain.")
    value: str = Field(description="fake or real for a story or an image; else a level.")
    note: Annotated[str, Field(max_length=MAX_NOTE, pattern=r"^[^\x00]*$")] | None = None
    url: Annotated[str, Field(max_length=2000, pattern=r"^(https?://[^\s\x00]+)?$")] | None = None


def decide(judge: Judge, asked: NewDecision, author: str) -> Decision:
    if asked.value not in CHOICES[asked.subject]:
        raise BadInputError(f"a decision on a {asked.subject} is one of: {', '.join(CHOICES[asked.subject])}")
    target = _target(judge, asked)
    with judge.store.write() as connection:
        if asked.subject == "image" and not images.find(connection, [asked.id]):
            raise BadInputError("no image has this id: check the image first")
        return decisions.add(connection, target, asked.value, asked.note or None, asked.url or None, author)


def claim_reviews(judge: Judge, server_url: str) -> list[dict[str, object]]:
    """The decisions in force, oldest first."""
    return [claim_review(made, _claim(judge, made), server_url) for made in sorted(judge.decisions.values())]


def _target(judge: Judge, asked: NewDecision) -> Target:
    if asked.subject == "image":
        return "image", "", asked.id
    if asked.subject == "source":
        try:
            return "source", "", source_name(asked.id)
        except ValueError as error:
            raise BadInputError(str(error)) from None
    if asked.platform is None:
        raise BadInputError(f"a decision on a {asked.subject} needs its platform")
    key = judge.account_key(asked.platform, asked.id) if asked.subject == "account" else asked.id
    return asked.subject, asked.platform, key


def _claim(judge: Judge, made: Decision) -> str:
    if made.subject == "story":
        story = judge.story(made.platform, made.key)
        return story.title if story and story.title else made.key
    what = {"image": "Image {} shows what it is said to show", "source": "{} is a reliable source"}
    return what.get(made.subject, "The account {} shares reliable sources").format(made.key)
