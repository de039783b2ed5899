import networkx as nx
import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.scoring.senad.engagements import Engagements
from credlens.scoring.stories.structure import pace, structure
from tests.scoring.stories.cascades import activity_of, cascade


def features(rows, bots=None):
    activity = activity_of(rows)
    bot_score = np.array([(bots or {}).get(name, np.nan) for name in activity.account_ids])
    return structure(activity, Engagements.of(activity), bot_score).row(0)


def test_the_nine_features_of_a_worked_example():
    rows = [
        ("1", "a", 0.0, "post", None, "s"),
        ("2", "b", 1.0, "post", None, "s"),
        ("3", "c", 2.0, "reshare", "1", "s"),
        ("4", "d", 3.0, "reshare", "3", "s"),
        ("5", "e", 4.0, "reshare", "3", "s"),
        ("6", "a", 5.0, "reply", "2", "s"),
    ]
    assert features(rows, {"a": 0.9, "c": 0.9, "d": 0.1}) == (3, 5, 2, 2, 2, 1, 0.5, 1, 0.5)


def test_pace_ignores_the_date():
    activity = activity_of(cascade("old", "abcd") + cascade("new", "abcd", start=1e9))
    old, new = pace(activity, Engagements.of(activity))
    assert old.tolist() == new.tolist()


@settings(max_examples=30)
@given(st.lists(st.integers(0, 100), min_size=1, max_size=20))
def test_depth_and_width_match_networkx(choices):
    tree = nx.DiGraph([(choice % child, child) for child, choice in enumerate(choices, 1)])
    rows = [("0", "a0", 0.0, "post", None, "s")]
    rows += [(str(child), f"a{child}", float(child), "reshare", str(parent), None) for parent, child in tree.edges]
    widest = max(degree for _, degree in tree.out_degree)
    assert features(rows)[:3] == (nx.dag_longest_path_length(tree) + 1, len(tree), widest)
