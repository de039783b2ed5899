"""Every accuracy figure, held out: python -m scripts.bench.accuracy DATA [NAME...]"""

import sys
from pathlib import Path

from scripts.bench.series import run_series

STORY_SETS = ("politifact", "gossipcop", "twitter1516", "weibo-ced", "pheme", "pheme-reshares")


def commands(data: Path) -> dict[str, list[str | Path]]:
    cascades = [data / "cascades" / name for name in STORY_SETS]
    sharing = [data / "ratings/lin2023.csv", data / "sharing/hoaxy-2020", data / "sharing/reddit-2013"]
    folders = {
        "stories": cascades,
        "bots": [data / "bots/botometer-2019"],
        "accounts": sharing,
        "sources": sharing,
        "claims": [data / "text"],
        "topics": [data / "text"],
        "images": [data / "images"],
    }
    scripts: dict[str, list[str | Path]] = {
        "unseen_bots": ["credlens", "evaluate", "bots", data / "bots/cresci-2017"],
        "rings": ["scripts.bench.rings", *cascades[:4]],
        "day_one": ["scripts.bench.day_one", data],
    }
    tasks: dict[str, list[str | Path]] = {
        task: ["credlens", "evaluate", task, *paths] for task, paths in folders.items()
    }
    return tasks | scripts


if __name__ == "__main__":
    run_series(commands, sys.argv[1:], __doc__)
