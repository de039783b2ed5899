"""Jobs that bring what outside services hold into the store, one module a source."""
