"""Packs as editors save them, and packs made to do harm."""

import os

import pytest

from frpcheck.authoring.testing import try_rule
from frpcheck.basics.errors import InputError
from frpcheck.rulebook import possibility
from frpcheck.rulebook.load import load_rulebook
from support.toy import toy_book, write_pack

TYPED = """\
rules:
  - id: local.bar_count            # not the pack's id, which is allowed
    clause: 7.10
    summary: Beams have two bars, such as 2 #4 – never one.   #a comment
    check: local.bar-count
    demand: 2
    capacity: count(bars)
    examples:
      #1 is a comment too
      - {given: {bars: 3 #8}, expect: {status: pass, ratio: 0.667}}  #3 bars
      - {given: {bars: "1 #8"}, expect: fail}
      - given:
          bars: #5 @ 7 in
        expect: {missing: [bars]}
"""


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_pack_reads_the_same_however_it_was_saved(tmp_path, encoding, ending):
    folder = write_pack(tmp_path, "city", "")
    (folder / "rules.yaml").write_bytes(TYPED.replace("\n", ending).encode(encoding))
    book = toy_book(folder)
    rule = book.rules["local.bar_count"]
    assert (rule.clause, rule.summary) == ("7.10", "Beams have two bars, such as 2 #4 – never one.")
    assert [(example.place.line, run.passed) for example, run in try_rule(book, rule).runs] == [
        (10, True),
        (11, True),
        (12, True),
    ]


def test_a_design_or_an_editors_leavings_beside_the_rules_change_nothing(tmp_path):
    folder = write_pack(tmp_path, "city", TYPED)
    before = toy_book(folder).packs["city"].sha256
    (folder / "design.yaml").write_text("members:\n  - {id: B1, bars: 3 #8}\n", "utf-8")
    (folder / ".rules.yaml").write_bytes(b"\0")
    (folder / "notes.txt").write_text("To do", "utf-8")
    assert toy_book(folder).packs["city"].sha256 == before


def refusal(folder):
    with pytest.raises(InputError) as raised:
        toy_book(folder)
    return str(raised.value)


def test_rules_that_notepad_saved_as_text_are_not_passed_over(tmp_path):
    assert "Rename it more.yaml" in refusal(write_pack(tmp_path, "city", TYPED, file="more.yaml.txt"))


@pytest.mark.parametrize(("name", "said"), [("absent", "no such folder"), ("city/pack.yaml", "is a file")])
def test_what_is_not_a_pack_is_refused(tmp_path, name, said):
    write_pack(tmp_path, "city", TYPED)
    with pytest.raises(InputError, match=said):
        load_rulebook([tmp_path / name])


@pytest.mark.skipif(os.name == "nt", reason="needs links and pipes")
@pytest.mark.parametrize("way", ["file link", "folder link", "loop", "pipe"])
def test_a_pack_reads_nothing_outside_its_folder(tmp_path, way):
    folder, private = write_pack(tmp_path, "city", TYPED), tmp_path / "private"
    private.mkdir()
    (private / "notes.yaml").write_text("confidential: words\n", "utf-8")
    if way == "pipe":
        os.mkfifo(folder / "more.yaml")
    else:
        target = {"file link": private / "notes.yaml", "folder link": private, "loop": folder / "more.yaml"}[way]
        (folder / "more.yaml").symlink_to(target)
    said = refusal(folder)
    assert "more.yaml" in said
    assert "confidential" not in said


def rule(name, body):
    return f"  - {{id: city.{name}, clause: 1, summary: S, {body}}}\n"


def declared(count, kind="{dimension: number}"):
    return "quantities:\n" + "".join(f"  x{n}: {kind}\n" for n in range(count)) + "rules:\n"


def chain(links):
    steps = "".join(rule(n, f"gives: x{n}, value: x{n - 1} + 1") for n in range(1, links))
    return declared(links) + rule(0, "gives: x0, value: 1") + steps


def splits(count):
    made = "".join(rule(n, f"splits: x{n}, into: {{a: true, b: true}}") for n in range(count))
    return declared(count, "{dimension: choice, choices: [a, b]}") + made


LONG = " + ".join(["(" + " * ".join(["x0"] * 20) + ")"] * 8)


def fan():
    """Many readings of one quantity, with much to work out again for each."""
    readings = "".join(rule(f"r{n}", f"gives: x0, value: {n}, when: k_b == {n}") for n in range(40))
    return declared(250) + readings + "".join(rule(n, f"gives: x{n}, value: {LONG}") for n in range(1, 250))


def slow_examples():
    many = "".join(rule(n, f"gives: x{n}, value: {LONG}") for n in range(1, 150))
    factors = " + ".join("(" + " * ".join(f"x{n + step}" for step in range(10)) + ")" for n in range(1, 140, 10))
    return (
        declared(150) + many + rule("a", f"check: a.b, require: {factors} > 0, examples: [{'{expect: pass},' * 500}]")
    )


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
HARMFUL = {
    "aliases of aliases": (lambda: BOMB, "aliases expand"),
    "aliases of a long text": (lambda: f"a: &a {'x' * 4999}\nb: [{'*a, ' * 500}]", "characters"),
    "alias of itself": (lambda: "rules: &a [*a]", "refers to no"),
    "deep nesting": (lambda: "rules: " + "[" * 20_000, "nesting"),
    "large file": (lambda: "#" * 2_000_001, "bytes"),
    "many values": (lambda: f"rules: [{'a,' * 100_001}]", "values"),
    "long text": (lambda: "rules:\n" + rule("a", f"advice: a.b, note: {'x' * 5001}"), "5,000 characters"),
    "many rules": (lambda: "rules:\n" + rule("a", f"gives: [{'h, ' * 20}]") * 76, "at most 1,500"),
    "many quantities": (lambda: declared(1001) + " []", "at most 1,000"),
    "huge table": (
        lambda: "rules:\n" + rule("a", f"gives: C_E, table: {{by: [fiber], rows: [{'[glass, 1], ' * 201}]}}"),
        "more than 200",
    ),
    "many rules of a quantity": (
        lambda: "rules:\n" + "".join(rule(n, "gives: C_E, value: 1") for n in range(41)),
        "more than 40 rules",
    ),
    "long chain": (lambda: chain(101), "chain of more than 100"),
    "multiplying splits": (lambda: splits(5), "more than 16 load cases"),
    "much work": (fan, "operations to try every reading"),
    "slow examples": (slow_examples, "examples take over"),
    "binary": (lambda: "rules: \0\1\2", "characters that YAML does not allow"),
}


@pytest.mark.parametrize(("text", "said"), HARMFUL.values(), ids=HARMFUL)
def test_a_harmful_pack_is_refused_by_a_stated_limit(tmp_path, text, said):
    found = refusal(write_pack(tmp_path, "city", text()))
    assert said in found
    assert "rules.yaml" in found


def test_a_pack_at_the_limits_loads(tmp_path):
    assert len(toy_book(write_pack(tmp_path, "city", chain(100))).upstream("x99")) == 99
    assert len(toy_book(write_pack(tmp_path, "city", splits(4))).nodes_of_kind("splits")) == 4


def test_conditions_too_tangled_to_compare_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(possibility, "MOST_STEPS", 20_000)
    free = " and ".join(f"(x{n} or x{n + 1})" for n in range(0, 60, 2))
    text = declared(61, "{dimension: flag, input: true}")
    text += rule("a", f"gives: C_E, value: 1, when: {free} and x60") + rule("b", "gives: C_E, value: 2, when: not x60")
    assert "too tangled" in refusal(write_pack(tmp_path, "city", text))


def test_a_flood_of_faults_is_cut_short(tmp_path):
    text = "rules:\n" + "".join(rule(n, f"gives: C_E, value: nonsense{n}") for n in range(400))
    assert 200 <= refusal(write_pack(tmp_path, "city", text)).count("\n") < 210
