import csv
import html
import io
import re
import time
import zipfile
from html.parser import HTMLParser
from urllib.parse import quote

import pytest

from credlens.records import Account, FactCheck, Headline, Post, Rating, Story
from credlens.store import facts
from tests.product import AS_ADMIN
from tests.town import PUSHED, settle

HOSTILE = "=1+1\"'><script>alert(1)</script><img src=x onerror=alert(1)>{{7*7}}"
START = [
    "/",
    "/queue",
    "/trending",
    "/communities",
    "/decisions",
    "/status",
    "/observed",
    "/search",
    "/admin",
    "/admin/tokens",
    "/admin/evaluation",
]


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.elements = []
        self.feed(text)
        self.links = [attributes["href"] for tag, attributes in self.elements if tag == "a"]

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))


def crawl(client, start, each_kind):
    """Follows every local link, but only so many of each kind of page. Yields each reply."""
    waiting, seen, kinds = list(start), set(start), []
    while waiting:
        path = waiting.pop(0)
        reply = client.get(path, headers=AS_ADMIN)
        assert reply.status_code == 200, path
        yield path, reply
        for link in Page(reply.text).links if reply.mimetype == "text/html" else ():
            link = path.partition("?")[0] + link if link.startswith("?format") else link
            kind = link.split("/")[1].partition("?")[0] + link.partition("?")[2] if link.startswith("/") else "demo"
            if link not in seen and kind != "demo" and kinds.count(kind) < each_kind and "zip" not in link:
                seen.add(link), kinds.append(kind), waiting.append(link)


@pytest.mark.usefixtures("each_database")
def test_every_link_leads_to_a_page_with_a_json_twin_and_csv_tables(product):
    settle(product)
    replies = dict(crawl(product.client, START, 3))
    kinds = {(path.split("/")[1].partition("?")[0], reply.mimetype) for path, reply in replies.items()}
    for kind in ("queue", "stories", "accounts", "sources", "communities", "groups", "posts"):
        assert {(kind, "text/html"), (kind, "application/json")} <= kinds
    assert ("queue", "text/csv") in kinds


def test_an_empty_page_says_how_to_fill_it(product):
    replies = dict(crawl(product.client, START, 1))
    assert all("refresh" in replies[path].text for path in ("/queue", "/trending", "/communities"))


def test_the_queue_puts_doubtful_trending_stories_first_and_filters_and_sorts(product):
    settle(product)

    def titles(query=""):
        return [row["title"] for row in product.client.get(f"/queue?format=json&{query}").json["tables"]["stories"]]

    ranked = titles()
    assert (
        ranked.index(next(t for t in ranked if "lighthouse" in t))
        < ranked.index(next(t for t in ranked if "central bank" in t))
        < 8
    )
    assert any("central bank" in title for title in titles("topic=economics"))
    assert not any("central bank" in title for title in titles("level=low"))
    assert titles("table=stories&sort=-title") == sorted(ranked, key=str.casefold, reverse=True)
    product.run("decide", "story", PUSHED, "fake", "--platform", "demo")
    assert not any("lighthouse" in title for title in titles())


def test_one_box_finds_links_handles_and_claims(product):
    settle(product)
    wanted = {
        f"https://{PUSHED}": f"/stories/demo/{PUSHED}",
        "truthsiren.example": "/sources/truthsiren.example",
        "@wide_awake": "/accounts/demo/wide_awake",
    }
    wanted |= {
        "https://x.com/ann/status/12": "/posts/x/12",
        "hot salt water every hour cures the flu virus": "https://checkdesk.example/2026/salt-water-and-flu",
    }
    for query, link in wanted.items():
        assert link in Page(product.client.get("/search", query_string={"q": query}).text).links


@pytest.mark.usefixtures("each_database")
def test_hostile_text_stays_text_in_every_page_and_table(product):
    now, script = time.time(), "javascript:alert(1)"
    records = [
        Account("t", HOSTILE, HOSTILE, HOSTILE, description=HOSTILE),
        Story("t", HOSTILE, "fake", HOSTILE, script, event=HOSTILE),
    ]
    records += [
        Post(
            "t",
            HOSTILE,
            HOSTILE,
            now - 99,
            "post",
            None,
            HOSTILE,
            HOSTILE,
            f"bad.example/{HOSTILE}",
            note=HOSTILE,
            remembered_at=now,
        )
    ]
    records += [Post("t", f"{HOSTILE}{n}", f"{HOSTILE}{n}", now - n, "reshare", HOSTILE, HOSTILE) for n in range(3)]
    records += [
        Rating("own", "bad.example", 5, HOSTILE, HOSTILE),
        Headline(script, HOSTILE, now, HOSTILE),
        FactCheck(script, HOSTILE, HOSTILE, HOSTILE, HOSTILE),
    ]
    with product.store().write() as connection:
        facts.save_all(connection, records)
    product.run("refresh")
    product.run("decide", "account", HOSTILE, "low", "--platform", "t", "--note", HOSTILE, "--author", HOSTILE)
    product.client.post(
        "/api/v1/reports", json={"subject": "post", "platform": "t", "id": HOSTILE, "text": HOSTILE, "note": HOSTILE}
    )

    tables = [product.run("export", what).out for what in ("accounts", "stories", "sources", "trending", "decisions")]
    shown = 0
    for path, reply in crawl(product.client, [*START, f"/search?q={quote(HOSTILE)}"], 4):
        assert "script-src 'self'" in reply.headers["Content-Security-Policy"]
        if reply.mimetype == "text/csv":
            tables.append(reply.text)
        elif reply.mimetype == "text/html":
            shown += HOSTILE in html.unescape(reply.text)
            for tag, attributes in Page(reply.text).elements:
                assert tag != "script" or attributes["src"].startswith("/static/"), path
                assert not any(
                    name.startswith("on") or (name == "href" and value.startswith("javascript"))
                    for name, value in attributes.items()
                ), path
    cells = [cell for table in tables for row in csv.reader(io.StringIO(table)) for cell in row]
    assert shown > 10 and f"'{HOSTILE}" in cells
    assert not any(cell.startswith("=") for cell in cells)


def test_the_extension_downloads_ready_to_load(product):
    with zipfile.ZipFile(io.BytesIO(product.client.get("/extension.zip").data)) as archive:
        assert {"manifest.json", "background/main.js", "_locales/en/messages.json"} <= set(archive.namelist())
    assert product.client.get("/extension/../pyproject.toml").status_code == 404


def test_an_admin_makes_and_revokes_a_token_and_sets_the_schedule(product):
    made = product.client.post("/admin/tokens", data={"name": "kim lee", "role": "factchecker"}, headers=AS_ADMIN)
    secret = re.search(r"cl_[\w-]+", made.text)[0]
    assert (
        product.client.get("/api/v1/status", headers={"Authorization": f"Bearer {secret}"}).json["role"]
        == "factchecker"
    )
    assert secret not in product.client.get("/admin/tokens", headers=AS_ADMIN).text
    product.client.post("/admin/tokens/kim%20lee/revoke", headers=AS_ADMIN)
    assert product.run("token", "list").out == "kim lee\tfactchecker\trevoked\n"
    product.client.post("/admin/schedule", data={"kind": "refresh", "hours": "6"}, headers=AS_ADMIN)
    assert "refresh 6," in product.run("status").out
    product.run("schedule", "refresh", 0)
    assert "refresh 6," not in product.run("status").out
