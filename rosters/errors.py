"""The one error that a roster file can cause."""


class RosterError(Exception):
    """A file that cannot be read as a list of people. Its text says why, and what to do."""
