"""Saying no quickly when there is too much to do, so that badges keep coming."""

import math
import time
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from flask import Flask, Response, abort, g, request
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

from credlens.web.access import is_local
from credlens.web.problems import problem
from credlens.web.server import Server, main_server

Arguments = ParamSpec("Arguments")
Reply = TypeVar("Reply")


def shed_load(app: Flask, held: Server) -> None:
    """The rate is counted in each replica's memory, by token. The local user has none."""
    limiter, rate = FixedWindowRateLimiter(MemoryStorage()), RateLimitItemPerMinute(held.settings.requests_a_minute)

    @app.before_request
    def refuse_the_excess() -> Response | None:
        if held.backlog() > held.settings.waiting_requests and request.endpoint != "status.health":
            return problem(503, "The server is busy. Try again in a moment.")
        if g.caller and not is_local() and not limiter.hit(rate, g.caller.name):
            refusal = problem(429, f"This token is over its limit of {rate.amount:,} requests a minute.")
            wait = limiter.get_window_stats(rate, g.caller.name).reset_time - time.time()
            refusal.headers["Retry-After"] = str(max(math.ceil(wait), 1))
            return refusal
        return None


def slow(view: Callable[Arguments, Reply]) -> Callable[Arguments, Reply]:
    """Views that can take seconds share half of the threads, and leave the rest to badges."""

    @wraps(view)
    def bounded(*arguments: Arguments.args, **options: Arguments.kwargs) -> Reply:
        places = main_server().slow_requests
        if not places.acquire(blocking=False):
            abort(503, "The server is busy with other checks. Try again in a moment.")
        try:
            return view(*arguments, **options)
        finally:
            places.release()

    return bounded
