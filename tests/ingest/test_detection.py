"""What a file is read as, and how a user sees and overrides that."""

import bz2
import gzip
import io
import lzma
import zipfile

import pytest
from PIL import Image

from credlens.ingest.packing import zstd
from credlens.jobs.queue.kinds import perform
from credlens.jobs.work import Work
from credlens.settings import load_settings
from tests.ingest.samples import BAD, lines, zipped
from tests.product import AS_ADMIN

POSTS = b"post_id,account_id,text\n1,ida,Hello\n2,jo,Bye\n"
FORUM = f"id,writer,post_id,body,visibility\n1,ida,9,See {BAD},public\n2,jo,9,Only for you,direct\n"
MAPPED = ("--map", "post_id=id,account_id=Writer", "--map", "text=body")


def stored(product):
    return {
        name: len(rows) for name in ("posts", "accounts", "stories", "ratings", "texts") if (rows := product.rows(name))
    }


@pytest.mark.parametrize(
    ("content", "kinds"),
    [
        ("subreddit,domain,score\nharbour,a.example,97\n", "ratings or, by its column subreddit, posts"),
        ("id,domain,score\n1ab2c3,a.example,97\n", "ratings or, by its column id, posts"),
        ("domain,score\n" + "a.example,3\nb.example,40\n" * 3, "ratings or, by its repeated domains, posts"),
        ("domain,score\na.example,1500\nb.example,-3\nc.example,4\n", "ratings or, by its scores outside"),
        ("domain,score\nself.harbour,3\n", "ratings or, by its domains"),
        ("title,url,score\nFerry,https://a.example/1,3\n", "headlines or, by its column score, posts"),
        ("title,url,author\nFerry,https://a.example/1,u/ida\n", "headlines or, by its column author, posts"),
        ("title,url,author\nFerry,https://a.example/1,ida_b\n", "headlines or, by its column author, posts"),
        (lines({"by": "ida", "title": "Ferry", "url": "https://a.example/1"}), "headlines or, by its column by"),
        ("tweet_id,account_id\n1,ida\n", "accounts or, by its column tweet_id, posts"),
        ("domain,score,title,url\na.example,3,Ferry,https://a.example/1\n", "headlines or ratings"),
        ("domain,score,pc1\na.example,3,0.5\n", "lin2023 or ratings"),
        ("url,title,rating\nhttps://a.example/1,Ferry,False\n", "factchecks, but lacks claim.*could be headlines"),
        (lines({"feed": [], "claims": []}), "google-factcheck or bluesky"),
    ],
    ids=lambda value: value[:25],
)
def test_a_file_that_fits_two_kinds_is_refused_with_both_names(product, content, kinds):
    result = product.attempt("import", product.file("file", content))
    assert (result.code, stored(product)) == (1, {})
    assert all(part in result.err for part in [*kinds.split(".*"), "--as"])


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("id,domain,score,comments,bias_score\n1,a.example,3,Made-up news,2\n", "ratings"),
        ("author,title,url,publishedAt,text\nIda Berg,Ferry,https://a.example/1,2024-05-01,Words\n", "headlines"),
        ("url,title,claim,tweet_id\nhttps://a.example/1,Ferry,It spies,5\n", "factchecks"),
        ("story_id,label,event,url,claim\ns,fake,Ferry,https://a.example/1,It spies\n", "stories"),
        ("post_id,account_id,story_id,handle,name,followers\n1,ida,s,Ida,Ida Berg,4\n", "posts"),
        ("post_id,account_id,id,author,subreddit\n1,ida,a,ida,harbour\n", "posts"),
        ("domain,score,url,title\na.example,3,,\n", "ratings"),
    ],
    ids=lambda value: value[:25],
)
def test_further_columns_do_not_hide_a_clear_kind(product, content, kind):
    assert f"would be read as {kind}\n" in product.load(content, "--dry-run").out


@pytest.mark.parametrize(
    "content",
    [
        {"@context": "https://schema.org", "@type": "Recipe", "name": "Soup"},
        {"id_str": "1", "words": "In a field of another name"},
        {"feed": [{"entry": "Of another service"}]},
        "<rss><channel><item><guid>1</guid></item></channel></rss>",
        "post_id,account_id,visibility\n1,ida,private\n",
    ],
    ids=str,
)
def test_a_file_with_rows_never_ends_in_no_rows(product, content):
    result = product.attempt("import", product.file("file", content))
    assert (result.code, result.out) == (1, "")


@pytest.mark.parametrize("content", ["post_id,account_id\n", {"feed": []}, {"meta": {"result_count": 0}}], ids=str)
def test_a_file_without_rows_says_so(product, content):
    assert product.load(content).out.endswith(": no rows\n")


def test_as_and_map_read_any_table(product):
    product.load("title,url,score\nFerry,https://a.example/1,3\n", "--as", "Headlines")
    assert "not public, or hold nothing to store: 1" in product.load(FORUM, *MAPPED).err
    product.load(
        [{"id_str": "3", "user": {"nick": "kim"}}], "--as", "posts", "--map", "post_id=id_str,account_id=user.nick"
    )
    assert [(row["post_id"], row["account_id"], row["urls"]) for row in product.rows("posts")] == [
        ("1", "ida", BAD),
        ("3", "kim", None),
    ]
    assert stored(product) == {"posts": 2, "texts": 1}


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--as", "toots"], "no kind 'toots': choose from posts, "),
        (["--as", "posts"], "as posts, this lacks account_id"),
        (["--as", "telegram"], "cannot be read as telegram"),
        (["--map", "writer=account_id"], "--map takes FIELD=COLUMN"),
        (["--map", "account_id=author"], "no column 'author' (columns: id, writer"),
    ],
    ids=lambda value: value[-1],
)
def test_a_wrong_kind_or_column_is_named(product, flags, cause):
    result = product.attempt("import", product.file("forum.csv", FORUM), *flags)
    assert result.code == 1
    assert cause in result.err


def test_a_dry_run_shows_each_file_and_stores_nothing(product, each_database):
    product.load(POSTS)
    before = product.rows("revisions")
    files = {"a.csv": POSTS + b"3,kim,Two words\n4,lee,Unseen\n", "b.csv": "domain,score\na.example,5\n"}
    out = product.load(zipped(files), "--dry-run", name="set.zip").out
    assert "a.csv: would be read as posts\n  rows of posts: 4\n" in out
    assert "post_id=3  account_id=kim  text='Two words'" in out
    assert "Unseen" not in out
    assert "b.csv: would be read as ratings" in out
    assert "set.zip: would give 2 new posts, 0 updated, 2 unchanged" in out
    assert (stored(product), product.rows("revisions")) == ({"posts": 2}, before)

    refused = product.attempt("import", product.file("a.csv", POSTS), product.file("b.csv", FORUM), "--dry-run")
    assert (refused.code, "would be read as posts" in refused.out, "b.csv" in refused.err) == (1, True, True)


def test_the_admin_page_previews_an_upload_and_keeps_none_of_it(product):
    form = {"files": (io.BytesIO(FORUM.replace("See", "<i>").encode()), "forum.csv"), "preview": "1", "kind": "posts"}
    form["map"] = "post_id=id, account_id=writer, text=body"
    assert product.client.post("/admin/import", data=form, headers=AS_ADMIN).status_code == 303
    board = product.client.application.extensions["credlens"].board
    [job] = board.jobs()
    outcome = perform(Work(load_settings(), product.store()), job.kind, job.arguments)
    board.save(job.model_copy(update={"state": "done", "lines": outcome.lines}))
    page = product.client.get("/admin", headers=AS_ADMIN).text
    assert "<pre>forum.csv: would be read as posts" in page
    assert "&lt;i&gt;" in page
    assert (stored(product), list((product.folder / "home/inbox").iterdir())) == ({}, [])


def test_ids_that_a_spreadsheet_rounded_are_named(product):
    def table(*ids):
        return product.file("ids.csv", "post_id,account_id\n" + "".join(f"{id_},ida\n" for id_ in ids))

    merged = product.attempt("import", table(1790555512345670000, 1790555512345670000))
    assert (merged.code, stored(product)) == (1, {})
    assert "line 3: post_id was rounded to 15 digits by a spreadsheet" in merged.err
    assert "was rounded" in product.run("import", table(1790555512345670000, 1790555599345680000)).err
    among_sound_ones = table(*range(1790555512345671201, 1790555512345671209), *[1790555512345670000] * 2)
    assert "two rows now share" in product.attempt("import", among_sound_ones).err
    assert product.run("import", table(1790555512345670000, 1790555512345671234)).err == ""
    assert product.run("import", table(4790555512345670, 4790555512345680)).err == ""


def long_zstd(content):
    """As `zstd --long=31` packs a stream of unknown size."""
    packer = zstd.ZstdCompressor(options={zstd.CompressionParameter.window_log: 31})
    return packer.compress(content) + packer.flush()


PACKERS = {
    "gzip": gzip.compress,
    "zstd": long_zstd,
    "bzip2": bz2.compress,
    "xz": lambda content: lzma.compress(content, preset=0),
    "zip": lambda content: zipped({"__MACOSX/._posts": b"\0" * 99, "set/posts.csv": content}),
    "gzip in a zip": lambda content: zipped({"posts.csv.gz": gzip.compress(content)}),
}


@pytest.mark.parametrize("packing", PACKERS)
def test_a_packed_file_is_read_whole_or_not_at_all(product, packing):
    cut = product.attempt("import", product.file("cut", PACKERS[packing](POSTS)[:-5]))
    assert (cut.code, stored(product)) == (1, {})
    assert "cut short or damaged" in cut.err
    assert "2 new posts" in product.load(PACKERS[packing](POSTS)).out


@pytest.mark.parametrize("packing", PACKERS)
def test_a_bomb_is_refused_even_where_its_encoding_needs_no_guess(product, monkeypatch, packing):
    for module in ("packing", "source"):
        monkeypatch.setattr(f"credlens.ingest.{module}.FREE_BYTES", 1000)
    bomb = product.file("bomb", PACKERS[packing](b"\xef\xbb\xbf" + POSTS + (b" " * 9999 + b"\n") * 300))
    result = product.attempt("import", bomb)
    assert (result.code, stored(product)) == (1, {})
    assert "unpacks to over 500 times" in result.err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({"[Content_Types].xml": "<Types/>"}), "save the sheet as CSV"),
        (zipped({"posts.csv": POSTS}, zipfile.ZIP_BZIP2), "other than deflate"),
        (zipped({"inner.zip": zipped({"posts.csv": POSTS})}), "unpack the outer one"),
        (zipped({}), "holds no file to import"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_zip_that_cannot_be_read_names_the_cause(product, content, cause):
    assert cause in product.attempt("import", product.file("file", content)).err


def test_known_images_are_found_inside_their_zip_and_never_outside_it(product):
    Image.new("RGB", (64, 64), "teal").save(picture := io.BytesIO(), "PNG")
    outside = product.file("outside.png", picture.getvalue())
    table = f"file,label\n../photos/a.png,fake\n{outside},fake\n"
    result = product.load(zipped({"list/known.csv": table, "photos/a.png": picture.getvalue()}))
    assert "1 new known images" in result.out
    assert "outside.png: no such file" in result.err
