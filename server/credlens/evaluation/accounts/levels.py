"""How often the level and score that an account is shown with hold on links that they were not computed from."""

from dataclasses import replace

import numpy as np
import polars as pl

from credlens.evaluation.accounts.measures import Folds, mean_error, out_of_fold
from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table
from credlens.records import HIGH_FROM, LOW_UNDER
from credlens.scoring.accounts.conduct import Estimate, from_reshares
from credlens.scoring.accounts.facts import link_tallies
from credlens.scoring.accounts.score import beyond_links
from credlens.scoring.activity import Floats
from credlens.scoring.networks.graphs import Networks, reweighted
from credlens.scoring.own_links import score_links


def level_tables(networks: Networks, folds: Folds, seed: int) -> list[Table]:
    """Each link is held out with a chance of one half."""
    kept = np.random.default_rng(seed).binomial(networks.links.data.astype(np.int64), 0.5).astype(np.float64)
    seen, held_out = (_with_links(networks, times) for times in (kept, networks.links.data - kept))
    nothing = Estimate(np.zeros(networks.n_accounts), np.zeros(networks.n_accounts))
    links = link_tallies(seen)
    shown = score_links(links.hstack(beyond_links(seen, nothing, nothing, seed)))
    conduct = {
        "conduct": out_of_fold(folds, lambda tested: from_reshares(networks.hiding_links(tested)).rating),
        "conduct_weight": out_of_fold(folds, lambda tested: from_reshares(networks.hiding_links(tested)).weight),
    }
    levels = [
        *_level_rows("links and reshares", shown, held_out.mean_rating),
        *_level_rows("links alone", score_links(links), held_out.mean_rating),
        *_level_rows("reshares alone", score_links(pl.DataFrame(conduct)), networks.mean_rating),
    ]
    leak = "A held-out link that came by a reshare leaves its reshare edge behind; `links alone` is free of that."
    return [Table("Levels, on held-out links", levels, notes=[leak]), _errors(shown, seen, held_out)]


def _with_links(networks: Networks, times: Floats) -> Networks:
    links = reweighted(networks.links, times).copy()
    links.eliminate_zeros()
    return replace(networks, links=links)


def _level_rows(evidence: str, standings: pl.DataFrame, truth: Floats) -> list[dict[str, Cell]]:
    bands = {"low": truth < LOW_UNDER, "mixed": (truth >= LOW_UNDER) & (truth < HIGH_FROM), "high": truth >= HIGH_FROM}
    shown = {level: (standings["level"] == level).to_numpy() & np.isfinite(truth) for level in bands}
    rows: list[dict[str, Cell]] = []
    for level, accounts in shown.items():
        total = int(accounts.sum())
        were = {f"were_{name}": share(int((accounts & band).sum()), total) for name, band in bands.items()}
        rows.append({"evidence": evidence, "shown": level, "accounts": total, **were})
    return rows


def _errors(shown: pl.DataFrame, seen: Networks, held_out: Networks) -> Table:
    both = (seen.rated_links > 0) & (held_out.rated_links > 0)
    own = seen.mean_rating[both]
    estimates = {
        "credlens score": shown["score"].to_numpy()[both],
        "Mean of the own links": own,
        "Mean of all accounts": np.full(len(own), own.sum() / max(len(own), 1)),
    }
    rows: list[dict[str, Cell]] = [
        {"method": name, "mean_error": mean_error(held_out.mean_rating[both], values)}
        for name, values in estimates.items()
    ]
    return Table("Scores, against the mean rating of held-out links", rows, {"accounts": int(both.sum())})
