"""Someone with the extension installed: opens pages at their real addresses, and records what leaves the browser."""

import json
from collections.abc import Callable
from typing import Any

from playwright.sync_api import BrowserContext, Locator, Page, Request, Route, expect

POST_BADGES = "[data-credlens-post]"
ACCOUNT_BADGES = "[data-credlens-account]"
IMAGE_BADGES = "[data-credlens-image]"
# As strict as any of the platforms: no inline style or script, and no markup from strings.
STRICT_POLICY = "default-src 'none'; img-src * data: blob:; style-src 'nonce-site'; require-trusted-types-for 'script'"
# Passes again, in case the first came before the content script did.
SCROLL_UNTIL = """async ([selector, count]) => {
    for (const end = Date.now() + 30000; Date.now() < end; await new Promise((done) => setTimeout(done, 200))) {
        if (document.querySelectorAll(selector).length >= count) return;
        for (let top = 0; top < document.documentElement.scrollHeight; top += 2800) {
            scrollTo(0, top);
            await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        }
    }
}"""


class Reader:
    def __init__(self, context: BrowserContext) -> None:
        self.context = context
        self.worker = context.service_workers[0] if context.service_workers else context.wait_for_event("serviceworker")
        self.origin = self.worker.url.removesuffix("/background/main.js")
        self.requests: list[Request] = []
        self.errors: list[str] = []
        context.on("request", lambda request: self.requests.append(request))
        context.on("weberror", lambda thrown: self.errors.append(str(thrown.error)))
        context.on("console", lambda line: self.errors.append(line.text) if "credlens could not" in line.text else None)

    def configure(self, **settings: object) -> None:
        self.worker.evaluate("(settings) => chrome.storage.local.set(settings)", settings)

    def settings(self) -> dict[str, Any]:
        return dict(self.worker.evaluate("chrome.storage.local.get()"))

    def enable_mastodon(self) -> None:
        self.configure(mastodonHosts=["mastodon.example"])
        self.wait_until(lambda: self.worker.evaluate("chrome.scripting.getRegisteredContentScripts()"))

    def visit(self, url: str, html: str, policy: str | None = STRICT_POLICY) -> Page:
        page = self.context.new_page()
        headers = {"Content-Type": "text/html; charset=utf-8"} | ({"Content-Security-Policy": policy} if policy else {})
        page.route(url, lambda route: route.fulfill(body=html, headers=headers))
        page.goto(url, wait_until="domcontentloaded")
        return page

    def open_own_page(self, name: str) -> Page:
        page = self.context.new_page()
        page.goto(f"{self.origin}/pages/{name}.html")
        return page

    def tab_opened_by(self, act: Callable[[], object]) -> Page:
        with self.context.expect_page() as opening:
            act()
        return opening.value

    def choose_from_menu(self, page: Page, entry: str, **click: str) -> Page:
        """The browser's own menu cannot be clicked, but its event can be fired."""
        page.bring_to_front()
        fire = """async (click) => {
            await chrome.contextMenus.update(click.menuItemId, {});  // Rejects if there is no such entry.
            const [tab] = await chrome.tabs.query({active: true, lastFocusedWindow: true});
            chrome.contextMenus.onClicked.dispatch(click, tab);
        }"""
        return self.tab_opened_by(lambda: self.worker.evaluate(fire, {"menuItemId": entry} | click))

    def intercept(self, handler: Callable[[Route], None]) -> None:
        """Stand between the extension and the server's annotate route, to play a fault."""
        self.context.route("**/api/v1/annotate", handler)

    def calls(self, *routes: str) -> list[Request]:
        """The POST requests to these routes of the API, in order."""
        paths = tuple(f"/api/v1{route}" for route in routes)
        return [request for request in self.requests if request.url.endswith(paths) and request.method == "POST"]

    def batches(self) -> list[dict[str, Any]]:
        return [json.loads(request.post_data or "") for request in self.calls("/annotate")]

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

    def wait_for_level(self, badge: Locator, level: str) -> None:
        """As a reader who comes back from the terminal, and so need not wait for the next look at the server."""

        def shows() -> bool:
            badge.page.evaluate("dispatchEvent(new Event('focus'))")
            return badge.get_attribute("data-level") == level

        self.wait_until(shows)

    def reset(self) -> None:
        for page in self.context.pages[1:]:
            page.close()
        self.context.unroute_all(behavior="ignoreErrors")
        self.worker.evaluate("chrome.storage.local.clear()")
        self.requests.clear()
        self.errors.clear()


def post_badge(page: Page, post_id: str) -> Locator:
    return page.locator(f'[data-credlens-post="{post_id}"]')


def account_badge(page: Page, account_id: str) -> Locator:
    return page.locator(f'[data-credlens-account="{account_id}"]')


def expect_level(page: Page, post_id: str, level: str) -> None:
    expect(post_badge(page, post_id)).to_have_attribute("data-level", level)


def scroll_until(page: Page, selector: str, count: int) -> None:
    page.evaluate(SCROLL_UNTIL, [selector, count])
    expect(page.locator(selector)).to_have_count(count)


def marked(page: Page, kind: str) -> list[str]:
    """The ids on the page's badges of a kind, in page order."""
    attribute = f"data-credlens-{kind}"
    return list(
        page.locator(f"[{attribute}]").evaluate_all("(all, name) => all.map((b) => b.getAttribute(name))", attribute)
    )


def open_panel(badge: Locator) -> Locator:
    badge.click()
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
