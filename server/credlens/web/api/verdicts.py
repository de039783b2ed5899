"""Verdicts on posts, texts, accounts, stories and sources."""

from flask import Blueprint, Response, abort

from credlens.errors import BadInputError
from credlens.jobs.checking.texts import check_texts
from credlens.verdicts.answers import AccountReport, Annotated, SourceReport, StoryReport, TextAnswer
from credlens.verdicts.questions import Annotate, PostQuestion, TextQuestion
from credlens.web.access import caller
from credlens.web.api.operations import as_json, json_body, operation
from credlens.web.capacity import slow
from credlens.web.server import server

routes = Blueprint("verdicts", __name__, url_prefix="/api/v1")


@routes.post("/annotate")
@operation(Annotated, body=Annotate)
def annotate(body: Annotate) -> Response:
    """Verdicts on up to 100 posts and 100 accounts, in the order asked."""
    held = server()
    answers = held.answers.annotate(body)
    if body.remember and caller().trusted:
        held.learner.offer(json_body())
    return as_json(answers)


@routes.post("/check")
@slow
@operation(TextAnswer, body=TextQuestion)
def check(body: TextQuestion) -> TextAnswer:
    """The verdict on a text, with its best matches among headlines and fact-checks."""
    held = server()
    return check_texts(held.work, held.judge, [PostQuestion(id="1", text=body.text, urls=body.urls)], body.search)[0]


@routes.get("/accounts/<platform:platform>/<id:id>")
@operation(AccountReport)
def account(platform: str, id: str) -> AccountReport:
    """An account's verdict, with each method's score. One that is not in the store is `unknown`."""
    server().learner.wait()
    return server().judge.account(platform, id)


@routes.get("/stories/<platform:platform>/<id:id>")
@operation(StoryReport)
def story(platform: str, id: str) -> StoryReport:
    """A story's verdict, with each method's score."""
    return server().judge.story(platform, id) or abort(
        404, "There is no such story. A new one appears after a refresh."
    )


@routes.get("/sources/<id:domain>")
@operation(SourceReport)
def source(domain: str) -> SourceReport:
    """The verdict on a site, or on a section of one, with what each list says."""
    if (report := server().judge.source(domain)) is None:
        raise BadInputError(f"{domain[:100]!r} is not a web address")
    return report
