"""Access tokens. Only their hashes are stored."""

import hashlib
import re
import secrets
import time
from typing import NamedTuple

from sqlalchemy import Connection, select, update

from credlens.errors import BadInputError
from credlens.records import Role
from credlens.store import state
from credlens.store.bulk import insert_rows
from credlens.store.schema import tokens


class Token(NamedTuple):
    name: str
    role: Role
    trusted: bool
    """What this client sees in its feed may be learned from."""
    created_at: float
    revoked_at: float | None
    digest: str


def digest_of(secret: str) -> str:
    # A token is 256 random bits, so a slow password hash would add nothing.
    return hashlib.sha256(secret.encode("utf-8", "replace")).hexdigest()


def create(connection: Connection, name: str, role: Role, trusted: bool = False) -> str:
    """The new token's secret, which cannot be shown again."""
    if not re.fullmatch(r"\w[\w .@-]{0,63}", name):
        raise BadInputError("a token's name is up to 64 letters, digits, spaces, dots, dashes or @")
    if name in ("admin", "local user"):
        raise BadInputError(f"{name!r} is the name of a built-in user: choose another")
    secret = "cl_" + secrets.token_urlsafe(32)
    token = Token(name, role, trusted or role != "reader", time.time(), None, digest_of(secret))
    if not insert_rows(connection, tokens, [token]):
        raise BadInputError(f"a token named {name!r} exists, or once did: decisions are signed with the name")
    state.touch(connection, "tokens")
    return secret


def revoke(connection: Connection, name: str) -> None:
    if name not in {token.name for token in every(connection) if token.revoked_at is None}:
        raise BadInputError(f"no token in force is named {name!r}")
    connection.execute(update(tokens).where(tokens.c.name == name).values(revoked_at=time.time()))
    state.touch(connection, "tokens")


def every(connection: Connection) -> list[Token]:
    return [Token(*row) for row in connection.execute(select(tokens).order_by(tokens.c.name))]
