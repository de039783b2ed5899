import codecs
import gzip
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.ingest import formats
from credlens.ingest.source import Source
from tests.platforms import post_view, status
from tests.shared_data import SHARED, needs_shared

TWEET = {
    "id_str": "1",
    "full_text": "hello",
    "created_at": "Wed Oct 10 20:19:24 +0000 2018",
    "user": {"id_str": "9", "screen_name": "Ann"},
}
REPLIES = {
    "x": [{**TWEET, "id_str": "2", "user": {"id_str": "8", "screen_name": "Bob"}, "retweeted_status": TWEET}],
    "bluesky": {"feed": [{"post": post_view(1)}]},
    "mastodon": [status(1)],
    "reddit": {
        "kind": "Listing",
        "data": {"children": [{"kind": "t3", "data": {"name": "t3_a", "author": "Ann", "title": "hello"}}]},
    },
}
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=4,
)


def records(path):
    return [record for batch in formats.read(Source(path)) for record in batch.records]


def places(value):
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield value, key
        yield from places(inner)


@pytest.mark.parametrize("platform", REPLIES)
def test_a_reply_is_known_by_its_content_however_it_was_saved(product, platform):
    text = json.dumps(REPLIES[platform], indent=1)
    clean = records(product.file("clean", text))
    assert {record.platform for record in clean} == {platform}
    for saved in (
        gzip.compress(text.encode()),
        codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        text.encode("utf-16"),
    ):
        assert records(product.file("saved.txt", saved)) == clean


def test_a_retweet_names_its_parent_and_a_numeric_id_reaches_the_handle(product):
    product.load(REPLIES["x"])
    assert [(row["post_id"], row["account_id"], row["kind"], row["parent_id"]) for row in product.rows("posts")] == [
        ("1", "ann", "post", None),
        ("2", "bob", "reshare", "1"),
    ]
    assert product.account("9")["page"] == "/accounts/x/ann"


@pytest.mark.parametrize("likes", [4, 4.0, "4"])
def test_a_count_survives_being_saved_again(product, likes):
    assert records(product.file("reply.json", [status(1) | {"favourites_count": likes}]))[-1].likes == 4


def test_a_broken_reply_is_named_as_broken_json(product):
    assert "line 1: not valid JSON" in product.attempt("import", product.file("reply.json", '{"feed": [],}')).err


@settings(max_examples=150)
@given(st.sampled_from(list(REPLIES)), st.integers(0, 999), JSON)
def test_any_value_in_any_field_is_read_or_named(product, platform, place, value):
    reply = json.loads(json.dumps(REPLIES[platform]))
    spots = list(places(reply))
    holder, key = spots[place % len(spots)]
    holder[key] = value
    try:
        assert {record.platform for record in records(product.file("odd.json", reply))} <= {platform}
    except BadInputError as error:
        assert str(error)


@needs_shared
@pytest.mark.parametrize(
    "folder",
    [
        "payloads/x",
        "payloads/bluesky",
        "payloads/mastodon",
        "payloads/reddit",
        "cascades/fakenewsnet-native",
        "text/feeds",
    ],
)
def test_real_files_import_and_importing_them_again_changes_nothing(product, folder):
    first, again = (product.run("import", SHARED / folder) for _ in range(2))
    assert "left out" not in first.err
    assert len(product.rows("posts") or product.rows("texts")) >= 10
    assert all(": 0 new " in line for line in again.out.splitlines())
