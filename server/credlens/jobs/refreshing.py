"""A refresh as a job."""

from credlens.jobs.work import Outcome, Work
from credlens.refresh.run import refresh


def refresh_scores(work: Work, as_of: float | None = None) -> Outcome:
    return Outcome(
        refresh(work.store, work.settings, as_of, work.progress) or ["The store holds no posts or accounts to score."]
    )
