import os
from contextlib import ExitStack

import pytest
from hypothesis import HealthCheck, settings

from tests.postgres import Postgres
from tests.product import ADMIN_TOKEN, Product
from tests.stand_in import StandIn

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
settings.load_profile("seeded")

# A developer's own settings and keys must not reach the tests.
for name in [name for name in os.environ if name.startswith("CREDLENS_") and name != "CREDLENS_CHROMIUM"]:
    del os.environ[name]
os.environ.pop("NEWSAPI_KEY", None)
os.environ["CREDLENS_OFFLINE"] = "1"


@pytest.fixture(scope="session")
def postgres():
    server = Postgres()
    yield server
    server.close()


@pytest.fixture
def product(tmp_path, monkeypatch):
    with ExitStack() as cleanup:
        product = Product(tmp_path, monkeypatch, cleanup)
        product.set(home=tmp_path / "home", admin_token=ADMIN_TOKEN)
        yield product


@pytest.fixture(params=["sqlite", "postgresql"])
def each_database(request, product):
    if request.param == "postgresql":
        product.set(database_url=request.getfixturevalue("postgres").new_database())
    return request.param


@pytest.fixture
def service(product):
    """A stand-in, with the product online and every service's address pointed at it."""
    stand_in = StandIn()
    product.set(offline=0, request_timeout=2)
    product.set(**{f"{name}_url": f"{stand_in.url}/{name}" for name in ("lin2023", "cred1", "mbfc")})
    product.set(**{f"{name}_url": f"{stand_in.url}/{name}" for name in ("claimreview", "google_factcheck")})
    product.set(**{f"{name}_url": stand_in.url for name in ("newsapi", "bluesky", "model", "notes")})
    product.set(jetstream_url=stand_in.url.replace("http", "ws"), model_every_hours=0)
    product.set(news_feeds=f"{stand_in.url}/news", factcheck_feeds=f"{stand_in.url}/factchecks")
    yield stand_in
    stand_in.close()
