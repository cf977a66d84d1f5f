"""The designer's answers, read back from a letter that was written as a workbook."""

from collections import defaultdict
from typing import NamedTuple

from frpcheck.reading.files.grids import cell_text
from frpcheck.reading.files.source import Upload, load, refusal
from frpcheck.reading.files.workbooks import read_tabs

NUMBER, RESPONSE = "Item", "Designer's response"
PROJECT, PERMIT = "Project", "Permit"


class Responses(NamedTuple):
    permit: str
    project: str
    by_number: dict[int, str]
    """Only the items that are answered."""


def read_responses(data: bytes, name: str) -> Responses:
    """The designer may have sorted the rows, or added rows and columns. Raises InputError for any other file."""
    file = load(Upload(name, data))
    answers: dict[int, list[str]] = defaultdict(list)
    particulars: dict[str, str] = {}
    is_letter = False
    for tab in read_tabs(file) if file.is_workbook else ():
        columns = None
        for line, cells in enumerate(tab.read().rows, 1):
            row = [cell_text(cell).strip() for cell in cells]
            if NUMBER in row and RESPONSE in row:
                columns, is_letter = (row.index(NUMBER), row.index(RESPONSE)), True
            elif columns and row[columns[1] :] and (answer := row[columns[1]]):
                if not (row[columns[0]].isdecimal() and len(row[columns[0]]) < 10):
                    raise refusal(name, f"this response has no number under {NUMBER}. Type its item's number.", line)
                answers[int(row[columns[0]])].append(answer)
            elif not columns and row[1:] and row[0] in (PROJECT, PERMIT):
                particulars.setdefault(row[0], row[1])
    if not is_letter:
        raise refusal(name, f"no sheet has the columns {NUMBER} and {RESPONSE}. Open the letter's .xlsx, as answered.")
    by_number = {number: "\n".join(parts) for number, parts in answers.items()}
    return Responses(particulars.get(PERMIT, ""), particulars.get(PROJECT, ""), by_number)
