"""How long work tells whoever started it how far it has come."""

from collections.abc import Callable

Progress = Callable[[str, float | None], None]
"""Called with the step's name, and the share of it that is done where that is known."""


def unwatched(step: str, done: float | None) -> None:
    """Progress that nobody follows."""
