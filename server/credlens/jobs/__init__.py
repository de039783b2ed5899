"""Work that changes the store, run at once by the CLI or through the queue by the server."""
