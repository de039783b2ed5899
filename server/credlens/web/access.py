"""Who is asking, and whether they may."""

import hmac
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar, get_args

from flask import Flask, abort, g, request

from credlens.records import Role
from credlens.store.tokens import digest_of
from credlens.web.guards import host_name, is_loopback
from credlens.web.server import Server, server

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


def role_needed(view: object) -> Role | None:
    role: Role | None = getattr(view, "role", "reader")
    return role


def caller() -> Caller:
    known: Caller = g.caller
    return known


def is_local() -> bool:
    """True for the one user of a server on their own machine."""
    settings, environ = server().settings, request.environ
    hosts = (settings.host, host_name(environ.get("HTTP_HOST", "")), environ.get("REMOTE_ADDR", ""))
    return not settings.require_token and all(map(is_loopback, hosts)) and environ.keys().isdisjoint(_PROXY_HEADERS)


def holder_of(digest: str, held: Server) -> Caller | None:
    admin_token = held.settings.admin_token
    if admin_token and hmac.compare_digest(digest, digest_of(admin_token.get_secret_value())):
        return ADMIN
    token = held.tokens.get().get(digest)
    return Caller(token.name, token.role, token.trusted) if token else None


def check_access(app: Flask) -> None:
    @app.before_request
    def identify() -> None:
        g.caller = who = _presented() or (LOCAL_READER if is_local() else None)
        role = role_needed(app.view_functions.get(request.endpoint or ""))
        if role is None or request.method == "OPTIONS" or request.endpoint == "static" or (who and who.may(role)):
            return
        if who is None or who is LOCAL_READER:
            wrong = "The token is wrong or revoked. " if "Authorization" in request.headers else ""
            source = "CREDLENS_ADMIN_TOKEN, or " if role == "admin" else ""
            abort(401, f"{wrong}This needs a token with the {role} role: {source}one from `credlens token create`.")
        abort(403, f"This needs the {role} role, and your token has the {who.role} role.")


def _presented() -> Caller | None:
    scheme, _, secret = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    return holder_of(digest_of(secret.strip()), server()) if scheme.lower() == "bearer" else None
