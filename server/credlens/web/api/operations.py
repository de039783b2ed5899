"""A route that says what it takes and gives: its input is checked, and /openapi.json describes it."""

import codecs
import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from apispec import APISpec
from flask import Flask, Response, abort, request
from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from credlens import __version__
from credlens.identity import PLATFORM_PATTERN
from credlens.web.access import role_needed
from credlens.web.problems import Problem

Model = type[BaseModel]
_PATH_PART = re.compile(r"<(?:(\w+)(?:\(.*?\))?:)?(\w+)>")
_PATH_SCHEMAS = {
    "image": {"type": "string", "pattern": "^[0-9a-f]{32}$"},
    "platform": {"type": "string", "pattern": PLATFORM_PATTERN},
    "int": {"type": "integer", "minimum": 0},
}


@dataclass(frozen=True)
class Operation:
    reply: Model
    body: Model | None
    query: Model | None
    form: Model | None
    statuses: tuple[int, ...]


def operation(
    reply: Model,
    *,
    body: Model | None = None,
    query: Model | None = None,
    form: Model | None = None,
    statuses: tuple[int, ...] = (200,),
) -> Callable[[Callable[..., BaseModel | Response]], Callable[..., Response]]:
    """The view gets `body` and `query` parsed. A multipart `form` is described only, and the view reads it."""

    def describe(view: Callable[..., BaseModel | Response]) -> Callable[..., Response]:
        @wraps(view)
        def checked(**arguments: Any) -> Response:
            if body:
                if not request.is_json:
                    abort(415, "Send the body as JSON, with Content-Type: application/json.")
                arguments["body"] = body.model_validate_json(json_body())
            if query:
                arguments["query"] = query.model_validate(request.args.to_dict())
            result = view(**arguments)
            return result if isinstance(result, Response) else as_json(result, statuses[0])

        vars(checked)["operation"] = Operation(reply, body, query, form, statuses)
        return checked

    return describe


def json_body() -> bytes:
    return request.get_data().removeprefix(codecs.BOM_UTF8)


def as_json(reply: BaseModel | bytes, status: int = 200) -> Response:
    return Response(reply if isinstance(reply, bytes) else reply.model_dump_json(), status, mimetype="application/json")


def describe_api(app: Flask) -> dict[str, Any]:
    views = [
        (rule, view)
        for rule in app.url_map.iter_rules()
        if hasattr(view := app.view_functions[rule.endpoint], "operation")
    ]
    operations: list[Operation] = [vars(view)["operation"] for _, view in views]
    models: list[tuple[Model, JsonSchemaMode]] = [(Problem, "serialization")]
    models += [(each.reply, "serialization") for each in operations]
    models += [(model, "validation") for each in operations for model in (each.body, each.form) if model]
    references, definitions = models_json_schema(models, ref_template="#/components/schemas/{model}")

    spec = APISpec("credlens", __version__, "3.1.0", security=[{"token": []}, {}])
    spec.components.security_scheme("token", {"type": "http", "scheme": "bearer"})
    for name, schema in definitions["$defs"].items():
        spec.components.schema(name, schema)
    failure = {"description": "A problem", "content": {"application/problem+json": {"schema": "Problem"}}}
    for (rule, view), each in zip(views, operations, strict=True):
        success = {"content": {"application/json": {"schema": references[each.reply, "serialization"]}}}
        described: dict[str, Any] = {
            "operationId": rule.endpoint,
            "summary": " ".join((inspect.getdoc(view) or "").split()),
            "description": f"Least role: {role_needed(view) or 'none'}.",
            "parameters": _parameters(rule.rule, each.query),
            "responses": {str(status): {"description": "Success"} | success for status in each.statuses}
            | {"4XX": failure, "503": failure},
        }
        for model, media in ((each.body, "application/json"), (each.form, "multipart/form-data")):
            if model:
                content = {media: {"schema": references[model, "validation"]}}
                described["requestBody"] = {"required": True, "content": content}
        methods = (rule.methods or set()) - {"HEAD", "OPTIONS"}
        spec.path(_PATH_PART.sub(r"{\2}", rule.rule), operations={method.lower(): described for method in methods})
    return spec.to_dict()


def _parameters(rule: str, query: Model | None) -> list[dict[str, Any]]:
    in_path = [
        {"name": name, "in": "path", "schema": _PATH_SCHEMAS.get(converter, {"type": "string", "minLength": 1})}
        for converter, name in _PATH_PART.findall(rule)
    ]
    fields = query.model_json_schema()["properties"] if query else {}
    # A query string has no null: an optional parameter is simply left out.
    return in_path + [
        {"name": name, "in": "query", "schema": field.get("anyOf", [field])[0]} for name, field in fields.items()
    ]
