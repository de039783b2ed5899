"""Every failure as RFC 9457 problem details, or as a page for someone who is browsing."""

import logging
import traceback
from http import HTTPStatus

from flask import Flask, Response, render_template, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from credlens.errors import BadInputError, CredlensError, TooLargeError

log = logging.getLogger("credlens.web")

RETRY_SECONDS = 5


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str


def problem(status: int, detail: str) -> Response:
    details = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail)
    if not request.path.startswith("/api/") and "text/html" in request.headers.get("Accept", ""):
        response = Response(render_template("problem.html", problem=details), status)
    else:
        response = Response(details.model_dump_json(), status, content_type="application/problem+json")
    if status in (429, 503):
        response.headers["Retry-After"] = str(RETRY_SECONDS)
    if status == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


def explain_failures(app: Flask) -> None:
    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> Response:
        detail = error.description or error.name
        if isinstance(error, RequestEntityTooLarge):
            detail = f"The request is over the limit of {(request.max_content_length or 0) // 2**20} MB."
        response = problem(error.code or 500, detail)
        response.headers.update((name, value) for name, value in error.get_headers() if name != "Content-Type")
        return response

    @app.errorhandler(ValidationError)
    def invalid(error: ValidationError) -> Response:
        faults = error.errors(include_input=False)
        described = (f"{'.'.join(map(str, fault['loc'])) or 'body'}: {fault['msg']}" for fault in faults[:5])
        return problem(400 if faults[0]["type"] == "json_invalid" else 422, "; ".join(described))

    @app.errorhandler(CredlensError)
    def explained(error: CredlensError) -> Response:
        status = 413 if isinstance(error, TooLargeError) else 422 if isinstance(error, BadInputError) else 503
        return problem(status, str(error))

    @app.errorhandler(Exception)
    def unexpected(error: Exception) -> Response:
        # An exception's message may quote somebody's post, so the log gets only its type and place.
        place = "".join(traceback.format_tb(error.__traceback__))
        log.error("%s in %s\n%s", type(error).__name__, request.endpoint, place)
        return problem(500, "credlens failed on this request. The server's log says where.")
