"""An outside service played on loopback, over real HTTP."""

import json
import threading

from werkzeug.serving import WSGIRequestHandler, make_server
from werkzeug.wrappers import Request, Response


class _Quiet(WSGIRequestHandler):
    def log(self, *arguments):
        pass


class StandIn:
    """`routes` maps a path to a reply, or to a function from the request to one.

    A reply is a Response, text, bytes, or a value to send as JSON.
    """

    def __init__(self):
        self.routes = {}
        self.requests = []
        self._server = make_server("127.0.0.1", 0, self._answer, threaded=True, request_handler=_Quiet)
        self.url = f"http://127.0.0.1:{self._server.port}"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    def asked(self, path):
        return [request for request in self.requests if request.path == path]

    def _answer(self, environ, start_response):
        request = Request(environ)
        self.requests.append(request)
        reply = self.routes.get(request.path, Response("not here", 404))
        if callable(reply) and not isinstance(reply, Response):
            reply = reply(request)
        if not isinstance(reply, Response):
            reply = Response(reply) if isinstance(reply, str | bytes) else as_json(reply)
        return reply(environ, start_response)


def as_json(value, status=200, **headers):
    named = {name.replace("_", "-"): str(text) for name, text in headers.items()}
    return Response(json.dumps(value), status, named, mimetype="application/json")
