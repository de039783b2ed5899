"""How well posts are matched to fact-checks and headlines, with and without the sentence model."""

from collections.abc import Sequence
from pathlib import Path

from credlens.claims.encoder import Encoder
from credlens.errors import BadInputError
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.factchecks import FactcheckTask, factcheck_tables
from credlens.evaluation.claims.headlines import HeadlineTask, headline_tables
from credlens.evaluation.report import Table
from credlens.progress import Progress, unwatched


def evaluate(paths: Sequence[Path], encoder: Encoder | None, progress: Progress = unwatched) -> list[Table]:
    """Each path is a table or a folder of tables, of the kinds in `claims_data.TextSets`."""
    sets = read_sets(paths)
    encoders = [encoder, None] if encoder else [None]
    tables = []
    if sets.factchecks and (sets.queries or sets.ordinary):
        progress("Indexing the fact-checks", None)
        tables += factcheck_tables([FactcheckTask.of(sets, each, progress) for each in encoders])
    if sets.pairs:
        progress("Comparing posts with headlines", None)
        tables += headline_tables([HeadlineTask.of(sets, each) for each in encoders])
    if not tables:
        raise BadInputError(
            "Nothing to evaluate: give fact-checks (url, claim) with posts (text, and the url that answers each), "
            "or labelled pairs (post, headline, label)."
        )
    return tables
