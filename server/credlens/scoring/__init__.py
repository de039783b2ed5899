"""Arrays in, scores out, with no I/O."""
