"""doctor and status: what is missing, and what is loaded."""

import typer

from credlens.cli.session import opened
from credlens.cli.terminal import say
from credlens.errors import CredlensError

commands = typer.Typer()

_MARKS = {"ok": "ok     ", "missing": "missing", "broken": "BROKEN "}


@commands.command()
def doctor() -> None:
    """Say what is missing or broken, and how to fix it. Exits with 1 if something is broken."""
    from credlens.jobs.diagnosis import Diagnosis, diagnose

    try:
        with opened() as work:
            found = diagnose(work)
    except CredlensError as error:
        found = [
            Diagnosis(
                "broken", f"The settings and the store: {error}", "Check CREDLENS_HOME and CREDLENS_DATABASE_URL."
            )
        ]
    for each in found:
        say(f"{_MARKS[each.state]}  {each.text}" + (f"\n         {each.fix}" if each.state != "ok" else ""))
    raise typer.Exit(int(any(each.state == "broken" for each in found)))


@commands.command()
def status() -> None:
    """Show what is loaded, the schedule, and each service's state."""
    from credlens.jobs.queue.schedule import intervals
    from credlens.verdicts.status import inventory, shortcomings
    from credlens.verdicts.wording import timestamp

    with opened() as work:
        held = inventory(work.store)
        say(f"Data folder: {work.settings.home}")
        say(", ".join(f"{number:,} {name.replace('_', ' ')}" for name, number in held.counts.items()))
        for listed in held.lists:
            say(f"List {listed.name}: {listed.size:,} ratings, as of {timestamp(listed.dated)}")
        say(f"Last refresh: {timestamp(held.refreshed_at) or 'never'}")
        say(
            "Every so many hours: "
            + ", ".join(f"{kind} {hours:.3g}" for kind, hours in intervals(work.settings, work.store).items())
        )
        for name, service in held.services.items():
            say(f"{name}, at {timestamp(service['tried_at'])}: {service.get('error') or service.get('message')}")
        for note in shortcomings(work.settings, work.store):
            say(note)
