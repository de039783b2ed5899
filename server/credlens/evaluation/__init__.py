"""Cross-validated figures for every method, one module or folder a task."""
