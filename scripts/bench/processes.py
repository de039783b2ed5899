"""Running a command to measure it: its wall time, its CPU time and its peak memory."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.megabytes:.0f} MB"


def environment(home: Path) -> dict[str, str]:
    """Without the developer's own settings, which may name a real database."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("CREDLENS_", "NEWSAPI_"))}
    inherited |= {name: os.environ[name] for name in ("CREDLENS_CHROMIUM",) if name in os.environ}
    return inherited | {"CREDLENS_HOME": str(home), "CREDLENS_OFFLINE": "1", "CREDLENS_REFRESH_EVERY_HOURS": "0"}


def measure(command: list[str], env: dict[str, str] | None = None) -> Cost:
    started, peak, cpu = time.perf_counter(), 0, 0.0
    with subprocess.Popen(command, env=env, stdout=subprocess.DEVNULL) as child:
        process = psutil.Process(child.pid)
        while child.poll() is None:
            with suppress(psutil.Error):
                peak, cpu = max(peak, process.memory_info().rss), sum(process.cpu_times()[:2])
            time.sleep(0.02)
    if child.returncode:
        sys.exit(f"{' '.join(command)} failed")
    return Cost(time.perf_counter() - started, cpu, peak / 2**20)


def credlens(home: Path, *arguments: str | Path) -> Cost:
    return measure([sys.executable, "-m", "credlens", *map(str, arguments)], environment(home))
