"""Importing generated Community Notes, beside a bare join in sqlite3: python -m scripts.bench.notes [N]"""

import io
import random
import sys
import tempfile
import zipfile
from collections.abc import Iterable
from pathlib import Path

from scripts.bench.processes import credlens, measure

HELPFUL_SHARES = (0.1, 1.0)
"""Few notes are ever rated helpful. All of them is the worst case for memory."""
FIRST_ID = 1_800_000_000_000_000_001
BARE_LOAD = """
import csv, io, sqlite3, sys, zipfile
def rows(name):
    return csv.reader(io.TextIOWrapper(zipfile.ZipFile(f"{sys.argv[1]}/{name}.zip").open(f"{name}.tsv")), "excel-tab")
helpful = {row[0] for row in rows("noteStatusHistory-00000") if row[3] == "CURRENTLY_RATED_HELPFUL"}
database = sqlite3.connect(sys.argv[2])
database.executescript('''
    CREATE TABLE notes (note_id PRIMARY KEY, post_id, text);
    CREATE INDEX by_post ON notes (post_id);
    PRAGMA cache_size = -131072;''')
with database:
    shown = ((row[0], row[3], row[5]) for row in rows("notes-00000") if row[0] in helpful)
    database.executemany("INSERT INTO notes VALUES (?, ?, ?)", shown)
"""


def _write(path: Path, header: str, rows: Iterable[str], flags: int) -> None:
    """`flags` further columns bring a row to the width of the real one."""
    with (
        zipfile.ZipFile(path.with_suffix(".zip"), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        io.TextIOWrapper(archive.open(f"{path.name}.tsv", "w", force_zip64=True), "utf-8") as file,
    ):
        file.write("\t".join([*header.split(), *(f"flag{number}" for number in range(flags))]) + "\n")
        ending = "\t0" * flags + "\n"
        file.writelines(row + ending for row in rows)


def main(notes: int) -> None:
    seeded = random.Random(0)
    summaries = [" ".join(seeded.randbytes(3).hex() for _ in range(40)) for _ in range(5000)]
    starts = (FIRST_ID, FIRST_ID + 7 * notes, 7)
    with tempfile.TemporaryDirectory() as name:
        (folder := Path(name, "download")).mkdir()
        common = "noteId noteAuthorParticipantId createdAtMillis"
        rows = (
            f"{note}\t{note:064X}\t1718020000000\t{FIRST_ID + seeded.getrandbits(50)}\t"
            f"MISINFORMED_OR_POTENTIALLY_MISLEADING\t{seeded.choice(summaries)} https://check.example/{note}"
            for note in range(*starts)
        )
        _write(folder / "notes-00000", f"{common} tweetId classification summary", rows, 18)
        for share in HELPFUL_SHARES:
            statuses = ("NEEDS_MORE_RATINGS", "CURRENTLY_RATED_HELPFUL")
            rated = (f"{n}\t{n:064X}\t1718020000000\t{statuses[seeded.random() < share]}" for n in range(*starts))
            _write(folder / "noteStatusHistory-00000", f"{common} currentStatus", list(rated), 13)
            bare = measure([sys.executable, "-c", BARE_LOAD, str(folder), f"{name}/{share}.db"])
            ours = credlens(Path(name, "home"), "import", folder)
            print(f"{notes:,} notes, {share:.0%} helpful\n  bare load: {bare}\n  credlens:  {ours}")
            print(f"  ratio: {ours.seconds / bare.seconds:.2f} ({ours.cpu_seconds / bare.cpu_seconds:.2f} in CPU time)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 2_000_000)
