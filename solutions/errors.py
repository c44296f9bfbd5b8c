class Unfit(Exception):
    """A method cannot solve a problem. The message is a sentence that says why."""
