"""The sheets of a workbook or a text file that are to be read."""

import re
from collections.abc import Callable

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import listed
from frpcheck.reading.files.grids import Sheet, read_delimited
from frpcheck.reading.files.keyed_text import is_keyed_text, read_keyed_text
from frpcheck.reading.files.source import Upload, refusal
from frpcheck.reading.text import quoted
from frpcheck.reading.values.glossary import Glossary, look_up, shipped_glossary


def sheets_of(
    file: Upload,
    text: str | None,
    glossary: Glossary,
    notices: list[str],
    choose: Callable[[list[str]], list[str]] = list,
    holds_loads: Callable[[Sheet], bool] | None = None,
) -> list[Sheet]:
    """`text` is None for a workbook. A hidden sheet is left out, or refused if it holds loads."""
    if text is not None:
        if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.I):
            raise refusal(file.name, "this is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.")
        return read_keyed_text(text, file.name) if is_keyed_text(text) else [read_delimited(text, file.name)]
    from frpcheck.reading.files.workbooks import read_tabs

    tabs = read_tabs(file)
    ignored = [tab.name for tab in tabs if look_up(glossary.sheets, tab.name)]
    aside = [tab.name for tab in tabs if tab.hidden or tab.name in ignored]
    if aside := [name for name in aside if not look_up(shipped_glossary().sheets, name)]:
        notices.append(f"Hidden or ignored sheets, which were not read: {listed(aside, 40)}.")
    chosen = choose([tab.name for tab in tabs if tab.name not in ignored])
    remedy = "Unhide it, delete it, or ignore it under `sheets:` in a mapping file (--mapping)."
    if problems := [
        Problem(Place(file.name), f"the hidden sheet {quoted(tab.name)} holds loads. {remedy}")
        for tab in tabs
        if holds_loads and tab.hidden and tab.name in chosen and holds_loads(tab.read())
    ]:
        raise InputError(problems)
    return [tab.read() for tab in tabs if tab.name in chosen and not tab.hidden]
