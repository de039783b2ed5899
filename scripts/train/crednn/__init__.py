"""Trains CredNN and the heads beside it. Run `python -m scripts.train.crednn --help` from the checkout."""
