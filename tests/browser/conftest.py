"""Fixtures for tests in a real browser, against a real server."""

from collections.abc import Callable, Iterator

import pytest
from playwright.sync_api import Browser, Page, Playwright, expect, sync_playwright

from tests.browser.chromium import FLAGS, find_chromium, launch
from tests.browser.feeds import RATINGS
from tests.browser.installing import copy_extension, go_without
from tests.browser.reader import Reader
from tests.browser.server_process import ServerProcess

# Only a failing test waits this long, so a loaded machine costs nothing.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def playwright() -> Iterator[Playwright]:
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="session")
def chromium(playwright: Playwright) -> str:
    reason = "NO BROWSER TEST RAN: install Chromium (`playwright install chromium`), or name it in CREDLENS_CHROMIUM"
    return find_chromium(playwright) or go_without(reason)


@pytest.fixture(scope="session")
def server(tmp_path_factory: pytest.TempPathFactory) -> Iterator[ServerProcess]:
    """Shared by all tests, with `feeds.RATINGS` imported and "admin-token" as the admin's token."""
    process = ServerProcess(tmp_path_factory.mktemp("server"), CREDLENS_ADMIN_TOKEN="admin-token")
    process.import_ratings("test-list", RATINGS)
    process.start()
    yield process
    process.stop()


@pytest.fixture
def new_server(chromium: str, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Callable[..., ServerProcess]]:
    """Makes empty servers, not yet started. Keywords are environment variables."""
    made: list[ServerProcess] = []

    def make(**variables: str) -> ServerProcess:
        made.append(ServerProcess(tmp_path_factory.mktemp("server"), **variables))
        return made[-1]

    yield make
    for process in made:
        process.stop()


@pytest.fixture(scope="module")
def plain_browser(playwright: Playwright, chromium: str) -> Iterator[Browser]:
    browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
    yield browser
    browser.close()


@pytest.fixture
def plain_page(plain_browser: Browser) -> Iterator[Page]:
    """A fresh page in a browser without the extension."""
    with plain_browser.new_context() as context:
        yield context.new_page()


@pytest.fixture(scope="session")
def installed(
    playwright: Playwright, chromium: str, server: ServerProcess, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[Reader]:
    """The extension as shipped, but for what a headless browser cannot grant.

    One added host stands for the prompt that enables a Mastodon server, the other for the toolbar click that
    shows the popup its tab's address.
    """
    hosts = ("mastodon.example", "bsky.app")
    folder = copy_extension(tmp_path_factory.mktemp("browser") / "extension", server.url, hosts)
    with launch(playwright, chromium, folder.with_name("profile"), folder) as context:
        reader = Reader(context)
        reader.wait_until(lambda: any(page.url.endswith("/pages/welcome.html") for page in context.pages))
        next(page for page in context.pages if page.url.endswith("/pages/welcome.html")).close()
        yield reader


@pytest.fixture
def reader(installed: Reader, server: ServerProcess) -> Iterator[Reader]:
    """A browser whose extension points at `server`. It does not learn, so that no test colours the next."""
    server.start()
    installed.configure(serverUrl=server.url, remember=False)
    yield installed
    errors = list(installed.errors)
    installed.reset()
    assert errors == []


@pytest.fixture
def mastodon_reader(reader: Reader) -> Reader:
    """The same, with mastodon.example enabled."""
    reader.enable_mastodon()
    return reader
