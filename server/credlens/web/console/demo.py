"""/demo: a fictional feed, and the whole console under the same prefix, on a store of their own."""

import tempfile
import threading
import time
from collections.abc import Iterable
from pathlib import Path
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Blueprint, Flask, Response, abort

from credlens.jobs.queue.worker import Worker
from credlens.settings import Settings
from credlens.web.console.pages import page
from credlens.web.server import IN_DEMO, Server, in_demo, server

routes = Blueprint("demo", __name__)

PREFIX = "/demo"
FRESH_SECONDS = 6 * 3600
"""Its times are relative to when it was made, so after this it is made anew."""


class Demo:
    def __init__(self, main: Server) -> None:
        self._main = main
        self._current: tuple[float, Server] | None = None
        self._lock = threading.Lock()
        main.on_close.append(self.close)

    def get(self) -> Server:
        with self._lock:
            if self._current is None or time.monotonic() - self._current[0] > FRESH_SECONDS:
                self.close()
                self._current = time.monotonic(), self._build()
            return self._current[1]

    def close(self) -> None:
        if self._current:
            self._current[1].close()
        self._current = None

    def _build(self) -> Server:
        """Badges from links and claims appear at once, and the rest when the demo's worker has refreshed."""
        from credlens.demo.stocking import stock

        folder = tempfile.TemporaryDirectory(prefix="credlens-demo-", ignore_cleanup_errors=True)
        # Built without reading the environment, which may name the real database.
        model = self._main.settings.sentence_model
        held = Server(
            Settings.model_construct(home=Path(folder.name), offline=True, rating_lists=[], sentence_model=model)
        )
        held.on_close.insert(0, folder.cleanup)
        stock(held.store, time.time())
        worker = Worker(held.settings, held.store, held.board)
        held.on_close.append(worker.stop)
        worker.start()
        return held


def mount_demo(app: Flask, main: Server) -> None:
    demo, inner = Demo(main), app.wsgi_app

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if path == PREFIX or path.startswith(f"{PREFIX}/"):
            environ[IN_DEMO] = demo.get
            environ["SCRIPT_NAME"] = environ.get("SCRIPT_NAME", "") + PREFIX
            environ["PATH_INFO"] = path.removeprefix(PREFIX).rstrip("/") or "/feed"
        return inner(environ, start_response)

    app.wsgi_app = dispatch  # type: ignore[method-assign]


@routes.get("/feed")
def feed() -> Response:
    from credlens.demo.feed import FEED, PEOPLE, PLATFORM

    if not in_demo():
        abort(404, f"The demo is at {PREFIX}.")
    server()
    return page("demo.html", "A fictional feed", platform=PLATFORM, posts=FEED, people=PEOPLE)


@routes.get("/pictures/<name>")
def picture(name: str) -> Response:
    from credlens.demo.pictures import PICTURES

    draw = PICTURES.get(name) if in_demo() else None
    return Response(draw() if draw else abort(404), mimetype="image/png" if name.endswith(".png") else "image/jpeg")
