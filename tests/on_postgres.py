"""`python -m tests.on_postgres ARGUMENTS` runs pytest on a throw-away PostgreSQL."""

import os
import subprocess
import sys

from benchmarks.stack.postgres import postgres
from benchmarks.stack.service import ServiceError

if __name__ == "__main__":
    try:
        with postgres(durable=False) as server:
            command = [sys.executable, "-m", "pytest", *sys.argv[1:]]
            sys.exit(subprocess.call(command, env=os.environ | {"DATABASE_URL": server.url}))
    except ServiceError as error:
        sys.exit(str(error))
