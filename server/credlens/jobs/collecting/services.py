"""Updating from outside services one at a time, so that a failure costs only its own update."""

import time
from collections.abc import Callable, Mapping
from typing import Any

from credlens.collect.http import ServiceError, refuse_offline
from credlens.errors import BadInputError
from credlens.jobs.work import Outcome, Work
from credlens.store import state
from credlens.store.merge import Tally

Update = Callable[[dict[str, Any]], str]
"""Given what it kept last time, which it may change, it updates the store and says what it did."""


def update_each(work: Work, updates: Mapping[str, Update]) -> Outcome:
    """Fails only when every service does. Each one's state is kept for the status page."""
    refuse_offline(work.settings)
    outcome = Outcome()
    for number, (name, update) in enumerate(updates.items()):
        work.progress(f"Collecting {name}", number / len(updates))
        with work.store.read() as connection:
            last = state.load(connection, f"service:{name}")
        kept = dict(last.get("kept", {}))
        try:
            message = update(kept)
        except (ServiceError, BadInputError) as error:
            outcome.warnings.append(f"{name}: {error}")
            status = last | {"error": str(error)}
        else:
            outcome.lines.append(f"{name}: {message}")
            status = {"kept": kept, "message": message, "succeeded_at": time.time()}
        with work.store.write() as connection:
            state.save(connection, f"service:{name}", status | {"tried_at": time.time()})
    outcome.failed = bool(outcome.warnings) and not outcome.lines
    return outcome


def told(tally: Tally) -> str:
    return f"{tally.new:,} new, {tally.updated:,} updated"
