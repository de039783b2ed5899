"""The address behind a redirect wrapper, an AMP cache or an archived copy, read from the link itself."""

import re
from urllib.parse import parse_qsl, unquote

from credlens.links.addresses import Address, parse_address
from credlens.links.encoded_targets import encoded_target
from credlens.links.known_sites import aliases

MAX_WRAPPERS = 5
_GOOGLE = r"google\.(?:com?\.)?[a-z]{2,3}"

# Host and path, and the parameters that may hold the target. Only listed wrappers are believed: otherwise any site
# could borrow a rating by adding ?url=reuters.com to its links.
_IN_QUERY = [
    (r"(?:l|lm|m|web)\.facebook\.com/l\.php|facebook\.com/(?:l\.php|flx/warn)", ("u",)),
    (r"l\.(?:instagram\.com|messenger\.com|threads\.net|threads\.com|wl\.co)(?:/|$)", ("u",)),
    (r"go\.bsky\.app/redirect", ("u",)),
    (rf"(?:news\.)?{_GOOGLE}/(?:news/)?url", ("url", "q")),
    (rf"translate\.{_GOOGLE}/(?:translate|website)", ("u",)),
    (r"(?:m\.)?youtube\.com/redirect", ("q",)),
    (r"out\.reddit\.com/|linkedin\.com/(?:redir/|safety/go)|slack-redir\.net/link|disq\.us/url", ("url",)),
    (r"[\w.-]*\.safelinks\.protection\.outlook\.com(?:/|$)", ("url",)),
    (r"(?:away\.|m\.)?vk\.com/away", ("to",)),
    (r"t\.umblr\.com/redirect", ("z",)),
    (r"duckduckgo\.com/l/", ("uddg",)),
    (r"steamcommunity\.com/linkfilter|t\.me/iv", ("u", "url")),
    (r"12ft\.io/proxy", ("q",)),
    (
        r"(?:\w+\.)?bing\.com/news/apiclick|(?:medium\.com/r|getpocket\.com/redirect|flipboard\.com/redirect)\b",
        ("url",),
    ),
    (r"(?:go\.redirectingat|go\.skimresources)\.com(?:/|$)|(?:removepaywall\.com/search|smry\.ai/proxy)", ("url",)),
    (r"urldefense\.(?:proofpoint\.)?com/v1/url|(?:redirect\.viglink|clicktime\.symantec)\.com(?:/|$)", ("u",)),
    (r"linkprotect\.cudasvc\.com/url", ("a",)),
    (r"link\.zhihu\.com(?:/|$)|tiktok\.com/link/", ("target",)),
    (rf"(?:images\.)?{_GOOGLE}/imgres", ("imgrefurl",)),
    (rf"consent\.{_GOOGLE}/", ("continue",)),
]
# What stands before the target, where the target is the rest of the address.
_BEFORE_TARGET = [
    r"(?:web\.|wayback\.)?archive\.org/web/(?:[\d*]+(?:[a-z]{2}_)?/)?",
    r"archive\.(?:ph|is|today|li|vn|fo|md)/(?:o/\w+/|(?:[\d.-]+|newest|oldest|latest)/|(?=https?:))",
    rf"{_GOOGLE}/amp/(?:s/)?",
    r"(?:[\w-]+\.)?(?:cdn\.ampproject\.org|bing-amp\.com)/[cvi]/(?:s/)?",
    r"webcache\.googleusercontent\.com/search\?q=cache:(?:[\w-]{12}:)?",
    r"href\.li/?\?",
    r"secure-web\.cisco\.com/[\w-]+/",
    r"(?:12ft\.io|outline\.com|removepaywall\.com|smry\.ai)/(?=https?:)",
]
_QUERY_WRAPPER = re.compile("|".join(f"({pattern})" for pattern, _ in _IN_QUERY))
_PATH_WRAPPER = re.compile("|".join(_BEFORE_TARGET))


def destination(url: str) -> Address | None:
    """Where a link leads, as far as its text tells, with an outlet's short or former domain taken as the outlet."""
    address = _innermost(url)[1]
    if address and (outlet := aliases().get(address.host)):
        return address._replace(host=outlet)
    return address


def unwrapped(url: str) -> str:
    """The link inside any wrappers, as it was written there."""
    inner = _innermost(url)[0].strip()
    return inner if re.match("https?:", inner, re.I) else f"https://{inner.lstrip('/')}"


def _innermost(url: str) -> tuple[str, Address | None]:
    address = parse_address(url)
    for _ in range(MAX_WRAPPERS):
        target = _target(address) if address else None
        if not target or not (inner := parse_address(target)):
            break
        url, address = target, inner
    return url, address


def _target(address: Address) -> str | None:
    place = address.host + address.path
    if address.query and (wrapper := _QUERY_WRAPPER.match(place)):
        values = dict(parse_qsl(address.query))
        return next((values[name] for name in _IN_QUERY[(wrapper.lastindex or 1) - 1][1] if name in values), None)
    whole = f"{place}?{address.query}" if address.query else place
    if wrapper := _PATH_WRAPPER.match(whole):
        rest = whole[wrapper.end() :]
        return unquote(rest) if re.match("https?%3a", rest, re.I) else rest
    if address.host.endswith(".translate.goog"):
        # Dots are written as dashes here, and dashes are doubled.
        words = address.host.removesuffix(".translate.goog").split("--")
        return "-".join(word.replace("-", ".") for word in words) + address.path
    return encoded_target(whole)
