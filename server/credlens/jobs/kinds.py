"""Every kind of job, by name. Each is a function of a Work and JSON arguments, loaded only when it runs."""

from collections.abc import Mapping
from pkgutil import resolve_name
from typing import Any

from credlens.errors import CredlensError
from credlens.jobs.work import Outcome, Work

KINDS = {
    "import": "credlens.jobs.importing:import_files",
    "refresh": "credlens.jobs.refreshing:refresh_scores",
    "ratings": "credlens.jobs.ratings:collect_ratings",
}


def perform(work: Work, kind: str, arguments: Mapping[str, Any]) -> Outcome:
    try:
        outcome: Outcome = resolve_name(KINDS[kind])(work, **arguments)
    except CredlensError as error:
        return Outcome(warnings=str(error).splitlines(), failed=True)
    return outcome
