"""credlens: how far to trust a post, an account or an image, and why."""

__version__ = "0.1.0"
