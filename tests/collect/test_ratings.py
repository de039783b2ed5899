import time

import pytest
from werkzeug.wrappers import Response

LIN = "domain,pc1\n" + "".join(f"site{n}.example,0.1\n" for n in range(10))
CRED = "domain,category,credibility_score\nplots.example,conspiracy,0.05\n"


def test_the_default_lists_are_downloaded_and_then_asked_for_only_if_changed(product, service):
    service.routes["/cred1"] = CRED
    service.routes["/lin2023"] = lambda request: Response(LIN, headers={"ETag": '"1"'}).make_conditional(request)
    product.run("collect", "ratings")
    assert [product.verdict(urls=[site])["level"] for site in ("site1.example", "plots.example")] == ["low", "low"]
    assert "lin2023: unchanged" in product.run("collect", "ratings").out
    assert not service.asked("/mbfc")


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Response("down", 503), "status 503"),
        ("<html>Sign in to this network</html>", "not the lin2023 list"),
        (CRED, "not the lin2023 list"),
        ("domain,pc1\nsite1.example,0.9\n", "1 ratings where the last had 10"),
        (
            lambda request: Response(iter([LIN.replace("0.1", "0.9")]), headers={"Content-Length": "9999"}),
            "broken|answer",
        ),
        (lambda request: time.sleep(2.5) or LIN, "did not answer"),
    ],
    ids=["down", "a portal", "another list", "a fragment", "cut off", "slow"],
)
def test_a_failed_download_keeps_the_last_good_copy_and_says_so(product, service, reply, cause):
    service.routes |= {"/lin2023": LIN, "/cred1": CRED}
    product.run("collect", "ratings")
    service.routes["/lin2023"] = reply
    result = product.run("collect", "ratings")
    assert any(words in result.err for words in cause.split("|"))
    assert "cred1: 0 new" in result.out
    assert product.verdict(urls=["site1.example"])["level"] == "low"
    assert "last good copy" in " ".join(product.client.get("/api/v1/status").json["notes"])


def test_offline_makes_no_request(product, service):
    product.set(offline=1)
    result = product.attempt("collect", "ratings")
    assert (result.code, service.requests) == (1, [])
    assert "CREDLENS_OFFLINE" in result.err
