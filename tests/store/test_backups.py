import pytest

from credlens.store import schema
from tests.product import RATINGS
from tests.town import settle


def everything(product):
    tables = schema.metadata.tables.keys() - {"revisions", "state"}
    return {table: {tuple(row.values()) for row in product.rows(table)} for table in tables}


@pytest.mark.usefixtures("each_database")
def test_a_running_server_follows_a_restore(product):
    product.load(RATINGS)
    product.load("url,claim,rating\nhttps://check.example/1,The mayor sold the town hall,False\n")
    product.run("backup", backup := product.folder / "backup.db")
    product.load("domain,score\nbad.example,95\n")
    product.load("url,claim,rating\nhttps://check.example/2,The ferry tracks every phone,False\n")

    def levels():
        return [
            product.verdict(**post)["level"]
            for post in ({"urls": ["bad.example"]}, {"text": "The ferry tracks every phone"})
        ]

    assert levels() == ["high", "low"]
    assert "--replace" in product.attempt("restore", backup).err
    product.run("restore", backup, "--replace")
    assert levels() == ["low", "unknown"]


def test_a_store_moves_from_sqlite_to_postgresql_whole(product, postgres):
    settle(product)
    product.run("token", "create", "kim")
    product.run("decide", "source", "a.example", "low")
    before = everything(product)
    product.run("backup", backup := product.folder / "backup.db")
    product.set(database_url=postgres.new_database())
    product.run("restore", backup)
    assert everything(product) == before
    assert "Decision 2 " in product.run("decide", "source", "b.example", "low").out


@pytest.mark.parametrize(
    "damage", [lambda content: b"words", lambda content: content[: len(content) // 2], lambda content: b""]
)
def test_a_damaged_backup_changes_nothing(product, damage):
    product.load(RATINGS)
    product.run("backup", backup := product.folder / "backup.db")
    backup.write_bytes(damage(backup.read_bytes()))
    assert "not a whole credlens backup" in product.attempt("restore", backup, "--replace").err
    assert len(product.rows("ratings")) == 5
