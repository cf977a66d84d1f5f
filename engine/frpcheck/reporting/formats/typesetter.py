"""Runs typst in a process of its own.

typst keeps a whole document in memory, never gives it back, aborts when there is none left and cannot be interrupted.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

_PROGRAM = """
import json, sys, typst
job = json.loads(sys.stdin.buffer.readline())
fonts = typst.Fonts(include_system_fonts=False, font_paths=job["fonts"])
try:
    compiler = typst.Compiler(sys.stdin.buffer.read(), root=job["root"], font_paths=fonts, ignore_system_fonts=True)
    sys.stdout.buffer.write(compiler.compile(pdf_standards=["a-2b"], pdf_tags=job["is_tagged"]))
except typst.TypstError as error:
    sys.stdout.write(json.dumps([error.message, error.diagnostic]))
"""
_KILLED = -9
"""As Linux ends the process that has taken the last of the memory."""
_OUT_OF_MEMORY = (b"memory allocation", b"MemoryError", b"failed to map segment", b"ThreadPoolBuildError")


class TypesettingError(Exception):
    def __init__(self, message: str, diagnostic: str) -> None:
        super().__init__(message)
        self.message, self.diagnostic = message, diagnostic


class Typesetter(NamedTuple):
    root: Path
    """The only folder that the source may read."""
    font_folders: list[str]

    def pdf(self, source: str, *, is_tagged: bool = False) -> bytes:
        job = json.dumps({"root": str(self.root), "fonts": self.font_folders, "is_tagged": is_tagged})
        # -P keeps a typst.py in the user's folder from being imported.
        command = [sys.executable, "-P", "-c", _PROGRAM]
        run = subprocess.run(command, input=f"{job}\n{source}".encode(), capture_output=True, check=False)
        if run.returncode == _KILLED or (run.returncode and any(sign in run.stderr for sign in _OUT_OF_MEMORY)):
            raise MemoryError
        if run.returncode:
            raise RuntimeError(f"typst ended with {run.returncode}: {run.stderr.decode(errors='replace')[-300:]}")
        if not run.stdout.startswith(b"%PDF"):
            raise TypesettingError(*json.loads(run.stdout))
        return run.stdout
