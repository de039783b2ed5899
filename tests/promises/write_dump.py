"""`python -m tests.promises.write_dump` writes today's format as a text dump, with a row in every table."""

import io
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from PIL import Image

from credlens.records import Account, Alias, Deletion, FactCheck, Follow, Headline, Note, Post, Rating, Story
from credlens.refresh.run import refresh
from credlens.settings import Settings
from credlens.store import decisions, facts, notes, reports, short_links, tokens
from credlens.store.database import FORMAT_VERSION
from credlens.web.server import Server

NOW = 1_790_000_000.0


def records():
    yield Rating("own", "bad.example", 10, "fake", "mine.csv")
    yield FactCheck(
        "https://check.example/hall", "The mayor sold the town hall to a casino", None, "False", "Desk", NOW
    )
    yield Headline("https://news.example/ferry", "The ferry returns", NOW)
    yield from (
        Alias("bluesky", "account", "did:plc:ann", "ann.example"),
        Deletion("bluesky", "account", "gone.example"),
    )
    for number in range(5):
        link = f"https://bad.example/2026/article-{number}"
        yield Post(
            "bluesky", f"ann.example/{number}", "ann.example", NOW, text="Läs 日本", urls=link, remembered_at=NOW
        )
    yield from (Account("town", "a0", "a0", "A Zero", NOW, 10, verified=True), Follow("town", "a0", "a1"))
    yield Story("town", "s0", "fake", "The hall", "https://bad.example/2026/the-old-town-hall")
    for story in range(46):
        members = [f"a{number}" for number in range(5)] if story < 6 else [f"b{story % 9}", f"b{story % 7 + 9}"]
        yield Post("town", f"p{story}", f"author{story % 8}", NOW - 4000 * story, "post", story_id=f"s{story}")
        for name in members:
            yield Post("town", f"{name}-{story}", name, NOW - 4000 * story + 60, "reshare", f"p{story}", f"s{story}")


def write(home):
    held = Server(Settings(home=home, database_url=None, offline=True, upload_days=36_500))
    with held.store.write() as connection:
        facts.save_all(connection, records())
        notes.replace(connection, [[Note("71", "17", "The photo is from 2011.", is_misleading=True)]])
        short_links.save(connection, "https://bit.ly/a", "https://bad.example/a")
        decisions.add(connection, ("story", "town", "s0"), "fake", "Checked", None, "kim")
        reports.add(connection, "lee", "post", "town", "p0", level="low", text=None, note="Looks wrong")
        tokens.create(connection, "kim", "factchecker")
    held.judge.matcher.index.embed_missing()
    Image.new("RGB", (8, 8), "teal").save(picture := io.BytesIO(), "PNG")
    held.images.check(picture.getvalue())
    refresh(held.store, held.settings, NOW + 600)
    held.close()
    with closing(sqlite3.connect(home / "credlens.db")) as connection:
        dump = Path(__file__).with_name(f"store-{FORMAT_VERSION}.sql")
        with dump.open("x", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in connection.iterdump())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder))
