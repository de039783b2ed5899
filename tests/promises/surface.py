"""The public surface as lines of text. `python -m tests.promises.surface` adds today's to the pinned ones."""

import tempfile
from pathlib import Path
from typing import Literal, get_args, get_origin

import typer.main

from credlens.cli import app
from credlens.settings import Settings
from credlens.verdicts.exports import EXPORTS
from credlens.web import create_app
from credlens.web.api.operations import describe_api

PINNED = Path(__file__).with_name("surface.txt")


def surface(flask_app):
    judge = flask_app.extensions["credlens"].judge
    lines = [
        *_commands(typer.main.get_command(app), "credlens"),
        *(f"setting {name}" for name in Settings.model_fields),
    ]
    lines += [f"export {what} {column}" for what, export in EXPORTS.items() for column in export(judge, None).columns]
    api = describe_api(flask_app)
    for path, methods in api["paths"].items():
        for method, operation in methods.items():
            route = f"{method.upper()} {path}"
            lines += [route, *(f"{route} ?{each['name']}" for each in operation["parameters"] if each["in"] == "query")]
            lines += [f"{route} {status}" for status in operation["responses"] if status.startswith("2")]
    for name, schema in api["components"]["schemas"].items():
        for field, shape in schema.get("properties", {}).items():
            required = " required" if field in schema.get("required", ()) else " optional"
            lines += [
                f"field {name}.{field}{required}",
                *(f"field {name}.{field} = {value}" for value in shape.get("enum", ())),
            ]
    return set(lines)


def _commands(command, path):
    for parameter in command.params:
        for name in (*parameter.opts, *parameter.secondary_opts):
            yield f"{path} {name}"
            yield from (f"{path} {name} = {choice}" for choice in _choices(parameter))
    for name, inner in getattr(command, "commands", {}).items():
        yield f"{path} {name}"
        yield from _commands(inner, f"{path} {name}")


def _choices(parameter):
    annotation = parameter.type_descriptor.annotation
    return get_args(annotation) if get_origin(annotation) is Literal else ()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        made = create_app(Settings(home=home, database_url=None, offline=True))
        earlier = set(PINNED.read_text().splitlines()) if PINNED.exists() else set()
        PINNED.write_text("".join(f"{line}\n" for line in sorted(earlier | surface(made))))
        made.extensions["credlens"].close()
