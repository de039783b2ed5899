"""One platform's account scores and inferred source scores."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from credlens.scoring.accounts.conduct import Estimate, from_history, from_reshares
from credlens.scoring.accounts.facts import commonest_sources, link_tallies, reshare_facts
from credlens.scoring.accounts.options import NetworkOptions
from credlens.scoring.accounts.prior import network_prior
from credlens.scoring.accounts.sources import unrated_sources
from credlens.scoring.activity import Activity
from credlens.scoring.networks.graphs import Networks
from credlens.scoring.networks.labels import Seeds
from credlens.scoring.networks.methods import METHODS, Method, Views
from credlens.scoring.own_links import score_links

METHOD_COLUMNS = tuple(method.column for method in METHODS)


@dataclass(frozen=True)
class AccountScores:
    accounts: pl.DataFrame
    """A row for each of the activity's accounts, in its order:

    - account_id, score, level
    - METHOD_COLUMNS: each method's own score, null outside its network. Many are shares of 1: do not round them.
    - links_rated, links_low, links_high, links_mean, links_top: null without a rated link
    - reshares_accounts: how many accounts it reshared. Of those, reshares_rated have a rated link, and reshares_low and
      reshares_high mostly link to low-rated and to well-rated sites; reshares_top_low and reshares_top_high name a few.
    - reshared_by: how many accounts reshared it
    - prior, prior_weight, conduct, conduct_weight: what `own_links.standing_of` needs besides the link tallies
    """
    sources: pl.DataFrame
    """A row for each unrated domain: domain, score, level (always `unknown`), inferred (it has a score), cocred,
    shares, accounts (its sharers), and of those sharers_rated, sharers_low and sharers_high, counted as above."""
    notes: list[str]


def score_accounts(
    activity: Activity,
    shares: pl.DataFrame,
    history: pl.DataFrame | None = None,
    options: NetworkOptions | None = None,
) -> AccountScores:
    """`shares` has a row (account_id, domain, rating) for each shared link, and `history` a row (account_id,
    stories_fake, stories_real, senad) for any account."""
    options = options or NetworkOptions()
    networks = Networks.of(activity, shares)
    views, seeds = views_of(networks, options), seeds_of(networks, options)
    methods = {method.column: method.scores(views, seeds) for method in chosen_methods(options)}
    skipped = np.full(networks.n_accounts, np.nan)
    accounts = (
        activity.account_ids.to_frame()
        .hstack([*link_tallies(networks), commonest_sources(networks)])
        .hstack(reshare_facts(networks, activity.account_ids))
        .hstack(beyond_links(networks, *from_history(activity.account_ids, history), options.seed))
        .hstack([pl.Series(name, methods.get(name, skipped), nan_to_null=True) for name in METHOD_COLUMNS])
    )
    return AccountScores(score_links(accounts), unrated_sources(views, seeds), _notes(views, seeds))


def chosen_methods(options: NetworkOptions) -> list[Method]:
    return [method for method in METHODS if options.node2vec or not method.is_node2vec]


def views_of(networks: Networks, options: NetworkOptions) -> Views:
    return Views(networks, options.min_account_links, options.min_source_shares, options.seed)


def seeds_of(networks: Networks, options: NetworkOptions) -> Seeds:
    return Seeds.of(networks, options.label_cut, options.label_confidence, options.label_links)


def beyond_links(networks: Networks, stories: Estimate, senad: Estimate, seed: int) -> pl.DataFrame:
    """Each account's prior and conduct, with their weights; null where nothing is known."""
    reshares = from_reshares(networks)
    estimates = {
        "prior": network_prior(networks, seed).pooled(stories).pooled(senad),
        # Resharing a story is often resharing an account too, so the two weights are not added.
        "conduct": Estimate(reshares.pooled(stories).rating, np.maximum(reshares.weight, stories.weight)),
    }
    return pl.DataFrame(
        [
            pl.Series(name + suffix, np.where(estimate.weight > 0, values.round(4), np.nan), nan_to_null=True)
            for name, estimate in estimates.items()
            for suffix, values in (("", estimate.rating), ("_weight", estimate.weight))
        ]
    )


def _notes(views: Views, seeds: Seeds) -> list[str]:
    if not views.networks.rated_links.any():
        return ["No account shared a rated link, so the sharing networks say nothing of accounts or sources."]
    notes = []
    for name, view in (("reshare", views.trust), ("account–source", views.links)):
        inside = seeds.within(view.members)
        if not view.members.any():
            notes.append(f"The {name} network is empty, so its methods were skipped.")
        elif not inside.has_both:
            lacking = "high" if inside.low.any() else "low" if inside.high.any() else "low or high"
            notes.append(
                f"No account in the {name} network is labelled {lacking}: methods that need both were skipped."
            )
    return notes
