"""How well the sharing networks tell low accounts from high ones, in five folds."""

from collections.abc import Callable
from functools import partial

import numpy as np
import polars as pl
from scipy.sparse import triu

from credlens.evaluation.accounts.levels import level_tables
from credlens.evaluation.accounts.measures import STRICT_CUT, Folds, auc, f1, folds_by_rating, out_of_fold
from credlens.evaluation.report import Cell, Table
from credlens.progress import Progress, unwatched
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.accounts.prior import network_prior
from credlens.scoring.accounts.score import chosen_methods, seeds_of, views_of
from credlens.scoring.activity import Activity, Floats, Mask
from credlens.scoring.networks.graphs import Networks, ratio, unweighted
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import COCRED_PRINTED, Method, View, Views

LINKS_FOR_A_LABEL = (1, 5)
SPREADING_STEPS = 30


def evaluate(
    activity: Activity, shares: pl.DataFrame, options: NetworkOptions | None = None, progress: Progress = unwatched
) -> list[Table]:
    """One platform. The two node2vec methods are measured where `options` turns them on."""
    options = options or NetworkOptions()
    networks = Networks.of(activity, shares)
    if not networks.rated_links.any():
        return [Table("Accounts", [], {"low": 0, "high": 0}, ["No account shared a rated link, so none has a label."])]
    views, seeds = views_of(networks, options), seeds_of(networks, options)
    folds = folds_by_rating(networks.mean_rating, options.seed)

    methods = [*chosen_methods(options), COCRED_PRINTED]
    suspicion = {}
    for done, method in enumerate(methods):
        progress(f"Measuring {method.title}", done / (len(methods) + 2))
        suspicion[method] = out_of_fold(folds, partial(_held_out, method, views, seeds))
    progress("Measuring with links hidden", len(methods) / (len(methods) + 2))
    blind = {
        "credlens score": _hidden(partial(_score_without_links, seed=options.seed), networks, folds),
        "Mean of the neighbours": _hidden(_neighbours_mean, networks, folds),
        "Mean of the neighbours, iterated": _hidden(_spread_mean, networks, folds),
    }
    progress("Measuring the levels", (len(methods) + 1) / (len(methods) + 2))
    # The reshare methods never see a tested account's links, so hiding those changes nothing for them.
    by_reshares = {method.title: scores for method, scores in suspicion.items() if not method.reads_links}
    return [
        _homophily(views),
        _as_in_the_paper(suspicion, views, seeds, folds, options),
        _links_hidden(blind | by_reshares, networks, seeds, folds, options),
        *(_at_the_strict_cut(blind, networks, links) for links in LINKS_FOR_A_LABEL),
        *level_tables(networks, folds, options.seed),
    ]


def _held_out(method: Method, views: Views, seeds: Seeds, tested: Mask) -> Floats:
    return method.suspicion(views, seeds.holding_out(tested))


def _hidden(rate: Callable[[Networks], Floats], networks: Networks, folds: Folds) -> Floats:
    return -out_of_fold(folds, lambda tested: rate(networks.hiding_links(tested)))


def _score_without_links(networks: Networks, seed: int) -> Floats:
    prior = network_prior(networks, seed)
    return np.where(prior.weight > 0, prior.rating, np.nan)


def _neighbours_mean(networks: Networks) -> Floats:
    neighbours = unweighted(networks.trust + networks.reshare)
    return ratio(neighbours @ np.nan_to_num(networks.mean_rating), neighbours @ (networks.rated_links > 0), np.nan)


def _spread_mean(networks: Networks) -> Floats:
    """Accounts with rated links keep their mean, and all others repeatedly take that of their neighbours."""
    neighbours, known = networks.trust + networks.reshare, networks.rated_links > 0
    if not known.any():
        return networks.mean_rating
    strength, overall = neighbours.sum(axis=1), float(networks.mean_rating[known].mean())
    ratings = np.where(known, networks.mean_rating, overall)
    for _ in range(SPREADING_STEPS):
        ratings = np.where(known, ratings, ratio(neighbours @ ratings, strength, overall))
    return ratings


def _homophily(views: Views) -> Table:
    rows: list[dict[str, Cell]] = [
        {
            "network": name,
            "accounts": int(view.members.sum()),
            "edges": view.data.nnz // 2,
            "assortativity": _assortativity(view, views.networks.mean_rating),
        }
        for name, view in (("reshare", views.reshare), ("co-share", views.coshare))
    ]
    notes = ["Assortativity is the correlation of the mean ratings at the two ends of an edge."]
    return Table("Homophily", rows, notes=notes)


def _assortativity(view: View, ratings: Floats) -> float | None:
    edges = triu(view.data).tocoo()
    ends = ratings[view.members][np.array([edges.row, edges.col])]
    ends = ends[:, np.isfinite(ends).all(axis=0)]
    if not ends.size or np.ptp(ends) < 1e-6:
        return None
    return float(np.corrcoef(ends.ravel(), ends[::-1].ravel())[0, 1])


def _as_in_the_paper(
    suspicion: dict[Method, Floats], views: Views, seeds: Seeds, folds: Folds, options: NetworkOptions
) -> Table:
    rows = [
        _row(method.title, scores, seeds, folds, views.links.members if method.reads_links else views.trust.members)
        for method, scores in suspicion.items()
    ]
    notes = [
        _labelling(options),
        "Each method is measured on the labelled accounts of its own network.",
        "The account–source and co-share methods read the links that the labels come from, which flatters them.",
    ]
    if not options.node2vec:
        notes.append("The two node2vec methods are off.")
    title = "Accounts, links visible: ROC AUC and F1, as in the paper's Tables 4 and 5"
    return Table(title, rows, _classes(seeds, seeds.known), notes + _too_few(seeds, seeds.known))


def _links_hidden(
    suspicion: dict[str, Floats], networks: Networks, seeds: Seeds, folds: Folds, options: NetworkOptions
) -> Table:
    members = networks.in_reshares
    rows = [_row(name, scores, seeds, folds, members) for name, scores in suspicion.items()]
    notes = [
        _labelling(options),
        "Only accounts with a reshare edge. The account–source and co-share methods cannot score one without links.",
    ]
    return Table("Accounts, links hidden", rows, _classes(seeds, members), notes + _too_few(seeds, members))


def _at_the_strict_cut(suspicion: dict[str, Floats], networks: Networks, least_links: int) -> Table:
    seeds = Seeds.of(networks, STRICT_CUT, least_links=least_links)
    tested = seeds.known & networks.in_reshares
    rows: list[dict[str, Cell]] = [
        {"method": name, "roc_auc": auc(seeds.low[tested], scores[tested])} for name, scores in suspicion.items()
    ]
    title = f"Accounts, links hidden: low is under {STRICT_CUT:g}, over {least_links} or more rated links"
    return Table(title, rows, _classes(seeds, tested), _too_few(seeds, tested))


def _row(name: str, suspicion: Floats, seeds: Seeds, folds: Folds, members: Mask) -> dict[str, Cell]:
    tested = seeds.known & members
    low, suspicion = seeds.low[tested], suspicion[tested]
    measures = {"roc_auc": auc(low, suspicion), "f1": f1(low, suspicion, folds[tested])}
    return {"method": name, **_classes(seeds, members), **measures}


def _classes(seeds: Seeds, members: Mask) -> dict[str, int]:
    return {"low": int(seeds.low[members].sum()), "high": int(seeds.high[members].sum())}


def _too_few(seeds: Seeds, members: Mask) -> list[str]:
    return ["A figure needs two low accounts and two high ones."] if min(_classes(seeds, members).values()) < 2 else []


def _labelling(options: NetworkOptions) -> str:
    return (
        f"Low is a mean rating under {options.label_cut:g}, over {options.label_links} or more rated links, "
        f"with a label confidence of at least {options.label_confidence:g}."
    )
