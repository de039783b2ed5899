import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from credlens.store import schema
from credlens.store.database import FORMAT_VERSION
from credlens.store.migrations import configuration
from tests.product import RATINGS, eventually
from tests.shared_data import SHARED, needs_shared

pytestmark = pytest.mark.usefixtures("each_database")
POSTS = "post_id,account_id,text\n1,ann,hello\n2,bo,\n"


def test_the_migrations_build_the_schema(product):
    with product.store().read() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []
        assert ScriptDirectory.from_config(configuration(connection)).get_current_head() == FORMAT_VERSION


def test_a_store_from_a_newer_release_is_left_alone(product):
    with product.store().write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    assert "newer credlens" in product.attempt("refresh").err


@pytest.mark.parametrize(
    "table",
    [
        POSTS,
        RATINGS,
        "account_id,followers,verified\nann,3,1\n",
        "story_id,label\ns,fake\n",
        "follower_id,followed_id\na,b\na,c\n",
        "url,title\nhttps://good.example/a,Rain\n",
        "url,claim,rating\nhttps://good.example/a,One,False\nhttps://good.example/a,Two,True\n",
    ],
)
def test_importing_a_file_again_changes_nothing(product, table):
    rows = table.count("\n") - 1
    assert f": {rows} new" in product.load(table).out
    before = product.rows("revisions")
    assert f"0 updated, {rows} unchanged" in product.load(table).out
    assert product.rows("revisions") == before


def test_a_later_file_fills_in_and_corrects_without_erasing(product):
    product.load("story_id,label,title\ns,fake,Title\n")
    product.load("story_id,label,event\ns,real,flood\n")
    assert [(row["label"], row["title"], row["event"]) for row in product.rows("stories")] == [
        ("real", "Title", "flood")
    ]


def test_a_post_that_returns_with_another_author_is_a_conflict(product):
    product.load(POSTS)
    result = product.load("post_id,account_id,text\n3,cy,\n1,eve,changed\n")
    assert "table.csv: line 3: conflict" in result.err
    assert "--platform" in result.err
    assert next((row["account_id"], row["text"]) for row in product.rows("posts")) == ("ann", "hello")


def test_two_data_sets_under_one_platform_are_not_mixed(product):
    def posts(author, count):
        return "post_id,account_id\n" + "".join(f"{n},{author}\n" for n in range(count))

    product.load(posts("ann", 200))
    assert product.attempt("import", product.file("other.csv", posts("bo", 300))).code == 1
    assert len(product.rows("posts")) == 200


def test_handles_are_one_account_in_any_case(product):
    product.load("post_id,account_id\n1,@Ann\n2,ann\n", "--platform", "x")
    assert {row["account_id"] for row in product.rows("posts")} == {"ann"}


def test_a_failed_import_leaves_the_store_as_it_was(product):
    result = product.attempt("import", product.file("a.csv", POSTS), product.file("b.csv", "colour\nred\n"))
    assert (result.code, product.rows("posts")) == (1, [])
    assert "b.csv" in result.err
    assert product.attempt("import", product.file("c.csv", POSTS + "3,,\n"), "--strict").code == 1
    assert product.rows("posts") == []


def test_a_killed_import_leaves_the_store_as_it_was(product):
    from credlens.jobs.queue.board import Board

    product.load(POSTS)
    big = product.file("big.csv", "post_id,account_id\n" + "".join(f"p{n},a\n" for n in range(1_500_000)))
    board = Board(product.store())
    with product.process("import", big):
        eventually(lambda: board.jobs()[0].done)
    board.close()
    assert len(product.rows("posts")) == 2
    assert "2 unchanged" in product.load(POSTS).out


def test_a_folder_is_read_past_its_other_files(product):
    product.file("set/posts.csv", POSTS)
    product.file("set/README.md", "# About")
    product.file("set/notes.txt", "Remember the milk")
    result = product.run("import", product.folder / "set")
    assert "2 new posts" in result.out
    assert "notes.txt: passed over" in result.err


def test_a_newer_list_replaces_the_older_but_a_fragment_does_not(product):
    product.load("domain,pc1\na.com,0.9\nb.com,0.9\nc.com,0.9\nd.com,0.9\n")
    product.load("domain,pc1\na.com,0.1\nb.com,0.9\nc.com,0.9\n")
    product.load("domain,pc1\nb.com,0.5\n")
    assert {row["domain"]: row["score"] for row in product.rows("ratings")} == {"a.com": 10, "b.com": 50, "c.com": 90}


@needs_shared
def test_media_bias_fact_check_reads_in_its_own_format(product):
    product.run("import", SHARED / "ratings/mbfc.json")
    verdicts = [
        product.verdict(urls=[site]) for site in ("reuters.com", "infowars.com", "zaytung.com", "wikipedia.org")
    ]
    assert [verdict["level"] for verdict in verdicts] == ["high", "low", "satire", "unknown"]
    assert "2026-08-19" in verdicts[0]["evidence"][0]["text"]
