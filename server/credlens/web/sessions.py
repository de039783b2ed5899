"""Signing in to the console: a signed cookie, so that any replica can read it, and a token against forged forms."""

import hmac
import secrets
from datetime import timedelta

from flask import Flask, Request, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from itsdangerous import BadSignature, URLSafeTimedSerializer

from credlens.store import state
from credlens.store.database import Store
from credlens.web.server import Server, main_server

LINK_HOURS = 24
BY_LINK = "link"


class _Sessions(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        # Badges carry no cookie, and should not pay for a signer.
        return super().open_session(app, request) if "HTTP_COOKIE" in request.environ else self.session_class()

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure or request.headers.get("X-Forwarded-Proto") == "https"


def keep_sessions(app: Flask, held: Server) -> None:
    app.secret_key = secret = shared_secret(held.store)
    app.session_interface = _Sessions()
    app.config.update(
        # Cookies ignore ports, so two servers on one machine need two names.
        SESSION_COOKIE_NAME=f"credlens_{_signed(secret, 'cookie')[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        PERMANENT_SESSION_LIFETIME=timedelta(days=14),
    )


def shared_secret(store: Store) -> str:
    with store.read() as connection:
        if saved := state.load(connection, "secret"):
            return str(saved["key"])
    with store.exclusive("migration"), store.write() as connection:
        saved = state.load(connection, "secret") or {"key": secrets.token_hex(32)}
        state.save(connection, "secret", saved)
    return str(saved["key"])


def sign_in_path(store: Store) -> str:
    """It signs the admin in, on the server's own machine only."""
    return f"/sign-in?link={_links(store).dumps('admin')}"


def is_valid_link(link: str) -> bool:
    try:
        return bool(_links(main_server().store).loads(link, max_age=LINK_HOURS * 3600))
    except BadSignature:
        return False


def proof_of(app: Flask, digest: str) -> str:
    """A cookie can be read by its holder, so it names a token by this and not by its hash."""
    return _signed(str(app.secret_key), digest)


def begin(proof: str) -> None:
    session.clear()
    session.permanent = True
    session["proof"] = proof


def csrf_token() -> str:
    return str(session.setdefault("csrf", secrets.token_urlsafe(24)))


def has_csrf_token() -> bool:
    given = request.headers.get("X-CSRF-Token") or request.form.get("csrf", "")
    return "csrf" in session and hmac.compare_digest(given.encode("utf-8", "replace"), session["csrf"].encode())


def _links(store: Store) -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(shared_secret(store), salt="sign-in")


def _signed(secret: str, text: str) -> str:
    return hmac.new(secret.encode(), text.encode(), "sha256").hexdigest()
