"""Starting jobs, and following them."""

import time

from flask import Blueprint, Response, abort, url_for
from pydantic import BaseModel, Field

from credlens.jobs.queue.board import Job
from credlens.verdicts.questions import Moment
from credlens.web.access import caller, needs
from credlens.web.api.operations import as_json, operation
from credlens.web.capacity import slow
from credlens.web.server import server

routes = Blueprint("admin", __name__, url_prefix="/api/v1/admin")


class RefreshOptions(BaseModel):
    as_of: Moment = Field(default=None, description="Trending is relative to this time; by default, now.")
    wait: float = Field(default=10, ge=0, le=60, description="Seconds to wait for the refresh to end.")


@routes.post("/refresh")
@needs("admin")
@slow
@operation(Job, query=RefreshOptions, statuses=(200, 202))
def refresh(query: RefreshOptions) -> Response:
    """Recomputes every score. Answers 200 if the job ends within `wait`, else 202; Location names the job."""
    board = server().board
    started = board.submit("refresh", {"as_of": query.as_of.timestamp()} if query.as_of else {}, caller().name)
    deadline = time.monotonic() + query.wait
    while not started.finished and time.monotonic() < deadline:
        time.sleep(0.1)
        started = board.get(started.id) or started
    response = as_json(started, 200 if started.finished else 202)
    response.headers["Location"] = url_for(".job", id=started.id)
    return response


@routes.get("/jobs/<id>")
@needs("admin")
@operation(Job)
def job(id: str) -> Job:
    """A job's state, progress and result."""
    return server().board.get(id) or abort(404, "There is no such job.")
