"""`freebody solve`, run as a user runs it."""

import io
import json
import os
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from freebody.cli import main

FILES = Path(__file__).parent / "files"


def solve_batch(name: str, count: int) -> str:
    """What `freebody solve --count` prints. It runs in this process, so the time has no start-up in it."""
    with redirect_stdout(io.StringIO()) as output:
        main(["solve", str(FILES / f"{name}.yaml"), "--count", str(count)], standalone_mode=False)
    return output.getvalue()


def records(printed: str) -> list[dict[str, Any]]:
    return [json.loads(line) for line in printed.splitlines()]


def solve_in_new_process(name: str) -> None:
    """Python may keep its bytecode, as it does in any installation."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    command = [Path(sys.executable).with_name("freebody"), "solve", FILES / f"{name}.yaml"]
    subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL)
