"""Cross-validated figures for every method, one module a task."""
