class Refused(Exception):
    """Something that may not be done. The message tells the person who asked why."""
