"""Store to scoring to store."""
