"""What every job is given, and what it gives back."""

from dataclasses import dataclass, field

from credlens.progress import Progress, unwatched
from credlens.settings import Settings
from credlens.store.database import Store


@dataclass(frozen=True)
class Work:
    settings: Settings
    store: Store
    progress: Progress = unwatched


@dataclass
class Outcome:
    lines: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    failed: bool = False
