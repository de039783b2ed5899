"""The base authenticity of an account, from k-means on its profile (SENAD, section 3.1.4)."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import polars as pl

from credlens.scoring.activity import FAKE, UNLABELLED, Activity, Codes, Floats, Labels
from credlens.scoring.bots.profiles import age_in_days, observed_profiles
from credlens.scoring.senad.coreness import coreness
from credlens.scoring.senad.engagements import Engagements

CLUSTERS = 3
FIT_SAMPLE = 20_000  # Three centres settle long before this many profiles.
PRIOR_ENGAGEMENTS = 10  # Keeps a cluster with few engagements from being named by chance.


def profile_features(activity: Activity, with_coreness: bool = True) -> pl.DataFrame:
    """The paper's eleven features, counts on a log scale, a row for each of `activity.profiles`."""
    profiles = observed_profiles(activity)
    cores = coreness(activity)[profiles["account"].to_numpy()] if with_coreness else np.full(len(profiles), np.nan)
    counts = {name: pl.col(name).clip(0).log1p() for name in ("followers", "following", "likes", "posts")}
    return profiles.select(
        age=age_in_days().log1p(),
        following_ratio=counts["following"] - counts["followers"],
        verified="verified",
        coreness=pl.Series(np.log1p(cores), nan_to_null=True),
        handle_length=pl.col("handle").str.len_chars(),
        protected="protected",
        # An empty description is a fact only where the rest of the profile's text is known.
        has_description=pl.when(pl.col("name").is_not_null()).then(pl.col("description").fill_null("") != ""),
        name_length=pl.col("name").str.len_chars(),
        likes=counts["likes"],
        following=counts["following"],
        posts=counts["posts"],
    ).cast(pl.Float32)


@dataclass(frozen=True, eq=False)
class ProfileClusters:
    """Three clusters of profiles, not yet named."""

    cluster: Codes  # For every account; CLUSTERS where it has no profile.
    distance: Floats  # Profiles by clusters, in the order of the accounts.
    standing: Floats  # How old, verified and followed each cluster is.

    @classmethod
    def of(cls, activity: Activity, with_coreness: bool = True) -> Self | None:
        """None where there are too few distinct profiles to cluster."""
        if len(activity.profiles) < CLUSTERS:
            return None
        features = profile_features(activity, with_coreness)
        scaled = features.select(((pl.all() - pl.all().mean()) / pl.all().std()).fill_nan(None))
        # A missing feature sits at the mean while centres are fitted, and is left out of every distance.
        sample = scaled.sample(min(FIT_SAMPLE, len(scaled)), seed=0).fill_null(0)
        if sample.n_unique() < CLUSTERS:
            return None
        centres = _centres(sample.to_numpy())
        points = scaled.to_numpy()
        known = np.maximum((~np.isnan(points)).sum(axis=1), 1)
        distance = np.column_stack([np.sqrt(np.nansum((points - centre) ** 2, axis=1) / known) for centre in centres])
        cluster = np.full(activity.n_accounts, CLUSTERS, dtype=np.int32)
        cluster[activity.profiles["account"].to_numpy()] = distance.argmin(axis=1)
        centre = dict(zip(features.columns, centres.T, strict=True))
        return cls(cluster, distance, centre["age"] + centre["verified"] - centre["following_ratio"])

    def lean(self, joins: Engagements, label: Labels) -> Floats:
        """How far each profile leans to the real cluster (up to about 1) or the fake one; 0 without a profile."""
        fake, ambiguous, real = np.lexsort((self.standing, -self._fake_share(joins, label)))
        profiled = self.cluster != CLUSTERS
        cluster, to_fake, to_real = self.cluster[profiled], self.distance[:, fake], self.distance[:, real]
        between = (to_fake - to_real) / np.maximum(to_fake + to_real, 1e-9)
        own = np.select([cluster == ambiguous, cluster == real], [between, 1 / (1 + to_real)], -1 / (1 + to_fake))
        lean = np.zeros(len(self.cluster))
        lean[profiled] = own - own.mean()  # Centred, so that merely having a profile says nothing.
        return lean

    def _fake_share(self, joins: Engagements, label: Labels) -> Floats:
        outcome = label[joins.story]
        cluster = self.cluster[joins.account]
        seen = np.bincount(cluster[outcome != UNLABELLED], minlength=CLUSTERS)[:CLUSTERS]
        fakes = np.bincount(cluster[outcome == FAKE], minlength=CLUSTERS)[:CLUSTERS]
        overall = fakes.sum() / max(seen.sum(), 1)
        return np.asarray((fakes + PRIOR_ENGAGEMENTS * overall) / (seen + PRIOR_ENGAGEMENTS))


def _centres(points: Floats) -> Floats:
    from sklearn.cluster import KMeans

    return np.asarray(KMeans(CLUSTERS, n_init=3, random_state=0).fit(points).cluster_centers_)
