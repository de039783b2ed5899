"""Accounts that join the same stories early. `find.find_communities` is the entry point."""
