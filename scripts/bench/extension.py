"""A page of 500 posts with the extension, beside the same page with it paused: python -m scripts.bench.extension [PAGE]

PAGE is a saved X timeline, whose posts are repeated in place of the invented ones.
Times are CPU time of the tab's main thread, from Chromium's trace.
"""

import re
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from statistics import median
from typing import Any

from playwright.sync_api import Page, sync_playwright

from scripts.package_extension import EXTENSION, package
from tests.browser import feeds
from tests.browser.chromium import find_chromium, launch
from tests.browser.installing import copy_extension
from tests.browser.reader import POST_BADGES, Reader
from tests.browser.server_process import ServerProcess

POSTS = 500
ROUNDS = 2
LONG_TASK_MS = 50
RENDERING = {"UpdateLayoutTree", "Layout", "PrePaint", "Paint", "Layerize", "Commit"}
TRACED = "-*,devtools.timeline,disabled-by-default-devtools.timeline,blink.user_timing"
REPLY_BOX = '<div contenteditable="true" role="textbox"></div>'
SCROLL = """async () => {
    for (let top = 0; top < document.documentElement.scrollHeight; top += 2000) {
        scrollTo(0, top);
        await new Promise((done) => setTimeout(done, 120));
    }
}"""


@dataclass(frozen=True)
class Tasks:
    total_ms: float
    rendering_ms: float
    longest_ms: float


def invented_posts() -> list[str]:
    links = cycle([*feeds.LINKS.values(), *(f"https://unrated.example/{n}" for n in range(6))])
    return [feeds.x_post(n, f"Post {n} {feeds.x_link(next(links))}", author=f"user{n % 200}") for n in range(POSTS)]


def repeated_posts(saved: Path) -> list[str]:
    html = re.sub(
        r'<video.*?</video>| src="[^"]*"| style=("[^"]*"|\'[^\']*\')',
        "",
        saved.read_text(encoding="utf-8"),
        flags=re.DOTALL,
    )
    articles = cycle(re.findall(r"<article.*?</article>", html, re.DOTALL))
    # Without the site's style sheets, icons would fill the page and posts would overlap.
    style = "<style>svg, img { width: 20px; height: 20px } article { height: 200px; contain: strict }</style>"
    return [style, *(next(articles).replace("/status/", f"/status/{n + 1}") for n in range(POSTS))]


def traced(page: Page, act: Callable[[], object]) -> Tasks:
    session = page.context.new_cdp_session(page)
    events: list[dict[str, Any]] = []
    ended: list[object] = []
    session.on("Tracing.dataCollected", lambda chunk: events.extend(chunk["value"]))
    session.on("Tracing.tracingComplete", lambda end: ended.append(end))
    session.send("Tracing.start", {"categories": TRACED})
    page.evaluate("performance.mark('this thread')")
    act()
    session.send("Tracing.end")
    while not ended:
        page.wait_for_timeout(50)
    thread = next((event["pid"], event["tid"]) for event in events if event["name"] == "this thread")
    timed = [event for event in events if "tdur" in event and (event["pid"], event["tid"]) == thread]
    tasks = [event["tdur"] / 1000 for event in timed if event["name"] == "RunTask"]
    return Tasks(sum(tasks), covered_ms([event for event in timed if event["name"] in RENDERING]), max(tasks))


def covered_ms(events: list[dict[str, Any]]) -> float:
    """Events nest, so their durations cannot be added up."""
    covered = reached = 0
    for start, end in sorted((event["tts"], event["tts"] + event["tdur"]) for event in events):
        covered += max(0, end - max(start, reached))
        reached = max(reached, end)
    return covered / 1000


def read_and_reply(reader: Reader, html: str, active: bool) -> tuple[Tasks, Tasks]:
    """Scroll through the feed, then type 200 characters. The site is switched on only once its own load is over."""
    reader.configure(pausedSites=["x.com"], remember=False)
    page = reader.visit(feeds.X, html, policy=None)
    page.wait_for_timeout(1500)

    def read() -> None:
        reader.configure(pausedSites=[] if active else ["x.com"])
        page.wait_for_timeout(500)
        page.evaluate(SCROLL)
        page.wait_for_timeout(1500)

    reading = traced(page, read)
    if (badges := page.locator(POST_BADGES).count()) != (POSTS if active else 0):
        sys.exit(f"{badges} of {POSTS} posts got a badge")
    page.get_by_role("textbox").focus()
    typing = traced(page, lambda: page.keyboard.type("0123456789" * 20))
    page.close()
    return reading, typing


def report(name: str, paused: list[Tasks], active: list[Tasks], count: int, unit: str) -> None:
    without, ours = (median(tasks.total_ms for tasks in runs) for runs in (paused, active))
    longest = [max(tasks.longest_ms for tasks in runs) for runs in (paused, active)]
    print(f"{name}: {ours:.0f} ms against {without:.0f} ms paused, ratio {ours / without:.2f}")
    drawn_without, drawn = (median(tasks.rendering_ms for tasks in runs) for runs in (paused, active))
    added, rendering = (ours - without) / count, (drawn - drawn_without) / count
    print(f"  added a {unit}: {added:.2f} ms, of which {rendering:.2f} ms is style, layout and paint")
    print(f"  longest task: {longest[1]:.0f} ms against {longest[0]:.0f} ms paused (long is {LONG_TASK_MS} ms)")


def main(saved: Path | None = None) -> None:
    html = feeds.page(*(repeated_posts(saved) if saved else invented_posts()), REPLY_BOX)
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        folder = Path(name)
        for store, path in package(EXTENSION, folder).items():
            print(f"Zipped for {store}: {path.stat().st_size / 1000:.0f} KB")
        chromium = find_chromium(playwright) or sys.exit("This needs Chromium.")
        server = ServerProcess(folder / "home")
        server.import_ratings("ratings", feeds.RATINGS)
        server.start()
        try:
            extension = copy_extension(folder / "extension", server.url)
            with launch(playwright, chromium, folder / "profile", extension) as context:
                reader = Reader(context)
                runs = [read_and_reply(reader, html, active) for _ in range(ROUNDS) for active in (False, True)]
        finally:
            server.stop()
    reading, typing = (list(tasks) for tasks in zip(*runs, strict=True))
    report(f"Scrolling through {POSTS} posts", reading[::2], reading[1::2], POSTS, "post")
    report("Typing 200 characters", typing[::2], typing[1::2], 200, "key")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else None)
