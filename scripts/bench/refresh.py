"""The default refresh on generated posts, beside one on a tenth as many: python -m scripts.bench.refresh [N]"""

import sys
import tempfile
from pathlib import Path

from scripts.bench.generated import write_posts
from scripts.bench.processes import Cost, credlens


def _refresh(posts: int) -> Cost:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_posts(folder, posts)
        credlens(folder / "home", "import", *folder.glob("*.csv"))
        cost = credlens(folder / "home", "refresh", "--as-of", "2024-03-01")
    print(f"{posts:,} posts: {cost}", flush=True)
    return cost


def main(posts: int) -> None:
    small, large = _refresh(posts // 10), _refresh(posts)
    print(f"  ratio: {large.seconds / small.seconds:.1f} ({large.cpu_seconds / small.cpu_seconds:.1f} in CPU time)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000_000)
