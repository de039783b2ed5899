"""Posts against fact-checks: whether the right one is found, and how often an ordinary post is given one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from credlens.claims.candidates import BM25_SHARE
from credlens.claims.embeddings import searched_text
from credlens.claims.encoder import Encoder
from credlens.claims.items import Item
from credlens.claims.matches import SHOWN
from credlens.claims.ratings import classify_rating
from credlens.claims.segment import Rows
from credlens.claims.similarity import Floats, Scorer, as_similarity, growth_penalty, shipped_scorer
from credlens.claims.words import words
from credlens.evaluation.claims.data import TextSets
from credlens.evaluation.claims.pairs import FOLDS, SIMILARITY_BANDS, Mask, Pairs, fit_weights, folds_of
from credlens.evaluation.intervals import bootstrap, share
from credlens.evaluation.report import Cell, Figure, Table
from credlens.progress import Progress, unwatched

# The threshold gives this share of topical posts a fact-check.
FALSE_MATCHES = 0.005
MIN_TO_TRAIN = 50  # Posts whose fact-check is among their candidates, and ordinary posts.
# Too few training posts repeat a short claim word for word to fit this; it lets three repeated words match.
REPETITION_WEIGHT = 30.0
_BY_WORDS = ("bm25", "rare_words", "common_words")
_QUERIES = ""


@dataclass(frozen=True, eq=False)
class FactcheckTask:
    """Posts whose fact-check is known come first in `pairs.texts`, and ordinary posts follow."""

    pairs: Pairs
    answers: Sequence[frozenset[str]]  # Addresses, for each of the first posts.
    source: NDArray[np.str_]  # For each post, the name of its ordinary set.
    hard: Mask  # The ordinary posts that set the threshold.

    @classmethod
    def of(cls, sets: TextSets, encoder: Encoder | None, progress: Progress = unwatched) -> Self:
        rows = [row for table in sets.factchecks.values() for row in table.iter_rows(named=True)]
        items = [
            Item(key, "factcheck", row["url"], row["claim"], row.get("title"), rating=row.get("rating"))
            for key, row in enumerate(rows)
        ]
        answers: dict[str, frozenset[str]] = {}
        for table in sets.queries.values():
            for text, url in table.select("text", "url").iter_rows():
                answers[text] = answers.get(text, frozenset()) | {url}
        posts = [(text, _QUERIES) for text in answers]
        posts += [(text, name) for name, table in sets.ordinary.items() for text in table["text"]]
        source = np.array([name for _, name in posts], np.str_)
        pairs = Pairs.searched([text for text, _ in posts], items, encoder, progress)
        return cls(pairs, list(answers.values()), source, np.isin(source, list(sets.topical or sets.ordinary)))

    @cached_property
    def right(self) -> Mask:
        """For each pair, whether its fact-check is the post's answer."""
        answers, items = self.answers, self.pairs.items
        pairs = zip(self.pairs.post.tolist(), self.pairs.item.tolist(), strict=True)
        return np.array([post < len(answers) and items[item].url in answers[post] for post, item in pairs], bool)

    @cached_property
    def right_or_copy(self) -> Mask:
        """A copy has the answer's words at another address."""
        _, wording = np.unique(
            [hash(tuple(words(searched_text(item)))) for item in self.pairs.items], return_inverse=True
        )
        codes = self.pairs.post << 32 | wording[self.pairs.item]
        return np.isin(codes, codes[self.right])

    @property
    def can_train(self) -> bool:
        folds = self.folds[self.pairs.post]
        spread = len(set(folds[self.right])) > 1 and len(set(folds[~self.right_or_copy])) > 1
        return spread and min(self.right.sum(), self.hard.sum()) >= MIN_TO_TRAIN

    @cached_property
    def folds(self) -> Rows:
        """For each post. Those that one fact-check answers stay together."""
        return folds_of([*map(min, self.answers), *self.pairs.texts[len(self.answers) :]])

    def fit(self, posts: Mask) -> Scorer:
        rows = (posts & (self.hard | (self.source == _QUERIES)))[self.pairs.post] & (self.right == self.right_or_copy)
        used = ("cosine", *_BY_WORDS, "crowding") if self.pairs.encoder else _BY_WORDS
        scorer = fit_weights(self.pairs.inputs[rows], self.right[rows], used)
        if not self.pairs.encoder:
            scorer = Scorer.of(scorer.named() | {"repetition": REPETITION_WEIGHT})
        return self.with_threshold(scorer, posts, by_stance=True)

    def with_threshold(self, scorer: Scorer, posts: Mask, by_stance: bool) -> Scorer:
        """The scorer with its zero just above the first ordinary post that would be one too many."""
        rows = np.flatnonzero((posts & self.hard)[self.pairs.post])
        scores = scorer.score(self.pairs.inputs[rows])
        # One fewer than the share, since a new post may also fall between the last allowed and the threshold.
        allowed, matched = max(int(FALSE_MATCHES * ((posts & self.hard).sum() + 1)) - 1, 0), set()
        for place in np.argsort(-scores):
            if not by_stance or self.pairs.stance(int(rows[place])) != "related":
                matched.add(self.pairs.post[rows[place]])
            if len(matched) > allowed:
                return replace(scorer, bias=scorer.bias - float(scores[place]) - 1e-6)
        return replace(scorer, bias=scorer.bias - float(scores.max(initial=0)) - 1e-6)

    def held_out_scores(self, baseline: bool) -> Floats:
        scores, plain = np.zeros(len(self.pairs.post)), Scorer.of({"cosine": 1, "bm25": BM25_SHARE})
        for fold in range(FOLDS):
            training = self.folds != fold
            scorer = self.with_threshold(plain, training, by_stance=False) if baseline else self.fit(training)
            rows = ~training[self.pairs.post]
            scores[rows] = scorer.score(self.pairs.inputs[rows])
        return scores

    def shipped_scores(self) -> Floats:
        scorer = shipped_scorer("factcheck", "hybrid" if self.pairs.encoder else "words")
        return scorer.score(self.pairs.inputs) - growth_penalty(len(self.pairs.items))

    def posts_with(self, pairs: Mask) -> Mask:
        return np.bincount(self.pairs.post[pairs], minlength=len(self.source)) > 0


def factcheck_tables(tasks: Sequence[FactcheckTask]) -> list[Table]:
    """`tasks` hold the same posts, with and without the sentence model."""
    ranking, evidence, precision = [], [], []
    for task in tasks:
        mode = "sentence model and words" if task.pairs.encoder else "words"
        methods = {f"{mode}, shipped": task.shipped_scores()}
        if task.can_train:
            name, scores = "cosine + 0.01 BM25" if task.pairs.encoder else "BM25", task.held_out_scores(baseline=True)
            ranking.append(_ranking(task, name, scores))
            evidence.append(_evidence(task, name, np.where(scores >= 0, "agrees", "related")))
            methods = {f"{mode}, {FOLDS}-fold": task.held_out_scores(baseline=False), **methods}
        for name, scores in methods.items():
            ranking.append(_ranking(task, name, scores))
            evidence.append(_evidence(task, name, task.pairs.stances(scores)))
        precision += _precision(task, *next(iter(methods.items())))
    first = tasks[0]
    counts = {"fact-checks": len(first.pairs.items), "posts with a fact-check": len(first.answers)}
    counts |= Counter(name for name in first.source.tolist() if name != _QUERIES)
    tables = [Table("Fact-checks: given as evidence", evidence, counts, _EVIDENCE_NOTES)]
    if first.answers:
        tables.insert(0, Table("Fact-checks: ranking", ranking, counts, _RANKING_NOTES))
        tables.append(
            Table("Fact-checks: how often the best confident match is right", precision, counts, _RIGHT_NOTES)
        )
    return tables


_RANKING_NOTES = ["Copies of a fact-check tie, and the first imported comes first. `shuffled` breaks ties by chance."]
_EVIDENCE_NOTES = [
    f"Cross-validated thresholds give {FALSE_MATCHES:.1%} of the training folds' topical posts a fact-check.",
    "This measures the scorers, with wording rules in place of the stance model. The badges' table measures the whole.",
    "`low` counts the posts that agree with a claim rated false.",
    "The shipped scorers learnt from clef2020 and everyday_topical: there, only the cross-validated figures are fair.",
]
_RIGHT_NOTES = ["A copy of the answer is right. `with_ordinary_posts` counts every match of an ordinary post as wrong."]


def _ranking(task: FactcheckTask, method: str, scores: Floats) -> dict[str, Cell]:
    item = task.pairs.item
    by_chance = np.random.default_rng(0).permutation(len(task.pairs.items))[item]
    return {
        "method": method,
        "map_at_5": _mean_average_precision(task, scores, item),
        "map_at_5_shuffled": _mean_average_precision(task, scores, by_chance),
    }


def _mean_average_precision(task: FactcheckTask, scores: Floats, ties: Rows) -> Figure | None:
    order = np.lexsort((ties, -scores, task.pairs.post))
    post = task.pairs.post[order]
    rank = np.arange(len(post)) - np.searchsorted(post, post) + 1
    hits = task.right[order] & (rank <= SHOWN)
    post, rank = post[hits], rank[hits]
    found = np.arange(len(post)) - np.searchsorted(post, post) + 1
    summed = np.bincount(post, found / rank, len(task.answers))
    return bootstrap(np.mean, summed / np.array([len(urls) for urls in task.answers]))


def _evidence(task: FactcheckTask, method: str, stances: NDArray[np.str_]) -> dict[str, Cell]:
    accusing = stances == "agrees"
    accusing[accusing] = [
        classify_rating(task.pairs.items[item].rating) == "false" for item in task.pairs.item[accusing]
    ]
    matched, low = task.posts_with(stances != "related"), task.posts_with(accusing)
    found = task.posts_with((stances != "related") & task.right)
    row: dict[str, Cell] = {"method": method, "recall": share(found.sum(), len(task.answers))}
    for name in sorted(set(task.source.tolist()) - {_QUERIES}):
        member = task.source == name
        row[f"{name}_matched"] = share(matched[member].sum(), member.sum())
        row[f"{name}_low"] = share(low[member].sum(), member.sum())
    return row


def _precision(task: FactcheckTask, method: str, scores: Floats) -> list[dict[str, Cell]]:
    confident = np.flatnonzero(task.pairs.stances(scores) != "related")
    confident = confident[np.argsort(-scores[confident], kind="stable")]
    best = confident[np.unique(task.pairs.post[confident], return_index=True)[1]]
    rows: list[dict[str, Cell]] = []
    for name, (low, high) in SIMILARITY_BANDS.items():
        similarity = as_similarity(scores[best])
        pairs = best[(similarity >= low) & (similarity < high)]
        right, answered = task.right_or_copy[pairs].sum(), (task.pairs.post[pairs] < len(task.answers)).sum()
        rows.append(
            {
                "method": method,
                "similarity": name,
                "matches": len(pairs),
                "right": share(right, answered),
                "with_ordinary_posts": share(right, len(pairs)),
            }
        )
    return rows
