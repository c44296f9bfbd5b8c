"""A throw-away PostgreSQL: `with postgres() as server:` gives `server.url`, an empty database."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from benchmarks.stack.service import HOST, Service, ServiceError, free_port

USER = "freebody"


def program(name: str = "initdb") -> str | None:
    """On PATH, or where Debian keeps its newest."""
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), key=lambda path: float(path.parts[-3]))
    return shutil.which(name) or (str(debian[-1]) if debian else None)


class Postgres(Service):
    stop_signal = signal.SIGINT  # a fast shutdown, as in a restart

    def __init__(self, folder: Path, durable: bool) -> None:
        if not (initdb := program()):
            raise ServiceError("PostgreSQL's initdb was not found: install the PostgreSQL server.")
        programs, data, port = Path(initdb).resolve().parent, folder / "data", free_port()
        options = {"cwd": folder, **_owner(folder)}
        made = subprocess.run(
            [initdb, "-D", data, "-U", USER, "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
            capture_output=True,
            text=True,
            **options,
        )
        if made.returncode:
            raise ServiceError(f"initdb failed:\n{made.stderr}")
        command = [programs / "postgres", "-D", data, "-h", HOST, "-p", port, "-k", ""]
        probe = [programs / "pg_isready", "-q", "-h", HOST, "-p", str(port), "-U", USER, "-d", "postgres"]
        super().__init__(
            "PostgreSQL",
            command if durable else [*command, "-F"],
            folder / "postgres.log",
            lambda: not subprocess.run(probe).returncode,
            **options,
        )
        self.port, self._createdb = port, programs / "createdb"
        self.url = self._url("postgres")

    def new_database(self, name: str) -> str:
        """The URL of another empty one."""
        subprocess.run([self._createdb, "-h", HOST, "-p", str(self.port), "-U", USER, name], check=True)
        return self._url(name)

    def kill(self) -> None:
        """With no checkpoint, so the next start recovers as after a crash. SIGKILL would orphan backends."""
        self.stop(signal.SIGQUIT)

    def _url(self, database: str) -> str:
        return f"postgres://{USER}@{HOST}:{self.port}/{database}"


@contextmanager
def postgres(durable: bool = True) -> Iterator[Postgres]:
    """With PostgreSQL's own defaults, so each commit is flushed to disk, unless not `durable`."""
    with (
        tempfile.TemporaryDirectory(prefix="freebody-postgres-") as folder,
        Postgres(Path(folder), durable) as server,
    ):
        yield server


def _owner(folder: Path) -> dict[str, Any]:
    """PostgreSQL refuses to run as root, so root hands the folder and the process to `nobody`."""
    if os.geteuid():
        return {}
    nobody = pwd.getpwnam("nobody")
    os.chown(folder, nobody.pw_uid, nobody.pw_gid)
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
