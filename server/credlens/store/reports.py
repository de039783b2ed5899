"""Readers' reports that a verdict looks wrong. Each waits in the queue until a fact-checker closes it."""

import time
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from credlens.errors import BadInputError, CredlensError
from credlens.store.remarks import present_keys
from credlens.store.schema import reports

MAX_OPEN_A_REPORTER = 500


class Report(NamedTuple):
    id: int
    subject: str
    platform: str
    key: str
    level: str | None
    text: str | None
    note: str | None
    reporter: str
    created_at: float


def add(connection: Connection, reporter: str, subject: str, platform: str, key: str, **said: str | None) -> Report:
    """It replaces the same reader's earlier report on the same thing."""
    key = present_keys(connection, platform, subject, [key])[key]
    about = {"reporter": reporter, "subject": subject, "platform": platform, "key": key}
    connection.execute(delete(reports).filter_by(**about))
    if (connection.scalar(select(func.count()).where(reports.c.reporter == reporter)) or 0) >= MAX_OPEN_A_REPORTER:
        raise CredlensError(f"{MAX_OPEN_A_REPORTER} of your reports are waiting already, which is the limit")
    made = insert(reports).values(**about, **said, created_at=time.time()).returning(reports)
    return Report._make(connection.execute(made).one())


def waiting(connection: Connection) -> list[Report]:
    """Newest first."""
    return [Report(*row) for row in connection.execute(select(reports).order_by(reports.c.id.desc()))]


def close(connection: Connection, report_id: int) -> None:
    """Deletes it, and with it the post's text."""
    if not connection.execute(delete(reports).where(reports.c.id == report_id)).rowcount:
        raise BadInputError(f"there is no open report {report_id}")
