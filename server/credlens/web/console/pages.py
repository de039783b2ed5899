"""What every page has: a JSON twin, and tables that sort and export."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from flask import Response, abort, redirect, render_template, request
from pydantic_core import to_json
from werkzeug.wrappers import Response as AnyResponse

from credlens.verdicts.answers import Verdict
from credlens.verdicts.tables import Export, Row, as_csv
from credlens.verdicts.wording import timestamp

Kind = Literal["text", "number", "level", "time"]


class Column(NamedTuple):
    """A row links its cell with `<key>_page`, a path here, or `<key>_url`, an address elsewhere."""

    key: str
    heading: str
    kind: Kind = "text"


@dataclass(frozen=True)
class Listing:
    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    empty: str = ""
    """How to fill it. Without this, an empty table is left out."""
    note: str = ""


VERDICT_COLUMNS = (Column("level", "Level", "level"), Column("score", "Score", "number"))


def standing(verdict: Verdict) -> Row:
    return {"level": verdict.level, "score": verdict.score, "basis": verdict.label}


def facts_listing(name: str, title: str, meanings: dict[str, tuple[str, str]], facts: Row, note: str = "") -> Listing:
    """Each of the named facts that is known, with its heading and what it means."""
    rows = [
        {"measure": heading, "value": facts[key], "meaning": meaning}
        for key, (heading, meaning) in meanings.items()
        if facts.get(key) is not None
    ]
    columns = [Column("measure", "Measure"), Column("value", "Value", "number"), Column("meaning", "Meaning")]
    return Listing(name, title, columns, rows, note=note)


def page(template: str, title: str, *listings: Listing, **facts: Any) -> Response:
    tables = {listing.name: _sorted(listing) for listing in listings}
    wanted = request.args.get("format", "html")
    if wanted == "html":
        return Response(render_template(template, title=title, tables=tables, **facts))
    if wanted == "json":
        twin = {"title": title, **facts, "tables": {name: table.rows for name, table in tables.items()}}
        return Response(to_json(twin, inf_nan_mode="null"), mimetype="application/json")
    if wanted != "csv" or (table := tables.get(request.args.get("table", next(iter(tables), "")))) is None:
        abort(400, f"`format` is html, json or csv, and for csv `table` is one of: {', '.join(tables) or 'none here'}.")
    times = [column.key for column in table.columns if column.kind == "time"]
    rows = (row | {key: timestamp(row.get(key)) for key in times} for row in table.rows)
    headers = {"Content-Disposition": f'attachment; filename="{table.name}.csv"'}
    return Response("".join(as_csv(Export([column.key for column in table.columns], rows))), 200, headers, "text/csv")


def go_to(path: str) -> AnyResponse:
    """After a form. Only a path of this server is followed."""
    is_ours = path.startswith("/") and not path.startswith(("//", "/\\")) and path.isprintable()
    return redirect(request.script_root + (path if is_ours else "/"), 303)


def _sorted(listing: Listing) -> Listing:
    order = request.args.get("sort", "")
    key = order.removeprefix("-")
    if request.args.get("table", listing.name) != listing.name or all(key != column.key for column in listing.columns):
        return listing
    known = [row for row in listing.rows if row.get(key) is not None]
    known.sort(key=lambda row: _comparable(row[key]), reverse=order.startswith("-"))
    return replace(listing, rows=known + [row for row in listing.rows if row.get(key) is None])


def _comparable(value: object) -> tuple[float, str]:
    return (value, "") if isinstance(value, int | float) else (0, str(value).casefold())
