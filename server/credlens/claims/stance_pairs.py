"""A post and a claim as the one sequence that a stance model reads, in training and in use."""

import re

from credlens.claims import cues
from credlens.inference.network import Network

LINK_CLAIM = "The linked article is true."
"""The claim that a post is read against, to learn whether it disputes what it shares."""
# Time grows with the length. A post of 280 characters fits beside most claims.
MOST_TOKENS, MOST_CLAIM_TOKENS = 104, 40

_SENTENCE_END = re.compile(r"(?<=[.!?؟।])\s+|(?<=[。！？])")


def pair_tokens(network: Network, post: str, claim: str) -> list[int]:
    """Both are cleaned text."""
    claimed = network.tokens(_spoken(claim))[:MOST_CLAIM_TOKENS]
    posted = _excerpt(network, _spoken(post), set(claimed), MOST_TOKENS - len(claimed) - 3)
    return [network.first, *posted, network.separator, *claimed, network.separator]


def _spoken(text: str) -> str:
    """The models spell capitals letter by letter, and then read them badly."""
    return text.capitalize() if sum(map(str.isupper, text)) > sum(map(str.islower, text)) else text


def _excerpt(network: Network, post: str, claimed: set[int], room: int) -> list[int]:
    """Of a long post: its sentence nearest the claim, any that denies something, its ends, then the next nearest."""
    if len(whole := network.tokens(post)) <= room:
        return whole
    texts = [text for text in dict.fromkeys(_SENTENCE_END.split(post)) if text]
    sentences = [network.tokens(text) for text in texts]
    nearest = sorted(range(len(texts)), key=lambda place: -len(claimed.intersection(sentences[place])))
    denials = [place for place in nearest if cues.DEBUNK.search(texts[place].lower())]
    kept: dict[int, list[int]] = {}
    for place in dict.fromkeys([nearest[0], *denials, 0, len(texts) - 1, *nearest]):
        kept[place] = sentences[place][: room if kept else room * 3 // 4]
        room -= len(kept[place])
    return [token for place in sorted(kept) for token in kept[place]]
