"""Verdicts on posts, accounts and sources."""

from flask import Blueprint, Response

from credlens.errors import BadInputError
from credlens.verdicts.answers import AccountReport, Annotated, SourceReport
from credlens.verdicts.questions import Annotate
from credlens.web.api.operations import as_json, operation
from credlens.web.server import server

routes = Blueprint("verdicts", __name__, url_prefix="/api/v1")


@routes.post("/annotate")
@operation(Annotated, body=Annotate)
def annotate(body: Annotate) -> Response:
    """Verdicts on up to 100 posts and 100 accounts, in the order asked."""
    return as_json(server().answers.annotate(body))


@routes.get("/accounts/<platform:platform>/<id:id>")
@operation(AccountReport)
def account(platform: str, id: str) -> AccountReport:
    """An account's verdict, with each method's score. One that is not in the store is `unknown`."""
    return server().judge.accounts(platform, [id])[0]


@routes.get("/sources/<id:domain>")
@operation(SourceReport)
def source(domain: str) -> SourceReport:
    """The verdict on a site, or on a section of one, with what each list says."""
    if (report := server().judge.source(domain)) is None:
        raise BadInputError(f"{domain[:100]!r} is not a web address")
    return report
