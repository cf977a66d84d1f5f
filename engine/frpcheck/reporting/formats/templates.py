"""Runs a template in Jinja's sandbox, with a department's files ahead of the shipped ones."""

import traceback
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import counted, listed
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.formats.department import Letterhead, folder_problems, letterhead_of, read_text
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.wording import STATUS_WORDS
from frpcheck.results.model import Result

SHIPPED = "shipped/"
"""Names a shipped template that the department has replaced, so that the replacement can extend it."""
_COMPANIONS = {"style.typ.j2": '\n{% include "sheet_style.typ.j2" %}'}
"""What the shipped templates need after a department's file, which may be older than they are."""


class Templates:
    def __init__(
        self,
        options: ReportOptions,
        finalize: Callable[[Any], Any],
        filters: Mapping[str, Callable[..., Any]],
        *,
        autoescape: bool = False,
        is_paged: bool = False,
    ) -> None:
        if options.templates and (problems := folder_problems(options.templates)):
            raise InputError(problems)
        self.options, self.is_paged = options, is_paged
        self.letterhead: Letterhead = letterhead_of(options)
        self.own: list[str] = []
        """The department's templates that have been read."""
        self.environment = ImmutableSandboxedEnvironment(
            loader=FunctionLoader(self._load),
            autoescape=autoescape,
            finalize=finalize,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self.environment.filters.update(filters, counted=counted, listed=listed, status_word=STATUS_WORDS.get)

    def run(self, name: str, result: Result) -> Iterator[str]:
        self.environment.globals.update(
            report=Report(result, self.options, is_paged=self.is_paged), letterhead=self.letterhead
        )
        try:
            yield from self.environment.get_template(name).generate()
        except InputError:
            raise
        except Exception as error:
            if not self.own:
                raise
            raise InputError(self._problem(error)) from None

    def _load(self, name: str) -> tuple[str, str, None] | None:
        folders = [None if name.startswith(SHIPPED) else self.options.templates, data_folder("reports")]
        name = name.removeprefix(SHIPPED)
        if name != Path(name).name or "\\" in name:
            return None
        for folder in filter(None, folders):
            if (path := folder / name).is_file():
                if folder == self.options.templates:
                    self.own.append(str(path))
                    return read_text(path) + _COMPANIONS.get(name, ""), str(path), None
                return read_text(path), str(path), None
        return None

    def _problem(self, error: Exception) -> Problem:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in self.own]
        place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(self.own[-1])
        fault = error.message if isinstance(error, TemplateError) else str(error)
        if isinstance(error, TemplateSyntaxError):
            place = Place(error.filename or place.file, error.lineno)
        elif isinstance(error, TemplateNotFound):
            fault = f"there is no template {error.name} in the folder"
        remedy = "Correct it, or delete the file to use the shipped one."
        return Problem(place, f"the template cannot be used: {str(fault).rstrip('.')}. {remedy}")
