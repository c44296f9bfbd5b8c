"""What a benchmark ran on."""

import os
import platform
import re
import time
from pathlib import Path


def machine() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    return (
        f"{named[1] if named else platform.machine()}, {os.cpu_count()} cores, {platform.system()}. "
        f"Python {platform.python_version()}."
    )


def pace() -> float:
    """Milliseconds of processor time to sum a million squares. On a shared host it changes by the second."""
    start = time.thread_time()
    sum(number * number for number in range(50_000))
    return (time.thread_time() - start) * 20_000
