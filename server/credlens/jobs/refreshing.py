"""A refresh as a job."""

from credlens.claims.encoder import embedding_key
from credlens.jobs.indexing import index_texts
from credlens.jobs.work import Outcome, Work
from credlens.refresh.run import refresh
from credlens.store import texts

WORTH_INDEXING_FIRST = 20_000
"""About two minutes' work. A larger backlog is left to its own job, and matched by words meanwhile."""


def refresh_scores(work: Work, as_of: float | None = None) -> Outcome:
    with work.store.read() as connection:
        waiting = texts.count_unembedded(connection, embedding_key(work.settings.sentence_model))
    if 0 < waiting <= WORTH_INDEXING_FIRST:
        index_texts(work)
    notes = refresh(work.store, work.settings, as_of, work.progress)
    return Outcome(notes or ["The store holds no posts or accounts to score."])
