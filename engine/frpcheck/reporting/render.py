"""A result in a named format. Each format's libraries are imported only when it is asked for."""

from collections.abc import Iterator

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import listed
from frpcheck.reporting.options import Format, ReportOptions
from frpcheck.results.model import Result


def render(result: Result, output_format: Format | str, options: ReportOptions | None = None) -> bytes:
    """The same result and options always give the same bytes. Raises InputError for a faulty template."""
    return b"".join(render_in_pieces(result, output_format, options))


def render_in_pieces(
    result: Result, output_format: Format | str, options: ReportOptions | None = None
) -> Iterator[bytes]:
    """As `render`, for a file too large to hold."""
    output_format, options = Format(output_format), options or ReportOptions()
    if output_format not in options.formats:
        message = f"a {options.document} cannot be {output_format}. Use {listed(options.formats, last='or')}."
        raise InputError(
            Problem(Place("--format" if options.document == "report" else f"--{options.document}"), message)
        )
    match output_format:
        case Format.TEXT if not options.letter:
            from frpcheck.reporting.formats.terminal import summary

            yield summary(result, options).encode()
        case Format.JSON:
            from frpcheck.results.as_json import json_lines

            for done, line in enumerate(json_lines(result, options.suggestions)):
                if options.progress:
                    options.progress(min(done, len(result.members)), len(result.members))
                yield line.encode()
        case Format.CSV:
            from frpcheck.reporting.formats.csv_table import csv_pieces

            yield from csv_pieces(result, options)
        case Format.XLSX:
            from frpcheck.reporting.office.workbook import workbook

            yield workbook(result, options)
        case Format.DOCX:
            from frpcheck.reporting.office.letter_docx import letter_docx

            yield letter_docx(result, options)
        case Format.PDF:
            from frpcheck.reporting.formats.pdf import pdf

            yield pdf(result, options)
        case Format.HTML | Format.TEXT:
            from frpcheck.reporting.formats.pages import page_pieces

            yield from page_pieces(result, output_format, options)
