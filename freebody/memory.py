"""Keeping the garbage collector out of a server's way."""

import gc


def settle() -> None:
    """Call it once a server has loaded its code, and before it forks.

    What is loaded is never scanned again, so forked processes go on sharing it. One request's objects are
    mostly gone before they are scanned at all: by Python's own thresholds, that took a tenth of marking.
    """
    gc.collect()
    gc.freeze()
    gc.set_threshold(10_000, 3, 10)
