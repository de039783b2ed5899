"""What one running app holds: its settings, its store, and what it keeps in memory."""

from dataclasses import dataclass
from functools import cached_property

from flask import current_app

from credlens.jobs.board import Board
from credlens.settings import Settings
from credlens.store import tokens
from credlens.store.database import Store
from credlens.store.watch import Mirror, Watch
from credlens.verdicts.judge import Judge
from credlens.web.answer_cache import AnswerCache


@dataclass
class Server:
    settings: Settings
    store: Store

    def __post_init__(self) -> None:
        self.watch = Watch(self.store)
        self.judge = Judge(self.watch)
        self.answers = AnswerCache(self.judge)
        self.tokens = Mirror(
            self.watch,
            lambda connection: {token.digest: token for token in tokens.every(connection) if not token.revoked_at},
            "tokens",
        )

    @cached_property
    def board(self) -> Board:
        return Board(self.store)

    def close(self) -> None:
        if "board" in vars(self):
            self.board.close()
        self.store.close()


def server() -> Server:
    held: Server = current_app.extensions["credlens"]
    return held
