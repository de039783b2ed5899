import pytest

from tests.claims.models import sentence_model


@pytest.fixture(scope="session")
def encoder():
    return sentence_model()


@pytest.fixture(params=["sentence model", "words alone"])
def either_encoder(request):
    return sentence_model() if request.param == "sentence model" else None
