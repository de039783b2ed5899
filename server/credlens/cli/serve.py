"""serve: the API and the console, with a worker for their jobs."""

import logging
import signal
import sys
from typing import Annotated

import typer

from credlens.cli.terminal import say, warn
from credlens.errors import CredlensError

commands = typer.Typer()


@commands.command()
def serve(
    host: Annotated[str | None, typer.Option(help="By default 127.0.0.1. Any other address needs tokens.")] = None,
    port: Annotated[int | None, typer.Option(help="By default 8642.")] = None,
) -> None:
    """Serve the API and the console."""
    from waitress.server import create_server

    from credlens.jobs.worker import Worker
    from credlens.settings import load_settings
    from credlens.verdicts.status import shortcomings
    from credlens.web import create_app

    logging.basicConfig(format="%(asctime)s %(message)s", level=logging.WARNING)
    logging.getLogger("credlens").setLevel(logging.INFO)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    settings = load_settings(host=host, port=port)
    app = create_app(settings)
    held = app.extensions["credlens"]
    try:
        listener = create_server(
            app,
            host=settings.host,
            port=settings.port,
            threads=settings.threads,
            ident="credlens",
            clear_untrusted_proxy_headers=False,
        )
    except (OSError, ValueError) as error:
        raise CredlensError(f"cannot listen on {settings.host}:{settings.port} ({error}); try another --port") from None
    Worker(settings, held.store, held.board).start()
    say(f"credlens is at http://{settings.host}:{settings.port}")
    for note in shortcomings(settings, held.store):
        warn(note)
    listener.run()
