import json
import re

import networkx as nx
import pytest

from credlens.refresh.run import refresh
from credlens.settings import load_settings
from tests.product import AS_ADMIN, RATINGS
from tests.shared_data import SHARED, needs_shared
from tests.town import PUSHED, settle

EXPORTS = ["accounts", "stories", "sources", "communities", "groups", "trending"]


@pytest.mark.usefixtures("each_database")
def test_the_export_the_api_and_the_badge_agree(product):
    settle(product)
    routes = {"accounts": "{platform}/{account_id}", "stories": "{platform}/{story_id}", "sources": "{domain}"}
    client = product.client
    for what, path in routes.items():
        rows = json.loads(product.run("export", what, "--format", "json").out)
        assert {"low", "high", "unknown"} <= {row["level"] for row in rows}
        for row in rows[:: 1 + len(rows) // 40] + [row for row in rows if row["level"] == "unknown"][:10]:
            verdict = client.get(f"/api/v1/{what}/{path.format(**row)}").json["verdict"]
            assert (verdict["level"], verdict["score"]) == (row["level"], row["score"])
    for row in json.loads(product.run("export", "trending", "--format", "json").out):
        verdict = product.verdict("demo", id=row["post_id"])
        assert (verdict["level"], verdict["score"]) == (row["level"], row["score"])


def test_every_method_reaches_the_exports_and_the_same_facts_give_the_same_scores(product):
    product.set(node2vec=1)
    settle(product)
    first = {what: product.export(what) for what in EXPORTS}
    for what in ("accounts", "stories", "communities"):
        assert [name for name in first[what][0] if not any(row[name] for row in first[what])] in ([], ["url"])
    assert not re.search(r"\b(nan|inf)\b", str(first), re.I)
    product.run("refresh")
    assert {what: product.export(what) for what in EXPORTS} == first
    graph = nx.parse_graphml(product.run("export", "communities", "--format", "graphml").out)
    assert graph.number_of_edges() and len(graph) == sum(int(row["members"]) for row in first["communities"])


def test_a_story_and_its_group_reach_the_badges(product):
    settle(product)
    verdict = product.verdict("bluesky", urls=[f"https://www.{PUSHED}?utm_source=x"])
    assert (verdict["level"], verdict["basis"], verdict["page"]) == ("low", "story.low", f"/stories/demo/{PUSHED}")
    assert {"story", "community", "source"} == {evidence["kind"] for evidence in verdict["evidence"]}
    assert {"community", "bot"} <= {evidence["kind"] for evidence in product.account("echo_03", "demo")["evidence"]}
    group = product.client.get("/api/v1/communities").json["groups"][0]
    assert {name[:4] for name in group["details"]["member_ids"]} == {"echo"}
    source = product.client.get("/api/v1/sources/localleaks.example").json
    assert (source["inferred"], source["verdict"]["level"]) == (True, "unknown")
    assert source["verdict"]["score"] < 50


def test_automation_alone_lowers_no_verdict(product):
    product.load("account_id,bot_score\nweather,0.99\n")
    product.run("refresh")
    verdict = product.account("weather", "other")
    assert (verdict["level"], verdict["score"]) == ("unknown", None)
    assert [(evidence["kind"], evidence["direction"]) for evidence in verdict["evidence"]] == [("bot", "neutral")]


def test_trending_counts_back_from_the_time_given(product):
    rows = [f"{n},fan{n},reshare,{'big' if n < 6 else 'small'},2020-05-01T12:{n:02}:00Z" for n in range(8)]
    posts = ["big,ann,post,,2020-05-01T12:00:00Z", "small,bob,post,,2020-05-01T12:00:00Z", *rows]
    product.load("\n".join(["post_id,account_id,kind,parent_id,created_at", *posts]))
    assert "--as-of" in product.run("refresh").out
    assert product.export("trending") == []
    product.run("refresh", "--as-of", "2020-05-01T12:30:00Z")
    ranked = product.client.get("/api/v1/trending").json["posts"]
    assert [(post["post_id"], post["top_score"], post["authority"]) for post in ranked] == [
        ("big", 6, 75),
        ("small", 2, 25),
    ]


@pytest.mark.parametrize(
    "table",
    [
        "post_id,account_id\n",
        "account_id\nann\n",
        "story_id,label\ns,fake\n",
        "follower_id,followed_id\nann,bob\n",
        "post_id,account_id,parent_id\n1,ann,2\n2,bob,1\n3,cy,3\n4,di,absent\n",
        "post_id,account_id,created_at,story_id,kind\n1,ann,2020-01-01,s,like\n1,ann,2020-01-01,s,like\n",
    ],
)
def test_thin_or_tangled_data_is_ordinary(product, table):
    product.load(table)
    assert product.run("refresh").out
    assert {row["level"] for what in ("accounts", "communities") for row in product.export(what)} <= {"unknown"}
    for path in ("/queue", "/communities", "/trending", "/accounts/other/ann", "/posts/other/1"):
        assert product.client.get(path).status_code == 200
    for story in product.export("stories"):
        assert product.client.get(f"/stories/other/{story['story_id']}").status_code == 200


@pytest.mark.usefixtures("each_database")
def test_the_previous_scores_are_served_until_a_refresh_ends(product):
    product.load(RATINGS)
    product.load("post_id,account_id,urls\n" + "".join(f"{n},ann,bad.example/{n}\n" for n in range(5)))
    product.run("refresh")
    product.load("post_id,account_id,urls\n" + "".join(f"g{n},ann,good.example/{n}\n" for n in range(60)))
    during = set()
    refresh(product.store(), load_settings(), None, lambda *_: during.add(product.account("ann", "other")["level"]))
    assert (during, product.account("ann", "other")["level"]) == ({"low"}, "high")


def test_a_decision_trains_the_next_refresh(product):
    product.load("post_id,account_id,story_id\n" + "".join(f"{n},ann,s{n}\n" for n in range(6)))
    for number in range(6):
        decision = {"subject": "story", "platform": "other", "id": f"s{number}", "value": "fake"}
        product.client.post("/api/v1/decisions", json=decision, headers=AS_ADMIN)
    product.run("refresh")
    assert product.export("accounts")[0]["fake_shared"] == "6"
    assert {row["label_origin"] for row in product.export("stories")} == {"decision"}


def test_evaluate_prints_every_table_and_the_console_keeps_it(product):
    settle(product)
    tables = json.loads(product.run("evaluate", "accounts", "--json").out)["tables"]
    assert len(tables) >= 2
    assert "LoCred" in product.client.get("/admin/evaluation", headers=AS_ADMIN).text
    assert "labelled folder" in product.attempt("evaluate", "images").err


@needs_shared
def test_real_reddit_accounts_are_scored(product):
    product.run("import", SHARED / "ratings/lin2023.csv", SHARED / "ratings/cred1.csv")
    product.run("import", SHARED / "sharing/reddit-2013", "--platform", "reddit")
    product.run("refresh")
    levels = [row["level"] for row in product.export("accounts")]
    assert levels.count("high") > 100
    assert 0 < levels.count("low") < levels.count("high")
