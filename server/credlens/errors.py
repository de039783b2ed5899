"""Faults that are the user's to mend. Their messages name the cause and are shown as they are."""


class CredlensError(Exception):
    """Something that credlens cannot do, for a reason that the message gives."""


class BadInputError(CredlensError):
    """A file, value or request that cannot be read."""


class TooLargeError(BadInputError):
    """Input past a stated limit."""
