"""One spelling for each article, so that the posts that link to it form one story."""

import re
from collections.abc import Iterable

from credlens.identity import MAX_ID_LENGTH
from credlens.links.known_sites import listed
from credlens.links.unwrap import destination

_TRACKING = re.compile(
    r"(?:utm_\w*|\w*clid|mc_[ce]id|igshid|ref(?:_\w+)?|smid|smtyp|cmpid|cmp|ocid|ncid|ito|ns_\w+|at_\w+|s?src|source"
    r"|share\w*|si|feature|amp|outputtype|mbid|taid|fb_\w+|_ga|__twitter_impression)(?:=|$)",
    re.I,
)
_DEVICE = re.compile(r"^(?:m|mobile|amp|www\d)\.(?=.*\.)")
_AMP = re.compile(r"^/amp(?=/)|/amp/?$|\.amp(?=\.html$|$)")
# A page such as /news/, /tech-policy/ or /2020/ is shared by posts about different things.
_SECTION = re.compile(r"(?:/[a-z]{0,16}(?:[_-][a-z]{1,16})?|/\d{1,4})?", re.I)


def article_link(urls: Iterable[str]) -> str | None:
    """The first article among a post's links. A short link stands in only where there is no other."""
    short = None
    for url in urls:
        if (address := destination(url)) is None:
            continue
        path = _AMP.sub("", address.path).rstrip("/")
        query = "&".join(sorted(part for part in address.query.split("&") if part and not _TRACKING.match(part)))
        link = _DEVICE.sub("", address.host) + path + (f"?{query}" if query else "")
        if address.host in listed("shorteners"):
            short = short or (link if path else None)
        elif len(link) <= MAX_ID_LENGTH and (query or not _SECTION.fullmatch(path)):
            return link
    return short and short[:MAX_ID_LENGTH]
