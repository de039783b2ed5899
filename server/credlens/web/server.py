"""What one running app holds: its settings, its store, and what it keeps in memory."""

import threading
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from flask import current_app, request

from credlens.jobs.learning import Learner
from credlens.jobs.queue.board import Board
from credlens.jobs.work import Work
from credlens.settings import Settings
from credlens.store import tokens
from credlens.store.database import Store
from credlens.store.watch import Mirror, Watch
from credlens.verdicts.judge import Judge
from credlens.web.answer_cache import AnswerCache

if TYPE_CHECKING:
    from credlens.jobs.checking.images import ImageChecks

IN_DEMO = "credlens.demo"
"""The key, in a request's environment, of a function that gives the demo's server."""


class Server:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.store = Store(settings)
        self.work = Work(settings, self.store)
        self.watch = Watch(self.store)
        self.judge = Judge(self.watch, settings.sentence_model)
        self.answers = AnswerCache(self.judge)
        self.learner = Learner(self.watch, self.judge)
        self.tokens = Mirror(
            self.watch,
            lambda connection: {token.digest: token for token in tokens.every(connection) if not token.revoked_at},
            "tokens",
        )
        self.backlog: Callable[[], int] = lambda: 0
        """How many requests wait for a thread, where the WSGI server tells."""
        self.slow_requests = threading.BoundedSemaphore(settings.threads // 2)
        self.on_close: list[Callable[[], None]] = [self.store.close, self.learner.flush]

    @cached_property
    def board(self) -> Board:
        board = Board(self.store)
        self.on_close.append(board.close)
        return board

    @cached_property
    def images(self) -> "ImageChecks":
        from credlens.jobs.checking.images import ImageChecks

        return ImageChecks(self.settings, self.judge)

    def close(self) -> None:
        while self.on_close:
            self.on_close.pop()()


def main_server() -> Server:
    """It decides who may ask, in the demo too."""
    held: Server = current_app.extensions["credlens"]
    return held


def server() -> Server:
    """The one whose data this request is about."""
    held: Server = request.environ.get(IN_DEMO, main_server)()
    return held


def in_demo() -> bool:
    return IN_DEMO in request.environ
