"""By wording alone, what a headline or a checked claim does to a post that is about the same thing.

It decides for English headlines. For a checked claim, `post_stance` takes only its denials, and only without a model.
Either answer can end in an accusation, so whatever is unclear is `related`.
"""

from credlens.claims import cues
from credlens.claims.disputes import disputes_link
from credlens.claims.events import directions_differ, kinds_differ, omits_event, share_event
from credlens.claims.items import ItemKind, Stance
from credlens.claims.names import names_differ
from credlens.claims.quantities import dates_differ, numbers_differ
from credlens.claims.reading import Reading, read
from credlens.claims.vocabulary import vocabulary
from credlens.claims.words import terms

# Another number or direction is a contradiction only when this share of the shorter text's words recur in the other.
# Below it, the two more likely tell of two events.
SAME_WORDING = 0.65
# A checked claim makes its point in its first few common words; background follows.
MAIN_POINT_WORDS = 4

_REFUSING = frozenset(
    terms("refuse reject rule fail stop ban prohibit block halt cancel lack unable decline end quit acquit against")
)
_SAYING = frozenset(terms("say said tell told claim accuse"))
# "She thinks ..." passes on a claim that she said so, and keeps its distance from any other.
_THINKING = frozenset(terms("think believe"))


def stance(post: str, other: str, kind: ItemKind) -> Stance:
    """The stance of `other`, a headline or a fact-check's claim, towards `post`. Both are cleaned text."""
    ours, theirs = read(post), read(other)
    if _asks(ours, theirs) or cues.ASKING_IF_TRUE.search(post.lower()):
        return "related"
    return _headline_stance(ours, theirs) if kind == "headline" else _claim_stance(ours, theirs)


def _headline_stance(post: Reading, headline: Reading) -> Stance:
    if headline.nearest_sentence(post).is_question and not (headline.debunks or headline.opens_with_denial):
        return "related"
    if _other_subject(post, headline):
        return "related"
    post_denies, headline_denies = _denies(post, headline), _denies(headline, post)
    if post_denies != headline_denies:
        denier, other = (post, headline) if post_denies else (headline, post)
        return "related" if _may_deny_too(other, denier) else "disputes"
    if numbers_differ(post.text, headline.text) or directions_differ(post.text, headline.text):
        same_wording = len(post.terms & headline.terms) >= SAME_WORDING * min(len(post.terms), len(headline.terms))
        return "disputes" if same_wording and not post_denies else "related"
    if omits_event(post.nearest_sentence(headline).terms, headline.terms) or _share_only_names(post, headline):
        return "related"
    return "agrees" if post_denies or not _holds_back(headline, post) else "related"


def _claim_stance(post: Reading, claim: Reading) -> Stance:
    # Some feeds give the verdict ("No, ...") in place of the claim, and then nobody can tell what was rated.
    if claim.opens_with_denial or cues.OPENING_CHECK.match(claim.text.lower()):
        return "related"
    if post.opens_with_denial or post.debunks - claim.terms:
        return "related" if claim.has_negation or claim.debunks else "disputes"
    if disputes_link(post.text) and not (claim.debunks or claim.doubts):
        return "disputes"
    if post.negates(claim) and not claim.has_negation:
        is_main_point = post.nearest_sentence(claim).negated & claim.terms
        return "disputes" if is_main_point and not _may_deny_too(claim, post) else "related"
    unsure = (
        (claim.negates(post) and not post.has_negation)
        or (claim.debunks and not (post.debunks or post.doubts or post.has_negation))
        or (post.doubts - claim.terms - (_THINKING if claim.terms & _SAYING else frozenset()) and not claim.doubts)
        or post.hearsay
        or cues.OPENING_CHECK.match(post.text.lower())
        or omits_event(_main_point(claim), post.terms)
        or _share_only_names(post, claim)
        or numbers_differ(post.text, claim.text)
        or directions_differ(post.text, claim.text)
        or _other_subject(post, claim)
    )
    return "related" if unsure else "agrees"


def _other_subject(first: Reading, second: Reading) -> bool:
    """Whether the two tell of different people, places, days or kinds of event."""
    return (
        dates_differ(first.nearest_sentence(second).text, second.nearest_sentence(first).text)
        or kinds_differ(first.terms, second.terms)
        or names_differ(first.text, second.text)
    )


def _denies(text: Reading, other: Reading) -> bool:
    return text.opens_with_denial or bool(text.debunks) or text.negates(other)


def _may_deny_too(text: Reading, denier: Reading) -> bool:
    """Whether a text says no in other words: "rules out running" agrees with "won't run"."""
    return text.has_negation or bool(text.doubts - denier.terms or (text.terms - denier.terms) & _REFUSING)


def _holds_back(headline: Reading, post: Reading) -> bool:
    """Whether either text doubts the story, or the headline stops short of vouching for it."""
    hedges = headline.hedges - _SAYING if post.terms & _SAYING else headline.hedges
    return bool(
        headline.doubts - post.terms
        or post.doubts - headline.terms
        or headline.hearsay
        or post.hearsay
        or (hedges and not post.hedges)
        or (headline.has_negation and not post.has_negation)
    )


def _share_only_names(first: Reading, second: Reading) -> bool:
    """Shared names say who; only shared common words say that the same thing happened."""
    ours, theirs = first.terms & vocabulary().common, second.terms & vocabulary().common
    return bool(ours and theirs and ours.isdisjoint(theirs) and not share_event(ours, theirs))


def _main_point(claim: Reading) -> frozenset[int]:
    return frozenset([term for term in terms(claim.text) if term in vocabulary().common][:MAIN_POINT_WORDS])


def _asks(post: Reading, other: Reading) -> bool:
    """Whether the sentence that has most in common with the other text is a real question."""
    sentence = post.nearest_sentence(other)
    alone = len(post.sentences) == 1 and "you know" not in sentence.text
    return sentence.is_question and (alone or bool(cues.ASKING.match(sentence.text)))
