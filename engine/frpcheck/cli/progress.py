"""A progress bar on stderr that appears only once the work has gone on for a while."""

import sys
import threading
from collections.abc import Callable
from types import TracebackType
from typing import Self

PATIENCE = 1.5
"""Seconds before the bar appears, so that nothing over two seconds goes without one."""
_SECONDS_BETWEEN_FRAMES = 0.1


class ProgressBar:
    """Drawn by a thread of its own, so that it also moves during a step that cannot report."""

    def __init__(self) -> None:
        self._state: tuple[str, int, int | None] = ("Starting", 0, None)
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._draw, daemon=True)

    def step(self, description: str) -> Callable[[int, int], None]:
        """Returns the callback that takes how much is done, and how much there is in all."""

        def report(done: int, total: int) -> None:
            self._state = description, done, total if done < total else None

        self._state = description, 0, None
        return report

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._thread.start()
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        self._finished.set()
        if self._thread.is_alive():
            self._thread.join()

    def _draw(self) -> None:
        if self._finished.wait(PATIENCE):
            return
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
        console = Console(stderr=True)
        with Progress(*columns, console=console, transient=True, auto_refresh=False, redirect_stdout=False) as bar:
            while True:
                description, done, total = self._state
                task = bar.add_task(description, total=total, completed=done)
                if self._finished.wait(_SECONDS_BETWEEN_FRAMES):
                    return
                bar.remove_task(task)
