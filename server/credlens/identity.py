"""How platforms, accounts and posts are named, so that every way in agrees."""

import re

from credlens.errors import BadInputError

PLATFORM_PATTERN = r"^[a-z0-9][a-z0-9._-]{0,39}$"
DEFAULT_PLATFORM = "other"
SOCIAL_PLATFORMS = frozenset({"x", "bluesky", "mastodon", "reddit"})
MAX_ID_LENGTH = 512
UNKNOWN_AUTHOR = "[unknown]"
RESHARE_MARK = "reshare:"


def platform_name(text: str) -> str:
    name = text.strip().lower()
    if not re.fullmatch(PLATFORM_PATTERN, name):
        raise BadInputError(f"{text!r} cannot name a platform: use up to 40 letters, digits, dots, dashes or _")
    return "x" if name == "twitter" else name


def account_key(platform: str, account_id: str) -> str:
    """Handles are the same in any case and with or without their prefix. A data set's ids are left alone."""
    if platform not in SOCIAL_PLATFORMS:
        return account_id
    return account_id.lower().removeprefix("@").removeprefix("/").removeprefix("u/") or account_id


def is_lasting_id(account_id: str) -> bool:
    """A DID or a numeric id, which stays with an account whatever its handle."""
    return account_id.isdigit() or account_id.startswith("did:")


def post_key(platform: str, post_id: str) -> str:
    """Bluesky's and Mastodon's post ids begin with a handle or a host, which have no case."""
    if platform not in ("bluesky", "mastodon") or "/" not in post_id:
        return post_id
    scope, _, rest = post_id.partition("/")
    return f"{scope.lower()}/{rest}"


def reshare_key(platform: str, account_id: str, parent_id: str) -> str:
    """Pages and most APIs give a reshare no id, so it is named after who reshared what."""
    if platform == "bluesky":
        return f"{account_id}/{RESHARE_MARK}{parent_id.rpartition('/')[2]}"
    return f"{RESHARE_MARK}{account_id}:{parent_id}"
