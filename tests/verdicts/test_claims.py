import json

import pytest

from credlens.claims.items import Item, Match
from credlens.links.ratings import Ratings
from credlens.records import Rating
from credlens.store.text_index import TextIndex
from credlens.verdicts.combine import combine
from credlens.verdicts.factchecks import factcheck_findings
from credlens.verdicts.headlines import headline_findings
from tests.claims.models import sentence_model
from tests.postgres import missing
from tests.product import RATINGS

CLAIM = "Drinking hot salt water every hour cures the flu virus in one day"
NEWS = "Central bank cuts interest rates to 3 percent as inflation eases"


def checked(product, *ratings):
    rows = "".join(f"https://check{n}.example/salt,{CLAIM},{rating},Desk {n}\n" for n, rating in enumerate(ratings))
    product.load("url,claim,rating,publisher\n" + rows)


def reported(product, *sites, title=NEWS):
    product.load(RATINGS)
    rows = "".join(f"https://{site}/{len(title)}-{n},{title},2026-03-01\n" for n, site in enumerate(sites))
    product.load("url,title,published_at\n" + rows)


@pytest.mark.parametrize("model", ["Xenova/all-MiniLM-L6-v2", "nobody/nothing"])
@pytest.mark.parametrize(
    ("rating", "level"), [("Pants on Fire!", "low"), ("Half True", "mixed"), ("True", "high"), ("Unproven", "unknown")]
)
def test_a_fact_check_decides_in_its_publishers_own_words_with_or_without_the_model(product, model, rating, level):
    product.set(sentence_model=model)
    checked(product, rating)
    verdict = product.verdict(text=f"{CLAIM}!")
    assert verdict["level"] == level
    assert f"“{rating}”" in verdict["evidence"][0]["text"]
    assert verdict["evidence"][0]["url"] == "https://check0.example/salt"
    assert product.check(f"{CLAIM}!")["verdict"]["level"] == level


def test_the_status_says_when_the_model_is_absent(product):
    product.set(sentence_model="nobody/nothing")
    assert "words alone" in product.client.get("/api/v1/status").text


@pytest.mark.parametrize(
    "post",
    [
        {"text": f"No, it is not true that {CLAIM.lower()}"},
        {"text": f"“{CLAIM}”. This is fake."},
        {"text": CLAIM, "urls": ["https://check0.example/salt"]},
        {"text": "This story is a hoax, do not share it", "urls": ["https://bad.example/salt"]},
    ],
)
def test_disputing_a_false_claim_or_a_bad_link_is_not_low(product, post):
    product.load(RATINGS)
    checked(product, "False")
    verdict = product.verdict(**post)
    assert verdict["level"] == "unknown"
    assert all(evidence["direction"] != "against" for evidence in verdict["evidence"])


def test_disputing_links_does_not_count_against_the_author_or_its_resharers(product):
    product.load(RATINGS)
    rows = "".join(
        f"w{n},warner,post,,This is fake news,bad.example/{n}\nr{n},fan,reshare,w{n},,\n"
        f"s{n},sharer,post,,Wow,bad.example/{n}\n"
        for n in range(6)
    )
    product.load("post_id,account_id,kind,parent_id,text,urls\n" + rows)
    product.run("refresh")
    levels = {name: row["level"] for name, row in product.export("accounts", "account_id").items()}
    assert levels == {"warner": "unknown", "fan": "unknown", "sharer": "low"}


def test_fact_checks_that_disagree_are_a_conflict_that_shows_both(product):
    checked(product, "False", "True")
    verdict = product.verdict(text=CLAIM)
    assert (verdict["level"], verdict["basis"]) == ("mixed", "conflict")
    assert {evidence["direction"] for evidence in verdict["evidence"]} == {"for", "against"}


def test_a_good_link_does_not_outweigh_a_false_claim(product):
    product.load(RATINGS)
    checked(product, "False")
    assert product.verdict(text=CLAIM, urls=["https://good.example/a"])["level"] == "low"


@pytest.mark.parametrize(
    ("sites", "level"),
    [
        (["good.example", "fine.example"], "high"),
        (["good.example", "news.good.example", "good.example"], "unknown"),
        (["bad.example", "worse.example", "unrated.example"], "unknown"),
    ],
)
def test_corroboration_needs_well_rated_outlets_each_counted_once(product, sites, level):
    reported(product, *sites)
    assert product.verdict(text=NEWS, created_at="2026-03-01T12:00:00Z")["level"] == level


@pytest.mark.parametrize(
    "post",
    [
        {"text": NEWS, "created_at": "2026-09-01T00:00:00Z"},
        {"text": NEWS.replace("3 percent", "9 percent")},
        {"text": NEWS.replace("cuts", "does not cut")},
    ],
)
def test_old_news_a_changed_number_and_a_denial_are_not_corroborated(product, post):
    reported(product, "good.example", "fine.example")
    assert product.verdict(**post)["level"] in ("unknown", "mixed")


def test_impact_grows_with_coverage_and_audience_and_says_what_it_rests_on(product):
    alone = product.annotate({"text": NEWS, "counts": {"likes": 3}})[0]["impact"]
    reported(product, "good.example", "fine.example")
    carried = product.annotate({"text": NEWS, "account": {"id": "ann", "followers": 2_000_000}})[0]["impact"]
    assert (alone["level"], carried["level"]) == ("low", "high")
    assert [part["name"] for part in carried["parts"]] == ["topic", "coverage", "reach"]
    assert "stand in" in alone["parts"][2]["text"]


def test_a_post_in_another_language_meets_an_english_fact_check(product):
    sentence_model()
    checked(product, "False")
    assert product.verdict(text="塩水を飲むとインフルエンザが一日で治ります")["level"] == "low"


@pytest.mark.parametrize("text", ["", "🙂🙂", "соль salt 塩 ملح " * 500, "a" * 9000, "\u202e\u0000 ?"])
def test_odd_posts_get_an_answer(product, text):
    checked(product, "False")
    assert product.verdict(text=text)["level"] == "unknown"


def test_a_file_of_texts_is_answered_line_for_line(product):
    checked(product, "False")
    file = product.file("lines.txt", f"Nice weather\r\n\r\n{CLAIM}\r\n".encode("utf-16"))
    answers = [json.loads(line) for line in product.run("check", "text", "--file", file, "--json").out.splitlines()]
    assert [answer["verdict"]["level"] for answer in answers] == ["unknown", "unknown", "low"]
    assert answers[2]["matches"][0].keys() >= {"kind", "url", "similarity", "stance"}
    assert product.run("check", "text", CLAIM).out.startswith("low (5): Desk 0 checked this claim")


@pytest.mark.usefixtures("each_database")
def test_embeddings_are_stored_and_a_new_text_embeds_only_itself(product):
    def embed():
        return TextIndex(product.store(), "Xenova/all-MiniLM-L6-v2").embed_missing()

    checked(product, "False", "False")
    first = embed() or missing("the sentence model")
    reported(product, "good.example")
    assert (first, embed(), embed()) == (2, 1, 0)


def test_a_confident_fact_check_labels_a_story_and_says_so(product):
    checked(product, "False")
    product.load(
        f"post_id,account_id,kind,parent_id,text\n1,ann,post,,{CLAIM}\n2,bob,reshare,1,\n3,cy,reply,1,Really?\n"
    )
    product.run("refresh")
    story = product.export("stories")[0]
    assert (story["level"], story["label"], story["label_origin"]) == ("low", "fake", "factcheck")
    own, reshare, reply = (product.verdict("other", id=key) for key in "123")
    assert [evidence["kind"] for evidence in own["evidence"]] == ["factcheck"]
    assert (own["level"], reshare["level"], reply["level"]) == ("low", "low", "unknown")


@pytest.mark.parametrize(("similarity", "level"), [(0.65, "mixed"), (0.85, "low")])
def test_only_a_close_match_to_a_false_claim_is_low(similarity, level):
    match = Match(Item(1, "factcheck", "https://check.example/1", CLAIM, rating="False"), similarity, "agrees")
    assert combine(factcheck_findings([match], disputing=False), "").level == level


@pytest.mark.parametrize(("best", "level"), [(0.7, "unknown"), (0.85, "high")])
def test_loose_headlines_corroborate_only_beside_a_close_one(best, level):
    sites = {"good.example": best, "fine.example": 0.65}
    matches = [Match(Item(1, "headline", f"https://{site}/1", NEWS), alike, "agrees") for site, alike in sites.items()]
    ratings = Ratings(Rating("own", site, 90) for site in sites)
    assert combine(headline_findings(matches, ratings, ()), "").level == level
