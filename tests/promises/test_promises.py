"""A program written against a release keeps working, and what was stored with it opens whole.

Lines are only ever added to surface.txt, and a dump is never edited: a new format gets a new dump beside it.
"""

import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from credlens.store.database import FORMAT_VERSION
from tests.promises.surface import PINNED, surface

DUMPS = sorted(Path(__file__).parent.glob("store-*.sql"))


def test_nothing_public_is_gone_and_all_that_is_public_is_pinned(product):
    pinned, today = set(PINNED.read_text().splitlines()), surface(product.client.application)
    assert sorted(pinned - today) == []
    assert sorted(today - pinned) == [], "pin it: python -m tests.promises.surface"


def test_todays_format_has_a_dump():
    assert DUMPS[-1].stem == f"store-{FORMAT_VERSION}"


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_store_of_each_release_opens_whole(product, each_database, dump):
    file = product.folder / ("home/credlens.db" if each_database == "sqlite" else "backup.db")
    file.parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(dump.read_text(encoding="utf-8"))
        connection.row_factory = sqlite3.Row
        names = [row[0] for row in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        kept = set(names) - {"alembic_version", "sqlite_sequence", "revisions"}
        before = {name: [dict(row) for row in connection.execute(f"SELECT * FROM {name}")] for name in kept}
    if each_database == "postgresql":
        product.run("restore", file)
    for name, rows in before.items():
        now = product.rows(name)
        assert rows, name
        assert all(any(row.items() <= later.items() for later in now) for row in rows), name

    assert product.verdict(urls=["bad.example/1"])["level"] == "low"
    assert product.verdict(text="The mayor sold the town hall to a casino")["level"] == "low"
    assert product.account("did:plc:ann", "bluesky")["level"] == "low"
    assert "Decided by kim" in product.client.get("/api/v1/stories/town/s0").text
    assert product.client.get(f"/images/{before['uploads'][0]['image_id']}").status_code == 200
    for path in (
        "/queue",
        "/trending",
        "/communities/town/0",
        "/groups/town/0",
        "/stories/town/s0",
        "/accounts/town/a0",
    ):
        assert product.client.get(path).status_code == 200, path
    product.run("refresh")


def test_help_loads_no_heavy_library():
    heavy = {"numpy", "polars", "flask", "sqlalchemy", "pydantic"}
    probe = f"import sys, credlens.cli; print(sorted({heavy} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout == "[]\n"
