"""Other tools' files and the platforms' own exports, as they are downloaded."""

import codecs
import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.ingest import formats, json_values
from credlens.ingest.formats import reddit
from credlens.jobs.importing import import_files
from credlens.jobs.work import Work
from credlens.settings import load_settings
from tests.ingest import samples
from tests.ingest.samples import BAD, NOON, SECRET, TOOLS, zipped
from tests.ingest.test_saved_replies import JSON, places, records
from tests.product import RATINGS
from tests.shared_data import SHARED, needs_shared

CLAIM = "The ferry tracks every phone"
REVIEW = {"@context": "https://schema.org", "@type": "ClaimReview", "reviewRating": {"alternateName": "False"}}
CANONICAL = '<link rel="canonical" href="https://check.example/ferry">'
PAGES = {
    "a Claim": json.dumps(REVIEW | {"url": "https://check.example/ferry", "claimReviewed": {"text": CLAIM}}),
    "a relative address": f'<html>{CANONICAL}<script type="application/ld+json">'
    f"{json.dumps(REVIEW | {'url': '/ferry', 'claimReviewed': CLAIM})}</script>",
    "microdata": '<!-- saved from url=(0027)https://check.example/ferry --><div itemscope itemtype="http://schema.org/'
    'ClaimReview"><div itemprop="itemReviewed" itemscope><a itemprop="url" href="https://bad.example">Post</a></div>'
    '<p itemprop="claimReviewed">The ferry <b>tracks</b><br>every phone</p><p itemprop="reviewRating" itemscope>'
    '<meta itemprop="alternateName" content="False"></div>',
}


def posts(product):
    rows = [
        tuple(row[name] for name in ("post_id", "account_id", "kind", "parent_id", "urls"))
        for row in product.rows("posts")
    ]
    return [tuple(value and re.sub(r":[0-9a-f]{12}$", ":HASH", value) for value in row) for row in rows]


@pytest.mark.parametrize("tool", TOOLS)
def test_a_tools_files_give_their_public_posts_and_nothing_private(product, tool):
    files, platform, expected = TOOLS[tool]
    for name, content in files.items():
        product.file(f"download/{name}", content)
    result = product.run("import", product.folder / "download")
    assert posts(product) == expected
    assert {row["platform"] for row in product.rows("posts")} == {platform}
    assert {row["created_at"] for row in product.rows("posts")} - {None} == {NOON}
    assert "left out" not in result.err
    assert "passed over" not in result.err

    # The same, zipped and saved again on Windows, adds nothing.
    saved = {
        f"export\\{name}": codecs.BOM_UTF8 + content.replace("\r", "").replace("\n", "\r\n").encode()
        for name, content in files.items()
        if isinstance(content, str)
    }
    assert all(re.search(": 0 new .* 0 updated", line) for line in product.load(zipped(saved)).out.splitlines())
    assert not [file for file in (product.folder / "home").iterdir() if SECRET.encode() in file.read_bytes()]


def test_a_content_warning_is_part_of_the_text(product):
    assert records(product.file("a", [samples.toot(1, "<p>Pass it on</p>", spoiler_text=CLAIM)]))[-1].text == (
        f"{CLAIM}\nPass it on"
    )


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"tweets.js": samples.X_ARCHIVE["data/tweet.js"]}, "put its account.js beside"),
        (
            samples.X_ARCHIVE
            | {"data/protected-history.js": samples.archived("history", {"protectedHistory": {"action": "Protect"}})},
            "the account is protected",
        ),
        (
            {"result.json": json.dumps(samples.chat("personal_chat", 4, SECRET))},
            "not public, or hold nothing to store: 1",
        ),
        ({"result.json": json.dumps(samples.TELEGRAM)[:-30]}, "cut short"),
        ({"a": samples.lines(samples.zeeschuimer({"id": "1", "text": "Hi"}, "linkedin.com"))}, "file of linkedin.com"),
        ({"a": '{"orderedItems": [{"a":' + "[" * 50_000}, "nested too deeply"),
        ({"a": "<html><p>Nothing here"}, "ClaimReview markup is absent"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_export_that_cannot_be_stored_names_the_cause(product, files, cause):
    result = product.attempt("import", product.file("export.zip", zipped(files)))
    assert (result.code, product.rows("posts"), product.rows("accounts")) == (1, [], [])
    assert cause in result.err


@pytest.mark.parametrize("tool", ["Telegram", "mastodon-archive", "Mastodon's export"])
def test_a_document_of_many_posts_is_not_held_to_the_limit_of_one_value(product, monkeypatch, tool):
    files, _, expected = TOOLS[tool]
    monkeypatch.setattr(json_values, "MAX_VALUE_CHARACTERS", 20_000)
    monkeypatch.setattr(json_values, "_BLOCK", 1000)
    document = json.loads(next(iter(files.values()))) | {"padding": ["a" * 100] * 1000}
    product.load(document)
    assert posts(product) == expected


@pytest.mark.parametrize("page", PAGES)
def test_a_fact_check_is_read_from_any_markup(product, page):
    assert [(one.url, one.claim, one.rating) for one in records(product.file("page", PAGES[page]))] == [
        ("https://check.example/ferry", CLAIM, "False")
    ]


@pytest.mark.parametrize(
    ("markdown", "link"),
    [
        ("See **https://a.example**, or not", "https://a.example"),
        ("_https://a.example/b_ and", "https://a.example/b"),
        ("~~https://a.example/~b~~", "https://a.example/~b"),
        (">!https://a.example/b!<", "https://a.example/b"),
        (r"https://a.example/b\_c\_", "https://a.example/b_c_"),
        ("(see https://a.example/b_(c)).", "https://a.example/b_(c)"),
        (r"[it](https://a.example/b_\(c\)_d)", "https://a.example/b_(c)_d"),
        ('[https://b.example](https://a.example "a title")', "https://a.example"),
        ("[a [b]](<https://a.example/c>)", "https://a.example/c"),
        ("[https://b.example](/r/harbour)", None),
        ("|www.a.example/b|2|", "https://www.a.example/b"),
        ("https://a.example/?b=1&amp;c=2&region=eu", "https://a.example/?b=1&c=2&region=eu"),
    ],
)
def test_a_reddit_link_is_the_one_that_a_reader_would_open(markdown, link):
    assert [post.urls for post in reddit.records({"id": "a", "body": markdown})] == [link]


@pytest.fixture
def attempt(product):
    """Any file gives rows or a named cause. After a refusal the store is as it was."""
    work = Work(load_settings(), product.store())

    def attempt(content):
        with work.store.read() as connection:
            before = connection.exec_driver_sql("SELECT * FROM revisions").all()
        try:
            assert import_files(work, [str(product.file("odd", content))]).lines
        except BadInputError as error:
            assert len(str(error).splitlines()[0].rpartition(": ")[2]) > 3
            with work.store.read() as connection:
                assert connection.exec_driver_sql("SELECT * FROM revisions").all() == before

    return attempt


FILES = [(files, name) for files, _, _ in TOOLS.values() for name in files if isinstance(files[name], str)]
FILES += [({"a": page}, "a") for page in PAGES.values()]
_NOTES = samples.notes((1, 11, "Old photo", samples.HELPFUL, samples.MISLEADING))
FILES += [(_NOTES, name) for name in _NOTES]
AS_JSON = [(files, name) for files, name in FILES if files[name].startswith(("{", "window"))]


@settings(max_examples=150)
@given(st.sampled_from(FILES), st.integers(0, 9999), st.integers(0, 30), st.binary(max_size=6), st.booleans())
def test_any_damage_to_a_file_or_its_zip_gives_rows_or_a_cause(attempt, file, place, lost, added, is_in_zip):
    def damaged(content):
        return content[: place % len(content)] + added + content[place % len(content) + lost :]

    files, name = file
    attempt(damaged(zipped(files)) if is_in_zip else zipped(files | {name: damaged(files[name].encode())}))


@settings(max_examples=150)
@given(st.sampled_from(AS_JSON), st.integers(0, 999), JSON)
def test_any_value_in_any_field_gives_rows_or_a_cause(attempt, file, place, value):
    files, name = file
    start = re.match(r"(window\S+ = )?", files[name])[0]
    document = json.JSONDecoder().raw_decode(files[name], len(start))[0]
    spots = list(places(document))
    holder, key = spots[place % len(spots)]
    holder[key] = value
    attempt(zipped(files | {name: start + json.dumps(document)}))


CASES = {
    "reddit-submissions.ndjson": ("reddit", {"t3_1exa01": "low", "t3_1exa02": "high"}),
    "reddit-titles.csv": ("reddit", {"t3_1exa01": "low", "t3_1exa02": "high"}),
    "reddit-scores.csv": ("reddit", {"t3_1exa01": "unknown", "t3_1exa02": "unknown"}),
    "reddit-markdown.json": ("reddit", {f"t1_md{n}": "low" for n in range(1, 5)}),
    "reddit-comments.zst": ("reddit", {"t1_lexa01": "low"}),
    "akkoma-quote.json": ("mastodon", {"akkoma.example/AhExample00000001": "low"}),
    "mastodon-archive.json": ("mastodon", {"social.example/112590000000000002": "low"}),
    "mastodon-outbox.json": ("mastodon", {"social.example/112590000000000004": "low"}),
    "mastodon-content-warning.json": ("mastodon", {"social.example/112590000000000001": "low"}),
    "bluesky-no-facet.json": ("bluesky", {"ann.example/3kexample0001": "low"}),
    "bluesky-old-entities.json": ("bluesky", {"ann.example/3kexample0002": "low"}),
    "twscrape.jsonl": ("x", {"1800100000000000101": "low"}),
    "snscrape.jsonl": ("x", {"1634100000000000201": "low"}),
    "x-archive": ("x", {"1800100000000000401": "low", "1800100000000000402": "unknown"}),
    "zeeschuimer.ndjson": ("x", {"1800100000000000601": "low", "1800100000000000602": "high"}),
    "4cat.ndjson": ("x", {"1800100000000000601": "low", "1800100000000000602": "high"}),
    "twarc.csv": ("x", {"1535100000000000801": "low"}),
    "hoaxy.csv": ("x", {"1270100000000001101": "low"}),
    "community-notes": ("x", {"1800100000000000911": "mixed", "1800100000000000912": "unknown"}),
    "telegram-result.json": ("telegram", {"1000000001/2": "low", "1000000001/3": "unknown"}),
    "crowdtangle.csv": ("facebook", {"200000000000001": "low", "200000000000002": "high"}),
    "meta-content-library.csv": ("facebook", {"300000000000001": "low", "300000000000002": "high"}),
}


@needs_shared
def test_each_shared_case_gets_its_level(product):
    product.load("domain,score\ninfowars.com,5\napnews.com,90\n")
    product.run("import", SHARED / "cases/files/factchecks.csv")
    # Cases that share ids go under platforms of their own.
    filed = {name: name if platform == "reddit" else platform for name, (platform, _) in CASES.items()}
    for name, (platform, _) in CASES.items():
        product.run("import", SHARED / "cases/files" / name, *(["--platform", name] if platform == "reddit" else []))
    for name, (_, levels) in CASES.items():
        answers = product.annotate(*({"id": post_id} for post_id in levels), platform=filed[name])
        assert {answer["id"]: answer["verdict"]["level"] for answer in answers} == levels, name


def test_a_bare_link_counts_for_its_account_and_makes_a_story(product):
    product.load(RATINGS)
    product.load(TOOLS["a Bluesky bot"][0]["a"])
    product.run("refresh")
    assert [BAD.endswith(row["story_id"]) for row in product.export("stories")] == [True]
    assert "bad.example" in product.export("sources", "domain")


def test_every_kind_is_in_the_manual():
    manual = Path(__file__).parents[2].joinpath("docs/data.md").read_text(encoding="utf-8")
    assert [kind for kind in formats.KINDS if f"`{kind}`" not in manual and f"| {kind} |" not in manual] == []
