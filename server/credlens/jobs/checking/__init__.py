"""Checks that run while somebody waits."""
