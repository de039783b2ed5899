"""Trying each part of an installation, without the network."""

import io
import shutil
from collections.abc import Callable
from typing import Literal, NamedTuple

from credlens.errors import CredlensError
from credlens.jobs.work import Work
from credlens.verdicts.status import inventory

LEAST_FREE_BYTES = 500 * 2**20
_REINSTALL = "Reinstall credlens into a fresh virtual environment."


class Diagnosis(NamedTuple):
    state: Literal["ok", "missing", "broken"]
    text: str
    fix: str = ""


def diagnose(work: Work) -> list[Diagnosis]:
    held, free = inventory(work.store), shutil.disk_usage(work.settings.home).free
    database = "SQLite" if work.store.is_sqlite else "PostgreSQL"
    online = "Unset CREDLENS_OFFLINE and run" if work.settings.offline else "Run"
    found = [
        Diagnosis("ok", f"The store opens, on {database}. The data folder is {work.settings.home}."),
        Diagnosis(
            "ok" if free > LEAST_FREE_BYTES else "broken", f"Free disk: {free / 2**30:,.1f} GB.", "Free some space."
        ),
        _tried("The scoring libraries load.", _scoring),
        _tried("Images can be checked.", _images),
        _model(work, online),
        *_converted_models(online),
    ]
    for name, command, number in (
        ("source ratings", "ratings", sum(listed.size for listed in held.lists)),
        ("fact-checks", "factchecks", held.counts["factchecks"]),
        ("headlines", "news", held.counts["headlines"]),
    ):
        fix = f"{online} `credlens collect {command}`, or load a file with `credlens import FILE`."
        found.append(Diagnosis("ok" if number else "missing", f"{number or 'No'} {name}.", fix))
    if held.counts["posts"] and held.is_stale:
        found.append(Diagnosis("missing", "The scores are older than the data.", "Run `credlens refresh`."))
    retry = "It is tried again on the schedule. Check the network, or change its address in the settings."
    return found + [
        Diagnosis("missing", f"{name}: {s['error']}.", retry) for name, s in held.services.items() if "error" in s
    ]


def _model(work: Work, online: str) -> Diagnosis:
    from credlens.claims.encoder import load_encoder

    name = work.settings.sentence_model
    try:
        if load_encoder(name):
            return Diagnosis("ok", f"The sentence model {name} loads.")
    except (CredlensError, ImportError) as error:
        return Diagnosis("broken", str(error), f"{online} `credlens collect model`.")
    return Diagnosis(
        "missing", f"No sentence model ({name}): claims match by words alone.", f"{online} `credlens collect model`."
    )


def _converted_models(online: str) -> list[Diagnosis]:
    from credlens.claims.models import ROLES, fault_in_words, network_of

    return [
        Diagnosis("ok", f"The {role} {model.name} loads.")
        if network_of(model)
        else Diagnosis(
            "broken" if model.sources() or model.folder.exists() else "missing",
            fault_in_words(model),
            f"{online} `credlens collect model`.",
        )
        for model, (role, _) in ROLES.items()
    ]


def _tried(success: str, attempt: Callable[[], None]) -> Diagnosis:
    try:
        attempt()
    except Exception as error:  # Whatever a broken installation raises is the finding.
        return Diagnosis("broken", f"Not so: {success} {type(error).__name__}: {error}", _REINSTALL)
    return Diagnosis("ok", success)


def _scoring() -> None:
    import credlens.refresh.run  # noqa: F401


def _images() -> None:
    from PIL import Image

    from credlens.images.examine import examine

    file = io.BytesIO()
    Image.linear_gradient("L").save(file, "JPEG")
    examine(file.getvalue())
