"""Backing up and restoring."""

from pathlib import Path

from credlens.errors import BadInputError
from credlens.jobs.work import Outcome, Work
from credlens.store import backups, facts


def back_up(work: Work, path: str, replace: bool = False) -> Outcome:
    file = Path(path).absolute()
    if file.is_dir() or str(file) == work.store.url.database:
        raise BadInputError(f"{path} is a folder, or the store itself: name a file for the backup")
    if file.exists() and not replace:
        raise BadInputError(f"{path} exists: pass --replace to overwrite it")
    backups.back_up(work.store, file, work.progress)
    return Outcome([f"Backed up to {file} ({file.stat().st_size / 2**20:,.1f} MB)."])


def restore(work: Work, path: str, replace: bool = False) -> Outcome:
    with work.store.read() as connection:
        if not replace and facts.holds_own_work(connection):
            raise BadInputError("the store is not empty, and a restore replaces all of it: pass --replace to go on")
    backups.restore(work.store, Path(path), work.progress)
    return Outcome([f"Restored from {path}."])
