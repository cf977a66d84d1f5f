"""The reports, and the design and decisions as files, for a design that a request brings and no permit holds."""

import re
from dataclasses import replace

from frpcheck.api import evaluate_files
from frpcheck.basics.errors import InputError, Place
from frpcheck.permits.reviewing.documents import commented_design
from frpcheck.reading.editable import design_as_yaml
from frpcheck.reading.files.source import Upload
from frpcheck.reading.files.trees import FORMAT
from frpcheck.reading.text import one_line
from frpcheck.reporting.options import Format, ReportOptions
from frpcheck.reporting.render import render
from frpcheck.results.build import build_result
from frpcheck.review.suggest.least_change import for_corrections
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json, part, parts, submission_in

REPORTS = {"pdf": Format.PDF, "letter": Format.PDF, "xlsx": Format.XLSX, "html": Format.HTML}
KINDS = (*REPORTS, "design", "decisions")


def download(kind: str, body: Json, book: Rulebook) -> bytes:
    """`notices` and `changes` tell how the design was read and edited. They head its file, and reports print them."""
    submission, changes = submission_in(body), parts(body, "changes", str)
    notices = [one_line(notice) for notice in (*changes, *parts(body, "notices", str))]
    stem = re.sub(r"[^\w-]", "", part(body, "name", str, ""))[:80] or "frpcheck"
    decisions = Upload(f"{stem}-decisions.yaml", design_as_yaml({"format": FORMAT, **submission.decisions}).encode())
    if kind == "decisions":
        return decisions.data
    fields = submission.design
    if changes:
        fields = {**fields, "project": part(fields, "project", dict, {})}
    design = Upload(f"{stem}-design.yaml", commented_design(fields, notices, is_changed=bool(changes)))
    if kind == "design":
        return design.data
    # A report is made from the very files that can be downloaded, so the fingerprints that it prints are theirs.
    try:
        evaluation = evaluate_files(
            design, decisions=decisions if any(submission.decisions.values()) else None, rules=book
        )
    except InputError as error:
        raise InputError(replace(problem, place=Place("")) for problem in error.problems) from None
    result = build_result(evaluation)
    result = replace(result, notices=list(dict.fromkeys([*notices, *result.notices])))
    fixes = for_corrections(evaluation) if body.get("suggest") else {}
    return render(result, REPORTS[kind], ReportOptions(letter=kind == "letter", suggestions=fixes))
