"""The main path in Firefox, from the folder that Chromium loads."""

import threading

import pytest
from marionette_driver import By, Wait
from marionette_driver.keys import Keys
from werkzeug.serving import make_server
from werkzeug.wrappers import Request, Response

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_photo, x_post
from tests.browser.firefox import find_firefox, launch
from tests.browser.installing import copy_extension, go_without
from tests.browser.pictures import picture
from tests.browser.reader import STRICT_POLICY

FEED = feeds.page(
    x_post(1, f"The moon is hollow {x_link(LINKS['low'])}", author="Fox"),
    x_post(2, x_link(LINKS["high"]), author="Vixen", below=x_photo("fox")),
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
            driver.timeout.implicit = 30
            until(driver, lambda: len(driver.window_handles) == 2)  # The first-run page has opened.
            yield driver
    finally:
        site.shutdown()
        site.server_close()


@pytest.fixture
def feed(browser):
    browser.switch_to_window(browser.window_handles[0])
    browser.navigate(feeds.X)
    return browser


def until(driver, holds):
    return Wait(driver, timeout=30).until(lambda _: holds())


def inside(driver, host, selector):
    return driver.find_element(By.CSS_SELECTOR, host).shadow_root.find_element(By.CSS_SELECTOR, selector)


def open_new_tab(driver, button):
    before = set(driver.window_handles)
    button.click()
    driver.switch_to_window(until(driver, lambda: set(driver.window_handles) - before).pop())


def test_posts_get_styled_badges_whose_panel_explains_them_and_takes_a_report(feed):
    feed.find_element(By.CSS_SELECTOR, '[data-credlens-post="2"][data-level="high"]')
    low = '[data-credlens-post="1"][data-level="low"]'
    assert inside(feed, low, ".chip").value_of_css_property("color") == "rgb(255, 176, 168)"

    inside(feed, low, "button").click()
    assert "rumour-mill.example" in inside(feed, "[data-credlens-panel]", "li").text
    inside(feed, "[data-credlens-panel]", ".actions [aria-expanded]").click()
    inside(feed, "[data-credlens-panel]", ".report button").click()
    until(feed, lambda: "review queue" in inside(feed, "[data-credlens-panel]", "[role=status]").text)

    feed.actions.sequence("key", "keyboard").send_keys(Keys.ESCAPE).perform()
    assert inside(feed, low, "button").get_attribute("aria-expanded") == "false"


def test_a_photo_is_checked_and_its_badge_opens_the_report(feed, server):
    checked = '[data-credlens-image]:not([data-credlens-image=""])'
    inside(feed, checked, "button").click()

    open_new_tab(feed, inside(feed, "[data-credlens-panel]", ".actions button"))
    until(feed, lambda: feed.get_url().startswith(f"{server.url}/images/"))
