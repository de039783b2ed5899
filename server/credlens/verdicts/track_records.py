"""How often each kind of verdict proved right on held-out public data. docs/methods/ gives each measurement."""

TRACK_RECORDS: dict[str, str] = {}
