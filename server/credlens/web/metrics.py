"""Prometheus metrics, for one replica. Labels name routes, never addresses or people."""

import time

from flask import Flask, Response, g, request
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
)

from credlens.store import state
from credlens.web.server import Server

_SECONDS = (0.005, 0.025, 0.1, 0.5, 2, 10)


def measure(app: Flask, held: Server) -> None:
    registry = CollectorRegistry()
    ProcessCollector(registry=registry)
    requests = Histogram(
        "credlens_request_seconds", "Time to answer.", ["route", "status"], registry=registry, buckets=_SECONDS
    )
    jobs = Gauge("credlens_jobs", "Jobs in the history, by state.", ["state"], registry=registry)
    refreshed = Gauge("credlens_refreshed_timestamp_seconds", "When scores were last published.", registry=registry)
    failing = Gauge("credlens_failing_services", "Outside services whose last update failed.", registry=registry)
    Gauge("credlens_waiting_requests", "Requests that wait for a thread.", registry=registry).set_function(
        lambda: held.backlog()
    )

    @app.before_request
    def start_the_clock() -> None:
        g.started = time.perf_counter()

    @app.after_request
    def stop_the_clock(response: Response) -> Response:
        requests.labels(request.endpoint or "none", response.status_code).observe(time.perf_counter() - g.started)
        return response

    @app.get("/metrics")
    def metrics() -> Response:
        states = [job.state for job in held.board.jobs()]
        for name in ("queued", "running", "done", "failed"):
            jobs.labels(name).set(states.count(name))
        with held.store.read() as connection:
            refreshed.set(state.load(connection, "refresh").get("at", 0))
            failing.set(sum("error" in service for service in state.load_all(connection, "service:").values()))
        return Response(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)
