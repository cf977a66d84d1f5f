"""A permit as one file: into another store, and on the command line."""

import io
import json
import zipfile
from pathlib import Path

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck import InputError
from frpcheck.cli.main import main
from frpcheck.permits.keeping.archive import exported, take_in
from frpcheck.permits.keeping.store import Store
from frpcheck.permits.office import Office
from frpcheck.reading.files.source import Upload
from frpcheck.reporting.options import Format
from frpcheck.web.views import history_view, permit_view
from support.permits import Case, answered, as_upload, book, loaded

FORMAT_1 = Path(__file__).with_name("format-1.permit.zip")


@pytest.fixture(scope="module")
def worked():
    case = Case(loaded("B1", 2), loaded("B2"))
    case.set("members", "m1", "h", "18 in", reason="From the drawings")
    case.set("items", "own:1", "text", "Seal it.")
    case.resubmit(loaded("B1", 1.9), loaded("B2"))
    case.set("members", "m1", "b", "11 in", reason="A typing slip")
    case.set("letter", "date", "2026-03-31")
    case.do("draft", Format.TEXT)
    return case


def sent(case):
    return Upload("p.permit.zip", exported(case.permit))


def test_it_imports_whole(worked):
    store = Store(None)
    assert take_in(sent(worked), store) == ("p1", "new")
    assert store.find("p1").events == worked.permit.events and exported(store.find("p1")) == sent(worked).data
    assert take_in(sent(worked), store) == ("p1", "known")


def test_an_export_of_format_1_keeps_opening():
    office = Office(Store(None), book())
    permit = office.permit(take_in(Upload("p.zip", FORMAT_1.read_bytes()), office.store)[0])
    assert permit.cycle.design["members"]["m0"]["h"] == "18 in"
    assert "own:1" in [entry.key for entry in office.review(permit).entries]


def test_a_colleagues_work_is_added_and_never_overwrites_ones_own():
    ours, theirs = Case(loaded("B1")), Case(loaded("B9"), permit_id="other")
    theirs.id, _ = take_in(sent(ours), theirs.store)
    theirs.set("project", "address", "Theirs")
    assert take_in(sent(theirs), ours.store) == ("p1", "updated") and ours.permit.project["address"] == "Theirs"
    ours.set("project", "designer", "Ours")
    theirs.set("project", "designer", "Theirs")
    copy, outcome = take_in(sent(theirs), ours.store)
    assert outcome == "copied" and take_in(sent(theirs), ours.store) == (copy, "known")
    assert [ours.store.find(each).project["designer"] for each in ("p1", copy)] == ["Ours", "Theirs"]


def repacked(data, change):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            if (content := change(name, source.read(name))) is not None:
                target.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (
            lambda data: repacked(
                data, lambda name, old: old.replace(b"1.9", b"0.9") if "design.json" in name else old
            ),
            "damaged",
        ),
        (lambda data: repacked(data, lambda name, old: None if "letter" in name else old), "damaged"),
        (lambda data: repacked(data, lambda _, old: old.replace(b'{\n "format": 1', b'{"format": 2')), "newer"),
        (lambda _: b"members: []", "not an exported permit"),
    ],
)
def test_a_damaged_one_is_refused_and_leaves_nothing(worked, spoil, said):
    store = Store(None)
    with pytest.raises(InputError, match=said):
        take_in(Upload("p.zip", spoil(sent(worked).data)), store)
    assert store.listing()["permits"] == []


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.data(), st.sampled_from([None, 3, "x", "", [], {}, [[]], {"a": 1}, True, "\ud800"]))
def test_a_history_altered_anywhere_is_refused_or_can_be_shown(worked, data, junk):
    def alter(name, content):
        if name != "permit.json":
            return content
        root = json.loads(content)
        holder, key = root, "events"
        while holder[key] and isinstance(holder[key], dict | list) and data.draw(st.integers(0, 9)):
            holder = holder[key]
            key = data.draw(st.sampled_from(list(holder) if isinstance(holder, dict) else range(len(holder))))
        holder[key] = junk
        return json.dumps(root)

    office = Office(Store(None), book())
    try:
        permit = office.permit(take_in(Upload("p.zip", repacked(sent(worked).data, alter)), office.store)[0])
    except InputError:
        return
    assert permit_view(office, permit)["id"] == "p1" and history_view(permit)["events"]


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def frpcheck(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(list(arguments))
        printed = capsys.readouterr()
        return stopped.value.code, printed.out + printed.err

    return frpcheck


def test_the_command_line_writes_the_same_letter_as_the_page(worked, run):
    Path("p.zip").write_bytes(sent(worked).data)
    assert run("check", "p.zip", "--letter", "l.txt", "--letter", "l.docx")[0] == 1
    assert Path("l.txt").read_bytes() == worked.do("draft", Format.TEXT).data
    assert "A typing slip" in "".join(docx.Document("l.docx").element.itertext())
    assert run("check", "p.zip", "--strict")[0] == 2 and Path("p.zip").read_bytes()[:2] == b"PK"


def test_the_command_line_takes_a_permit_to_approval(run):
    Path("p.zip").write_bytes(sent(Case(loaded("B1", 2))).data)
    Path("second.json").write_bytes(as_upload(loaded("B1", 2, h="28 in", bars="3 #8")).data)
    for command in (
        ["item", "p.zip", "--text", "Seal it.", "--title", "Seal", "--before", "1"],
        ["item", "p.zip", "1", "--text", "Add depth.", "--sheet", "S-3"],
        ["item", "p.zip", "2", "--withhold"],
        ["heading", "p.zip", "--reviewer", "Plan desk", "--letterhead", "Port Town", "--date", "2026-03-31"],
        ["issue", "p.zip"],
    ):
        assert run("permit", *command)[0] == 0
    run("check", "p.zip", "--letter", "l.txt", "--letter", "l.xlsx")
    letter = Path("l.txt").read_text("utf-8")
    assert letter.index("Port Town") < letter.index("Seal it.") < letter.index("Add depth.") and " 2. " not in letter
    Path("r.xlsx").write_bytes(answered(Path("l.xlsx").read_bytes(), {1: "Now deeper."}))
    assert (
        run("permit", "add", "p.zip", "--responses", "r.xlsx")[0]
        == run("permit", "resubmit", "p.zip", "second.json")[0]
        == 0
    )
    _, shown = run("permit", "show", "p.zip")
    assert "cycle 2: in review" in shown and "[resolved] B1" in shown and "Now deeper." in shown
    own = shown.splitlines()[1].split(".")[0].strip()
    assert run("permit", "approve", "p.zip") == (
        2,
        f"it cannot be approved yet. Not yet marked as resolved: item {own}.\n",
    )
    assert run("permit", "item", "p.zip", own, "--resolved", "Sealed.")[0] == run("permit", "approve", "p.zip")[0] == 0
    assert "Reason: Sealed. (Plan desk)" in run("permit", "show", "p.zip", "--history")[1]


@pytest.mark.parametrize(
    "command",
    [
        ["item", "99", "--withhold"],
        ["item", "1"],
        ["item", "--title", "No wording"],
        ["item", "1", "--resolved", "It fails, but never mind."],
        ["heading", "--date", "tomorrow"],
        ["add", "--responses", "p.zip"],
        ["resubmit", "absent.yaml"],
        ["approve"],
    ],
)
def test_a_refused_command_leaves_the_file_alone(worked, run, command):
    Path("p.zip").write_bytes(before := sent(worked).data)
    assert run("permit", command[0], "p.zip", *command[1:])[0] == 2 and Path("p.zip").read_bytes() == before
