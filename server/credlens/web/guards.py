"""Keeps web pages away from the server, and users' text from running as code."""

import ipaddress
import re
from functools import lru_cache

from flask import Flask, Response, abort, request
from flask_cors import CORS

from credlens.settings import Settings

EXTENSION_ORIGIN = re.compile(r"^(?:chrome|moz|safari-web)-extension://[\w-]+\Z")
_HEADERS = [
    ("X-Content-Type-Options", "nosniff"),
    ("Referrer-Policy", "same-origin"),
    (
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
]


@lru_cache(maxsize=256)
def is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host.strip("[]"))
    except ValueError:
        return host == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def host_name(host: str) -> str:
    return re.sub(r":\d*$", "", host).lower()


def guard(app: Flask, settings: Settings) -> None:
    allowed = {host_name(host) for host in settings.allowed_hosts}
    # A server on a public address wants a token anyway, and cannot know every name that it is reached by.
    any_host = not allowed and not is_loopback(settings.host)
    CORS(app, resources="/api/*", origins=[EXTENSION_ORIGIN], always_send=False, expose_headers=["Retry-After"])

    @app.before_request
    def refuse_web_pages() -> None:
        environ = request.environ
        host = environ.get("HTTP_HOST", "")
        if not (any_host or is_loopback(host_name(host)) or host_name(host) in allowed):
            abort(403, "This Host is not allowed. To serve under another name, add it to CREDLENS_ALLOWED_HOSTS.")
        origin = environ.get("HTTP_ORIGIN")
        if origin is None:
            foreign = environ.get("HTTP_SEC_FETCH_SITE") in ("cross-site", "same-site")
            if not foreign or (environ.get("HTTP_SEC_FETCH_DEST") == "document" and request.method == "GET"):
                return
        elif EXTENSION_ORIGIN.match(origin) or origin in (f"http://{host}", f"https://{host}"):
            return
        abort(403, "This Origin is not allowed: only browser extensions and the server's own pages may call it.")

    @app.after_request
    def restrict_the_browser(response: Response) -> Response:
        response.headers.extend(_HEADERS)
        return response
