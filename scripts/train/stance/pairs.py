"""The training pairs: our model-written examples, and public pairs whose labels say only part of the answer."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer

from credlens.claims.cleaning import clean
from credlens.claims.language import is_english
from credlens.claims.stance_pairs import LINK_CLAIM
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import is_for_training
from credlens.ingest.tables import read_table
from scripts.train.written import stance_examples

Credit = tuple[float, float, float, float]
"""How far each of asserts, rejects, unclear and other counts as the right answer."""
WRITTEN: dict[str, Credit] = {
    "asserts": (1, 0, 0, 0),
    "rejects": (0, 1, 0.05, 0),
    "unclear": (0, 0.05, 1, 0),
    "other": (0, 0, 0.1, 1),
}
CHECKED_POST: Credit = (1, 0, 0.3, 0)
CITED_POST: Credit = (1, 0.6, 0.9, 0)
HEADLINES: dict[str, Credit] = {"same": (1, 0, 0.3, 0), "contradicts": (0, 1, 0.1, 0), "observing": (0.4, 0, 1, 0)}
# Two texts with more of their letters in common than this may well make one claim.
SAME_CLAIM = 0.3


@dataclass(frozen=True)
class Pair:
    post: str
    claim: str
    credit: Credit
    is_english: bool


def written_pairs() -> list[Pair]:
    return [
        Pair(clean(post.text), clean(post.claim), WRITTEN[post.label], post.language == post.claim_language == "en")
        for post in stance_examples()
    ]


def public_pairs(folder: Path) -> dict[str, list[Pair]]:
    """By source. `covidlies` and `austr` are never read, so that they can measure the result."""
    names = ("checkthat2025", "clef2020", "everyday_topical", "everyday_multilingual")
    sets = read_sets([folder / name for name in names])
    found: dict[str, list[Pair]] = {"headlines": list(_headlines(folder / "emergent"))}
    for name, credit, ordinary in (
        ("checkthat2025", CHECKED_POST, "everyday_multilingual"),
        ("clef2020", CITED_POST, "everyday_topical"),
    ):
        checks = sets.factchecks[name].select("url", "claim").rows()
        claims = {url: clean(claim) for url, claim in checks if is_for_training(claim)}
        posts = [
            (clean(text), claims[url]) for text, url in sets.queries[name].select("text", "url").rows() if url in claims
        ]
        search = _Search(list(claims.values()))
        found[name] = [_pair(post, claim, credit) for post, claim in posts]
        found[f"{name}, wrong claim"] = search.neighbours(posts)
        found[ordinary] = search.nearest(
            [clean(text) for text in sets.ordinary[ordinary]["text"] if is_for_training(text)]
        )
    found["written, wrong claim"] = _with_wrong_claims(written_pairs())
    return found


def roughened(pair: Pair, chatter: Sequence[str], chance: random.Random) -> Pair:
    """Real posts ramble, and are typed without care. Neither changes what they say of a claim."""
    post = pair.post
    if chatter and pair.claim != LINK_CLAIM and chance.random() < 0.25:
        parts = [part if part[-1:] in ".!?" else f"{part}." for part in (post, chance.choice(chatter))]
        post = " ".join(parts if chance.random() < 0.6 else parts[::-1])
    if chance.random() < 0.15:
        post = post.lower()
    post = (
        post.rstrip(".")
        if chance.random() < 0.3
        else f"{post}."
        if post[-1:].isalpha() and chance.random() < 0.3
        else post
    )
    return replace(pair, post=post, claim=pair.claim.rstrip(".") if chance.random() < 0.3 else pair.claim)


def _pair(post: str, claim: str, credit: Credit) -> Pair:
    return Pair(post, claim, credit, is_english(post) and is_english(claim))


def _headlines(folder: Path) -> Iterator[Pair]:
    """A headline stands for a post about the rumour."""
    for file in sorted(folder.glob("*.csv.gz")):
        for row in read_table(file).iter_rows(named=True):
            if is_for_training(row["post"]):
                yield _pair(clean(row["headline"]), clean(row["post"]), HEADLINES[row.get("label", "observing")])


def _with_wrong_claims(pairs: Sequence[Pair]) -> list[Pair]:
    asserting = [(pair.post, pair.claim) for pair in pairs if pair.credit[0] == 1 and pair.claim != LINK_CLAIM]
    return _Search(sorted({claim for _, claim in asserting})).neighbours(asserting)


class _Search:
    """Finds claims that look like a post and are not what it says. The likest pairs come first."""

    def __init__(self, claims: list[str]) -> None:
        self._claims = claims
        self._reader = TfidfVectorizer(analyzer="char_wb", ngram_range=(4, 4), sublinear_tf=True).fit(claims)
        self._columns = self._reader.transform(claims).T

    def nearest(self, posts: list[str]) -> list[Pair]:
        likeness = self._likeness(posts)
        return self._best(posts, np.where(likeness < 1.5 * SAME_CLAIM, likeness, 0))

    def neighbours(self, pairs: list[tuple[str, str]]) -> list[Pair]:
        posts, claims = (list(column) for column in zip(*pairs, strict=True))
        likeness = self._likeness(posts)
        return self._best(posts, np.where(np.maximum(likeness, self._likeness(claims)) < SAME_CLAIM, likeness, 0))

    def _likeness(self, texts: list[str]) -> np.ndarray:
        return np.asarray((self._reader.transform(texts) @ self._columns).toarray())

    def _best(self, posts: list[str], likeness: np.ndarray) -> list[Pair]:
        best = likeness.argmax(axis=1)
        order = [row for row in np.argsort(-likeness.max(axis=1), kind="stable") if len(posts[row]) > 25]
        return [_pair(posts[row], self._claims[best[row]], WRITTEN["other"]) for row in order]
