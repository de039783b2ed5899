"""The model-written training text."""

from pathlib import Path

from credlens.evaluation.claims.written import WrittenPost, read_written

_HERE = Path(__file__).parent


def stance_examples() -> list[WrittenPost]:
    return list(read_written(*sorted(_HERE.glob("stance/examples/*.txt"))))


def chatter_and_rumours() -> list[WrittenPost]:
    """Labelled `idle`, or with a rumour's topic."""
    return list(read_written(*sorted(_HERE.glob("newsworthy/*.txt"))))
