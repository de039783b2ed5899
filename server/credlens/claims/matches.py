"""A post's ranked candidates as matches, each with its stance."""

from collections import Counter
from collections.abc import Iterable

from credlens.claims.cleaning import clean
from credlens.claims.encoder import Encoder
from credlens.claims.items import THRESHOLD, Item, Match, Stance
from credlens.claims.language import is_readable
from credlens.claims.reading import read
from credlens.claims.stance import stance

SHOWN = 5
# Of each kind. Enough for the six outlets past which impact no longer grows, and it bounds the cost of a big story.
MOST_JUDGED = 12
# A name or a slogan alone claims nothing.
MIN_WORDS = 2


def best_matches(
    post: str, items: Iterable[Item], similarities: Iterable[float], encoder: Encoder | None
) -> list[Match]:
    """Of candidates that come best first, those from the threshold up, and at least `SHOWN` where there are as many."""
    matches: dict[tuple[str, str], Match] = {}
    taken: Counter[str] = Counter()
    for item, similarity in zip(items, similarities, strict=True):
        if len(matches) >= SHOWN and similarity < THRESHOLD:
            break
        if (item.url, item.text) not in matches and taken[item.kind] < MOST_JUDGED:
            taken[item.kind] += 1
            judged = stance_of(post, item, encoder) if similarity >= THRESHOLD else "related"
            matches[item.url, item.text] = Match(item, similarity, judged)
    return list(matches.values())


def stance_of(post: str, item: Item, encoder: Encoder | None) -> Stance:
    """The stance of an item that is similar enough to a cleaned post."""
    text = clean(item.text)
    return stance(post, text, item.kind) if _says_enough(post) and is_readable(text, encoder) else "related"


def _says_enough(post: str) -> bool:
    # Chinese, Japanese and Thai leave no spaces between words.
    return len(read(post).terms) >= MIN_WORDS or (not post.isascii() and len(post) >= 10)
