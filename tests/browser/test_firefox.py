"""The main path in Firefox, from the folder that Chromium loads."""

import threading

import pytest
from werkzeug.serving import make_server
from werkzeug.wrappers import Request, Response

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_photo, x_post
from tests.browser.firefox import find_firefox, launch, until
from tests.browser.installing import copy_extension, go_without
from tests.browser.pictures import picture
from tests.browser.reader import STRICT_POLICY

PANEL = "[data-credlens-panel]"
ESCAPE = "\ue00c"
FEED = feeds.page(
    x_post(9001, f"The moon is hollow {x_link(LINKS['low'])}", author="Fox"),
    x_post(9002, x_link(LINKS["high"]), author="Vixen", below=x_photo("fox")),
    dark=True,
)


@Request.application
def platform(request):
    if request.host == "pbs.twimg.com":
        return Response(picture(90), mimetype="image/jpeg")
    if request.url == feeds.X:
        return Response(FEED, mimetype="text/html", headers={"Content-Security-Policy": STRICT_POLICY})
    return Response(status=404)


@pytest.fixture(scope="module")
def browser(server, tmp_path_factory):
    firefox = find_firefox() or go_without("NO FIREFOX TEST RAN: install Firefox 140 or later")
    folder = tmp_path_factory.mktemp("firefox")
    server.start()
    site = make_server("127.0.0.1", 0, platform, threaded=True, ssl_context="adhoc")
    threading.Thread(target=site.serve_forever, daemon=True).start()
    try:
        with launch(firefox, folder / "profile", copy_extension(folder / "extension", server.url), site.port) as driver:
            until(lambda: len(driver.call("GetWindowHandles")) == 2)  # The first-run page has opened.
            yield driver
    finally:
        site.shutdown()
        site.server_close()


@pytest.fixture
def feed(browser):
    browser.call("SwitchToWindow", handle=browser.call("GetWindowHandles")[0])
    browser.call("Navigate", url=feeds.X)
    return browser


def click(driver, selector, host):
    driver.call("ElementClick", id=driver.find(selector, host))


def words(driver, selector, host):
    return driver.call("GetElementText", id=driver.find(selector, host))


def follow_the_panels_first_action(driver):
    before = set(driver.call("GetWindowHandles"))
    click(driver, ".actions button", PANEL)
    driver.call("SwitchToWindow", handle=until(lambda: set(driver.call("GetWindowHandles")) - before).pop())


def test_posts_get_styled_badges_whose_panel_explains_them_and_takes_a_report(feed):
    low = '[data-credlens-post="9001"][data-level="low"]'
    assert words(feed, ".chip", '[data-credlens-post="9002"][data-level="high"]') == "Well-rated site"
    assert feed.call("GetElementCSSValue", id=feed.find(".chip", low), propertyName="color") == "rgb(255, 176, 168)"

    click(feed, "button", low)
    assert "rumour-mill.example" in words(feed, "ul", PANEL)
    click(feed, ".actions [aria-expanded]", PANEL)
    feed.call("ElementSendKeys", id=feed.find("textarea", PANEL), text="It is a joke")
    click(feed, ".report button", PANEL)
    until(lambda: "review queue" in words(feed, "[role=status]", PANEL))

    feed.call("ElementSendKeys", id=feed.find("button", PANEL), text=ESCAPE)
    assert feed.call("GetElementAttribute", id=feed.find("button", low), name="aria-expanded") == "false"


def test_a_photo_is_checked_and_its_badge_opens_the_report(feed, server):
    click(feed, "button", '[data-credlens-image]:not([data-credlens-image=""])')

    follow_the_panels_first_action(feed)
    until(lambda: feed.call("GetCurrentURL").startswith(f"{server.url}/images/"))


def test_a_posts_words_are_checked_on_a_page_of_their_own(feed):
    click(feed, "button", '[data-credlens-post="9001"]')

    follow_the_panels_first_action(feed)
    assert "rumour-mill.example" in words(feed, "ul", "#result > span")
