from hypothesis import given
from hypothesis import strategies as st

from credlens.records import level_of
from credlens.verdicts.combine import combine
from credlens.verdicts.findings import Finding, Weight


def finding(kind, weight, score):
    return Finding(f"{kind}.{weight}", kind, f"{kind} says {score}", None, weight, level_of(score), score, "label")


FINDINGS = st.builds(
    finding, st.sampled_from(["source", "factcheck", "headline", "story"]), st.sampled_from(Weight), st.integers(0, 100)
)


@given(st.lists(FINDINGS, max_size=6))
def test_the_score_lies_in_the_level_and_all_evidence_is_listed(findings):
    verdict = combine(findings, "silence")
    assert verdict.level in ("unknown", None if verdict.score is None else level_of(verdict.score))
    assert len(verdict.evidence) == len(findings)


@given(st.lists(FINDINGS, max_size=5), st.integers(0, 100))
def test_an_authors_record_changes_no_level(findings, score):
    assert combine([*findings, finding("account", Weight.RECORD, score)], "").level == combine(findings, "").level


@given(st.lists(FINDINGS, max_size=5))
def test_the_same_fact_twice_counts_once(findings):
    once, twice = combine(findings, ""), combine(findings * 2, "")
    assert (once.level, once.score) == (twice.level, twice.score)


def test_a_decision_outranks_everything():
    findings = [
        finding("source", Weight.REPORT, 5),
        finding("factcheck", Weight.CHECK, 5),
        finding("story", Weight.DECISION, 98),
    ]
    assert (combine(findings, "").level, combine(findings, "").score) == ("high", 98)
