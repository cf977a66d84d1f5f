"""`frpcheck check`: what it prints, and that writing never loses anything."""

import csv
import errno
import io
import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest
import yaml

from frpcheck import InputError
from frpcheck.cli import progress
from frpcheck.cli.main import main
from frpcheck.reporting.formats.files import write_all, write_atomically
from support.toy import write_pack

ROOT = Path(__file__).parents[2]


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    shutil.copy(ROOT / "examples" / "building.yaml", tmp_path)
    shutil.copy(ROOT / "examples" / "decisions.yaml", tmp_path)
    monkeypatch.chdir(tmp_path)

    def run(*arguments, design="building.yaml"):
        with pytest.raises(SystemExit) as stopped:
            main(["check", design, *arguments])
        return stopped.value.code, *capsys.readouterr()

    return run


def test_the_example_shows_what_its_comments_say(check):
    code, printed, _ = check("--format", "json")
    members = {member["id"]: member for member in json.loads(printed)["members"]}
    assert code == 1
    assert [members[name]["verdict"] for name in ("B1", "B2", "W1")] == ["pass", "fail", "review"]
    assert "C_E" in members["W1"]["checks"]["flexure.strength"]["conflicts"]
    spacing = next(found for found in members["W2"]["conflicts"] if found["quantity"] == "s_max_vertical")
    assert (spacing["changes_verdict"], spacing["binding"]) == (True, False)
    decided = json.loads(check("--format", "json", "--decisions", "decisions.yaml")[1])
    assert all(decision["members"] for decision in decided["decisions"])


def test_outputs_take_their_format_from_their_names_and_the_summary_is_still_printed(check):
    outputs = ["-o", "r.PDF", "-o", "r.html", "-o", "r.csv", "-o", "./r.csv", "--letter", "l.txt"]
    code, printed, errors = check(*outputs, "--detail", "summary", "--date", "2031-03-04")
    assert (code, errors) == (1, "")
    assert "FAIL: The design does not comply." in printed
    starts = {"r.PDF": b"%PDF", "r.html": b"<!DOCTYPE html>", "r.csv": b"\xef\xbb\xbfmember,", "l.txt": b"PLAN REVIEW"}
    assert all(Path(name).read_bytes().startswith(start) for name, start in starts.items())
    assert {path.name for path in Path().iterdir()} == {*starts, "building.yaml", "decisions.yaml"}


def test_format_names_what_is_printed_unless_it_is_going_to_a_file(check):
    assert json.loads(check("--format", "json", "-o", "r.csv")[1])["verdict"] == "fail"
    assert "Wrote r.dat" in check("--format", "json", "-o", "r.dat")[1]
    assert json.loads(Path("r.dat").read_bytes())["verdict"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "building.yaml", "--format", "json"], "one of the input files"),
        (["-o", "decisions.yaml", "--format", "json", "--decisions", "decisions.yaml"], "one of the input files"),
        (["-o", "old.csv", "--forces", "old.csv"], "one of the input files"),
        (["-o", "old.csv", "--mapping", "pack/../old.csv"], "one of the input files"),
        (["-o", "pack/rules.yaml", "--format", "csv", "--rules", "pack"], "one of the input files"),
        (["--letter", "letterhead.txt", "--templates", "."], "one of the input files"),
        (["-o", "old.csv", "-o", "nowhere/r.pdf"], "there is no folder nowhere"),
        (["-o", "old.csv", "-o", "pack", "--format", "csv"], "this is a folder"),
        (["-o", "old.csv", "-o", "r.docx"], "End it in .pdf"),
        (["-o", "open.xlsx"], "open in Excel"),
        (["-o", "kept.csv"], "read-only"),
        (["-o", f"{'x' * 300}.csv"], "cannot be written"),
        (["--letter", "old.csv"], "End it in .pdf, .docx, .xlsx, .html or .txt"),
        (["-o", "r.pdf", "--letter", "r.pdf"], "two different reports"),
        (["-o", "old.csv", "--date", "3/4/31"], "2026-03-31"),
        (["-o", "old.csv", "--templates", "nowhere"], "no such folder"),
        (["-o", "old.csv", "--basis", "nothing"], "no document nothing"),
    ],
)
def test_a_refusal_changes_no_file(check, tmp_path, arguments, message):
    write_pack(tmp_path, "pack", "rules: []")
    for name in ("old.csv", "open.xlsx", "~$open.xlsx", "kept.csv", "letterhead.txt"):
        Path(name).write_text("earlier", "utf-8")
    Path("kept.csv").chmod(0o444)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    code, printed, errors = check(*arguments)
    assert (code, printed) == (2, "")
    assert message in errors
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


def test_another_name_for_an_input_is_refused_too(check):
    os.link("building.yaml", "same.json")
    assert "one of the input files" in check("-o", "same.json")[2]


def test_outputs_are_checked_before_the_design_is_read(check):
    errors = check("-o", "a/r.pdf", "-o", "b/r.pdf", design="absent.yaml")[2]
    assert [line.partition(":")[0] for line in errors.splitlines()] == [str(Path("a/r.pdf")), str(Path("b/r.pdf"))]


def test_a_full_disk_part_way_replaces_nothing(tmp_path):
    def runs_out():
        yield b"half"
        raise OSError(errno.ENOSPC, "No space left on device")

    files = [tmp_path / "first.csv", tmp_path / "second.csv"]
    for file in files:
        file.write_bytes(b"earlier")
    with pytest.raises(InputError, match=r"second\.csv: .*No space left"):
        write_all({files[0]: b"new", files[1]: runs_out()})
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == dict.fromkeys(files, b"earlier")


def test_a_file_that_windows_has_locked_is_explained(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(errno.EACCES, "Permission denied")

    (file := tmp_path / "r.xlsx").write_bytes(b"earlier")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="open in Excel"):
        write_atomically(file, b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"earlier"]


def run_apart(script, folder, seed):
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine"), "PYTHONHASHSEED": seed}
    return subprocess.run([sys.executable, "-c", script], cwd=folder, env=environment, capture_output=True, check=False)


def test_a_summary_imports_no_document_library(tmp_path):
    script = (
        "import atexit, sys; from frpcheck.cli.main import main\n"
        "atexit.register(lambda: print({'typst', 'xlsxwriter', 'python_calamine', 'jinja2'} & {*sys.modules}))\n"
        f"main(['check', {str(ROOT / 'examples' / 'building.yaml')!r}])"
    )
    assert run_apart(script, tmp_path, "0").stdout.splitlines()[-1] == b"set()"


def test_another_process_in_another_folder_writes_the_same_bytes(check, tmp_path):
    names = ["r.html", "r.pdf", "r.json", "r.xlsx"]
    outputs = [part for name in names for part in ("-o", name)]
    design = yaml.safe_load(Path("building.yaml").read_text("utf-8"))
    Path("building.yaml").write_text(yaml.safe_dump({**design, "members": design["members"][-2:-1]}), "utf-8")
    assert check(*outputs)[0] == 3
    (other := tmp_path / "other").mkdir()
    run_apart(f"from frpcheck.cli.main import main; main(['check', '../building.yaml', *{outputs}])", other, "7")
    assert [name for name in names if (other / name).read_bytes() != Path(name).read_bytes()] == []


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("stream", "patience", "is_shown"), [(Terminal, 0, True), (Terminal, 60, False), (io.StringIO, 0, False)]
)
def test_a_progress_bar_shows_only_for_slow_work_on_a_terminal(monkeypatch, stream, patience, is_shown):
    monkeypatch.setattr(sys, "stderr", errors := stream())
    monkeypatch.setattr(progress, "PATIENCE", patience)
    monkeypatch.setenv("TERM", "xterm")
    with progress.ProgressBar() as bar:
        bar.step("Checking")(1, 4)
        for _ in range(500 if is_shown else 10):
            if "25%" not in errors.getvalue():
                time.sleep(0.02)
    assert ("25%" in errors.getvalue()) == bool(errors.getvalue()) == is_shown


@pytest.mark.parametrize(
    ("raised", "expected"),
    [(ZeroDivisionError(), 4), (EOFError(), 130), (KeyboardInterrupt(), 130), (BrokenPipeError(errno.EPIPE, ""), 141)],
)
def test_a_run_that_is_cut_short_never_exits_with_a_verdict(check, monkeypatch, raised, expected):
    def stop(*_, **__):
        raise raised

    monkeypatch.setattr("frpcheck.api.evaluate_files", stop)
    monkeypatch.setattr(sys, "stdout", sys.stdout)  # typer replaces both after a broken pipe
    monkeypatch.setattr(sys, "stderr", sys.stderr)
    code, _, errors = check()
    assert code == expected
    assert "Traceback" not in errors


def test_suggestions_reach_the_data_formats(check):
    check("--suggest", "-o", "r.json", "-o", "r.csv", "-o", "r.xlsx")
    members = json.loads(Path("r.json").read_text(encoding="utf-8"))["members"]
    suggested = {member["id"]: member["suggestion"] for member in members if "suggestion" in member}
    assert list(suggested) == ["B2"]
    for row in csv.DictReader(io.StringIO(Path("r.csv").read_text(encoding="utf-8-sig"))):
        assert row["suggestion"] == (suggested["B2"] if row["status"] == "fail" else "")
    assert list(openpyxl.load_workbook("r.xlsx")["Suggestions"].values)[1:] == list(suggested.items())


def test_a_metric_spiral_can_be_searched(check):
    column = {"id": "C1", "type": "column", "product": "gatorbar", "f_c": "35 MPa", "exposure": "interior"}
    column |= {"diameter": "400 mm", "cover": "40 mm", "bars": "8 No. 10", "spiral": "No. 10 @ 25 mm", "P_u": "5000 kN"}
    Path("si.json").write_text(json.dumps({"format": 1, "units": "SI", "members": [column]}), encoding="utf-8")
    code, printed, _ = check("--suggest", "--format", "json", design="si.json")
    assert code == 1
    assert json.loads(printed)["members"][0]["suggestion"]


def test_the_checklist_and_the_letter_go_to_files_of_their_own(check):
    assert check("--checklist", "c.html", "--letter", "l.docx", "--letter", "l.xlsx")[0] == 1
    assert "Before the pour" in Path("c.html").read_text("utf-8")
    assert openpyxl.load_workbook("l.xlsx").sheetnames == ["Corrections", "About"]
    code, _, errors = check("--checklist", "c.csv", "-o", "r.docx", "--format", "docx")
    assert (code, len(errors.splitlines())) == (2, 3)
