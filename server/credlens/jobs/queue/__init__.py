"""Running jobs in the background: their queue and history, the schedule, and the worker."""
