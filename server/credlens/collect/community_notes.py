"""X's daily download of Community Notes."""

from datetime import date
from itertools import count
from pathlib import Path

from credlens.collect.http import MEGABYTE, Client, ServiceError, expect_ok

MAX_PART_BYTES = 2000 * MEGABYTE
MAX_PARTS = 50


def download_day(client: Client, day: date, folder: Path) -> bool:
    """Saves every part of both tables. False where either is not published for that day."""
    for table in ("noteStatusHistory", "notes"):
        for part in count():
            name = f"{table}-{part:05}.zip"
            with client.open(f"{client.settings.notes_url}/{day:%Y/%m/%d}/{table}/{name}") as reply:
                if reply.status_code == 404:
                    break
                expect_ok(reply)
                if part == MAX_PARTS:
                    raise ServiceError(f"the download has over {MAX_PARTS} parts of {table}, which is the limit")
                try:
                    with (folder / name).open("wb") as file:
                        file.writelines(client.chunks(reply, MAX_PART_BYTES))
                except OSError as error:
                    raise ServiceError(f"{name} cannot be saved: {error.strerror or error}") from None
        if not part:
            return False
    return True
