"""What a reader would see: posts through the real index, stance step and verdict, and who is flagged."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from zlib import crc32

import numpy as np
import polars as pl

from credlens.claims.embeddings import embed_items
from credlens.claims.encoder import Encoder
from credlens.claims.index import ClaimIndex
from credlens.claims.items import Findings, Item, Query
from credlens.evaluation.claims.data import TextSets
from credlens.evaluation.claims.written import PROBES, is_for_training, read_written
from credlens.evaluation.intervals import bootstrap, share
from credlens.evaluation.report import Cell, Table
from credlens.links.ratings import Ratings
from credlens.progress import Progress, unwatched
from credlens.verdicts.answers import Verdict
from credlens.verdicts.claims import claim_findings
from credlens.verdicts.combine import combine
from credlens.verdicts.impact import impact_of

BADGES, ACCUSATIONS = "Badges: what a reader sees", "Badges: how often an accusation is right"
# A larger set is sampled, since the stance model takes up to a tenth of a second a post.
MOST_QUERIES, MOST_ORDINARY = 1000, 4200
# An audience at which a post on a news topic is of medium impact.
FOLLOWERS = 5000
PROBE_SET = "written probes"
_BATCH = 200
_GROUPS = {"spreads": "spreaders", "debunks": "debunkers", "neutral": "neutral posts", "confirms": "confirming posts"}
_NOTES = [
    "Flagged is `low` or `mixed`. A fact-check badge is one that rests on a fact-check, the neutral one included.",
    "A labelled set searches its own fact-checks. Everyday posts and the probes search all of them.",
    "The third of each public set that may have been trained on is left out. The probes are model-written.",
]


@dataclass(frozen=True)
class Seen:
    findings: Findings
    verdict: Verdict

    @property
    def is_flagged(self) -> bool:
        return self.verdict.level in ("low", "mixed")

    @property
    def has_badge(self) -> bool:
        return self.verdict.basis != "none"


class _Trial:
    def __init__(self, sets: TextSets, encoder: Encoder | None, progress: Progress) -> None:
        self.sets, self._encoder, self._progress = sets, encoder, progress
        self.accusations: Counter[tuple[str, str, bool]] = Counter()
        self._items = {name: self._embedded(table.iter_rows(named=True)) for name, table in sets.factchecks.items()}

    def by_stance(self, name: str, table: pl.DataFrame) -> Iterator[dict[str, Cell]]:
        stances = dict(table.select("post", "post_stance").drop_nulls().rows())
        seen = self._seen(name, list(stances), self._items[name])
        self._count(name, seen, [stance == "spreads" for stance in stances.values()])
        for stance, group in _GROUPS.items():
            if members := [each for each, its in zip(seen, stances.values(), strict=True) if its == stance]:
                yield _row(name, f"{group} flagged", [each.is_flagged for each in members])
                yield _row(name, f"{group} given a fact-check badge", [each.has_badge for each in members])
        if "spreads" not in stances.values():
            yield _row(name, "all posts flagged", [each.is_flagged for each in seen])

    def by_answer(self, name: str, table: pl.DataFrame) -> Iterator[dict[str, Cell]]:
        items, label = self._items[name], name
        if "language" in table.columns and (table["language"] != "en").any():
            table, label = table.filter(pl.col("language") != "en"), f"{name} without English"
        trained = {item.url for item in items if is_for_training(item.text)}
        answers = {
            text: set(urls) for text, urls in table.group_by("text").agg("url").rows() if trained.isdisjoint(urls)
        }
        texts = _sample(answers, MOST_QUERIES)
        pairs = list(zip(self._seen(name, texts, items), (answers[text] for text in texts), strict=True))
        ranks = [[match.item.url in urls for match in each.findings.matches] for each, urls in pairs]
        yield _row(label, "right check in the best five", list(map(any, ranks)))
        precision = [_average_precision(hits, len(urls)) for hits, (_, urls) in zip(ranks, pairs, strict=True)]
        yield {"set": label, "measure": "MAP@5", "posts": len(pairs), "share": bootstrap(np.mean, np.array(precision))}
        for measure, found in (("shown as evidence", "checks"), ("given a stance", "evidence")):
            hits = [any(match.item.url in urls for match in getattr(each.findings, found)) for each, urls in pairs]
            yield _row(label, f"right check {measure}", hits)

    def ordinary(self, name: str, table: pl.DataFrame) -> Iterator[dict[str, Cell]]:
        texts = _sample((text for text in table["text"] if not is_for_training(text)), MOST_ORDINARY)
        seen = self._seen(name, texts, self._every_item())
        yield _row(name, "flagged", [each.is_flagged for each in seen])
        yield _row(name, "given a fact-check badge", [each.has_badge for each in seen])

    def probes(self) -> Iterator[dict[str, Cell]]:
        posts = list(read_written(PROBES / "stance.txt"))
        claims = dict.fromkeys(post.claim for post in posts)
        own = self._embedded(
            {"url": f"https://checks.example/{n}", "claim": claim, "rating": "False"} for n, claim in enumerate(claims)
        )
        seen = self._seen(PROBE_SET, [post.text for post in posts], own + self._every_item())
        labelled = list(zip(seen, (post.label for post in posts), strict=True))
        self._count(PROBE_SET, seen, [label == "asserts" for _, label in labelled])
        yield _row(
            PROBE_SET, "asserting posts flagged", [each.is_flagged for each, its in labelled if its == "asserts"]
        )
        yield _row(PROBE_SET, "the others flagged", [each.is_flagged for each, its in labelled if its != "asserts"])
        yield _row(PROBE_SET, "debunkers flagged", [each.is_flagged for each, its in labelled if its == "rejects"])
        yield _row(
            PROBE_SET,
            "debunkers given a fact-check badge",
            [each.has_badge for each, its in labelled if its == "rejects"],
        )

    def impact(self) -> Iterator[dict[str, Cell]]:
        for label, group in (("idle", "idle chatter"), ("grave", "grave claims")):
            texts = [post.text for post in read_written(PROBES / "impact.txt") if post.label == label]
            impacts = [impact_of(each.findings, Ratings([]), FOLLOWERS, None) for each in self._seen(group, texts, [])]
            yield _row(PROBE_SET, f"impact shown on {group}", [it.newsworthy and it.level != "low" for it in impacts])

    def _count(self, name: str, seen: Sequence[Seen], spreading: Sequence[bool]) -> None:
        pairs = zip(seen, spreading, strict=True)
        self.accusations.update((name, each.verdict.basis, is_right) for each, is_right in pairs if each.is_flagged)

    def _every_item(self) -> list[Item]:
        return [item for items in self._items.values() for item in items]

    def _embedded(self, rows: Iterable[dict[str, str]]) -> list[Item]:
        items = [
            Item(0, "factcheck", row["url"], row["claim"], row.get("title"), rating=row.get("rating")) for row in rows
        ]
        for start in range(0, len(items) if self._encoder else 0, _BATCH):
            assert self._encoder
            self._progress("Indexing the fact-checks", start / len(items))
            part = items[start : start + _BATCH]
            vectors = embed_items(self._encoder, part)
            items[start : start + _BATCH] = [replace(it, embedding=v) for it, v in zip(part, vectors, strict=True)]
        return items

    def _seen(self, name: str, texts: Sequence[str], items: Sequence[Item]) -> list[Seen]:
        index, ratings, seen = ClaimIndex(self._encoder), Ratings([]), []
        index.add(replace(item, key=key) for key, item in enumerate(items))
        for start in range(0, len(texts), _BATCH):
            self._progress(f"Checking {name}", start / len(texts))
            for found in index.search([Query(text) for text in texts[start : start + _BATCH]]):
                seen.append(Seen(found, combine(claim_findings(found, ratings, (), disputing=False), "")))
        return seen


def badge_tables(sets: TextSets, encoder: Encoder | None, progress: Progress = unwatched) -> list[Table]:
    trial, rows = _Trial(sets, encoder, progress), []
    for tables, measure in ((sets.stances, trial.by_stance), (sets.queries, trial.by_answer)):
        rows += [row for name, table in tables.items() if name in sets.factchecks for row in measure(name, table)]
    rows += [row for name, table in sets.ordinary.items() for row in trial.ordinary(name, table)]
    rows += [*trial.probes(), *trial.impact()]
    counted = trial.accusations
    accusations: list[dict[str, Cell]] = [
        {
            "set": name,
            "badge": basis,
            "flagged": (flagged := counted[name, basis, True] + counted[name, basis, False]),
            "spreading": share(counted[name, basis, True], flagged),
        }
        for name, basis in sorted({key[:2] for key in counted})
    ]
    counts = {name: len(table) for name, table in sets.factchecks.items()}
    note = "Of the posts that were flagged, the share that is labelled as spreading a false claim."
    return [
        Table(BADGES, rows, counts, _NOTES),
        *([Table(ACCUSATIONS, accusations, {}, [note])] if accusations else []),
    ]


def _row(name: str, measure: str, hits: Sequence[bool]) -> dict[str, Cell]:
    return {"set": name, "measure": measure, "posts": len(hits), "share": share(sum(hits), len(hits))}


def _sample(texts: Iterable[str], most: int) -> list[str]:
    return sorted(set(texts), key=lambda text: (crc32(text.encode()), text))[:most]


def _average_precision(hits: Sequence[bool], answers: int) -> float:
    return sum(sum(hits[:rank]) / rank for rank, hit in enumerate(hits, 1) if hit) / answers
