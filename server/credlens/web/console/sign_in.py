"""Signing in with a token, or with the link that `credlens serve` prints."""

from flask import Blueprint, Response, abort, current_app, render_template, request, session
from werkzeug.wrappers import Response as AnyResponse

from credlens.store.tokens import digest_of
from credlens.web import sessions
from credlens.web.access import holder_of, is_local, needs
from credlens.web.console.pages import go_to

routes = Blueprint("sign_in", __name__)


@routes.get("/sign-in")
def form() -> AnyResponse:
    if "link" not in request.args:
        return Response(render_template("sign_in.html", title="Sign in"))
    if not (is_local() and sessions.is_valid_link(request.args["link"])):
        abort(401, f"This link is wrong, or over {sessions.LINK_HOURS} hours old. `credlens serve` prints a new one.")
    sessions.begin(sessions.BY_LINK)
    return go_to("/admin")


@routes.post("/sign-in")
@needs(None)
def sign_in() -> AnyResponse:
    digest = digest_of(request.form.get("token", "").strip())
    if holder_of(digest) is None:
        abort(401, "The token is wrong or revoked.")
    sessions.begin(sessions.proof_of(current_app, digest))
    return go_to(request.form.get("next", "/"))


@routes.post("/sign-out")
def sign_out() -> AnyResponse:
    session.clear()
    return go_to("/")
