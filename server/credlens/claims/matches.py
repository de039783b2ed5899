"""A post's ranked candidates as matches, each with its stance."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from scipy.special import logit

from credlens.claims.cleaning import clean
from credlens.claims.embeddings import searched_text
from credlens.claims.encoder import Encoder
from credlens.claims.items import THRESHOLD, Item, Match, PostStance, Stance
from credlens.claims.language import is_english
from credlens.claims.post_stance import Judgement, post_stance
from credlens.claims.reading import read
from credlens.claims.similarity import as_score, as_similarity
from credlens.claims.stance import stance
from credlens.claims.vocabulary import vocabulary
from credlens.claims.words import terms, words

SHOWN = 5
# Of each kind. Enough for the six outlets past which impact no longer grows, and it bounds the cost of a big story.
MOST_JUDGED = 12
# A name or a slogan alone claims nothing.
MIN_WORDS = 2
# A model stops reading a post's candidates once it has read this many tokens.
TOKENS_A_POST = 90

# The rest are in score, which is zero at the threshold. docs/methods/claims.md gives the reasons.
TOO_FAR_BEHIND = 3.0
# In English, and otherwise: how far under the threshold a model reads, and the most that its answer adds.
READ_FROM, MOST_LIFT = {True: -3.3, False: -2.4}, {True: 5.0, False: 2.4}
SHORT_CLAIM_SLACK, SHORT_POST_SLACK, MOST_SLACK = 1.5, 4.0, 4.0
SLACK_THAT_RAISES, GENERAL_UNDER = 2.0, -1.5
SHORT, LONG = 5, 9
"""In content words."""

_STANCES: dict[PostStance, Stance] = {"asserts": "agrees", "rejects": "disputes", "unclear": "related"}


def best_matches(
    post: str, items: Iterable[Item], similarities: Iterable[float], encoder: Encoder | None, slack: float = 0.0
) -> list[Match]:
    """Of candidates that come best first, those from the threshold up, and at least `SHOWN` where there are as many.

    A stance model may raise a fact-check to the threshold, from further down where there is `slack`. Without a
    sentence model, none is used.
    """
    kept: dict[tuple[str, str], Match] = {}
    taken: Counter[str] = Counter()
    for item, similarity in zip(items, similarities, strict=True):
        if len(kept) >= SHOWN and similarity < THRESHOLD:
            break
        if (item.url, item.text) not in kept and taken[item.kind] < MOST_JUDGED:
            taken[item.kind] += 1
            kept[item.url, item.text] = Match(item, similarity, "related")
    reader = _Reader(post, encoder is not None, slack)
    hopeful = [(reader.eased(match), match) for match in kept.values() if match.similarity >= reader.hopeless_under]
    for eased, match in sorted(hopeful, key=lambda pair: -pair[0]):
        kept[match.item.url, match.item.text] = reader.judged(match, eased)
    return sorted(kept.values(), key=lambda match: -match.similarity)


def stance_of(post: str, item: Item, encoder: Encoder | None) -> Stance:
    """The stance of an item that is similar enough to a post."""
    return best_matches(post, [item], [THRESHOLD], encoder)[0].stance


def says_enough(text: str) -> bool:
    return len(read(text).terms) >= MIN_WORDS


class _Reader:
    """Takes one post's candidates, likeliest first, and spends the model's time on the first few."""

    def __init__(self, post: str, with_model: bool, slack: float) -> None:
        self._post, self._said, self._with_model, self._slack = post, clean(post), with_model, slack
        self._judgements: dict[tuple[str, ...], Judgement] = {}
        self._best: dict[str, float] = {}
        said = set(terms(self._said))
        self._short_post = said if MIN_WORDS < len(said) <= SHORT and is_english(self._said) else set()
        most = min(slack + SHORT_CLAIM_SLACK + SHORT_POST_SLACK * bool(self._short_post), MOST_SLACK)
        self.hopeless_under = float(as_similarity(np.array(READ_FROM[True] - most)))

    def eased(self, match: Match) -> float:
        """Its score with the benefit of the doubt. Short texts share few words, and so score low even when alike."""
        score, item = as_score(match.similarity), match.item
        if item.kind == "headline":
            return score
        is_held = bool(self._short_post) and self._is_held_by(searched_text(item))
        return score + min(self._claim_slack(item) + SHORT_POST_SLACK * is_held, MOST_SLACK)

    def _claim_slack(self, item: Item) -> float:
        if (length := len(set(terms(item.text)))) < LONG and is_english(clean(item.text)):
            return self._slack + SHORT_CLAIM_SLACK * min((LONG - length) / (LONG - SHORT), 1)
        return self._slack

    def _is_too_general(self, item: Item, score: float) -> bool:
        """A few words leave out most of a long claim, so they take a side on it only where they match it well."""
        return score < GENERAL_UNDER and len(read(self._said).terms) <= SHORT and len(set(terms(item.text))) >= LONG

    def _is_held_by(self, check: str) -> bool:
        """Whether two thirds of a short post's words recur in an English check, and not only its names."""
        shared = self._short_post.intersection(terms(check))
        return 3 * len(shared) >= 2 * len(self._short_post) and bool(shared & vocabulary().common) and is_english(check)

    def judged(self, match: Match, eased: float) -> Match:
        item, score = match.item, as_score(match.similarity)
        if eased < READ_FROM[True] or not (says_enough(other := clean(item.text)) and says_enough(self._said)):
            return match
        in_english = is_english(self._said) and is_english(other)
        if in_english and item.kind == "headline":
            found = stance(self._said, other, item.kind) if match.similarity >= THRESHOLD else "related"
            return Match(item, match.similarity, found, is_about=found != "related")
        if eased < READ_FROM[in_english]:
            return match
        judgement = self._judge(item.text, self._best.setdefault(item.kind, eased) - eased <= TOO_FAR_BEHIND)
        if judgement.about is None:
            is_about = has_stance = match.similarity >= THRESHOLD
            similarity = match.similarity
        else:
            lift = float(np.clip(logit(judgement.about), -MOST_LIFT[in_english], MOST_LIFT[in_english]))
            # A short post fits many checks, so its own slack earns it a fact-check to read and no stance.
            firm = min(eased, score + self._claim_slack(item)) + lift
            is_about, has_stance = eased + lift >= 0, firm >= 0 and not self._is_too_general(item, score)
            # Halved, and with only part of the slack, so that the model alone cannot make a match close.
            raised = max(min(firm, score + SLACK_THAT_RAISES + lift), 0.01) / 2
            similarity = float(as_similarity(np.array(raised))) if is_about and raised > score else match.similarity
        found = _STANCES[judgement.stance] if has_stance else "related"
        return Match(item, similarity, found, is_about, judgement.asserting)

    def _judge(self, claim: str, is_worth_reading: bool) -> Judgement:
        """Copies of a claim that differ in punctuation get one answer."""
        if (wording := tuple(words(claim))) not in self._judgements:
            has_time = sum(judgement.cost for judgement in self._judgements.values()) < TOKENS_A_POST
            self._judgements[wording] = post_stance(
                self._post, claim, self._with_model and is_worth_reading and has_time
            )
        return self._judgements[wording]
