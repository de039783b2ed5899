"""A source's page."""

from flask import Blueprint, Response, abort

from credlens.web.console.accounts import ACCOUNT_COLUMNS, account_rows
from credlens.web.console.decisions import history_listing
from credlens.web.console.pages import Column, Listing, facts_listing, page
from credlens.web.server import server

routes = Blueprint("sources", __name__)

_METHODS = {
    "shares": ("Shares", "Links to it in the stored posts"),
    "accounts": ("Sharers", "Accounts that shared it"),
    "sharers_low": ("Sharers of low-rated sites", "Those whose rated links are mostly low"),
    "sharers_high": ("Sharers of well-rated sites", "Those whose rated links are mostly high"),
    "cocred": ("CoCred", "Higher is less credible"),
}


@routes.get("/sources/<id:domain>")
def source(domain: str) -> Response:
    judge = server().judge
    report = judge.source(domain) or abort(404, "That is not a web address.")
    sharers = [
        account_rows(judge, sharer["platform"], [sharer["account_id"]])[0] | {"shares": sharer["shares"]}
        for sharer in report.details.get("sharers", ())
    ]
    columns = [
        Column("list", "List"),
        Column("score", "Score", "number"),
        Column("category", "Category"),
        Column("date", "As of"),
    ]
    return page(
        "source.html",
        report.domain,
        Listing("ratings", "What each list says", columns, [dict(rating) for rating in report.ratings]),
        facts_listing("methods", "How it is shared", _METHODS, report.details),
        Listing("sharers", "Who shares it most", [*ACCOUNT_COLUMNS, Column("shares", "Links", "number")], sharers),
        history_listing(("source", "", report.domain)),
        source=report,
    )
