"""Keeping the copy of Community Notes fresh."""

import os
import tempfile
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from credlens.collect.community_notes import download_day
from credlens.collect.http import Client, ServiceError
from credlens.errors import BadInputError
from credlens.ingest.formats.community_notes import KIND
from credlens.jobs.collecting.services import update_each
from credlens.jobs.importing import import_files
from credlens.jobs.work import Outcome, Work

DAYS_BACK = 7


def collect_notes(work: Work) -> Outcome:
    with Client(work.settings) as client:
        return update_each(work, {"Community Notes": partial(_update, work, client)})


def _update(work: Work, client: Client, kept: dict[str, Any]) -> str:
    today = datetime.now(UTC).date()
    for day in (today - timedelta(days) for days in range(DAYS_BACK)):
        if kept.get("day") == str(day):
            return "unchanged"
        # Beside the store, since the system's temporary folder may be held in memory.
        with tempfile.TemporaryDirectory(prefix=".notes-", dir=work.store.home) as folder:
            if not download_day(client, day, Path(folder)):
                continue
            # Named one by one, a part that cannot be read fails the whole copy, and is not passed over.
            parts = sorted(map(str, Path(folder).iterdir()))
            try:
                outcome = import_files(work, parts, read_as=KIND)
            except BadInputError as error:
                raise ServiceError(" ".join(str(error).replace(folder + os.sep, "").splitlines()[:2])) from None
        kept["day"] = str(day)
        return f"{outcome.lines[-1].partition(': ')[2]}, as of {day}"
    raise ServiceError(
        f"no download was found for the last {DAYS_BACK} days. "
        "Save the notes and their status history from x.com/i/communitynotes/download-data, and import them"
    )
