"""The Flask app factory."""

from flask import Flask

from credlens.settings import Settings, load_settings
from credlens.web import api, console
from credlens.web.access import check_access
from credlens.web.capacity import shed_load
from credlens.web.console.demo import mount_demo
from credlens.web.console.formats import add_formats
from credlens.web.converters import CONVERTERS
from credlens.web.guards import guard
from credlens.web.metrics import measure
from credlens.web.problems import explain_failures
from credlens.web.server import Server
from credlens.web.sessions import keep_sessions

MAX_REQUEST_BYTES = 2 * 1024 * 1024


def create_app(settings: Settings | None = None) -> Flask:
    """The API and the console. Queued jobs need a worker, which `credlens serve` starts beside it."""
    settings = settings or load_settings()
    app = Flask("credlens.web")
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES)
    app.url_map.converters.update(CONVERTERS)
    app.url_map.merge_slashes = False
    app.extensions["credlens"] = held = Server(settings)
    keep_sessions(app, held)
    explain_failures(app)
    measure(app, held)
    guard(app, settings)
    check_access(app)
    shed_load(app, held)
    add_formats(app)
    mount_demo(app, held)
    for blueprint in (*api.BLUEPRINTS, *console.BLUEPRINTS):
        app.register_blueprint(blueprint)
    return app
