"""Readers' reports, and fact-checkers' decisions."""

from typing import Annotated, Literal

from flask import Blueprint
from pydantic import BaseModel, Field

from credlens.identity import DEFAULT_PLATFORM
from credlens.jobs.deciding import MAX_NOTE, NewDecision, decide
from credlens.records import Level, Subject
from credlens.store import decisions, reports
from credlens.store.decisions import Decision
from credlens.verdicts.questions import Id, Platform, Question, Text
from credlens.web.access import caller, needs
from credlens.web.api.operations import operation
from credlens.web.server import server

routes = Blueprint("decisions", __name__, url_prefix="/api/v1")

_KEPT_TEXT = 1000


class NewReport(Question):
    subject: Literal["post", "account", "image"]
    platform: Platform = DEFAULT_PLATFORM
    id: Id
    level: Level | None = Field(default=None, description="What the badge showed.")
    text: Text | None = None
    note: Annotated[str, Field(max_length=MAX_NOTE)] | None = None


class Reported(BaseModel):
    id: int


class Decided(BaseModel):
    id: int
    subject: Subject
    platform: str
    key: str
    value: str
    note: str | None
    url: str | None
    author: str
    created_at: float
    undone_by: str | None
    undone_at: float | None

    @classmethod
    def of(cls, decision: Decision) -> "Decided":
        return cls(**decision._asdict())


class History(BaseModel):
    decisions: list[Decided]


@routes.post("/reports")
@operation(Reported, body=NewReport, statuses=(201,))
def report(body: NewReport) -> Reported:
    """Says that a verdict looks wrong. It waits in the fact-checkers' queue, and changes no verdict."""
    text, note = ((said or "").replace("\0", "") or None for said in (body.text and body.text[:_KEPT_TEXT], body.note))
    with server().store.write() as connection:
        made = reports.add(
            connection, caller().name, body.subject, body.platform, body.id, level=body.level, text=text, note=note
        )
    return Reported(id=made.id)


@routes.get("/decisions")
@operation(History)
def history() -> History:
    """Every decision, undone ones too, newest first."""
    with server().store.read() as connection:
        return History(decisions=[Decided.of(made) for made in decisions.history(connection)])


@routes.post("/decisions")
@needs("factchecker")
@operation(Decided, body=NewDecision, statuses=(201,))
def make(body: NewDecision) -> Decided:
    """Labels a story or an image, or overrides a source or an account. Badges follow at once."""
    return Decided.of(decide(server().judge, body, caller().name))


@routes.delete("/decisions/<int(max=9007199254740991):id>")
@needs("factchecker")
@operation(Decided)
def undo(id: int) -> Decided:
    """Undoes a decision, which brings back the one before it."""
    with server().store.write() as connection:
        return Decided.of(decisions.undo(connection, id, caller().name))
