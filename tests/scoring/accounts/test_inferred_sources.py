import numpy as np

from credlens.scoring.accounts.audiences import audience_corrections
from credlens.scoring.accounts.score import score_accounts
from credlens.scoring.networks.graphs import counts
from tests.scoring.accounts.worlds import two_camps, world


def inferred(links):
    return score_accounts(*world(links)).sources.rows_by_key("domain", named=True, unique=True)


def test_an_unrated_site_scores_like_its_sharers_and_is_marked_as_inferred():
    links = two_camps(sites=40)[0] + [(f"{camp}{n}", f"{camp}site") for camp in ("bad", "good") for n in range(10)]
    sources = inferred(links)
    assert set(sources) == {"badsite.example", "goodsite.example"}
    bad, good = sources["badsite.example"], sources["goodsite.example"]
    assert bad["score"] < 40 < 60 < good["score"]
    assert (bad["inferred"], bad["level"], bad["accounts"], bad["sharers_rated"]) == (True, "unknown", 10, 10)
    assert bad["sharers_low"] > good["sharers_low"]


def test_an_inferred_score_is_not_passed_on_to_other_sites():
    sources = inferred([*[("ann", 10)] * 9, ("ann", "first"), ("bo", "first"), ("bo", "second")])
    assert sources["first.example"]["score"] < 50
    assert (sources["second.example"]["score"], sources["second.example"]["inferred"]) == (None, False)


def test_a_source_is_corrected_like_those_with_the_same_audience():
    source = np.repeat(np.arange(200), 6)
    account = np.random.default_rng(0).integers(15, size=len(source)) * 2 + source % 2
    errors = np.where(np.arange(200) % 2, 10.0, -10.0)
    errors[:20] = np.nan
    corrections = audience_corrections(counts(account, source, (30, 200)), errors, seed=0)
    assert (corrections[:20:2] < -5).all()
    assert (corrections[1:20:2] > 5).all()
    assert not corrections[20:].any()
