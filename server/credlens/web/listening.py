"""The app on waitress, a production WSGI server that runs on Windows too."""

from collections.abc import Callable
from typing import Any

from flask import Flask
from waitress.server import create_server

from credlens.errors import CredlensError
from credlens.web.console.admin import MAX_FILES_BYTES
from credlens.web.server import Server

MOST_CONNECTIONS = 500


def listen(app: Flask, held: Server) -> tuple[Callable[[], None], str]:
    """Opens the port, and gives the function that serves on it and its address."""
    host, port = held.settings.host.strip("[]"), held.settings.port
    host = f"[{host}]" if ":" in host else host
    try:
        listener: Any = create_server(
            app,
            listen=f"{host}:{port}",
            threads=held.settings.threads,
            ident="credlens",
            connection_limit=MOST_CONNECTIONS,
            max_request_body_size=MAX_FILES_BYTES,
            clear_untrusted_proxy_headers=False,
        )
    except (OSError, ValueError) as error:
        raise CredlensError(f"cannot listen on {host}:{port} ({error}); try another --port") from None
    held.backlog = lambda: len(listener.task_dispatcher.queue)
    # A name such as localhost has several addresses, and then several listeners.
    bound = listener.effective_listen[0][1] if hasattr(listener, "effective_listen") else listener.effective_port
    return listener.run, f"http://{host}:{bound}"
