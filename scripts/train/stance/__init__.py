"""Training the stance models' adapters."""
