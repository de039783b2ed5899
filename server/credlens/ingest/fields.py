"""Reading a service's JSON, in which any field may be absent or of another type than it should be."""

from collections.abc import Iterable
from typing import Any

from credlens.ingest.times import time_or_none
from credlens.ingest.values import identifier, text
from credlens.links.addresses import MAX_ADDRESS_BYTES, addresses_in, parse_address

Json = dict[str, Any]


def at(value: Any, *path: str) -> Any:
    for key in path:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def object_at(value: Any, *path: str) -> Json:
    found = at(value, *path)
    return found if isinstance(found, dict) else {}


def objects_at(value: Any, *path: str) -> list[Json]:
    """A list's objects. A lone object counts as a list of one."""
    found = at(value, *path)
    return [item for item in (found if isinstance(found, list) else [found]) if isinstance(item, dict)]


def text_at(value: Any, *path: str) -> str | None:
    """A string, or a list's first."""
    found = at(value, *path)
    found = found[0] if isinstance(found, list) and found else found
    return text(found) if isinstance(found, str) else None


def maybe_id_at(value: Any, *path: str) -> str | None:
    found = at(value, *path)
    # A data frame writes 12 as 12.0. Past 15 digits, such a number has lost some.
    found = int(found) if type(found) is float and found.is_integer() and abs(found) < 1e15 else found
    return identifier(str(found)) if type(found) in (str, int) else None


def id_at(value: Any, *path: str) -> str:
    if (found := maybe_id_at(value, *path)) is None:
        raise ValueError(f"an item has no {'.'.join(path)}")
    return found


def count_at(value: Any, *path: str) -> int | None:
    """A tool that saved the reply again may have turned 4 into 4.0 or "4"."""
    found = at(value, *path)
    if (type(found) is float and found.is_integer()) or (type(found) is str and found.isdecimal() and len(found) < 20):
        found = int(found)
    return found if type(found) is int and 0 <= found < 2**62 else None


def flag_at(value: Any, *path: str) -> bool | None:
    found = at(value, *path)
    return found if isinstance(found, bool) else None


def time_at(value: Any, *path: str) -> float | None:
    return time_or_none(at(value, *path))


def web_url(url: str | None) -> str | None:
    """An http(s) address that is fit to store, or None."""
    url = text(url or "")
    usable = url and url.lower().startswith("http") and len(url.encode()) <= MAX_ADDRESS_BYTES and parse_address(url)
    return url.replace(" ", "%20") if url and usable else None


def written_links(words: str | None) -> list[str]:
    """The addresses in a text that its platform did not mark as links."""
    return [f"https://{url}" if url[0] in "wW" else url for url in addresses_in(words or "")]


def joined(urls: Iterable[str | None]) -> str | None:
    """A post's `urls`."""
    return " ".join(dict.fromkeys(filter(None, map(web_url, urls)))) or None
