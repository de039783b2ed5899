"""Someone with the extension installed: opens pages at their real addresses, and records what leaves the browser."""

import json
from collections.abc import Callable
from typing import Any

from playwright.sync_api import BrowserContext, Locator, Page, Request, Route, expect

POST_BADGES = "[data-credlens-post]"
ACCOUNT_BADGES = "[data-credlens-account]"
# As strict as any of the platforms: no inline style or script, and no markup from strings.
STRICT_POLICY = "default-src 'none'; style-src 'nonce-site'; require-trusted-types-for 'script'"
SCROLL_THROUGH = """async () => {
    for (let top = 0; top < document.documentElement.scrollHeight; top += 2000) {
        scrollTo(0, top);
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }
}"""


class Reader:
    def __init__(self, context: BrowserContext) -> None:
        self.context = context
        self.worker = context.service_workers[0] if context.service_workers else context.wait_for_event("serviceworker")
        self.origin = self.worker.url.removesuffix("/background/main.js")
        self.requests: list[Request] = []
        self.errors: list[str] = []
        self._pages: list[Page] = []
        context.on("request", lambda request: self.requests.append(request))
        context.on("weberror", lambda thrown: self.errors.append(str(thrown.error)))
        context.on("console", lambda line: self.errors.append(line.text) if "credlens could not" in line.text else None)

    def configure(self, **settings: object) -> None:
        self.worker.evaluate("(settings) => chrome.storage.local.set(settings)", settings)

    def settings(self) -> dict[str, Any]:
        return dict(self.worker.evaluate("chrome.storage.local.get()"))

    def new_page(self) -> Page:
        self._pages.append(self.context.new_page())
        return self._pages[-1]

    def visit(self, url: str, html: str, policy: str | None = STRICT_POLICY) -> Page:
        page = self.new_page()
        headers = {"Content-Type": "text/html; charset=utf-8"} | ({"Content-Security-Policy": policy} if policy else {})
        page.route(url, lambda route: route.fulfill(body=html, headers=headers))
        page.goto(url, wait_until="domcontentloaded")
        return page

    def open_own_page(self, name: str) -> Page:
        page = self.new_page()
        page.goto(f"{self.origin}/pages/{name}.html")
        return page

    def intercept(self, handler: Callable[[Route], None]) -> None:
        """Stand between the extension and the server's annotate route, to play a fault."""
        self.context.route("**/api/v1/annotate", handler)

    def batches(self) -> list[dict[str, Any]]:
        sent = [request for request in self.requests if request.url.endswith("/annotate") and request.method == "POST"]
        return [json.loads(request.post_data or "") for request in sent]

    def sent_posts(self) -> dict[str, dict[str, Any]]:
        return {post["id"]: post for batch in self.batches() for post in batch["posts"]}

    def toolbar(self) -> tuple[str, str]:
        """The icon's mark and tooltip."""
        mark, title = self.worker.evaluate("Promise.all([chrome.action.getBadgeText({}), chrome.action.getTitle({})])")
        return mark, title

    def wait_until(self, holds: Callable[[], object]) -> None:
        """Poll through Playwright, which delivers events only while it is being called."""
        for _ in range(600):
            if holds():
                return
            self.worker.evaluate("new Promise((done) => setTimeout(done, 50))")
        raise AssertionError("still not so after 30 seconds")

    def reset(self) -> None:
        while self._pages:
            self._pages.pop().close()
        self.context.unroute_all(behavior="ignoreErrors")
        self.worker.evaluate("chrome.storage.local.clear()")
        self.requests.clear()
        self.errors.clear()


def post_badge(page: Page, post_id: str) -> Locator:
    return page.locator(f'[data-credlens-post="{post_id}"]')


def expect_level(page: Page, post_id: str, level: str) -> None:
    expect(post_badge(page, post_id)).to_have_attribute("data-level", level)


def marked(page: Page, kind: str) -> list[str]:
    """The ids on the page's badges of a kind, in page order."""
    attribute = f"data-credlens-{kind}"
    return list(
        page.locator(f"[{attribute}]").evaluate_all("(all, name) => all.map((b) => b.getAttribute(name))", attribute)
    )


def open_panel(badge: Locator) -> Locator:
    badge.get_by_role("button").click()
    return badge.page.locator("[data-credlens-panel]").get_by_role("dialog")


def add_markup(page: Page, html: str, inside: str = "main") -> None:
    """As the site would, through a Trusted Types policy of its own."""
    page.locator(inside).evaluate(
        """(parent, html) => {
            window.sitePolicy ??= trustedTypes.createPolicy("site", {createHTML: (markup) => markup});
            parent.insertAdjacentHTML("beforeend", sitePolicy.createHTML(html));
        }""",
        html,
    )
