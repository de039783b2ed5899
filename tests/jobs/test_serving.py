import requests

from tests.product import AS_ADMIN, RATINGS, eventually


def test_the_first_start_downloads_the_lists_in_the_background(product, service):
    service.routes["/lin2023"] = "domain,pc1\nsite.example,0.1\n"
    with product.serving() as (url, _):
        eventually(lambda: requests.get(f"{url}/api/v1/sources/site.example").json()["verdict"]["level"] == "low")
        eventually(lambda: "cred1: 127.0.0.1 answered with status 404" in product.log)
        assert "cred1 rating list could not be downloaded" in requests.get(f"{url}/api/v1/status").text


def test_an_admin_refreshes_a_running_server(product, each_database):
    product.set(refresh_every_hours=0)
    with product.serving() as (url, _):
        assert "CREDLENS_OFFLINE" in eventually(lambda: "ratings" in product.log and product.log)
        product.load(RATINGS)
        product.load("post_id,account_id,urls\n" + "".join(f"{n},ann,bad.example/{n}\n" for n in range(5)))
        reply = requests.post(f"{url}/api/v1/admin/refresh?wait=60", headers=AS_ADMIN)
        assert (reply.status_code, reply.json()["state"]) == (200, "done")
        assert requests.get(f"{url}/api/v1/accounts/other/ann").json()["verdict"]["level"] == "low"


def test_a_port_in_use_is_explained(product, service):
    product.set(offline=1)
    with product.process("serve", "--port", service.url.rpartition(":")[2]) as process:
        assert process.wait(60) == 1
    assert "try another --port" in product.log
