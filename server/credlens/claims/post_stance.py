"""The one stance step: whether a post asserts a claim, rejects it, or leaves that unclear."""

import re
from dataclasses import dataclass
from functools import lru_cache

from scipy.special import softmax

from credlens.claims import cues
from credlens.claims.cleaning import clean
from credlens.claims.disputes import disputes_link
from credlens.claims.items import PostStance
from credlens.claims.language import is_english
from credlens.claims.models import ENGLISH_STANCE, MULTILINGUAL_STANCE, network_of
from credlens.claims.quantities import numbers_differ
from credlens.claims.stance import stance
from credlens.claims.stance_pairs import LINK_CLAIM, pair_tokens
from credlens.claims.words import term, words
from credlens.inference.network import Network

ASSERTS_FROM, REJECTS_FROM = {ENGLISH_STANCE: 0.9, MULTILINGUAL_STANCE: 0.85}, 0.6
"""The model's chance of each. The English model is the surer of itself, also when it is wrong."""
# A dispute takes the warning off a poor link. From 0.6, one ordinary tweet in 20 would count as one.
DISPUTES_LINK_FROM, LEAST_WORDS_ON_A_LINK = 0.99, 4
# The model reads no emoji.
_MOCKING = re.compile("[🙄🙃🤦🤥🤡❌]|(?<!\\S)/s(?!\\S)")
_AT_A_DISTANCE = re.compile(r"""[?？؟"「]|(?<!\w)'|'(?!\w)""")
_HARMLESS = frozenset(words("a an the breaking news just in now wow omg urgent alert please share rt via"))


@dataclass(frozen=True, slots=True)
class Judgement:
    stance: PostStance = "unclear"
    asserting: float = 0.0
    """The chance that the post asserts the claim."""
    about: float | None = None
    """The chance that it speaks of this very claim, whatever it says of it. None where no model read it."""
    cost: int = 0
    """In tokens that a model read."""
    rejecting: float = 0.0


def post_stance(post: str, claim: str, with_model: bool = True) -> Judgement:
    """`unclear` unless there is positive evidence. Without the model, only a near-verbatim repeat asserts."""
    said, claimed = clean(post), clean(claim)
    model = ENGLISH_STANCE if is_english(said) and is_english(claimed) else MULTILINGUAL_STANCE
    if _repeats(said, claimed):
        judged = Judgement("asserts", 1.0, 1.0)
    elif with_model and (network := network_of(model)):
        judged = _read(network, said, claimed, ASSERTS_FROM[model])
    elif claim == LINK_CLAIM:
        return Judgement()
    else:
        return Judgement("rejects" if stance(said, claimed, "factcheck") == "disputes" else "unclear")
    if judged.stance == "asserts" and (_MOCKING.search(post) or _cannot_be_told(said, claimed)):
        return Judgement("unclear", 0.0, judged.about, judged.cost)
    return judged


def link_stance(post: str, with_model: bool = True) -> PostStance:
    """What a post says of the article that it shares. Plain wording, as in "this is fake", needs no model."""
    said = clean(post)
    if disputes_link(post) or (not is_english(said) and _debunks(said)):
        return "rejects"
    if len(words(said)) < LEAST_WORDS_ON_A_LINK:
        return "unclear"
    judged = post_stance(post, LINK_CLAIM, with_model)
    return "unclear" if judged.stance == "rejects" and judged.rejecting < DISPUTES_LINK_FROM else judged.stance


def _cannot_be_told(post: str, claim: str) -> bool:
    """What the models miss: a fact-check's own title, a verdict in place of the claim, and another figure.

    The multilingual model also misses formal denials, so outside English a word that debunks is enough.
    """
    opens_as_a_check = any(cues.OPENING_CHECK.match(text.lower()) for text in (post, claim))
    if opens_as_a_check or cues.OPENING_DENIAL.match(claim.lower()):
        return True
    return numbers_differ(post, claim) if is_english(post) else _debunks(post) and not _debunks(claim)


def _debunks(text: str) -> bool:
    return any(cue.search(text.lower()) for cue in (cues.DEBUNK, cues.JOINED_DEBUNK))


def _repeats(post: str, claim: str) -> bool:
    """Whether the post is the claim, and neither asks nor quotes it."""
    said, claimed = (
        [term(word) for word in words(text.replace("n't", " not")) if word not in _HARMLESS] for text in (post, claim)
    )
    return bool(said) and said == claimed and len(_AT_A_DISTANCE.findall(post)) <= len(_AT_A_DISTANCE.findall(claim))


@lru_cache(maxsize=2048)
def _read(network: Network, post: str, claim: str, asserts_from: float) -> Judgement:
    tokens = pair_tokens(network, post, claim)
    asserts, rejects, _, other = softmax(network.run(tokens)).tolist()
    found: PostStance = "asserts" if asserts >= asserts_from else "rejects" if rejects >= REJECTS_FROM else "unclear"
    return Judgement(found, asserts, 1 - other, len(tokens), rejects)
