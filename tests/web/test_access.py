import re

import pytest

from credlens.web.sessions import sign_in_path
from tests.product import AS_ADMIN

DECISION = {"subject": "source", "id": "a.example", "value": "low"}


def token(product, role, name=None):
    return product.run("token", "create", name or f"a {role}", "--role", role).out.strip()


def bearer(secret):
    return {"Authorization": f"Bearer {secret}"}


def csrf(client):
    return re.search(r'name="csrf" value="([^"]+)', client.get("/").text)[1]


@pytest.fixture
def shared(product):
    product.set(host="0.0.0.0")  # Only the setting: nothing listens.


@pytest.mark.usefixtures("shared")
def test_off_loopback_everything_but_healthz_needs_a_token(product):
    client = product.client
    for rule in client.application.url_map.iter_rules():
        path = re.sub(
            r"<[^>]*>",
            lambda part: "0" * 32 if "image" in part[0] else "groups" if "any" in part[0] else "1",
            rule.rule,
        )
        for method in rule.methods - {"HEAD", "OPTIONS"}:
            for prefix in ("", "/demo") if rule.endpoint not in ("static", "status.health") else ():
                assert client.open(prefix + path, method=method).status_code == 401, (method, path)
    assert client.get("/healthz").status_code == 200


@pytest.mark.usefixtures("shared", "each_database")
def test_each_role_may_do_only_its_own_part_and_only_until_it_is_revoked(product):
    secrets = {role: token(product, role) for role in ("reader", "factchecker", "admin")}

    def statuses(role):
        client, headers = product.client, bearer(secrets[role])
        replies = (
            client.get("/queue", headers=headers),
            client.post("/api/v1/decisions", json=DECISION, headers=headers),
            client.get("/admin", headers=headers),
        )
        return [reply.status_code for reply in replies]

    assert [statuses(role) for role in secrets] == [[200, 403, 403], [200, 201, 403], [200, 201, 200]]
    assert not any(secret in str(product.rows("tokens")) for secret in secrets.values())
    product.run("token", "revoke", "a admin")
    assert statuses("admin") == [401] * 3


@pytest.mark.usefixtures("shared")
def test_a_session_holds_on_every_replica_and_ends_with_its_token(product):
    secret, first, second = token(product, "factchecker", "kim"), product.client, product.new_client()
    assert first.post("/sign-in", data={"token": secret, "next": "//elsewhere.example"}).location == "/"
    name = first.application.config["SESSION_COOKIE_NAME"]
    second.set_cookie(name, first.get_cookie(name).value)
    assert "Sign out kim" in second.get("/queue").text
    product.run("token", "revoke", "kim")
    assert product.client.get("/queue").status_code == 401


def test_the_printed_link_signs_the_admin_in_on_this_machine_only(product):
    client, link = product.client, sign_in_path(product.store())
    assert client.get("/admin").status_code == 401
    assert client.get(link + "x").status_code == 401
    assert client.get(link, headers={"X-Forwarded-For": "203.0.113.9"}).status_code == 401
    assert client.get(link, follow_redirects=True).request.path == "/admin"
    assert client.get("/admin").status_code == 200


def test_a_cookie_alone_changes_nothing(product):
    client = product.client
    client.get(sign_in_path(product.store()))
    assert client.post("/decisions", data=DECISION).status_code == 403
    assert client.post("/decisions", data=DECISION | {"csrf": "guessé"}).status_code == 403
    assert client.post("/api/v1/decisions", json=DECISION).status_code == 401
    assert product.rows("decisions") == []
    assert client.post("/decisions", data=DECISION | {"csrf": csrf(client)}).status_code == 303
    assert len(product.rows("decisions")) == 1


@pytest.mark.usefixtures("shared")
def test_each_token_has_its_own_rate(product):
    product.set(requests_a_minute=3)
    busy = bearer(token(product, "reader"))
    replies = [product.client.get("/api/v1/trending", headers=busy) for _ in range(4)]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 429]
    assert 1 <= int(replies[-1].headers["Retry-After"]) <= 60
    assert product.client.get("/api/v1/trending", headers=AS_ADMIN).status_code == 200


def test_past_capacity_slow_checks_are_refused_first_and_then_all(product):
    client = product.client
    held = client.application.extensions["credlens"]
    while held.slow_requests.acquire(blocking=False):
        pass
    refused = client.post("/api/v1/images/check")
    assert (refused.status_code, "Retry-After" in refused.headers) == (503, True)
    assert product.verdict()["level"] == "unknown"
    held.backlog = lambda: 1000
    assert [client.get(path).status_code for path in ("/api/v1/status", "/healthz")] == [503, 200]


def test_metrics_name_routes_and_never_people(product):
    product.account("somebody")
    metrics = product.client.get("/metrics").text
    assert 'credlens_request_seconds_count{route="verdicts.account",status="200"} 1.0' in metrics
    assert "somebody" not in metrics
