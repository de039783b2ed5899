"""The demo, and every kind of console page with the demo's data, in Chromium."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from credlens.demo import pictures
from tests.browser.server_process import ServerProcess
from tests.postgres import missing
from tests.town import PUSHED

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"
IN_DEMO = [
    "",
    "/queue",
    "/trending",
    "/communities",
    "/communities/demo/0",
    "/groups/demo/0",
    "/decisions",
    f"/stories/demo/{PUSHED}",
    "/posts/demo/2",
    "/accounts/demo/echo_03",
    "/sources/localleaks.example",
    "/search?q=salt+water+cures+flu",
    "/absent",
]
PAGES = [
    "/",
    "/status",
    "/observed",
    "/sign-in",
    "/admin",
    "/admin/tokens",
    "/admin/evaluation",
    *(f"/demo{path}" for path in IN_DEMO),
]
REFRESHED = {"timeout": 240_000}


@pytest.fixture(scope="module")
def console(chromium, tmp_path_factory):
    process = ServerProcess(tmp_path_factory.mktemp("console"), CREDLENS_ADMIN_TOKEN="admin-token")
    process.start()
    yield process
    process.stop()


@pytest.fixture
def page(plain_page, console):
    """Signed in as the admin, once the demo's stories are scored. No script may fail, nor break the policy."""
    faults = []
    plain_page.on("pageerror", lambda error: faults.append(str(error)))
    plain_page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    plain_page.goto(f"{console.url}/admin")
    plain_page.get_by_label("Token").fill("admin-token")
    plain_page.keyboard.press("Enter")
    expect(plain_page.get_by_role("heading", name="Admin")).to_be_visible()
    plain_page.goto(f"{console.url}/demo")
    expect(plain_page.locator("#progress")).to_have_count(0, **REFRESHED)
    yield plain_page
    assert faults == []


def violations(page):
    page.evaluate(AXE.read_text(encoding="utf-8") if AXE.exists() else missing("axe-core (npm ci)"))
    return [(found["id"], found["nodes"][0]["html"]) for found in page.evaluate("axe.run()")["violations"]]


def test_the_demo_shows_every_level_and_every_kind_of_evidence(page, console):
    levels = ["low", "high", "low", "unknown", "satire", "low", "unknown", "high", "unknown", "mixed", "mixed"]
    kinds = set()
    for number, level in enumerate(levels, 1):
        page.locator(f'article[data-id="{number}"]').scroll_into_view_if_needed()
        expect(page.locator(f'[data-credlens-post="{number}"]')).to_have_attribute("data-level", level)
        kinds |= {
            each["kind"]
            for each in page.request.get(f"{console.url}/demo/posts/demo/{number}?format=json").json()["answer"][
                "verdict"
            ]["evidence"]
        }
    for number, level in ((12, "low"), (13, "mixed")):
        (post := page.locator(f'article[data-id="{number}"]')).scroll_into_view_if_needed()
        expect(post.locator("[data-credlens-image]")).to_have_attribute("data-level", level)
    assert kinds == {"source", "factcheck", "headline", "account", "story", "community"}
    assert page.request.get(f"{console.url}/?format=json").json()["counts"]["posts"] == 0


def test_every_page_passes_an_accessibility_check_and_fits_a_phone(page, console):
    for path in PAGES:
        page.goto(console.url + path)
        if path == "/demo":
            expect(page.locator('[data-credlens-post="2"]')).to_have_attribute("data-level", "high")
        for scheme, width in (("light", 1200), ("dark", 360)):
            page.emulate_media(color_scheme=scheme)
            page.set_viewport_size({"width": width, "height": 800})
            assert violations(page) == [], (path, scheme)
            assert page.evaluate("document.documentElement.scrollWidth") <= width, path


def test_a_fact_checker_decides_and_undoes_by_keyboard(page, console):
    page.goto(f"{console.url}/demo/sources/dailybuzzer.example")
    page.get_by_label("This source is").focus()
    for keys in ("low", "\t", "Invents quotes", "\n"):
        page.keyboard.press("Tab") if keys == "\t" else page.keyboard.type(keys)
    expect(page.get_by_role("region", name="Verdict")).to_contain_text("Invents quotes")
    page.get_by_role("button", name="Undo").press("Enter")
    expect(page.get_by_role("region", name="Verdict")).to_contain_text("Mixed-rated site")


@pytest.mark.parametrize(
    "gesture",
    [
        "new DragEvent('drop', {dataTransfer: files, bubbles: true})",
        "new ClipboardEvent('paste', {clipboardData: files, bubbles: true})",
    ],
)
def test_a_dropped_or_pasted_image_opens_its_report(page, console, gesture):
    page.goto(console.url)
    page.evaluate(
        f"""(bytes) => {{
            const files = new DataTransfer();
            files.items.add(new File([new Uint8Array(bytes)], "photo"));
            document.body.dispatchEvent({gesture});
        }}""",
        list(pictures.balloons()),
    )
    expect(page.get_by_role("heading", name="Image report")).to_be_visible(**REFRESHED)
    expect(page.get_by_role("img", name="Two parts that are copies of each other")).to_be_visible()
    page.get_by_label("Slide over the original").fill("30")
    expect(page.locator("#ela")).to_have_css("clip-path", "inset(0px 70% 0px 0px)")
    with page.expect_response("**/ela.jpg?quality=70"):
        page.get_by_label("Quality").select_option("70")
    assert violations(page) == []


def test_an_upload_shows_its_result_and_its_errors_without_a_reload(page, console):
    page.goto(f"{console.url}/admin")
    table = {"name": "mine.csv", "mimeType": "text/csv", "buffer": b"domain,score\na.example,10\nb.example,many\n"}
    page.get_by_label("Files, up to 1 GB").set_input_files(table)
    page.get_by_role("button", name="Import").click()
    expect(page.locator("#jobs")).to_contain_text("1 new ratings", **REFRESHED)
    expect(page.locator("#jobs")).to_contain_text("mine.csv: line 3")


def test_a_preview_leaves_the_files_chosen_for_the_import(page, console):
    page.goto(f"{console.url}/admin")
    table = {"name": "mine.csv", "mimeType": "text/csv", "buffer": b"site,score\nc.example,10\nd.example,20\n"}
    page.get_by_label("Files, up to 1 GB").set_input_files(table)
    page.get_by_label("Columns").fill("domain=site")
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("#preview")).to_contain_text("mine.csv: would be read as ratings", **REFRESHED)
    assert violations(page) == []
    page.get_by_role("button", name="Import").click()
    expect(page.locator("#jobs")).to_contain_text("mine.csv: 2 new ratings", **REFRESHED)
