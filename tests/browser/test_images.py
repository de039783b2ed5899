"""Badges on a feed's photos, and the menu entry on any image."""

import base64
import json
import re

import pytest
from playwright.sync_api import expect
from werkzeug.wrappers import Response

from tests.browser import feeds
from tests.browser.feeds import LINKS, x_link, x_photo, x_post
from tests.browser.pictures import picture
from tests.browser.reader import IMAGE_BADGES, add_markup, expect_level, open_panel
from tests.stand_in import StandIn

CHECK = "**/api/v1/images/check"
CHECKED = f'{IMAGE_BADGES}:not([data-credlens-image=""])'
NO_VERDICT = {"level": "unknown", "score": None, "summary": "Fine.", "label": "", "basis": "none", "evidence": []}


@pytest.fixture
def photos(reader):
    """X's image host, with the picture of seed N at /media/N."""

    def answer(route):
        route.fulfill(body=picture(int(re.search(r"/media/(\d+)", route.request.url)[1])), content_type="image/jpeg")

    reader.context.route("https://pbs.twimg.com/media/**", answer)


@pytest.fixture
def image_host():
    """Reached over real HTTP, because a routed request would hide a missing permission."""
    host = StandIn()
    host.address = host.url.replace("127.0.0.1", "pictures.example")
    yield host
    host.close()


def fetched(reader):
    """What the extension itself took from X's image host."""
    return [r.url.split("/media/")[1] for r in reader.requests if "/media/" in r.url and r.service_worker]


def expect_report(tab, server):
    expect(tab).to_have_url(re.compile(rf"^{server.url}/images/\w+"))


def test_a_photo_known_from_a_false_story_is_flagged_and_its_badge_opens_the_report(reader, server, photos, tmp_path):
    (tmp_path / "shark.png").write_bytes(picture(1, "PNG"))
    (tmp_path / "known.csv").write_text("file,label,note\nshark.png,fake,A shark on a motorway\n")
    server.run("import", tmp_path / "known.csv")
    page = reader.visit(feeds.X, feeds.page(x_post(1, below=x_photo(1)), x_post(2, below=x_photo(2))))
    known, other = page.locator(CHECKED).first, page.locator(CHECKED).nth(1)
    expect(known).to_have_attribute("data-level", "low")
    expect(other).not_to_have_attribute("data-level", "low")

    panel = open_panel(known)
    expect(panel).to_contain_text("A shark on a motorway")
    expect_report(reader.tab_opened_by(panel.get_by_role("button", name="Open the report").click), server)
    assert fetched(reader)[-1] == "1?format=jpg&name=orig"
    expect(panel.get_by_role("link", name="Full details")).to_be_attached()


def test_a_badge_sits_in_the_visible_corner_of_a_cropped_photo_and_moves_nothing(reader, photos):
    reader.configure(imageBadges=False)
    page = reader.visit(feeds.X, feeds.page(x_post(1, below=f'<div class="cropping">{x_photo(3)}</div>'), x_post(2)))
    expect_level(page, "2", "unknown")
    before = page.locator("main").bounding_box()
    assert page.locator(IMAGE_BADGES).count() == 0

    reader.configure(imageBadges=True)
    badge, frame = page.locator(CHECKED).get_by_role("button").bounding_box(), page.locator(".cropping").bounding_box()
    assert (badge["x"] - frame["x"], badge["y"] - frame["y"]) == (6, 6)
    assert page.locator("main").bounding_box() == before


def test_a_photo_that_is_inert_and_lies_under_a_link_has_a_badge_that_opens(reader, photos):
    photo = f'<div class="covered"><div inert>{x_photo(1)}</div><a href="/Ann/status/1/photo/1"></a></div>'
    page = reader.visit(feeds.X, feeds.page(feeds.x_light_post(1, below=photo)))

    expect(open_panel(page.locator(IMAGE_BADGES))).to_be_visible()


def test_only_photos_on_screen_are_checked_one_at_a_time_and_posts_never_wait_for_them(reader, photos):
    held = []
    reader.context.route(CHECK, lambda route: held.append(route))
    page = reader.visit(feeds.X, feeds.page(*(x_post(n, below=x_photo(n)) for n in range(10, 40))))
    reader.wait_until(lambda: held)

    add_markup(page, x_post(99, x_link(LINKS["low"])))
    page.locator("article").last.scroll_into_view_if_needed()
    expect_level(page, "99", "low")
    assert len(held) == 1

    held[0].fulfill(json={"id": "a", "verdict": NO_VERDICT})
    reader.wait_until(lambda: len(held) == 2)
    first, second = (int(address[:2]) for address in fetched(reader))
    assert first == 10
    assert second > 35


def test_a_busy_server_is_asked_again_and_the_toolbar_stays_calm(reader, photos):
    reader.context.route(CHECK, lambda route: route.fulfill(status=503, headers={"Retry-After": "1"}, json={}), times=1)
    page = reader.visit(feeds.X, feeds.page(x_post(1, below=x_photo(4))))
    reader.wait_until(lambda: reader.calls("/images/check"))
    page.wait_for_timeout(200)
    assert reader.toolbar() == ("", "credlens")

    expect(page.locator(CHECKED)).to_have_count(1)
    assert len(reader.calls("/images/check")) == 2


def test_a_reused_image_element_loses_the_last_photos_verdict(reader, photos):
    low = NO_VERDICT | {"level": "low", "label": "Bad", "basis": "seen_before.fake"}
    verdicts = [low, NO_VERDICT]
    reader.context.route(CHECK, lambda route: route.fulfill(json={"id": "a", "verdict": verdicts.pop(0)}))
    page = reader.visit(feeds.X, feeds.page(x_post(1, below=x_photo(5))))
    expect(page.locator(IMAGE_BADGES)).to_have_attribute("data-level", "low")

    page.locator("img").evaluate("(image) => { image.src = image.src.replace('/5?', '/6?') }")
    expect(page.locator(CHECKED)).to_have_attribute("data-level", "unknown")
    page.locator("img").evaluate("(image) => image.remove()")
    expect(page.locator(IMAGE_BADGES)).to_have_count(0)


def test_a_shared_server_is_sent_a_photo_only_when_the_reader_asks(reader, server, photos):
    shared = "https://mastodon.example/credlens"

    def relay(route):
        if route.request.url.endswith("/images/check"):
            route.fulfill(status=422, json={"detail": "that is no image"})
        else:
            route.fulfill(response=route.fetch(url=route.request.url.replace(shared, server.url)))

    reader.context.route(f"{shared}/**", relay)
    reader.configure(serverUrl=shared)
    panel = open_panel(reader.visit(feeds.X, feeds.page(x_post(1, below=x_photo(7)))).locator(IMAGE_BADGES))
    expect(panel).to_contain_text("has not been checked")
    panel.page.wait_for_timeout(700)
    assert reader.calls("/images/check") == fetched(reader) == []

    panel.get_by_role("button", name="Open the report").click()
    expect(panel.get_by_role("status")).to_have_text("That is no image")


def test_a_report_on_an_image_names_a_copy_that_the_server_has_stored(reader, server, photos):
    panel = open_panel(reader.visit(feeds.X, feeds.page(x_post(1, below=x_photo(8)))).locator(CHECKED))
    panel.get_by_role("button", name="This looks wrong").click()
    panel.get_by_role("button", name="Send").click()

    expect(panel.get_by_role("status")).to_contain_text("review queue")
    report = json.loads(reader.calls("/reports")[0].post_data)
    assert report["subject"] == "image"
    assert reader.context.request.get(f"{server.url}/images/{report['id']}").ok


def test_a_right_clicked_webp_with_no_suffix_gets_a_report_without_a_prompt(reader, server, image_host):
    image_host.routes["/a1b2"] = Response(picture(50, "WEBP"), headers={"Access-Control-Allow-Origin": "*"})
    page = reader.visit("https://blog.example/", feeds.page())

    tab = reader.choose_from_menu(page, "image", srcUrl=f"{image_host.address}/a1b2")
    expect_report(tab, server)
    expect(tab.locator("body")).to_contain_text(re.compile("webp", re.IGNORECASE))
    assert "Cookie" not in image_host.asked("/a1b2")[0].headers


def test_a_host_that_forbids_other_origins_brings_a_request_for_that_host_alone(reader, server, image_host):
    image_host.routes["/photo"] = Response(picture(51))
    page = reader.visit("https://blog.example/", feeds.page())
    tab = reader.choose_from_menu(page, "image", srcUrl=f"{image_host.address}/photo")
    allow = tab.get_by_role("button", name="Allow pictures.example")
    expect(allow).to_be_focused()
    assert reader.calls("/images/check") == []

    # A headless browser cannot show the prompt, so the host's own consent stands in for the reader's.
    tab.evaluate("() => { chrome.permissions.request = async (asked) => Boolean(window.asked = asked) }")
    allow.click()
    assert tab.evaluate("window.asked") == {"origins": ["http://pictures.example/*"]}
    expect(allow).to_be_visible()
    image_host.routes["/photo"].headers["Access-Control-Allow-Origin"] = "*"
    allow.click()
    expect_report(tab, server)


def test_a_data_image_gets_a_report(reader, server):
    address = f"data:image/png;base64,{base64.b64encode(picture(52, 'PNG')).decode()}"
    page = reader.visit("https://blog.example/", feeds.page())

    expect_report(reader.choose_from_menu(page, "image", srcUrl=address), server)


@pytest.mark.parametrize(("revoked", "format_read"), [(False, "webp"), (True, "png")])
def test_a_blob_image_gets_a_report_even_after_the_site_revoked_it(reader, server, revoked, format_read):
    page = reader.visit("https://mastodon.example/photo", feeds.page("<img>"))
    address = page.locator("img").evaluate(
        """async (image, [bytes, revoked]) => {
            image.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
            await image.decode();
            if (revoked) URL.revokeObjectURL(image.src);
            return image.src;
        }""",
        [list(picture(53, "WEBP")), revoked],
    )

    tab = reader.choose_from_menu(page, "image", srcUrl=address)
    expect_report(tab, server)
    expect(tab.locator("body")).to_contain_text(re.compile(format_read, re.IGNORECASE))


@pytest.mark.parametrize(
    ("body", "said"),
    [(b'<svg xmlns="http://www.w3.org/2000/svg"/>', "SVG"), (bytes(26 * 2**20), "larger than 25 MB")],
    ids=["drawing", "huge"],
)
def test_an_image_that_cannot_be_checked_is_refused_with_the_reason(reader, image_host, body, said):
    image_host.routes["/odd"] = Response(body, headers={"Access-Control-Allow-Origin": "*"})
    page = reader.visit("https://blog.example/", feeds.page())

    tab = reader.choose_from_menu(page, "image", srcUrl=f"{image_host.address}/odd")
    expect(tab.get_by_role("status")).to_contain_text(said)
    expect(tab.get_by_role("button", name="Try again")).to_be_visible()
