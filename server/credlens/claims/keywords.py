"""A post reduced to a few words for a news search."""

import re

from credlens.claims.cleaning import clean
from credlens.claims.vocabulary import BUCKETS, vocabulary
from credlens.claims.words import FUNCTION_WORDS, term, words

_WORD = re.compile(r"[^\W_]{2,40}")
_CHATTER = frozenset(
    re.findall(
        r"\w+",
        """breaking update urgent exclusive watch video photo read share retweet please wow omg lol lmao wtf smh says
        said say really actually literally today yesterday tonight now news believe think know like get got going guys
        folks people everyone thing things shocking must see look just new latest report reports""",
    )
)


def keywords(text: str, limit: int = 5) -> list[str]:
    """The post's most telling words, in its own order: plain words, never a search operator or a handle."""
    spellings: dict[int, str] = {}
    for spelled in _WORD.findall(clean(re.sub(r"@[\w.@-]+", " ", text))):
        word = "".join(words(spelled))
        # Headlines round and respell numbers, so a number would only lose results.
        if word not in FUNCTION_WORDS and word not in _CHATTER and not word[:1].isdigit():
            spellings.setdefault(term(word), spelled)
    best = set(sorted(spellings, key=lambda key: _rank(key, spellings[key]))[: max(limit, 0)])
    return [spelled for key, spelled in spellings.items() if key in best]


def _rank(key: int, spelled: str) -> tuple[int, int]:
    """Names first, then ordinary words from the rarest, and last what may be slang or a slip."""
    known = vocabulary()
    if key in known.common:
        return 1, int(known.text_counts[key % BUCKETS])
    return (0, 0) if spelled[0].isupper() else (1, 0) if key in known.known else (2, 0)
