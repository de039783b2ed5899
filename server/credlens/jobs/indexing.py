"""Fetching the pretrained models, and embedding the texts that lack a vector."""

from functools import partial
from pathlib import Path
from typing import Any

from credlens.claims.encoder import load_encoder
from credlens.claims.models import ROLES, fault_of, is_ready
from credlens.collect.model import download_model, download_sources
from credlens.errors import BadInputError
from credlens.inference.models import HubModel
from credlens.jobs.collecting.services import Update, update_each
from credlens.jobs.work import Outcome, Work
from credlens.store import state
from credlens.store.text_index import TextIndex


def collect_model(work: Work) -> Outcome:
    """Fetches each model that is absent or damaged."""
    name, held = work.settings.sentence_model, Outcome()
    missing: dict[str, Update] = {}
    if _loads(name):
        held.lines.append(f"{name} is already on this machine.")
    else:
        missing["sentence model"] = partial(_fetch_sentence_model, work)
    for model, (role, _) in ROLES.items():
        if _is_at_hand(model, work.settings.model_folder):
            held.lines.append(f"{model.name} is already on this machine.")
        else:
            missing[role] = partial(_fetch, work, model)
    fetched = update_each(work, missing) if missing else Outcome()
    with work.store.write() as connection:
        state.touch(connection, "model")
    return Outcome(held.lines + fetched.lines, fetched.warnings, failed=bool(fetched.warnings))


def _loads(name: str) -> bool:
    try:
        return load_encoder(name) is not None
    except BadInputError:
        return False


def _is_at_hand(model: HubModel, folder: Path | None) -> bool:
    if not is_ready(model) and folder and (source := folder.expanduser() / Path(model.name).name).is_dir():
        from credlens.inference.conversion import convert

        try:
            convert(model, source)
        except BadInputError as error:
            raise BadInputError(f"The model in {source} cannot be used: {error}.") from error
    return is_ready(model)


def _fetch_sentence_model(work: Work, _: dict[str, Any]) -> str:
    download_model(work.settings)
    return f"downloaded {work.settings.sentence_model}"


def _fetch(work: Work, model: HubModel, _: dict[str, Any]) -> str:
    # Files that are all there, and could not be converted, are damaged.
    download_sources(work.settings, model, anew=model.sources() is not None)
    if fault := fault_of(model):
        raise BadInputError(f"{model.name} cannot be used: {fault}")
    return f"downloaded and converted {model.name}"


def index_texts(work: Work) -> Outcome:
    with work.store.exclusive("index"):
        done = TextIndex(work.store, work.settings.sentence_model).embed_missing(work.progress)
    return Outcome([f"{done:,} headlines and fact-checks indexed."])
