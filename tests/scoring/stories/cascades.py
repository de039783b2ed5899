"""Small activities for the tests of stories, SENAD and communities."""

import numpy as np
import polars as pl
from hypothesis import strategies as st

from credlens.scoring.activity import Activity

POSTS = {
    "post_id": pl.String,
    "account_id": pl.String,
    "created_at": pl.Float64,
    "kind": pl.String,
    "parent_id": pl.String,
    "story_id": pl.String,
}
DAY = 86_400.0


def activity_of(rows, labels=None, titles=None, events=None, **frames):
    """Rows follow POSTS; labels, titles and events are keyed by story."""
    columns = {"label": labels or {}, "title": titles or {}, "event": events or {}}
    ids = list(dict.fromkeys(story for column in columns.values() for story in column))
    stories = pl.DataFrame({"story_id": ids, **{name: [by.get(i) for i in ids] for name, by in columns.items()}})
    return Activity.from_frames(pl.DataFrame(rows, schema=POSTS, orient="row"), stories=stories, **frames)


def cascade(story, accounts, start=0.0, gap=60.0, kind="reshare"):
    """The first account posts, and the others engage with that post one after another."""
    first, *others = accounts
    rows = [(f"{story}/0", first, start, "post", None, story)]
    return rows + [(f"{story}/{n}", who, start + n * gap, kind, f"{story}/0", story) for n, who in enumerate(others, 1)]


def two_camps(n_stories=160, seed=0):
    """Rows, labels and titles of a world in which fake and real stories have their own sharers and words."""
    random = np.random.default_rng(seed)
    words = {
        "fake": ["miracle", "secret", "hoax", "shocking", "banned", "exposed", "aliens", "cure", "plot", "hidden"],
        "real": ["council", "budget", "report", "quarter", "transit", "school", "vote", "rain", "league", "court"],
    }
    rows, labels, titles = [], {}, {}
    for number in range(n_stories):
        story, label = f"s{number}", ("fake", "real")[number % 2]
        accounts = [f"{label}{n}" for n in random.choice(60, 10, replace=False)]
        accounts += [f"anyone{n}" for n in random.choice(200, 4, replace=False)]
        rows += cascade(story, random.permutation(accounts).tolist(), number * DAY, random.uniform(30, 900))
        labels[story], titles[story] = label, " ".join(random.choice(words[label], 4, replace=False))
    return rows, labels, titles


def some(prefix, count):
    return st.integers(0, count - 1).map(lambda number: f"{prefix}{number}")


# Repeated ids, cycles, absent parents, missing times and authors who answer themselves all turn up here.
tangled_posts = st.lists(
    st.tuples(
        some("p", 30),
        some("a", 6),
        st.none() | st.sampled_from([0.0, 1.0, 60.0, 4000.0, 1e9, -1e9]),
        st.sampled_from(["post", "reshare", "reply", "like", None]),
        st.none() | some("p", 32),
        st.none() | some("s", 5),
    ),
    max_size=30,
)


def assert_finite(*frames):
    for frame in frames:
        for column in frame.select(pl.selectors.float()):
            assert column.drop_nulls().is_finite().all(), column.name
