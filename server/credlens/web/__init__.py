"""The API and the console: thin layers over verdicts and jobs."""

from credlens.web.app import create_app

__all__ = ["create_app"]
