"""How well the ratings of sources are recovered when they are withheld, in five folds."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import polars as pl

from credlens.evaluation.accounts.measures import STRICT_CUT, auc, folds_by_rating, mean_error, out_of_fold
from credlens.evaluation.report import Cell, Table
from credlens.progress import Progress, unwatched
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.accounts.score import seeds_of, views_of
from credlens.scoring.accounts.sources import inferred_ratings, source_cocred
from credlens.scoring.activity import Activity, Floats, Mask
from credlens.scoring.networks.graphs import Networks, ratio, unweighted


def evaluate(
    activity: Activity, shares: pl.DataFrame, options: NetworkOptions | None = None, progress: Progress = unwatched
) -> list[Table]:
    """One platform. A withheld rating is gone from the accounts' labels too."""
    options = options or NetworkOptions()
    networks = Networks.of(activity, shares)
    tested = np.isfinite(networks.ratings) & (networks.links.sum(axis=0) >= options.min_source_shares)
    if not tested.any():
        note = f"No rated source was shared {options.min_source_shares} times or more."
        return [Table("Withheld sources", [], {"low": 0, "high": 0}, [note])]
    folds = folds_by_rating(np.where(tested, networks.ratings, np.nan), options.seed)

    def withheld(method: Callable[[Networks], Floats]) -> Floats:
        return out_of_fold(folds, lambda fold: method(networks.hiding_ratings(fold))).compress(tested)

    progress("Inferring withheld sources", None)
    ratings = {
        "credlens score": withheld(partial(inferred_ratings, seed=options.seed)),
        "Mean of the sharers": withheld(_sharers_mean),
    }
    truth = networks.ratings[tested]
    notes = [
        f"Rated sources shared {options.min_source_shares} times or more. One without a score counts as the median."
    ]
    tables = []
    for cut in dict.fromkeys([STRICT_CUT, options.label_cut]):
        low = truth < cut
        rows = [_row(name, low, -values, mean_error(truth, values)) for name, values in ratings.items()]
        rows.append(_row("CoCred", low, withheld(partial(_cocred, options=replace(options, label_cut=cut))), None))
        classes = {"low": int(low.sum()), "high": int((~low).sum())}
        too_few = ["A figure needs two low sources and two high ones."] if min(classes.values()) < 2 else []
        tables.append(Table(f"Withheld sources: low is under {cut:g}", rows, classes, notes + too_few))
    return tables


def _cocred(networks: Networks, options: NetworkOptions) -> Floats:
    return source_cocred(views_of(networks, options), seeds_of(networks, options))


def _sharers_mean(networks: Networks) -> Floats:
    sharers = unweighted(networks.links).T
    return ratio(sharers @ np.nan_to_num(networks.mean_rating), sharers @ (networks.rated_links > 0), np.nan)


def _row(name: str, low: Mask, suspicion: Floats, error: Cell) -> dict[str, Cell]:
    scored = int(np.isfinite(suspicion).sum())
    return {"method": name, "scored": scored, "roc_auc": auc(low, suspicion), "mean_error": error}
