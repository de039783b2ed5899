"""`credlens import` beside a bare csv-to-sqlite3 load with the same indexes: python -m scripts.bench.importing [N]"""

import sys
import tempfile
from pathlib import Path

from scripts.bench.generated import write_posts
from scripts.bench.processes import credlens, measure

BARE_LOAD = """
import csv, sqlite3, sys
database = sqlite3.connect(sys.argv[2])
database.executescript('''
    CREATE TABLE posts (platform DEFAULT 'other', post_id, account_id, created_at, kind, parent_id, story_id, text,
                        urls, PRIMARY KEY (platform, post_id));
    CREATE INDEX by_account ON posts (platform, account_id);
    CREATE INDEX by_parent ON posts (platform, parent_id);
    CREATE INDEX by_story ON posts (platform, story_id);
    PRAGMA cache_size = -131072;''')
with open(sys.argv[1], newline="") as file, database:
    rows = csv.reader(file)
    database.executemany(f"INSERT INTO posts ({','.join(next(rows))}) VALUES (?,?,?,?,?,?,?,?)", rows)
"""


def main(posts: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_posts(folder, posts)
        bare = measure([sys.executable, "-c", BARE_LOAD, str(folder / "posts.csv"), str(folder / "bare.db")])
        ours = credlens(folder / "home", "import", folder / "posts.csv")
    print(f"{posts:,} posts\n  bare load: {bare}\n  credlens:  {ours}")
    print(f"  ratio: {ours.seconds / bare.seconds:.2f} ({ours.cpu_seconds / bare.cpu_seconds:.2f} in CPU time)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)
