"""Every speed and memory ratio, beside its peer: python -m scripts.bench.speed DATA [NAME...]"""

import sys
from pathlib import Path

from scripts.bench.series import run_series


def commands(data: Path) -> dict[str, list[str | Path]]:
    cascades = data / "cascades"
    arguments: dict[str, list[str | Path]] = {
        "importing": [],
        "notes": [],
        "annotate": [],
        "extension": [],
        "claims": ["100000", data / "text"],
        "claims_release": [data / "text"],
        "claims_server": ["100000", data / "text"],
        "images": [data / "images"],
        "communities": ["--speed", cascades / "politifact", "--memory", cascades / "twitter1516"],
        "networks": [],
        "networks_node2vec": [],
        "firehose": [],
        "limits": [],
        "load": [],
        "refresh": [],
    }
    return {name: [f"scripts.bench.{name}", *more] for name, more in arguments.items()}


if __name__ == "__main__":
    run_series(commands, sys.argv[1:], __doc__)
