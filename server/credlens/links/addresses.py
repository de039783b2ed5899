"""A web address taken apart the way a browser would."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

if TYPE_CHECKING:
    from tldextract import TLDExtract

MAX_ADDRESS_BYTES = 2000

# The host is what follows the last @, and a backslash ends it as a slash does.
_ADDRESS = re.compile(
    r"(?:https?:[/\\]*|//)?(?:[^/\\?#]*@)?([^/\\?#:]+)(?::\d*)?([/\\][^?#]*)?(?:\?([^#]*))?(?:#.*)?", re.I
)
_OTHER_SCHEME = re.compile(r"(?!https?:)[a-z][a-z0-9+-]*:(?!\d)", re.I)
_HOST = re.compile(r"(?:[a-z0-9_-]{1,63}\.)+[a-z][a-z0-9-]{1,62}|\d{1,3}(?:\.\d{1,3}){3}")
_IN_TEXT = re.compile(r"""(?:https?://|(?<![\w@./-])www\.)[^\s<>"“”\u3000-\u303f\uff00-\uffef]+""", re.I)


class Address(NamedTuple):
    host: str
    """Lower case and ASCII, without `www.`."""
    path: str
    query: str

    @property
    def segments(self) -> list[str]:
        """The path's parts in lower case, with `.` and `..` followed."""
        parts: list[str] = []
        for part in unquote(self.path).lower().split("/"):
            if part == "..":
                del parts[-1:]
            elif part not in ("", "."):
                parts.append(part)
        return parts


def parse_address(url: str) -> Address | None:
    """None for anything that is not an http(s) address with a full host name. The scheme may be left out."""
    url = url.strip()
    match = None if _OTHER_SCHEME.match(url) else _ADDRESS.fullmatch(url)
    host = _host(match[1]) if match else None
    if not match or not host:
        return None
    return Address(host, (match[2] or "").replace("\\", "/"), match[3] or "")


def addresses_in(text: str) -> list[str]:
    """The addresses written out in a text. One that the platform cut short inside its host is left out."""
    found = (match.rstrip(",;:!?'’)]}") for match in _IN_TEXT.findall(text))
    whole = (url for url in found if not url.endswith(("…", "...")) or "/" in url.split("//")[-1])
    return [url.rstrip(".…)") for url in whole]


def source_name(cell: str) -> str:
    """A rating list's entry in the form that links are matched against: a host, and perhaps a path."""
    address = parse_address(cell.replace("\0", "").strip().removeprefix("*."))
    if address is None or len(cell) > 500 or re.search(r"[\s–—]", cell.strip()):
        raise ValueError(f"{cell[:60]!r} is not a web address")
    return "/".join([address.host, *address.segments]).replace("\0", "").encode("utf-8", "replace").decode()


def web_address(cell: str) -> str:
    """An address as it was given, once it is known to be one."""
    url = cell.replace("\0", "").strip().encode("utf-8", "replace")
    if len(url) > MAX_ADDRESS_BYTES or parse_address(url.decode()) is None:
        raise ValueError(f"{cell[:60]!r} is not a web address of at most {MAX_ADDRESS_BYTES} bytes")
    return url.decode()


@lru_cache(maxsize=100_000)
def site_of(host: str) -> str:
    """The name that someone registered: bbc.co.uk for news.bbc.co.uk, and a.github.io for itself."""
    parts = _suffixes()(host)
    return parts.top_domain_under_public_suffix or (
        host if parts.suffix or parts.ipv4 else ".".join(host.split(".")[-2:])
    )


@lru_cache(maxsize=100_000)
def _host(written: str) -> str | None:
    host = unicodedata.normalize("NFKC", unquote(written)).lower().replace("。", ".").rstrip(".")
    try:
        host = host if host.isascii() else host.encode("idna").decode()
    except UnicodeError:
        return None
    if len(host) > 253 or not _HOST.fullmatch(host):
        return None
    return host[4:] if host.startswith("www.") and host.count(".") > 1 else host


@cache
def _suffixes() -> "TLDExtract":
    from tldextract import TLDExtract

    return TLDExtract(suffix_list_urls=(), cache_dir=None, include_psl_private_domains=True)
