import pytest

from credlens.settings import load_settings


def test_flags_beat_variables_which_beat_the_file(product):
    product.file("home/credlens.toml", 'port = 1\nthreads = 3\nhost = "::1"\n'.encode("utf-8-sig"))
    product.set(port=2, threads=4, rating_lists="lin2023, mbfc")
    settings = load_settings(port=3)
    assert (settings.port, settings.threads, settings.host, settings.rating_lists) == (3, 4, "::1", ["lin2023", "mbfc"])


@pytest.mark.parametrize(
    ("saved", "cause"),
    [
        ('languages = ["Spanish"]', "flag: languages: 'Spanish' is not a language code"),
        ("prot = 1", "prot: no such setting"),
        ('port = "x"', "port: "),
        ("port =", "credlens.toml"),
    ],
)
def test_a_bad_setting_is_named(product, saved, cause):
    product.file("home/credlens.toml", saved)
    result = product.attempt("refresh")
    assert result.code == 1
    assert cause in result.err
    assert "_feeds" not in result.err


@pytest.mark.parametrize(
    ("system", "languages"), [("pt_BR.UTF-8", ["pt", "en"]), ("en_GB", ["en"]), ("C.UTF-8", ["en"]), ("POSIX", ["en"])]
)
def test_the_languages_are_the_systems_and_english(product, monkeypatch, system, languages):
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("LC_ALL", system)
    settings = load_settings()
    assert settings.languages == languages
    assert any("aosfatos" in url for url in settings.factcheck_feeds) == ("pt" in languages)
    assert "https://www.snopes.com/feed/" in settings.factcheck_feeds


def test_languages_choose_the_feeds_unless_feeds_are_named(product):
    product.file("home/credlens.toml", 'languages = ["AR-eg"]')
    product.set(factcheck_feeds="https://a.example/feed")
    settings = load_settings()
    assert settings.news_feeds == ["https://feeds.bbci.co.uk/arabic/rss.xml", "https://www.france24.com/ar/rss"]
    assert settings.factcheck_feeds == ["https://a.example/feed"]
