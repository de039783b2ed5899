"""Brings .venv up to date, with the standard library alone: python scripts/environment.py [EXTRA]"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"


def prepare(extra: str) -> None:
    python = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = VENV / f"installed-{extra or 'credlens'}"
    # The folder is part of it because an editable install breaks when the checkout moves.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if python.exists() and any(
        done.read_text() == wanted for done in VENV.glob(stamp.name if extra else "installed-*")
    ):
        return
    print("Installing credlens into .venv. This takes a few minutes, once.", flush=True)
    try:
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    except (subprocess.CalledProcessError, SystemExit):
        sys.exit("This Python cannot make a virtual environment. On Debian and Ubuntu, install python3-venv.")
    # On an older Mac, pip would otherwise try to compile the newest releases, which have no wheels for it.
    install = ["install", "--quiet", "--prefer-binary", "--editable", f".[{extra}]" if extra else "."]
    if subprocess.call([python, "-m", "pip", *install], cwd=ROOT):
        sys.exit("The dependencies could not be installed; pip says why above. The first run needs the network.")
    stamp.write_text(wanted)


if __name__ == "__main__":
    prepare(sys.argv[1] if len(sys.argv) > 1 else "")
