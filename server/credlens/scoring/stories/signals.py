"""The inputs of the story stack. Each is computed for a story from the labels of other folds only."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array, hstack
from scipy.sparse.linalg import LinearOperator, cg

from credlens.scoring.activity import FAKE, REAL, UNLABELLED, Floats, Labels, Mask
from credlens.scoring.senad.equations import NEUTRAL
from credlens.scoring.senad.folds import cross_fits
from credlens.scoring.senad.model import Variant
from credlens.scoring.stories.repeats import Repeats
from credlens.scoring.stories.views import FIRST_POSTS, View, Views

RIDGE_PENALTY = 0.5
RIDGE_EXAMPLES = 15_000  # With its steps, this bounds the cost of a fit. Sharers' histories count every label.
RIDGE_STEPS = 30
STARTER_WEIGHT = 0.4
KNOWN_ACCOUNTS = 3  # With fewer accounts from labelled stories, a story's audience is new.
KNOWN_CLAIM = 0.4  # With no labelled title this similar, its claim is new.

Columns = dict[tuple[str, str], Floats]  # Keyed by family and name.
FAMILIES = ("sharers", "wording", "spread")


@dataclass(frozen=True, eq=False)
class Signals:
    """Arrays of views by stories. Signals that come from labels are higher for fakes, and 0 where silent."""

    columns: Columns
    familiar: Mask  # The story's audience or its claim has been seen in a labelled story.
    repeats_a_fake: Mask  # One entry a story.
    repeats: Repeats

    @classmethod
    def of(cls, views: Views, label: Labels, pushes: dict[Variant, Floats]) -> Self:
        shape = (len(View), len(label))
        repeats = Repeats.among(views.characters, label != UNLABELLED)
        columns: Columns = defaultdict(lambda: np.zeros(shape))
        familiar, repeats_a_fake = np.zeros(shape, dtype=bool), np.zeros(len(label), dtype=bool)
        for known, scored in cross_fits(label):
            history, accounts = _history(views, known)
            fake, real = repeats.closest(known == FAKE), repeats.closest(known == REAL)
            learnt = {**history, **_linear_models(views, known), ("wording", "repeat"): fake**2 - real**2}
            for name, values in learnt.items():
                columns[name][:, scored] = values[..., scored]
            familiar[:, scored] = ((accounts >= KNOWN_ACCOUNTS) | (np.maximum(fake, real) >= KNOWN_CLAIM))[:, scored]
            repeats_a_fake[scored] = fake[scored] >= KNOWN_CLAIM
        for variant in Variant:
            scores = views.senad_scores(pushes[variant])
            columns["sharers", f"senad {variant.value}"] = np.arcsinh(np.nan_to_num(NEUTRAL - scores))
        return cls(columns | _spread(views), familiar, repeats_a_fake, repeats)


def _history(views: Views, label: Labels) -> tuple[Columns, Floats]:
    """Summaries of the accounts' smoothed log odds of joining fakes, and how many accounts have a record."""
    by_account = views.snapshots[View.WHOLE].joined.T
    fake, real = (by_account @ (label == outcome).astype(np.float32) for outcome in (FAKE, REAL))
    prior = (fake.sum() + 1) / (fake.sum() + real.sum() + 2)
    log_odds = np.log((fake / prior + 1) / (real / (1 - prior) + 1))

    def total(values: Floats) -> Floats:
        return np.array([snapshot.joined @ values.astype(np.float32) for snapshot in views.snapshots])

    accounts = total(fake + real > 0)
    posts = np.maximum([snapshot.posts for snapshot in views.snapshots], 1)
    mean = total(log_odds) / (accounts + 1)
    return {
        ("sharers", "history"): mean,
        ("sharers", "early history"): np.where(posts > FIRST_POSTS, mean[View.FIRST_POSTS], mean),
        ("sharers", "history by post"): total(log_odds) / posts,
        ("sharers", "leaning fake"): total(np.maximum(log_odds, 0)) / np.sqrt(posts),
        ("sharers", "majority"): total(np.sign(log_odds)) / posts,
        ("sharers", "starter"): views.starter @ log_odds,
    }, accounts


def _linear_models(views: Views, label: Labels) -> Columns:
    """Ridge regressions on the audience, on the title, and on both, which lets each explain what the other cannot."""
    audiences = [snapshot.audience for snapshot in views.snapshots]
    starter = STARTER_WEIGHT * views.starter
    (alone,) = _ridge([audiences[View.WHOLE]], label)
    on_characters, on_words = _ridge([views.characters, views.words], label)
    columns = {
        ("sharers", "audience"): np.array([audience @ alone for audience in audiences]),
        ("wording", "title"): views.characters @ on_characters + views.words @ on_words,
    }
    for view in (View.WHOLE, View.FIRST_POSTS):
        on_audience, on_starter, on_title = _ridge([audiences[view], starter, views.characters], label)
        by_view = np.array([audience @ on_audience for audience in audiences])
        columns["sharers", f"joint {view.name}"] = by_view + starter @ on_starter
        columns["wording", f"joint {view.name}"] = views.characters @ on_title
    return columns


def _ridge(blocks: list[csr_array], label: Labels) -> list[Floats]:
    """Weights for each block of columns. With no intercept, an empty row, such as a missing title, scores 0."""
    rows = np.sort(np.random.default_rng(0).permutation(np.flatnonzero(label != UNLABELLED))[:RIDGE_EXAMPLES])
    inputs = hstack([block[rows] for block in blocks], format="csr")
    weights = np.zeros(inputs.shape[1], dtype=np.float32)
    if inputs.nnz:
        transposed = inputs.T
        target = (label[rows] - label[rows].mean()).astype(np.float32)
        gram = LinearOperator(
            (len(rows),) * 2, lambda v: inputs @ (transposed @ v) + RIDGE_PENALTY * v, dtype=np.float32
        )
        weights = transposed @ cg(gram, target, rtol=1e-2, maxiter=RIDGE_STEPS)[0]
    return list(np.split(weights, np.cumsum([block.shape[1] for block in blocks])[:-1]))


def _spread(views: Views) -> Columns:
    values = np.array([snapshot.spread for snapshot in views.snapshots])
    values[np.array([snapshot.posts == 0 for snapshot in views.snapshots])] = np.nan
    return {("spread", str(index)): values[..., index] for index in range(values.shape[-1])}
