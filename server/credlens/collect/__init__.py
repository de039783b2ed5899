"""Outside services to records, one module a service: the only place that opens a connection."""
