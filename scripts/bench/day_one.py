"""What a new install can say, with only what it downloads itself: python -m scripts.bench.day_one DATA

DATA is laid out as docs/development.md says. The rating lists stand for their downloads, and the saved feeds and the
CLEF fact-checks for the news and fact-checks of the day. Those are years off the posts, so few can match.
"""

import json
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from playwright.sync_api import sync_playwright

from credlens.jobs.importing import import_files
from credlens.jobs.work import Work
from credlens.records import Post
from credlens.settings import Settings
from credlens.store import frames
from credlens.store.database import Store
from credlens.verdicts.questions import Annotate
from credlens.web.server import Server
from tests.browser.chromium import find_chromium, launch
from tests.browser.installing import copy_extension
from tests.browser.reader import POST_BADGES, Reader, scroll_until
from tests.browser.server_process import ServerProcess

BATCH = 100


def _page_posts(data: Path, folder: Path) -> list[tuple[str, list[dict[str, object]]]]:
    """As the real extension reads them."""
    server = ServerProcess(folder / "server")
    server.start()
    try:
        with sync_playwright() as playwright:
            chromium = find_chromium(playwright) or sys.exit("This needs Chromium.")
            extension = copy_extension(folder / "extension", server.url, ("mastodon.example",))
            with launch(playwright, chromium, folder / "profile", extension) as context:
                reader = Reader(context)
                reader.enable_mastodon()
                for file in sorted(data.glob("pages/*/*.json")):
                    facts, html = json.loads(file.read_text()), file.with_suffix(".html").read_text(encoding="utf-8")
                    scroll_until(reader.visit(facts["url"], html, policy=None), POST_BADGES, facts["posts"])
                by_platform: dict[str, dict[str, dict[str, object]]] = defaultdict(dict)
                for asked in reader.batches():
                    by_platform[asked["platform"]] |= {post["id"]: post for post in asked["posts"]}
    finally:
        server.stop()
    return [(platform, list(posts.values())) for platform, posts in by_platform.items()]


def _drifter_posts(data: Path, home: Path) -> list[dict[str, object]]:
    settings = Settings(home=home, database_url=None, offline=True)
    with Store(settings) as store:
        import_files(Work(settings, store), [str(data / "sharing/drifter-2019")])
        with store.read() as connection:
            rows = frames.whole(connection, Post, "other").iter_rows(named=True)
    return [
        {
            "id": row["post_id"],
            "text": row["text"],
            "urls": (row["urls"] or "").split()[:50],
            "account": {"id": row["account_id"]},
        }
        for row in rows
    ]


def _scroll(held: Server, name: str, feeds: list[tuple[str, list[dict[str, object]]]]) -> None:
    """The posts pass as in a feed with “Learn from my feed” on, and the accounts are asked about at the end."""
    answers, accounts = [], []
    for platform, posts in feeds:
        authors = set()
        for start in range(0, len(posts), BATCH):
            asked = Annotate.model_validate({"platform": platform, "posts": posts[start : start + BATCH]})
            answers += held.judge.posts(platform, asked.posts)
            authors |= {post.account.id for post in asked.posts if post.account}
            held.learner.offer(asked.model_dump_json().encode())
            held.learner.flush()
        accounts += [held.judge.account(platform, author).verdict.level != "unknown" for author in authors]
    judged = [answer.verdict.level != "unknown" for answer in answers]
    either = [
        level or bool(answer.impact and answer.impact.newsworthy) for level, answer in zip(judged, answers, strict=True)
    ]
    print(
        f"{name}: of {len(answers):,} posts, {sum(judged) / len(answers):.0%} get a verdict "
        f"and {sum(either) / len(answers):.0%} a verdict or an impact level"
    )
    print(f"  of {len(accounts):,} accounts, {sum(accounts) / len(accounts):.0%} get a verdict")


def main(data: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        held = Server(Settings(home=Path(name, "home"), database_url=None, offline=True))
        files = ["ratings/lin2023.csv", "ratings/cred1.csv", "text/feeds", "text/clef2020/factchecks.csv.gz"]
        import_files(held.work, [str(data / file) for file in files])
        held.judge.matcher.index.embed_missing()
        held.judge.matcher.index.catch_up()
        _scroll(held, "pages", _page_posts(data, Path(name)))
        _scroll(held, "drifter-2019", [("drifter", _drifter_posts(data, Path(name, "drifter")))])
        held.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
