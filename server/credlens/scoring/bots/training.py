"""Fits the bot model to labelled profiles, for the training script and for cross-validation."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl
from scipy.special import logit
from sklearn.ensemble import GradientBoostingClassifier

from credlens.scoring.activity import PROFILE_SCHEMA, Mask, conform
from credlens.scoring.bots.model import DEPTH, BotModel, filled
from credlens.scoring.bots.profiles import bot_features, is_full

TREES = 150
LEARNING_RATE = 0.03
FOLDS = 5
HUMANS_FLAGGED = 0.02  # Held out; well under the 5% that we promise, since few humans set the cut.
BOT_SHARE = 0.15  # Assumed of a feed. At the share in labelled sets, over a half, ordinary users would score as bots.
ONE_CLASS_WEIGHT = 0.25  # A group that holds one class teaches how it was collected as much as what a bot is.


def labelled_profiles(accounts: pl.DataFrame) -> pl.DataFrame:
    """The full profiles labelled `bot` or `human`, with a Boolean `bot` and a `group`."""
    profiles = conform(accounts, {**PROFILE_SCHEMA, "label": pl.String, "group": pl.String})
    profiles = profiles.filter(is_full() & pl.col("label").is_in(["bot", "human"]))
    return profiles.with_columns(pl.col("group").fill_null("ungrouped"), bot=pl.col("label") == "bot")


def held_out_folds(profiles: pl.DataFrame) -> Iterator[Mask]:
    """Folds with like shares of each group and class."""
    shuffled = profiles.with_row_index("row").sample(fraction=1, shuffle=True, seed=0)
    fold = np.argsort(shuffled.sort("bot", "group", maintain_order=True)["row"].to_numpy()) % FOLDS
    return (fold == held_out for held_out in range(FOLDS))


def train(profiles: pl.DataFrame) -> BotModel:
    """A model on all the profiles, with its cut set on humans scored out of fold."""
    scores = np.zeros(len(profiles))
    for held_out in held_out_folds(profiles):
        scores[held_out] = _fit(profiles.filter(~held_out)).predict(profiles.filter(held_out))
    cut = np.quantile(scores[~profiles["bot"].to_numpy()], 1 - HUMANS_FLAGGED, method="higher")
    return replace(_fit(profiles), cut=round(max(float(cut), 0.5), 3))


def _fit(profiles: pl.DataFrame) -> BotModel:
    features = bot_features(profiles)
    typical = features.filter(~profiles["bot"]).median().fill_null(0).row(0, named=True)
    mixed = profiles.select(pl.col("bot").n_unique().over("group") > 1).to_series().to_numpy()
    bot, weight = profiles["bot"].to_numpy(), np.where(mixed, 1, ONE_CLASS_WEIGHT)
    boosted = GradientBoostingClassifier(
        n_estimators=TREES,
        learning_rate=LEARNING_RATE,
        max_depth=DEPTH,
        min_samples_leaf=8,
        subsample=0.6,
        max_features=0.2,
        init="zero",
        random_state=0,
    ).fit(filled(features, typical), bot, weight)
    feature, threshold, leaf = zip(*(_as_heap(tree.tree_) for tree in boosted.estimators_[:, 0]), strict=True)
    intercept = round(float(logit(BOT_SHARE) - logit(np.average(bot, weights=weight))), 4)
    return BotModel(typical, list(feature), list(threshold), list(leaf), intercept, cut=1.0)


def _as_heap(tree: Any) -> tuple[list[int], list[float], list[float]]:
    """A scikit-learn tree made complete: a branch that ends early repeats its leaf on both sides."""
    nodes = [0]
    for place in range(2**DEPTH - 1):
        node = nodes[place]
        nodes += [node, node] if tree.children_left[node] < 0 else [tree.children_left[node], tree.children_right[node]]
    inner, leaves = nodes[: 2**DEPTH - 1], nodes[2**DEPTH - 1 :]
    values = LEARNING_RATE * tree.value[leaves, 0, 0]
    return tree.feature[inner].clip(0).tolist(), tree.threshold[inner].round(4).tolist(), values.round(4).tolist()
