"""How the server is, and how to call it."""

from typing import Literal

from flask import Blueprint, Response, current_app, jsonify
from pydantic import BaseModel, Field

from credlens import __version__
from credlens.records import Role
from credlens.verdicts.status import shortcomings
from credlens.web.access import caller, is_local, needs
from credlens.web.api.operations import describe_api, operation
from credlens.web.server import server

routes = Blueprint("status", __name__)


class Health(BaseModel):
    status: Literal["ok"]


class Status(BaseModel):
    version: str
    revision: str = Field(description="Changes whenever any verdict may have.")
    local: bool = Field(description="True for the one user of a server on their own machine.")
    role: Role
    learns: bool = Field(description="Whether `remember` has any effect for this caller.")
    lookups: bool = Field(description="Whether accounts can be looked up.")
    notes: list[str] = Field(description="What the server lacks, in sentences.")


@routes.get("/healthz")
@needs(None)
@operation(Health)
def health() -> Health:
    """Answers 200 while the store can be read."""
    server().watch.revisions()
    return Health(status="ok")


@routes.get("/api/v1/status")
@operation(Status)
def status() -> Status:
    """The server's version and state, and the caller's role."""
    held = server()
    notes = shortcomings(held.settings, held.store)
    return Status(
        version=__version__,
        revision=held.judge.revision(),
        local=is_local(),
        role=caller().role,
        learns=caller().trusted,
        lookups=held.settings.lookups and not held.settings.offline,
        notes=notes,
    )


@routes.get("/openapi.json")
def openapi() -> Response:
    return jsonify(describe_api(current_app))
