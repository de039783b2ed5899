"""What a client may ask about, and the limits on it."""

from datetime import UTC, datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from credlens.identity import DEFAULT_PLATFORM, MAX_ID_LENGTH, PLATFORM_PATTERN
from credlens.links.addresses import addresses_in

MAX_ITEMS = 100
MAX_TEXT = 20_000
MAX_URLS = 50

Id = Annotated[str, Field(min_length=1, max_length=MAX_ID_LENGTH, pattern=r"^[^\x00]*$")]
Text = Annotated[str, Field(max_length=MAX_TEXT)]
Name = Annotated[str, Field(max_length=1000)]
Count = Annotated[int, Field(ge=0, le=10**15)]
Platform = Annotated[str, Field(pattern=PLATFORM_PATTERN)]
Urls = Annotated[list[Annotated[str, Field(max_length=4096)]], Field(max_length=MAX_URLS)]
Moment = Annotated[
    datetime | None,
    BeforeValidator(lambda value: value or None),
    AfterValidator(lambda moment: moment.replace(tzinfo=UTC) if moment and not moment.tzinfo else moment),
]


class Question(BaseModel):
    # A newer extension may send more than this server knows of.
    model_config = ConfigDict(extra="ignore")


class AccountQuestion(Question):
    id: Id
    alias: Id | None = Field(default=None, description="A DID or numeric id of the same account.")
    handle: Name | None = None
    name: Name | None = None
    description: Text | None = None
    created_at: Moment = None
    followers: Count | None = None
    following: Count | None = None


class Counts(Question):
    reshares: Count | None = None
    likes: Count | None = None
    replies: Count | None = None


class Passage(Question):
    text: Text | None = None
    urls: Urls | None = None

    def links(self) -> list[str]:
        """The links given, or else those written out in the text."""
        return self.urls or addresses_in(self.text or "")[:MAX_URLS]


class Quote(Passage):
    account: AccountQuestion | None = None


class PostQuestion(Passage):
    id: Id
    created_at: Moment = None
    lang: Annotated[str, Field(max_length=35)] | None = None
    kind: Literal["post", "reply"] | None = None
    parent_id: Id | None = None
    counts: Counts | None = None
    account: AccountQuestion | None = None
    resharer: AccountQuestion | None = None
    quoted: Quote | None = Field(default=None, description="Its links are shown, and never held against the quoter.")
    note: Passage | None = Field(default=None, description="A Community Note under the post.")


class TextQuestion(Passage):
    search: bool = Field(default=False, description="Also send its keywords to NewsAPI and Google, given keys.")


class Annotate(Question):
    platform: Platform = DEFAULT_PLATFORM
    remember: bool = False
    posts: list[PostQuestion] = Field(default_factory=list, max_length=MAX_ITEMS)
    accounts: list[AccountQuestion] = Field(default_factory=list, max_length=MAX_ITEMS)
