import json

import pytest

from tests.product import AS_ADMIN

ANNOTATE = "/api/v1/annotate"


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ("{", 400, "Invalid JSON"),
        (b'{"posts": [{"id": "\xff"}]}', 400, "Invalid JSON"),
        ('{"a":' * 50_000, 400, "recursion limit"),
        ("[]", 422, "object"),
        ('{"posts": [{"text": "no id"}]}', 422, "posts.0.id"),
        ('{"posts": [{"id": 12}]}', 422, "posts.0.id"),
        ('{"accounts": [{"id": "a\\u0000"}]}', 422, "accounts.0.id"),
        ('{"platform": "a b"}', 422, "platform"),
        (json.dumps({"posts": [{"id": "1"}] * 101}), 422, "at most 100"),
        (json.dumps({"posts": [{"id": "1", "text": "a" * 20_001}]}), 422, "at most 20000"),
        (" " * 3_000_000, 413, "limit of 2 MB"),
    ],
    ids=range(11),
)
def test_a_bad_request_gets_a_problem_that_names_the_cause(product, body, status, cause):
    reply = product.client.post(ANNOTATE, data=body, content_type="application/json")
    assert (reply.status_code, reply.content_type) == (status, "application/problem+json")
    assert cause in reply.json["detail"]


def test_a_form_post_is_refused(product):
    assert product.client.post(ANNOTATE, data="{}", content_type="text/plain").status_code == 415


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://site.example"},
        {"Origin": "null"},
        {"Origin": "http://localhost:3000"},
        {"Origin": "chrome-extension://abc.site.example"},
        {"Host": "rebound.example:8642"},
        {"Host": "127.0.0.1.site.example"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "script"},
    ],
)
def test_a_web_page_cannot_use_the_server(product, headers):
    for reply in (
        product.client.post(ANNOTATE, json={}, headers=headers),
        product.client.get("/healthz", headers=headers),
    ):
        assert reply.status_code == 403
        assert "Access-Control-Allow-Origin" not in reply.headers


@pytest.mark.parametrize("origin", ["chrome-extension://abcdefgh", "moz-extension://1b4e-28ba"])
def test_an_extension_can(product, origin):
    asking = {"Origin": origin, "Access-Control-Request-Method": "POST"}
    for reply in (
        product.client.options(ANNOTATE, headers=asking),
        product.client.post(ANNOTATE, json={}, headers=asking),
    ):
        assert (reply.status_code, reply.headers["Access-Control-Allow-Origin"]) == (200, origin)


def test_a_refresh_needs_the_admin_token(product):
    address = "/api/v1/admin/refresh?wait=0"
    assert product.client.post(address).status_code == 401
    assert product.client.post(address, headers={"Authorization": "Bearer wröng"}).status_code == 401
    started = product.client.post(address, headers=AS_ADMIN)
    assert started.status_code == 202
    assert product.client.get(started.location, headers=AS_ADMIN).json["kind"] == "refresh"


def test_every_api_route_is_described(product):
    paths = product.client.get("/openapi.json").json["paths"]
    routes = {rule.endpoint for rule in product.client.application.url_map.iter_rules() if "/api/" in rule.rule}
    assert routes <= {operation["operationId"] for path in paths.values() for operation in path.values()}
