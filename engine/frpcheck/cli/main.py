"""The `frpcheck` command. Each command imports what it needs when it runs."""

import atexit
import gc
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Annotated

import typer

from frpcheck.basics.errors import InputError
from frpcheck.basics.text import printable
from frpcheck.basics.version import VERSION
from frpcheck.cli.check import check
from frpcheck.cli.conflicts import conflicts
from frpcheck.cli.diff import diff
from frpcheck.cli.explain import explain
from frpcheck.cli.init import init
from frpcheck.cli.permit import permit_app
from frpcheck.cli.rules.app import rules_app
from frpcheck.cli.serve import serve
from frpcheck.cli.suggest import suggest
from frpcheck.cli.takeoff import takeoff

UNUSABLE_INPUT, OWN_FAULT, INTERRUPTED, READER_GONE = 2, 4, 130, 141
ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000
"""Rules and results are many long-lived objects, which the collector would otherwise scan again and again."""
MOST_PROBLEMS_SHOWN = 200
OUT_OF_MEMORY = (
    "frpcheck ran out of memory, and gives no verdict. Close other programs, write .html or .csv in place of .pdf, "
    "use --detail summary, or split the design into several files."
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(check)
app.command()(explain)
app.command()(suggest)
app.command()(diff)
app.command()(takeoff)
app.command()(conflicts)
app.add_typer(permit_app, name="permit")
app.add_typer(rules_app, name="rules")
app.command()(init)
app.command()(serve)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"frpcheck {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Check concrete reinforced with FRP bars against ACI 440.1R-15, the 4EQ and GatorBar manuals and ACI 318.

    Exit codes: 0 pass, 1 fail, 2 unusable input, 3 review or incomplete, 4 a fault in frpcheck.
    """


def main(arguments: list[str] | None = None) -> None:
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # or Python would search them all for cycles once more, on its way out
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a redirected stream a legacy code page, which has no Greek.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with _tidy_when_terminated():
            app(arguments, prog_name="frpcheck")
    except InputError as error:
        for problem in error.problems[:MOST_PROBLEMS_SHOWN]:
            print(printable(str(problem)), file=sys.stderr)
        if (more := len(error.problems) - MOST_PROBLEMS_SHOWN) > 0:
            print(f"and {more:,} more", file=sys.stderr)
        sys.exit(UNUSABLE_INPUT)
    except SystemExit as stop:
        # typer ends these with 1, which here means that the design fails.
        if isinstance(stop.__context__, BrokenPipeError):
            sys.exit(READER_GONE)
        if isinstance(stop.__context__, typer.Abort):
            sys.exit(INTERRUPTED)
        raise
    except MemoryError:
        print(OUT_OF_MEMORY, file=sys.stderr)
        sys.exit(OWN_FAULT)
    except Exception as error:
        _report_own_fault(error)
        sys.exit(OWN_FAULT)


@contextmanager
def _tidy_when_terminated() -> Iterator[None]:
    """Unwinds as Ctrl-C does, so that temporary files are removed and the typesetter is stopped."""

    def stop(number: int, frame: FrameType | None) -> None:
        raise SystemExit(128 + number)

    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    taken = [number for number in known if is_main and signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def _report_own_fault(error: Exception) -> None:
    if os.environ.get("FRPCHECK_DEBUG"):
        import traceback

        traceback.print_exception(error)
    print(
        f"frpcheck met a fault of its own, and gives no verdict: {type(error).__name__}: {printable(str(error))}\n"
        "Report this with your files. Set FRPCHECK_DEBUG=1 to see where it arose.",
        file=sys.stderr,
    )
