"""Making decisions, their history, and their export."""

from flask import Blueprint, Response, jsonify, request
from werkzeug.wrappers import Response as AnyResponse

from credlens.jobs.deciding import NewDecision, claim_reviews, decide
from credlens.store import decisions
from credlens.store.decisions import Target
from credlens.verdicts.decisions import decision_page
from credlens.web.access import caller, needs
from credlens.web.console.pages import Column, Listing, go_to, page
from credlens.web.server import server

routes = Blueprint("decisions_page", __name__)


def history_listing(target: Target | None) -> Listing:
    held = server()
    with held.store.read() as connection:
        history = decisions.history(connection, target)
    standing = {made.id for made in held.judge.decisions.values()}
    rows = [
        made._asdict()
        | {"about": f"{made.subject} {made.key}", "about_page": decision_page(made), "url_url": made.url}
        | {
            "state": f"undone by {made.undone_by}"
            if made.undone_at
            else "in force"
            if made.id in standing
            else "replaced"
        }
        | ({} if made.undone_at else {"action": ("Undo", f"/decisions/{made.id}/undo")})
        for made in history
    ]
    columns = [
        Column("value", "Decision"),
        Column("note", "Note"),
        Column("url", "Link"),
        Column("author", "By"),
        Column("created_at", "When", "time"),
        Column("state", "State"),
    ]
    if target:
        return Listing("decisions", "Decisions", columns, rows)
    empty = "None yet. Open a story, an image, a source or an account, and decide there."
    return Listing("decisions", "History", [Column("about", "About"), *columns], rows, empty)


@routes.get("/decisions")
def history() -> Response:
    return page("decisions.html", "Decisions", history_listing(None))


@routes.get("/decisions.jsonld")
def export() -> Response:
    response = jsonify(claim_reviews(server().judge, request.url_root))
    response.mimetype = "application/ld+json"
    return response


@routes.post("/decisions")
@needs("factchecker")
def make() -> AnyResponse:
    asked = NewDecision.model_validate({name: value.strip() for name, value in request.form.items() if value.strip()})
    made = decide(server().judge, asked, caller().name)
    return go_to(request.form.get("next") or decision_page(made))


@routes.post("/decisions/<int(max=9007199254740991):id>/undo")
@needs("factchecker")
def undo(id: int) -> AnyResponse:
    with server().store.write() as connection:
        decisions.undo(connection, id, caller().name)
    return go_to(request.form.get("next") or "/decisions")
