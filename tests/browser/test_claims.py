"""Spreaders and debunkers of a checked claim, in three languages, through the real extension."""

from playwright.sync_api import expect

from tests.browser import feeds
from tests.browser.feeds import x_post
from tests.browser.reader import expect_level, open_panel, post_badge
from tests.claims.models import sentence_model

# By language: a claim, its rating, a post that spreads it, and one that debunks it.
CASES = {
    "en": (
        "The new ferry secretly tracks its passengers' phones.",
        "False",
        "The new ferry is secretly tracking the phones of all its passengers. Share this!",
        "No, the new ferry does not track passengers' phones. That one is a hoax.",
    ),
    "es": (
        "El gobierno va a prohibir tener gallinas en casa desde enero.",
        "Falso",
        "Increíble, desde enero el gobierno nos prohíbe tener gallinas en casa. Difundan",
        "Es mentira que el gobierno vaya a prohibir tener gallinas en casa desde enero",
    ),
    "ar": (
        "وضع البصل في الجوارب يعالج الالتهاب الرئوي",
        "خطأ",
        "جربوها يا جماعة، وضع البصل في الجوارب يشفي من الالتهاب الرئوي",
        "لا صحة لما يقال بأن وضع البصل في الجوارب يعالج الالتهاب الرئوي",
    ),
}


def test_a_spreader_is_flagged_and_a_debunker_gets_the_fact_check(reader, new_server):
    sentence_model()
    server = new_server()
    rows = "".join(f"https://checks.example/{name},{case[0]},{case[1]},Desk\n" for name, case in CASES.items())
    (server.home / "checks.csv").write_text("url,claim,rating,publisher\n" + rows, encoding="utf-8")
    server.run("import", server.home / "checks.csv")
    server.start()
    reader.configure(serverUrl=server.url)
    posts = [(text, name) for name, case in CASES.items() for text in case[2:]]
    page = reader.visit(feeds.X, feeds.page(*(x_post(n, text, lang=name) for n, (text, name) in enumerate(posts, 1))))
    page.set_viewport_size({"width": 900, "height": 1100})

    for spreader, debunker, name in zip("135", "246", CASES, strict=True):
        expect_level(page, spreader, "low")
        expect_level(page, debunker, "unknown")
        expect(post_badge(page, debunker)).to_contain_text("Disputes a false claim")
        expect(
            open_panel(post_badge(page, debunker)).locator(f'a[href="https://checks.example/{name}"]')
        ).to_be_visible()
        page.keyboard.press("Escape")
