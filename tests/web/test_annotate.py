import json

import pytest

from tests.product import RATINGS

pytestmark = pytest.mark.usefixtures("each_database")


def shares(**sites_by_account):
    rows = [(account, site) for account, sites in sites_by_account.items() for site in sites]
    return "post_id,account_id,urls\n" + "".join(f"{n},{a},https://{site}/{n}\n" for n, (a, site) in enumerate(rows))


def test_posts_are_answered_in_order_and_the_worst_link_decides(product):
    product.load(RATINGS)
    answers = product.annotate(
        {"urls": ["https://good.example/a", "https://bad.example/b", "https://unrated.example/"]},
        {"text": "Read https://good.example/a."},
        {"urls": ["https://theonion.com/a", "https://good.example/a"]},
        {"id": "only an id"},
    )
    verdicts = [answer["verdict"] for answer in answers]
    assert [answer["id"] for answer in answers] == ["0", "1", "2", "only an id"]
    assert [(v["level"], v["score"]) for v in verdicts] == [
        ("low", 10),
        ("high", 90),
        ("satire", None),
        ("unknown", None),
    ]
    assert [item["direction"] for item in verdicts[0]["evidence"]] == ["against", "for", "neutral"]
    assert "does not vouch" in verdicts[1]["summary"]


def test_a_quoted_link_is_shown_and_not_held_against_the_quoter(product):
    product.load(RATINGS)
    verdict = product.verdict(quoted={"urls": ["https://bad.example/a"]})
    assert (verdict["level"], verdict["score"], verdict["label"]) == ("unknown", None, "Quotes a low-rated link")


def test_the_badge_follows_a_newer_list_and_names_it(product):
    product.load("domain,pc1\nsite.example,0.9\n")
    assert product.verdict(urls=["site.example"])["level"] == "high"
    product.load("domain,pc1\nsite.example,0.396\n")
    verdict = product.verdict(urls=["site.example"])
    assert verdict["level"] == "low"
    assert "rated 39 out of 100 by lin2023 (Lin et al.), in the copy of 20" in verdict["evidence"][0]["text"]


def test_an_account_is_scored_by_what_it_shares_once_there_is_enough(product):
    product.load(RATINGS)
    sites = {"often": ["bad.example"] * 5, "once": ["worse.example"], "careful": ["good.example"] * 4}
    product.load(shares(**sites, joker=["theonion.com"] * 5 + ["youtube.com"] * 5), "--platform", "x")
    product.run("refresh")
    exported = product.export("accounts", "account_id")
    levels = {"often": "low", "once": "unknown", "careful": "high", "joker": "unknown"}
    assert {name: row["level"] for name, row in exported.items()} == levels
    assert exported["joker"]["score"] == ""
    assert float(exported["often"]["score"]) < float(exported["once"]["score"])
    for name, level in levels.items():
        verdict = product.account(name.upper())
        assert (verdict["level"], str(verdict["score"] or "")) == (level, exported[name]["score"])
    assert "5 rated links: 5 to low-rated sites" in product.account("often")["evidence"][0]["text"]


def test_an_authors_record_alone_never_makes_a_post_low(product):
    product.load(RATINGS)
    product.load(shares(often=["worse.example"] * 20), "--platform", "x")
    product.run("refresh")
    [answer] = product.annotate({"text": "Good morning", "account": {"id": "often"}})
    assert (answer["verdict"]["level"], answer["account"]["verdict"]["level"]) == ("unknown", "low")


def test_a_source_is_reported_with_what_each_list_says(product):
    product.load("domain,pc1\nsite.example,0.53\n")
    product.load("domain,category,credibility_score\nsite.example,mixed,0.1\n")
    report = product.client.get("/api/v1/sources/www.site.example").json
    assert (report["domain"], report["verdict"]["level"]) == ("site.example", "mixed")
    assert [(rating["list"], rating["score"]) for rating in report["ratings"]] == [("lin2023", 53), ("cred1", 10)]
    assert product.export("sources", "domain")["site.example"]["level"] == "mixed"


def test_hostile_ids_stay_text_in_exports(product):
    product.load('post_id,account_id\n1,"=HYPERLINK(""x"")"\n2,\'); DROP TABLE posts;--\n')
    product.run("refresh")
    assert set(product.export("accounts", "account_id")) == {'\'=HYPERLINK("x")', "'); DROP TABLE posts;--"}
    as_json = json.loads(product.run("export", "accounts", "--format", "json").out)
    assert as_json[1]["account_id"] == '=HYPERLINK("x")'
