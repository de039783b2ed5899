import networkx as nx
import numpy as np
import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.senad.base import ProfileClusters, profile_features
from credlens.scoring.senad.coreness import core_numbers, coreness
from credlens.scoring.senad.engagements import Engagements
from tests.scoring.stories.cascades import DAY, activity_of, cascade

KINDS = {"new": (10, 5, False), "usual": (900, 400, False), "famous": (4000, 900_000, True)}


def profiles():
    rows = [
        (f"{kind}{n}", -(days + n) * DAY, 0.0, followers + n, 300, followers, verified)
        for kind, (days, followers, verified) in KINDS.items()
        for n in range(10)
    ]
    columns = ["account_id", "created_at", "observed_at", "followers", "following", "posts", "verified"]
    return pl.DataFrame(rows, schema=columns, orient="row")


def leans(labels):
    rows = [row for kind in KINDS for row in cascade(kind, [f"{kind}{n}" for n in range(10)] + ["faceless"])]
    activity = activity_of(rows, labels, accounts=profiles())
    lean = ProfileClusters.of(activity).lean(Engagements.of(activity), activity.label)
    return dict(zip(activity.account_ids, lean, strict=True))


def test_without_labels_old_verified_followed_profiles_start_highest():
    lean = leans({})
    assert lean["famous3"] > lean["usual3"] > lean["new3"]
    assert lean["faceless"] == 0


def test_labels_name_the_clusters_where_there_are_any():
    lean = leans({"famous": "fake", "new": "real"})
    assert lean["new3"] > 0 > lean["famous3"]


def test_a_missing_feature_is_missing_and_not_zero():
    features = profile_features(activity_of([], accounts=profiles()))
    assert features.width == 11
    assert features["likes"].is_null().all()
    assert features["has_description"].is_null().all()


def test_identical_profiles_are_not_clustered():
    accounts = pl.DataFrame({"account_id": list("abcde"), "followers": 5})
    assert ProfileClusters.of(activity_of([], accounts=accounts)) is None


def test_coreness_comes_from_follows_or_else_from_interactions():
    rows = cascade("s", "abc")
    triangle = pl.DataFrame({"follower_id": list("abc"), "followed_id": list("bca")})
    assert coreness(activity_of(rows)).tolist() == [1, 1, 1]
    assert coreness(activity_of(rows, follows=triangle)).tolist() == [2, 2, 2]


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 11), st.integers(0, 11)), max_size=60))
def test_core_numbers_match_networkx(edges):
    graph = nx.empty_graph(12)
    graph.add_edges_from((a, b) for a, b in edges if a != b)
    source, target = np.array(edges, dtype=np.int32).reshape(-1, 2).T
    assert dict(enumerate(core_numbers(source, target, 12))) == nx.core_number(graph)
