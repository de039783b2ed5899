"""Running benchmarks one after another, offline and each in a data folder of its own."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from scripts.bench.processes import environment


def run_series(
    commands: Callable[[Path], dict[str, list[str | Path]]], arguments: list[str], usage: str | None
) -> None:
    """Each command is a module and its arguments. One that fails does not stop the rest."""
    if not arguments or not Path(arguments[0]).is_dir():
        sys.exit(usage)
    known = commands(Path(arguments[0]))
    if unknown := set(arguments[1:]) - known.keys():
        sys.exit(f"There is no {unknown.pop()}. Choose from: {', '.join(known)}")
    failed = []
    for name in arguments[1:] or known:
        print(f"\n== {name}", flush=True)
        with tempfile.TemporaryDirectory() as home:
            if subprocess.call([sys.executable, "-m", *known[name]], env=environment(Path(home))):
                failed.append(name)
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)
