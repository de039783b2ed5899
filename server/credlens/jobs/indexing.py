"""Fetching the sentence model, and embedding the texts that lack a vector."""

from typing import Any

from credlens.claims.encoder import find_model
from credlens.collect.model import download_model
from credlens.jobs.collecting.services import update_each
from credlens.jobs.work import Outcome, Work
from credlens.store import state
from credlens.store.text_index import TextIndex


def collect_model(work: Work) -> Outcome:
    name = work.settings.sentence_model
    if find_model(name):
        return Outcome([f"{name} is already on this machine."])

    def update(_: dict[str, Any]) -> str:
        download_model(work.settings)
        with work.store.write() as connection:
            state.touch(connection, "model")
        return f"downloaded {name}"

    return update_each(work, {"sentence model": update})


def index_texts(work: Work) -> Outcome:
    with work.store.exclusive("index"):
        done = TextIndex(work.store, work.settings.sentence_model).embed_missing(work.progress)
    return Outcome([f"{done:,} headlines and fact-checks indexed."])
