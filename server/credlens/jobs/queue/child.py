"""One job in a process of its own, which keeps its memory and its hold on the interpreter away from badges.

It reads the job from its first line of input, writes a line of JSON for each step, and ends when its worker does.
"""

import json
import os
import sys
import threading
import time
from dataclasses import asdict
from typing import Any

from credlens.jobs.queue.kinds import perform
from credlens.jobs.work import Work
from credlens.settings import Settings
from credlens.store.database import Store


def main() -> None:
    order = json.loads(sys.stdin.readline())
    threading.Thread(target=_end_with_the_worker, daemon=True).start()
    if sys.platform != "win32":
        os.nice(19)
    channel, sys.stdout = sys.stdout, sys.stderr

    def tell(**message: Any) -> None:
        print(json.dumps(message), file=channel, flush=True)

    settings = Settings(**order["settings"])
    with Store(settings) as store:
        work = Work(settings, store, lambda step, done: tell(step=step, done=done))
        tell(outcome=asdict(perform(work, order["kind"], order["arguments"])))


def _end_with_the_worker() -> None:
    # On Windows a thread that waits on input blocks the loading of libraries, so there the pipe is only probed.
    try:
        while sys.platform == "win32":
            time.sleep(1)
            os.write(1, b"\n")
        os.read(0, 1)
    finally:
        os._exit(1)


if __name__ == "__main__":
    main()
