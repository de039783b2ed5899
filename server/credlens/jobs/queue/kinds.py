"""Every kind of job, by name. Each is a function of a Work and JSON arguments, loaded only when it runs."""

from collections.abc import Mapping
from pkgutil import resolve_name
from typing import Any

from credlens.errors import CredlensError
from credlens.jobs.work import Outcome, Work

KINDS = {
    "import": "credlens.jobs.importing:import_files",
    "upload": "credlens.jobs.importing:import_upload",
    "refresh": "credlens.jobs.refreshing:refresh_scores",
    "ratings": "credlens.jobs.collecting.ratings:collect_ratings",
    "news": "credlens.jobs.collecting.news:collect_news",
    "factchecks": "credlens.jobs.collecting.factchecks:collect_factchecks",
    "model": "credlens.jobs.indexing:collect_model",
    "index": "credlens.jobs.indexing:index_texts",
    "notes": "credlens.jobs.collecting.community_notes:collect_notes",
    "bluesky": "credlens.jobs.collecting.platforms:collect_bluesky",
    "firehose": "credlens.jobs.collecting.firehose:collect_firehose",
    "mastodon": "credlens.jobs.collecting.platforms:collect_mastodon",
    "links": "credlens.jobs.collecting.short_links:expand_links",
    "tidy": "credlens.jobs.retention:tidy",
    "evaluate": "credlens.jobs.evaluating:evaluate",
    "backup": "credlens.jobs.backups:back_up",
    "restore": "credlens.jobs.backups:restore",
}


def perform(work: Work, kind: str, arguments: Mapping[str, Any]) -> Outcome:
    try:
        outcome: Outcome = resolve_name(KINDS[kind])(work, **arguments)
    except CredlensError as error:
        return Outcome(warnings=str(error).splitlines(), failed=True)
    return outcome
