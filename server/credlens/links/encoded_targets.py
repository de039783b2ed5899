"""Wrappers that hold their target in an encoding of their own."""

import base64
import re
import string
from collections.abc import Callable
from urllib.parse import parse_qsl, unquote

_RUN_LENGTHS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "-_"


def encoded_target(link: str) -> str | None:
    """`link` has no scheme. None where it is no such wrapper, or does not hold its target."""
    return next((read(match) for pattern, read in _WRAPPERS if (match := pattern.match(link))), None)


def _google_news(match: re.Match[str]) -> str | None:
    """The id is a protocol buffer whose field 4 is the address. Since July 2024 that field is a token instead."""
    field = re.match(rb"\x08.\x22([\x80-\xff]?[\x00-\x7f])(https?://.*)", _base64(match[1]), re.S)
    if field is None:
        return None
    length = sum((byte & 0x7F) << 7 * place for place, byte in enumerate(field[1]))
    return field[2][:length].decode(errors="replace") if len(field[2]) >= length else None


def _bing(match: re.Match[str]) -> str | None:
    written = dict(parse_qsl(match[1])).get("u", "")
    return _base64(written[2:]).decode(errors="replace") if written.startswith("a1") else None


def _proofpoint_2(match: re.Match[str]) -> str:
    return unquote(dict(parse_qsl(match[1])).get("u", "").replace("-", "%").replace("_", "/"))


def _proofpoint_3(match: re.Match[str]) -> str:
    """A star stands for one character of the tail, and two stars and a digit of base 64 for a run of them."""
    taken = iter(_base64(match[2]))

    def restored(stars: re.Match[bytes]) -> bytes:
        length = _RUN_LENGTHS.index(stars[1].decode()) + 2 if stars[1] else 1
        return bytes(next(taken, ord("*")) for _ in range(length))

    return re.sub(rb"\*(?:\*([\w-]))?", restored, match[1].encode(errors="replace")).decode(errors="replace")


def _base64(text: str) -> bytes:
    try:
        return base64.urlsafe_b64decode(text + "==")
    except ValueError:
        return b""


_PROOFPOINT = r"urldefense\.(?:proofpoint\.com|com|us)"
_READERS: dict[str, Callable[[re.Match[str]], str | None]] = {
    r"news\.google\.(?:com?\.)?[a-z]{2,3}/(?:__i/)?(?:(?:rss|atom)/)?(?:rd/)?(?:articles|read)/([\w-]+)": _google_news,
    r"(?:\w+\.)?bing\.com/ck/a\?(.*)": _bing,
    r"r\.search\.(?:yahoo|aol)\.com/(?:[^?]*/)?RU=([^/]+)": lambda match: unquote(match[1]),
    rf"{_PROOFPOINT}/v2/url\?(.*)": _proofpoint_2,
    rf"{_PROOFPOINT}/v3/__(.+)__;([\w-]*)": _proofpoint_3,
}
_WRAPPERS = [(re.compile(pattern), read) for pattern, read in _READERS.items()]
