"""What a reader's feed teaches the server: looking accounts up, seeing what is kept, and forgetting it."""

from typing import Annotated, Literal

from flask import Blueprint, abort
from pydantic import BaseModel, Field

from credlens.identity import account_key
from credlens.jobs import retention
from credlens.store import forgetting
from credlens.verdicts.answers import AccountAnswer
from credlens.verdicts.questions import Id, Question
from credlens.web.access import caller, is_local
from credlens.web.api.operations import operation
from credlens.web.capacity import slow
from credlens.web.server import in_demo, server

routes = Blueprint("feed", __name__, url_prefix="/api/v1")

Host = Annotated[str, Field(min_length=1, max_length=253)]


class Lookup(Question):
    platform: Literal["bluesky", "mastodon"]
    id: Id
    seen_on: Host | None = Field(default=None, description="The Mastodon server whose page shows the account.")


class LookedUp(AccountAnswer):
    found: str


class KeptAccount(BaseModel):
    platform: str
    account_id: str
    posts: int
    last_seen: float


class Observed(BaseModel):
    days: float = Field(description="How long a sighting is kept.")
    accounts: list[KeptAccount]


class Forgotten(BaseModel):
    accounts: int


class MastodonServer(Question):
    host: Host
    enabled: bool = True


class MastodonServers(BaseModel):
    hosts: list[str]


@routes.post("/lookup")
@slow
@operation(LookedUp, body=Lookup)
def lookup(body: Lookup) -> LookedUp:
    """Fetches a public account's profile and latest posts from its platform, and scores it."""
    from credlens.jobs.collecting.lookups import look_up

    held = server()
    found = look_up(held.work, held.judge.ratings, body.platform, account_key(body.platform, body.id), body.seen_on)
    return LookedUp(id=body.id, verdict=held.judge.account(body.platform, body.id).verdict, found=found)


@routes.get("/observed")
@operation(Observed)
def observed() -> Observed:
    """Every account of which something was learned from a feed or a look-up. For trusted callers."""
    return what_is_kept()


@routes.delete("/observed")
@operation(Forgotten)
def forget_all() -> Forgotten:
    """Forgets all that feeds and look-ups gave, and what was derived from it. For the local user or an admin."""
    return Forgotten(accounts=forget(None))


@routes.delete("/observed/<platform:platform>/<id:id>")
@operation(Forgotten)
def forget_account(platform: str, id: str) -> Forgotten:
    """Forgets what was learned of one account. For trusted callers."""
    return Forgotten(accounts=forget((platform, id)))


@routes.post("/mastodon/servers")
@operation(MastodonServers, body=MastodonServer)
def mastodon_server(body: MastodonServer) -> MastodonServers:
    """Allows look-ups on a Mastodon server, or stops them. For the local user or an admin."""
    from credlens.jobs.collecting.lookups import enable_mastodon_server

    _require_the_owner()
    return MastodonServers(hosts=enable_mastodon_server(server().work, body.host, body.enabled))


def what_is_kept() -> Observed:
    require_trust()
    held = server()
    with held.learner.settled(), held.store.read() as connection:
        kept = [KeptAccount(**account._asdict()) for account in forgetting.kept(connection)]
    return Observed(days=held.settings.remember_days, accounts=kept)


def forget(account: tuple[str, str] | None) -> int:
    require_trust() if account else _require_the_owner()
    held = server()
    with held.learner.settled():
        key = account and (account[0], held.judge.account_key(*account))
        with held.store.write() as connection:
            concerned = retention.forget(connection, key)
    if concerned:
        held.board.submit("refresh", {}, caller().name)
    return concerned


def require_trust() -> None:
    if not caller().trusted:
        abort(403, "This server learns nothing from your feed, and shows what it learned to trusted tokens only.")


def _require_the_owner() -> None:
    if in_demo() or not (is_local() or caller().may("admin")):
        abort(403, "On a shared server, only an admin may do this.")
