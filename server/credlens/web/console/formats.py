"""What templates can call."""

from typing import Any
from urllib.parse import urlencode

from flask import Flask, g, request
from jinja2 import pass_context
from jinja2.runtime import Context

from credlens import __version__
from credlens.verdicts.decisions import CHOICES
from credlens.verdicts.wording import moment, page_of, whole_score
from credlens.web.server import in_demo
from credlens.web.sessions import csrf_token


def add_formats(app: Flask) -> None:
    app.jinja_env.filters.update(here=here, web=web, number=number, when=when, whole_score=whole_score)
    app.jinja_env.globals.update(
        g=g,
        request=request,
        csrf_token=csrf_token,
        with_query=with_query,
        in_demo=in_demo,
        page_of=page_of,
        choices=CHOICES,
        version=__version__,
    )


@pass_context
def here(_: Context, path: str) -> str:
    """Within the demo, a path stays in the demo. Taking the context keeps Jinja from computing it once for all."""
    return request.script_root + path


def web(url: str | None) -> str | None:
    """A stored address may be `javascript:`, and only http and https become links."""
    return url if url and url.lower().startswith(("http://", "https://")) else None


def number(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{value:,}" if isinstance(value, int) else "" if value is None else str(value)


def when(seconds: float | None) -> str:
    return "" if seconds is None else moment(seconds).isoformat(" ", "minutes").replace("+00:00", " UTC")


def with_query(**changes: str) -> str:
    return "?" + urlencode({**request.args.to_dict(), **changes})
