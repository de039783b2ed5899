"""Cross-validated figures for a task, on the store or on labelled folders. The latest are kept for the console."""

import json
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from importlib import import_module
from pathlib import Path

from credlens.errors import BadInputError
from credlens.evaluation.report import Table
from credlens.jobs.importing import import_files
from credlens.jobs.work import Outcome, Work
from credlens.links.ratings import Ratings
from credlens.store import frames, ratings, state
from credlens.store.database import Store

Evaluation = Callable[[Work, list[Path]], list[Table]]

FEW_ENOUGH_FOR_NODE2VEC = 10_000


def evaluate(work: Work, task: str, paths: Sequence[str] = (), node2vec: bool = False) -> Outcome:
    if node2vec:
        work = replace(work, settings=work.settings.model_copy(update={"node2vec": True}))
    if task not in _TASKS:
        raise BadInputError(f"there is no task named {task!r}: choose from {', '.join(_TASKS)}")
    if missing := [path for path in paths if not Path(path).exists()]:
        raise BadInputError(f"{missing[0]}: no such file or folder")
    tables = _TASKS[task](work, [Path(path) for path in paths])
    # JSON has no NaN, which stands for a figure that could not be measured.
    plain = json.loads(json.dumps([asdict(table) for table in tables], default=float), parse_constant=lambda _: None)
    with work.store.write() as connection:
        state.save(connection, f"evaluation:{task}", {"at": time.time(), "tables": plain})
    return Outcome([f"Evaluated {task}: {len(tables)} tables."])


def _on_activity(task: str) -> Evaluation:
    def run(work: Work, paths: list[Path]) -> list[Table]:
        from credlens.refresh.inputs import load_inputs, network_options

        method = import_module(f"credlens.evaluation.{task}").evaluate
        tables: list[Table] = []
        with _store_of(work, paths) as (store, rated), store.read() as connection:
            for platform in frames.platforms(connection):
                inputs = load_inputs(connection, platform, rated)
                options = network_options(work.settings)
                if task == "accounts" and inputs.activity.n_accounts <= FEW_ENOUGH_FOR_NODE2VEC:
                    options = replace(options, node2vec=True)
                more = () if task == "stories" else (inputs.shares, options)
                try:
                    found = method(inputs.activity, *more, work.progress)
                except BadInputError as error:
                    found = [Table("not evaluated", [], notes=[str(error)])]
                tables += [replace(table, title=f"{platform}: {table.title}") for table in found]
        if not any(table.rows for table in tables):
            causes = [f"{table.title}. {' '.join(table.notes)}" for table in tables]
            raise BadInputError("\n".join(causes) or "there are no posts to evaluate on: import some, or name a folder")
        return tables

    return run


@contextmanager
def _store_of(work: Work, paths: list[Path]) -> Iterator[tuple[Store, Ratings]]:
    """Named data goes into a store of its own, a platform a folder. Its ratings replace the user's if it has any."""
    with work.store.read() as connection:
        rated = ratings.in_force(connection)
    if not paths:
        yield work.store, rated
        return
    with tempfile.TemporaryDirectory(prefix="credlens-") as home:
        settings = work.settings.model_copy(update={"home": Path(home), "database_url": None})
        with Store(settings) as store:
            for path in [found for given in paths for found in _data_sets(given)]:
                name = (path if path.is_dir() else path.parent).resolve().name.lower()
                platform = "".join(c if c.isascii() and c.isalnum() else "-" for c in name).strip("-")[:40] or "other"
                import_files(Work(settings, store, work.progress), [str(path)], platform)
            with store.read() as connection:
                rated = ratings.in_force(connection) if ratings.lists(connection) else rated
            yield store, rated


def _data_sets(path: Path) -> list[Path]:
    """A folder of data sets, each with its table of posts, counts as all of them."""
    inner = sorted({table.parent for table in path.glob("*/posts*")}) if path.is_dir() else []
    return inner if inner and not any(path.glob("posts*")) else [path]


def _on_folders(task: str, with_encoder: bool = False) -> Evaluation:
    def run(work: Work, paths: list[Path]) -> list[Table]:
        from credlens.claims.encoder import load_encoder

        if not paths:
            raise BadInputError(f"the store holds no labels for {task}: name a labelled folder (see docs/data.md)")
        encoder = [load_encoder(work.settings.sentence_model)] if with_encoder else []
        tables: list[Table] = import_module(f"credlens.evaluation.{task}").evaluate(paths, *encoder, work.progress)
        return tables

    return run


_TASKS: dict[str, Evaluation] = {
    "stories": _on_activity("stories"),
    "accounts": _on_activity("accounts"),
    "sources": _on_activity("sources"),
    "bots": _on_folders("bots"),
    "claims": _on_folders("claims", with_encoder=True),
    "topics": _on_folders("topics", with_encoder=True),
    "images": _on_folders("images"),
}
