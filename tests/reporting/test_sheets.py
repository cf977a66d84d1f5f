"""A sheet says each thing once, and every figure on it can be traced."""

import io

import pypdf
import pytest

import frpcheck
from frpcheck import InputError
from frpcheck.language.layout import as_text
from frpcheck.reporting.content.checklist import Grouping
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.render import render
from frpcheck.reporting.wording import Wording
from frpcheck.rulebook.load import load_rulebook
from support.reports import EXAMPLES, beam, squeezed, text_of
from support.toy import toy_check

MOST_PAGES = {"Beam": 4, "Column": 5, "Wall": 5}


@pytest.fixture(scope="module")
def sheets(example):
    return {sheet.id: sheet for sheet in Report(example, ReportOptions()).sheets}


def steps_of(sheet):
    return [step for row in sheet.working for step in row.worked.steps]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("[bh]*.yaml")), ids=lambda path: path.stem)
def test_a_beam_takes_four_pages_and_a_wall_or_column_five(path):
    reader = pypdf.PdfReader(io.BytesIO(render(frpcheck.check(path), "pdf", ReportOptions(Detail.FULL))))
    levels = [level if isinstance(level, list) else [level] for level in reader.outline]
    marks = [mark for level in levels for mark in level if isinstance(mark, dict)]
    pages = [reader.get_destination_page_number(mark) for mark in marks]
    taken = {mark.title: end - start for mark, start, end in zip(marks, pages, pages[1:], strict=False)}
    limited = {title: count for title, count in taken.items() if title.split()[0] in MOST_PAGES}
    assert len(limited) >= 3
    assert {title: count for title, count in limited.items() if count > MOST_PAGES[title.split()[0]]} == {}


def test_a_value_under_another_name_takes_no_step_but_keeps_its_symbol(sheets):
    steps = steps_of(sheets["B1"])
    assert not {"m1-b_w", "m1-standard_sizes", "m1-bar_sizes"} & {step.anchor for step in steps}
    assert as_text(next(entry.symbol for entry in sheets["B1"].inputs if entry.name == "b")).startswith("b = b_w")
    (area,) = (step for step in steps if step.result == "3.16 in²")  # four bars of 0.79 in²
    assert (area.label, as_text(area.symbol), as_text(area.basis)) == ("Area of tension bars", "A_f", "for 4 #8")
    assert area.is_geometry


def test_no_function_of_bars_is_printed(sheets):
    lines = [
        side for sheet in sheets.values() for row in sheet.working for side in (*row.worked.steps, *row.worked.sides)
    ]
    forms = [as_text(form) for step in lines for form in step.forms]
    assert [form for form in forms if "#" in form or "bars)" in form] == []
    stirrups = next(step for step in steps_of(sheets["B1"]) if step.names[0].name == "A_fv")
    assert [*map(as_text, stirrups.forms), as_text(stirrups.basis)] == ["n_v · A_b", "2 × 0.2 in²", "for #4 @ 6 in"]


def test_every_figure_in_a_formula_has_its_symbol_where_its_link_leads(example, sheets):
    for sheet in sheets.values():
        entries = (*sheet.inputs, *sheet.assumptions, *(sheet.cases.fields if sheet.cases else ()), *steps_of(sheet))
        symbols = {entry.anchor: as_text(entry.symbol).split(" = ") for entry in entries if entry.symbol}
        for step in steps_of(sheet):
            for name, anchor in step.links.items():
                if symbol := Wording(example).symbol(name):
                    assert as_text(symbol) in symbols[anchor], (sheet.id, name)


def test_a_simple_detail_is_one_line(sheets):
    cover = next(row for row in sheets["B1"].working if row.id == "detailing.cover")
    assert cover.steps == []
    assert [(label, step.result) for label, step in cover.statements] == [
        ("Required", "1.5 in"),
        ("Provided", "1.5 in"),
    ]


def test_members_share_a_sheet_only_if_it_says_the_same_of_each(book):
    waiver = {"check": "toy.width", "members": ["E"], "by": "The city", "reason": "On S-3."}
    lacking = [{"id": name, "h": "10 in", "M_u": "7 kip-ft"} for name in "DE"]
    result = toy_check(book, beam("A", 9), beam("B", 8), beam("C", 9), *lacking, decisions={"waivers": [waiver]})
    report = Report(result, ReportOptions())
    assert [sheet.id for sheet in report.sheets] == ["A and C", "B", "D", "E"]
    assert report.anchors["C"] == report.anchors["A"]


def test_every_shipped_checklist_item_has_a_stage():
    ids = {rule.target for rule in load_rulebook().rules.values() if rule.kind == "checklist"}
    assert {name for name in ids if Grouping().place_of(name) is None} == set()


def test_the_checklist_is_grouped_with_repeats_merged_and_nothing_lost(example):
    report = Report(example, ReportOptions())
    stages = {stage.title: [[entry.id for entry in task] for task in stage.tasks] for stage in report.checklist_stages}
    assert ["installation.storage"] * 2 in stages["At delivery"]  # the two manuals say different things
    assert ["detailing.placement", "installation.placement"] in stages["Before the pour"]
    printed = [entry for stage in report.checklist_stages for task in stage.tasks for entry in task]
    assert {(member, entry.id) for entry in printed for member in entry.members} == {
        (member.id, remark.id) for member in example.members for remark in member.checklist
    }
    assert len({entry.text for entry in printed}) == len(printed)


@pytest.mark.parametrize("name", ["pdf", "html"])
def test_the_checklist_can_be_printed_alone(result, name):
    text = squeezed(text_of(name, render(result, name, ReportOptions(checklist=True))))
    assert "Storethebarsundercover." in text
    assert "Inspector" in text
    assert "Bending" not in text


def test_a_department_may_group_the_checklist_its_own_way(result, tmp_path):
    (path := tmp_path / "checklist.yaml").write_text("stages: [{title: In the yard, who: Us, items: [toy.*]}]", "utf-8")
    assert [stage.title for stage in Report(result, ReportOptions(templates=tmp_path)).checklist_stages] == [
        "In the yard"
    ]
    for faulty in (
        "",
        "stages: []",
        "stages: [{title: A}]",
        "stages: [",
        "stages: [{title: A, who: B, items: [[{}]]}]",
    ):
        path.write_text(faulty, "utf-8")
        with pytest.raises(InputError, match=r"checklist\.yaml"):
            render(result, "html", ReportOptions(templates=tmp_path))
