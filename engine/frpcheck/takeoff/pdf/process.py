"""Keeps a PDF in a process of its own, so that a file that crashes, hangs or swells takes only that with it."""

import os
import pickle
import subprocess
import sys
import threading
import weakref
from contextlib import suppress
from typing import Any

from frpcheck.takeoff.pdf.model import UnusableError

_TOO_HEAVY = "it is damaged, or takes too much time or memory. Open it in a viewer and print it to a new PDF."


class PdfProcess:
    """Safe to share between threads. After a job that ends the process, the next job starts another."""

    def __init__(self, data: bytes, seconds_to_open: float) -> None:
        self._data, self._seconds_to_open, self._lock = data, seconds_to_open, threading.Lock()
        self.pages = self._start()

    def run(self, job: str, *arguments: Any, seconds: float, failure: str) -> Any:
        with self._lock:
            if not self._stop.alive:
                self._start()
            return self._ask(job, arguments, seconds, failure)

    def close(self) -> None:
        with self._lock:
            self._stop()

    def _start(self) -> int:
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", "frpcheck.takeoff.pdf.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # pypdfium2 may import numpy, whose threads would each reserve memory.
            env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
        )
        self._stop = weakref.finalize(self, _end, self._child)
        try:
            return int(self._ask("open", (self._data,), self._seconds_to_open, "this PDF cannot be opened"))
        except UnusableError:
            self._stop()
            raise

    def _ask(self, job: str, arguments: tuple[Any, ...], seconds: float, failure: str) -> Any:
        assert self._child.stdin and self._child.stdout
        try:
            pickle.dump((job, arguments, seconds), self._child.stdin)
            self._child.stdin.flush()
            reply = pickle.load(self._child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            self._stop()
            raise UnusableError(f"{failure}: {_TOO_HEAVY}") from None
        if isinstance(reply, UnusableError):
            raise reply
        return reply


def _end(child: subprocess.Popen[bytes]) -> None:
    child.kill()
    child.wait()
    for pipe in filter(None, (child.stdin, child.stdout)):
        with suppress(OSError):
            pipe.close()
