"""Who is asking, and whether they may."""

import hmac
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar, get_args

from flask import Flask, abort, g, request, session

from credlens.records import Role
from credlens.store.tokens import digest_of
from credlens.web.guards import host_name, is_loopback
from credlens.web.server import in_demo, main_server
from credlens.web.sessions import BY_LINK, has_csrf_token, proof_of

View = TypeVar("View", bound=Callable[..., object])

ROLES: tuple[Role, ...] = get_args(Role)
_PROXY_HEADERS = ("HTTP_X_FORWARDED_FOR", "HTTP_FORWARDED", "HTTP_X_REAL_IP")


@dataclass(frozen=True)
class Caller:
    name: str
    role: Role
    trusted: bool
    """What this caller sees in a feed may be learned from."""

    def may(self, role: Role) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)


LOCAL_READER = Caller("local user", "reader", trusted=True)
ADMIN = Caller("admin", "admin", trusted=True)


def needs(role: Role | None) -> Callable[[View], View]:
    """The least role that a view serves; None opens it to anyone. A view that does not say serves readers."""

    def mark(view: View) -> View:
        vars(view)["role"] = role
        return view

    return mark


def takes(limit: int) -> Callable[[View], View]:
    """A view that accepts a body of up to this many bytes, in place of the usual limit."""

    def mark(view: View) -> View:
        vars(view)["body_limit"] = limit
        return view

    return mark


def role_needed(view: object) -> Role | None:
    role: Role | None = getattr(view, "role", "reader")
    return role


def caller() -> Caller:
    known: Caller = g.caller
    return known


def is_local() -> bool:
    """True for the one user of a server on their own machine."""
    settings, environ = main_server().settings, request.environ
    hosts = (settings.host, host_name(environ.get("HTTP_HOST", "")), environ.get("REMOTE_ADDR", ""))
    return not settings.require_token and all(map(is_loopback, hosts)) and environ.keys().isdisjoint(_PROXY_HEADERS)


def holder_of(digest: str) -> Caller | None:
    held = main_server()
    admin_token = held.settings.admin_token
    if admin_token and hmac.compare_digest(digest, digest_of(admin_token.get_secret_value())):
        return ADMIN
    token = held.tokens.get().get(digest)
    return Caller(token.name, token.role, token.trusted) if token else None


def check_access(app: Flask) -> None:
    @app.before_request
    def identify() -> None:
        g.caller = None
        view = app.view_functions.get(request.endpoint or "")
        role = role_needed(view)
        if request.method == "OPTIONS" or request.endpoint in ("static", "status.health"):
            return
        is_api, is_safe = request.path.startswith("/api/"), request.method in ("GET", "HEAD")
        presented = _presented()
        # An extension's requests may carry the console's cookie, which alone must change nothing through the API.
        is_meant = is_safe or not is_api or ("HTTP_X_CSRF_TOKEN" in request.environ and has_csrf_token())
        signed_in = _signed_in(app) if presented is None and is_meant else None
        g.caller = who = presented or signed_in or (LOCAL_READER if is_local() else None)
        if in_demo() and who:
            g.caller = who = Caller(who.name, "factchecker", trusted=False)
        if role is None:
            return
        if who is None or not who.may(role):
            _refuse(who, role)
        if hasattr(view, "body_limit"):
            request.max_content_length = vars(view)["body_limit"]
        if view and not (is_api or is_safe or presented or has_csrf_token()):
            abort(403, "This form has expired, or came from another site. Reload the page, and try again.")


def _refuse(who: Caller | None, role: Role) -> None:
    if who is None or who is LOCAL_READER:
        wrong = "The token is wrong or revoked. " if "Authorization" in request.headers else ""
        source = "CREDLENS_ADMIN_TOKEN, or " if role == "admin" else ""
        abort(401, f"{wrong}This needs a token with the {role} role: {source}one from `credlens token create`.")
    abort(403, "The demo has no admin." if in_demo() else f"This needs the {role} role, and yours is {who.role}.")


def _presented() -> Caller | None:
    scheme, _, secret = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    return holder_of(digest_of(secret.strip())) if scheme.lower() == "bearer" else None


def _signed_in(app: Flask) -> Caller | None:
    """The token is looked up on each request, so revoking it ends its sessions."""
    if "HTTP_COOKIE" not in request.environ or not (proof := session.get("proof")):
        return None
    if proof == BY_LINK:
        return ADMIN if is_local() else None
    held = main_server()
    admin = [digest_of(held.settings.admin_token.get_secret_value())] if held.settings.admin_token else []
    return next((holder_of(digest) for digest in (*admin, *held.tokens.get()) if proof_of(app, digest) == proof), None)
