"""A program that can be started, frozen, killed and started again."""

import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

HOST = "127.0.0.1"
PATIENCE = 120  # seconds in which to start, on a machine that may be busy


class ServiceError(RuntimeError):
    pass


def free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return listener.getsockname()[1]


class Service:
    """It has a process group of its own, so Ctrl-C reaches its owner alone, who then stops it."""

    stop_signal = signal.SIGTERM

    def __init__(
        self, name: str, command: Sequence[object], log: Path, ready: Callable[[], bool], **options: Any
    ) -> None:
        """`options` are those of `subprocess.Popen`."""
        self.name, self.log, self.ready = name, log, ready
        self._command, self._options = [str(word) for word in command], options
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    def start(self) -> None:
        self.launch()
        self.wait_until_ready()

    def launch(self) -> None:
        with self.log.open("ab") as log:
            self._process = subprocess.Popen(
                self._command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                process_group=0,
                **self._options,
            )

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + PATIENCE
        while not self.ready():
            if not self._process or self._process.poll() is not None or time.monotonic() > deadline:
                raise ServiceError(f"{self.name} did not start:\n{self.log.read_text()[-3000:]}")
            time.sleep(0.1)

    def stop(self, how: signal.Signals | None = None) -> None:
        """Ask it to end, and kill it if it does not."""
        if self._process:
            self._process.send_signal(how or self.stop_signal)
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(30)
        self._kill_group()

    def kill(self) -> None:
        self._kill_group()

    def freeze(self) -> None:
        """Its port still accepts connections, and nothing answers them."""
        self._signal_group(signal.SIGSTOP)

    def thaw(self) -> None:
        self._signal_group(signal.SIGCONT)

    def _kill_group(self) -> None:
        self._signal_group(signal.SIGKILL)
        if self._process:
            self._process.wait()
        self._process = None

    def _signal_group(self, number: signal.Signals) -> None:
        if self._process:
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, number)
