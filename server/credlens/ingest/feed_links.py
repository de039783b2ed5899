"""The address of a feed's item. Ratings go by address, so it must be at the outlet, and not at whoever carried it."""

import re
from collections.abc import Iterator
from urllib.parse import urljoin

from credlens.ingest.fields import Json, object_at, objects_at, text_at, web_url
from credlens.links.ratings import is_aggregator
from credlens.links.unwrap import unwrapped


def base_of(channel: Json, fetched_from: str | None) -> str:
    """What relative links start from: the feed's site, else its own address. Empty where neither is known."""
    # A password or a query in the configured address may be a secret.
    base = re.sub(r"(?<=//)[^/?#]*@|[?#].*", "", fetched_from or "")
    for link in (next(_links(channel, "self"), None), text_at(channel, "link")):
        found = _absolute(link, base)
        base = found if found and not is_aggregator(found) else base
    return base


def address_of(entry: Json, base: str) -> str | None:
    """The article's own address, where the item gives or holds it, and else the aggregator's."""
    # FeedBurner's and its imitators', under whatever prefix.
    original = next((text_at(entry, key) for key in entry if key.rpartition("_")[2] == "origlink"), None)
    link, guid = text_at(entry, "link"), text_at(entry, "id") or ""
    # Lacking a link, feedparser gives the item's id as one, though it be only a number.
    if link not in _links(entry, "alternate") and not re.match(r"(?i)https?://|/", link or ""):
        link = None
    url = _absolute(original, base) or _absolute(link, base)
    if url is None or not is_aggregator(url):
        return url
    inner = (_absolute(candidate, "") for candidate in (unwrapped(url), guid))
    return next((found for found in inner if found and not is_aggregator(found)), url)


def at_outlet(url: str, entry: Json) -> str:
    """A link that hides its target becomes the site that the item credits, with the link as the fragment."""
    credited = object_at(entry, "source")
    site = _absolute(text_at(credited, "href") or text_at(credited, "link"), "")
    if not site or not is_aggregator(url) or is_aggregator(site):
        return url
    # Google's query differs between its editions and searches, for one article.
    link = url.partition("?")[0] if "/articles/" in url else url
    home = re.sub(r"[?#].*", "", site)
    return web_url(f"{home}{'/' * (home.count('/') < 3)}#{link}"[:1500]) or url


def _links(element: Json, relation: str) -> Iterator[str | None]:
    return (text_at(link, "href") for link in objects_at(element, "links") if link.get("rel") == relation)


def _absolute(link: str | None, base: str) -> str | None:
    if not link or link.startswith("#"):
        return None
    # A host without its scheme would be taken for a folder.
    first = link.partition("/")[0].lower()
    if first.startswith("www.") or (first and f"//{first}/" in f"{base}/".replace("//www.", "//")):
        link = f"//{link}"
    try:
        url = link if re.match(r"(?i)https?://", link) else urljoin(base or "https:", link)
    except ValueError:
        return None
    return web_url(url) if re.match(r"(?i)https?://[^/]", url) else None
