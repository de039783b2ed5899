import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.links.addresses import addresses_in
from credlens.links.articles import article_link
from credlens.links.ratings import Ratings
from credlens.records import Rating
from tests.shared_data import SHARED, needs_shared

LISTS = [
    Rating("lin2023", "bad.com", 10),
    Rating("lin2023", "good.com", 90),
    Rating("lin2023", "good.com/opinion", 45),
    Rating("lin2023", "good.com.co", 5),
    Rating("lin2023", "co.uk", 5),
    Rating("lin2023", "middling.com", 53),
    Rating("lin2023", "nytimes.com", 86),
    Rating("lin2023", "newyorker.com", 80),
    Rating("lin2023", "babylonbee.com", 39),
    Rating("lin2023", "youtube.com", 38),
    Rating("lin2023", "blogspot.com", 67),
    Rating("lin2023", "rumours.blogspot.it", 20),
    Rating("lin2023", "twitter.com/rumours", 20),
    Rating("lin2023", "facebook.com/news", 83),
    Rating("cred1", "middling.com", 10, "unreliable"),
    Rating("cred1", "bad.com/blog", 20, "mixed"),
    Rating("cred1", "suspect.com", 9, "unreliable"),
    Rating("cred1", "invented.com", 4, "fake"),
    Rating("cred1", "plots.com", 8, "conspiracy"),
    Rating("cred1", "jokes.com", 20, "satire"),
    Rating("cred1", "9gag.com", 9, "fake"),
]
RATED = Ratings(LISTS)


@pytest.mark.parametrize(
    ("url", "level"),
    [
        ("https://a.b.bad.com/x", "low"),
        ("bad.com", "low"),
        ("HTTP://WWW.Good.COM.:8080/?utm_source=x#y", "high"),
        ("https://good.com/Opinion/x", "mixed"),
        ("https://m.good.com/news/../opinion/x", "mixed"),
        ("https://good.com/opinionated", "high"),
        ("https://notgood.com/", "unknown"),
        ("https://good.com.example.org/", "unknown"),
        ("https://good.com@bad.com/", "low"),
        ("https://bad.com\\@good.com/", "low"),
        ("https://g\u043eod.com/", "unknown"),
        ("https://good.com.co/x", "low"),
        ("https://someone.co.uk/", "unknown"),
        ("https://middling.com/", "mixed"),
        ("https://bad.com/blog/x", "low"),
        ("https://suspect.com/", "mixed"),
        ("https://invented.com/", "low"),
        ("https://plots.com/", "low"),
        ("https://jokes.com/", "satire"),
        ("https://babylonbee.com/x", "satire"),
        ("https://www.newyorker.com/humor/x", "satire"),
        ("https://www.newyorker.com/news/x", "high"),
        ("https://m.youtube.com/watch?v=1", "unknown"),
        ("https://9gag.com/gag/1", "unknown"),
        ("https://someone.blogspot.com/x", "unknown"),
        ("https://rumours.blogspot.co.uk/x", "low"),
        ("https://x.com/Rumours/status/1", "low"),
        ("https://facebook.com/newsy/posts/1", "unknown"),
        ("https://nyti.ms/abc", "high"),
        ("https://bit.ly/abc", "unknown"),
        ("https://web.archive.org/web/2020id_/http:/bad.com/x", "low"),
        ("https://archive.ph/2021.01.01-120000/https://bad.com/x", "low"),
        ("https://archive.ph/AbCdE", "unknown"),
        ("https://www.google.co.uk/amp/s/www.bad.com/x/amp", "low"),
        ("https://www-bad-com.cdn.ampproject.org/c/s/www.bad.com/x", "low"),
        ("https://www-bad-com.translate.goog/x", "low"),
        ("https://www.google.com/url?sa=t&url=https%3A%2F%2Fgood.com%2Fx", "high"),
        (
            "https://out.reddit.com/t3_1?url=https%3A%2F%2Fl.facebook.com%2Fl.php%3Fu%3Dhttps%253A%252F%252Fbad.com",
            "low",
        ),
        ("https://bad.com/url?url=https://good.com/", "low"),
        ("https://bad.com/amp/s/good.com/", "low"),
    ],
)
def test_a_link_takes_the_level_of_the_source_behind_it(url, level):
    assert RATED.source_of(url).level == level


@pytest.mark.parametrize("url", ["", "mailto:a@bad.com", "javascript:alert(1)", "/r/news", "https://", "http://[::1"])
def test_what_is_no_web_address_has_no_source(url):
    assert RATED.source_of(url) is None


def test_a_users_own_rating_wins_over_every_list():
    ratings = Ratings([*LISTS, Rating("own", "good.com", 20), Rating("own", "jokes.com", 70)])
    assert [ratings.source_of(url).level for url in ("good.com/opinion", "jokes.com")] == ["low", "high"]


@given(st.text() | st.from_regex(r"https?://[a-z.%@:\\]{0,12}(bad\.com|google\.com/url\?q=).{0,20}", fullmatch=True))
def test_any_text_resolves_to_a_level_that_fits_its_score(url):
    source = RATED.source_of(url)
    assert source is None or (source.level == "unknown") == (source.score is None) or source.level == "satire"
    assert " " not in (article_link(url.split()) or "")


@given(st.from_regex(r"([a-z]{1,8}\.){0,3}", fullmatch=True), st.from_regex(r"/[\w/?=&#.@-]{0,30}", fullmatch=True))
def test_no_subdomain_or_path_escapes_a_sites_rating(subdomain, path):
    assert RATED.source_of(f"https://{subdomain}invented.com{path}").level == "low"


def test_spellings_of_one_article_are_one_story():
    spellings = [
        "https://www.good.com/2024/big-story/?utm_source=x&fbclid=1#top",
        "http://m.good.com/2024/big-story/amp/",
        "https://web.archive.org/web/2024/https://good.com/2024/big-story",
    ]
    assert {article_link(["https://bit.ly/a", url]) for url in spellings} == {"good.com/2024/big-story"}
    assert article_link(["https://good.com/", "https://good.com/news/"]) is None


def test_links_are_found_in_text_without_their_punctuation():
    text = "See (https://bad.com/a), www.good.com/b. Not me@www.x.com or https://good.co…"
    assert addresses_in(text) == ["https://bad.com/a", "www.good.com/b"]


@needs_shared
def test_every_known_case_holds_with_the_default_lists(product):
    product.run("import", SHARED / "ratings/lin2023.csv", SHARED / "ratings/cred1.csv")
    cases = list(csv.DictReader((SHARED / "cases/links.csv").read_text(encoding="utf-8").splitlines()))
    answers = product.annotate(*({"urls": [case["url"]]} for case in cases))
    assert [(case["url"], answer["verdict"]["level"]) for case, answer in zip(cases, answers, strict=True)] == [
        (case["url"], case["level"]) for case in cases
    ]
