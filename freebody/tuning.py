"""Python's own settings, for a process that serves or marks all day."""

import ctypes
import gc
import platform
import sys

_M_ARENA_MAX = -8


def settle() -> None:
    """Call it once a server has loaded its code, and before it forks or starts threads."""
    # What is loaded is never scanned again, so forked processes go on sharing it.
    gc.collect()
    gc.freeze()
    # Most of a request's objects are gone before they are scanned. The usual thresholds cost a tenth more.
    gc.set_threshold(10_000, 2, 2)
    # After each query a request waits this long for a thread that is marking or exporting.
    sys.setswitchinterval(0.001)
    if platform.libc_ver()[0] == "glibc":  # which gives each thread a heap, though only one runs at a time
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
