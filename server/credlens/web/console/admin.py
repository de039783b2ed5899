"""Starting and following jobs, the schedule, evaluations and tokens."""

import tempfile
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, request
from pydantic import BaseModel, Field
from werkzeug.utils import secure_filename
from werkzeug.wrappers import Response as AnyResponse

from credlens.evaluation.cells import cell_text, columns_of
from credlens.identity import DEFAULT_PLATFORM, platform_name
from credlens.ingest import formats
from credlens.jobs.queue import schedule
from credlens.jobs.queue.board import Job
from credlens.records import Role
from credlens.store import state, tokens
from credlens.verdicts.tables import Row
from credlens.verdicts.wording import timestamp
from credlens.web.access import caller, needs, takes
from credlens.web.console.pages import Column, Listing, go_to, page
from credlens.web.server import server

routes = Blueprint("admin_page", __name__, url_prefix="/admin")

MAX_FILES_BYTES = 1024**3
PREVIEW_LINES = 200
ACTIONS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "refresh": ("Refresh scores", "refresh", {}),
    "ratings": ("Collect ratings", "ratings", {}),
    "news": ("Collect news", "news", {}),
    "factchecks": ("Collect fact-checks", "factchecks", {}),
    "model": ("Download the model", "model", {}),
    "firehose": ("Listen to Bluesky for a minute", "firehose", {"links_only": True}),
    "stories": ("Evaluate stories", "evaluate", {"task": "stories"}),
    "accounts": ("Evaluate accounts", "evaluate", {"task": "accounts"}),
}


class NewToken(BaseModel):
    name: str
    role: Role
    trusted: bool = False


class NewInterval(BaseModel):
    kind: str
    hours: float = Field(ge=0, le=24 * 366)


@routes.get("")
@needs("admin")
def overview() -> Response:
    held = server()
    jobs = held.board.jobs()
    last = {job.kind: job.alive_at for job in reversed(jobs)}
    hours = schedule.intervals(held.settings, held.store)
    history = [
        Column("created_at", "Started", "time"),
        Column("kind", "Job"),
        Column("started_by", "By"),
        Column("state", "State"),
        Column("result", "Progress or result"),
    ]
    times = [Column("kind", "Job"), Column("hours", "Every (hours)", "number"), Column("last", "Last run", "time")]
    return page(
        "admin.html",
        "Admin",
        Listing("jobs", "Jobs", history, [_job_row(job) for job in jobs[:50]], "None has run yet."),
        Listing(
            "schedule",
            "Schedule",
            times,
            [{"kind": kind, "hours": hours.get(kind, "off"), "last": last.get(kind)} for kind in schedule.ADJUSTABLE],
            note="A job runs only when it has something to do.",
        ),
        actions={name: action[0] for name, action in ACTIONS.items()},
        adjustable=schedule.ADJUSTABLE,
        kinds=formats.KINDS,
        preview=_preview(jobs),
        is_busy=any(not job.finished for job in jobs),
    )


@routes.post("/jobs")
@needs("admin")
def start() -> AnyResponse:
    _, kind, arguments = ACTIONS.get(request.form.get("action", "")) or abort(400, "There is no such action.")
    return _started(kind, arguments)


@routes.post("/collect")
@needs("admin")
def collect() -> AnyResponse:
    names = request.form.get("names", "").replace(",", " ").split()
    if request.form.get("platform") == "mastodon":
        tags = [name[1:] for name in names if name.startswith("#")]
        return _started("mastodon", {"accounts": [name for name in names if not name.startswith("#")], "tags": tags})
    threads = [name for name in names if "/post/" in name or name.startswith("at://")]
    return _started("bluesky", {"accounts": [name for name in names if name not in threads], "threads": threads})


@routes.post("/import")
@needs("admin")
@takes(MAX_FILES_BYTES)
def upload() -> AnyResponse:
    platform = platform_name(request.form.get("platform") or DEFAULT_PLATFORM)
    kind = formats.kind_named(request.form["kind"]) if request.form.get("kind") else None
    columns = [request.form["map"]] if request.form.get("map", "").strip() else []
    if not (files := [file for file in request.files.getlist("files") if file.filename]):
        abort(400, "Choose at least one file.")
    inbox = server().store.home / "inbox"
    inbox.mkdir(exist_ok=True)
    folder = Path(tempfile.mkdtemp(dir=inbox))
    for number, file in enumerate(files):
        name = secure_filename(file.filename or "")[-100:]
        file.save(folder / (name if name and not (folder / name).exists() else f"{number}-{name}"))
    arguments = {"folder": folder.name, "platform": platform, "read_as": kind, "columns": columns}
    return _started("upload", arguments | {"dry_run": "preview" in request.form})


@routes.post("/schedule")
@needs("admin")
def adjust() -> AnyResponse:
    asked = NewInterval.model_validate(request.form.to_dict())
    schedule.adjust(server().store, asked.kind, asked.hours)
    return go_to("/admin#schedule")


@routes.get("/evaluation")
@needs("admin")
def evaluation() -> Response:
    with server().store.read() as connection:
        latest = state.load_all(connection, "evaluation:")
    listings = [
        Listing(
            f"{task}-{number}",
            table["title"],
            [Column(name, name) for name in columns_of(table["rows"])],
            [{name: cell_text(cell) for name, cell in row.items()} for row in table["rows"]],
            note=" ".join(
                [
                    f"Measured {timestamp(run['at'])}.",
                    *(f"{name}: {size:,}." for name, size in table["counts"].items()),
                    *table["notes"],
                ]
            ),
        )
        for task, run in latest.items()
        for number, table in enumerate(run["tables"])
    ]
    notes = (
        [] if listings else ["Nothing has been evaluated yet. Start it on the admin page, or run `credlens evaluate`."]
    )
    return page("tables.html", "Latest evaluation", *listings, notes=notes)


@routes.route("/tokens", methods=["GET", "POST"])
@needs("admin")
def token_page() -> Response:
    """A new token is shown in the answer to its form, and never again."""
    store, secret = server().store, None
    if request.method == "POST":
        asked = NewToken.model_validate(request.form.to_dict())
        with store.write() as connection:
            secret = tokens.create(connection, asked.name.strip(), asked.role, asked.trusted)
    with store.read() as connection:
        rows = [
            dict(zip(token._fields[:-1], token, strict=False))
            | ({} if token.revoked_at else {"action": ("Revoke", f"/admin/tokens/{token.name}/revoke")})
            for token in tokens.every(connection)
        ]
    columns = [
        Column("name", "Name"),
        Column("role", "Role"),
        Column("trusted", "Trusted", "number"),
        Column("created_at", "Made", "time"),
        Column("revoked_at", "Revoked", "time"),
    ]
    response = page("tokens.html", "Tokens", Listing("tokens", "Issued", columns, rows, "None yet."), secret=secret)
    response.cache_control.no_store = True
    return response


@routes.post("/tokens/<name>/revoke")
@needs("admin")
def revoke(name: str) -> AnyResponse:
    with server().store.write() as connection:
        tokens.revoke(connection, name)
    return go_to("/admin/tokens")


def _started(kind: str, arguments: dict[str, Any]) -> AnyResponse:
    server().board.submit(kind, arguments, caller().name)
    return go_to("/admin")


def _preview(jobs: list[Job]) -> Row | None:
    """The latest upload, if it was only a preview."""
    upload = next((job for job in jobs if job.kind == "upload"), None)
    if not (upload and upload.finished and upload.arguments.get("dry_run")):
        return None
    return {"lines": upload.lines[:PREVIEW_LINES], "warnings": upload.warnings[:PREVIEW_LINES]}


def _job_row(job: Job) -> Row:
    is_preview = job.arguments.get("dry_run")
    progress = job.step + ("" if job.done is None else f" ({job.done:.0%})")
    result = (
        "\n".join([*job.warnings[:8], *(job.lines[-1:] if is_preview else job.lines[:8])]) if job.finished else progress
    )
    return {
        "id": job.id,
        "created_at": job.created_at,
        "kind": "preview" if is_preview else job.kind,
        "started_by": job.started_by,
        "state": job.state,
        "result": result,
    }
