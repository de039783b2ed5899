import pytest

from credlens.settings import load_settings


def test_flags_beat_variables_which_beat_the_file(product):
    product.file("home/credlens.toml", 'port = 1\nthreads = 3\nhost = "::1"\n'.encode("utf-8-sig"))
    product.set(port=2, threads=4, rating_lists="lin2023, mbfc")
    settings = load_settings(port=3)
    assert (settings.port, settings.threads, settings.host, settings.rating_lists) == (3, 4, "::1", ["lin2023", "mbfc"])


@pytest.mark.parametrize(
    ("saved", "cause"), [("prot = 1", "prot: no such setting"), ('port = "x"', "port: "), ("port =", "credlens.toml")]
)
def test_a_bad_setting_is_named(product, saved, cause):
    product.file("home/credlens.toml", saved)
    result = product.attempt("refresh")
    assert result.code == 1
    assert cause in result.err
