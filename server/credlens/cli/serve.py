"""serve and worker: the API and the console, and the jobs behind them."""

import logging
import signal
import sys
import time
from contextlib import closing
from typing import Annotated

import typer

from credlens.cli.session import opened
from credlens.cli.terminal import say, warn

commands = typer.Typer()


@commands.command()
def serve(
    host: Annotated[str | None, typer.Option(help="By default 127.0.0.1. Any other address needs tokens.")] = None,
    port: Annotated[int | None, typer.Option(help="By default 8642.")] = None,
) -> None:
    """Serve the API and the console."""
    from credlens.jobs.queue.worker import Worker
    from credlens.settings import load_settings
    from credlens.verdicts.status import shortcomings
    from credlens.web import create_app
    from credlens.web.guards import is_loopback
    from credlens.web.listening import listen
    from credlens.web.sessions import sign_in_path

    _run_as_a_service()
    settings = load_settings(host=host, port=port)
    app = create_app(settings)
    with closing(app.extensions["credlens"]) as held:
        run, url = listen(app, held)
        held.judge.matcher.start_loading()
        if settings.embedded_worker:
            Worker(settings, held.store, held.board).start()
        say(f"credlens is at {url}")
        if is_loopback(settings.host) and not settings.require_token:
            say(f"To sign in as the admin, open {url}{sign_in_path(held.store)}")
        elif not (settings.admin_token or held.tokens.get()):
            warn("Every request needs a token, and there is none. Make one: credlens token create NAME --role admin")
        for note in shortcomings(settings, held.store):
            warn(note)
        run()


@commands.command()
def worker() -> None:
    """Run queued and scheduled jobs. It is for servers that have embedded_worker off."""
    from credlens.jobs.queue.board import Board
    from credlens.jobs.queue.worker import Worker

    _run_as_a_service()
    with opened() as work, closing(Board(work.store)) as board:
        Worker(work.settings, work.store, board).start()
        say("The worker is waiting for jobs.")
        while True:
            time.sleep(3600)


def _run_as_a_service() -> None:
    logging.basicConfig(format="%(asctime)s %(message)s", level=logging.WARNING)
    logging.getLogger("credlens").setLevel(logging.INFO)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
