"""Each kind of fault is refused at its file and line. In the packs here, `# !` marks the line."""

import textwrap

import pytest

from frpcheck.basics.errors import InputError
from support.toy import toy_book, write_pack

RULE = """\
rules:
  - id: city.limit
    clause: "1"
    summary: A limit.
"""
GIVES = RULE + "    gives: h_min\n"


def second(name, body):
    return f"  - id: city.{name}  # !\n    clause: '2'\n    summary: More.\n" + textwrap.indent(body, "    ")


FAULTS = {
    "unknown name": (GIVES + "    value: 2 * spann  # !", "Did you mean span?"),
    "unknown quantity given": (RULE + "    gives: hmin  # !\n    value: h", "Did you mean h_min?"),
    "unknown function": (GIVES + "    value: maxx(b, h)  # !", "Did you mean max?"),
    "unknown choice": (GIVES + '    when: type == "wal"  # !\n    value: h', "Did you mean wall?"),
    "unknown key": (GIVES + "    value: h\n    whenn: true  # !", "Did you mean when?"),
    "unknown section": ("rule:  # !\n  - id: city.a", "Did you mean rules?"),
    "duplicate key": (GIVES + "    value: h\n    value: b  # !", "also on line 6"),
    "duplicate id": (GIVES + "    value: h\n" + second("limit", "gives: cover_min\nvalue: h"), "also used at"),
    "duplicate quantity": ("quantities:\n  h: {dimension: length}  # !", "already declared"),
    "product declared again": ("quantities:\n  product: {dimension: text}  # !", "already declared"),
    "cycle": (
        GIVES.replace("h_min", "cover_min") + "    value: h_min\n" + second("back", "gives: h_min\nvalue: cover_min"),
        "cover_min -> h_min -> cover_min",
    ),
    "own input": ("rules:\n" + second("own", "gives: h_min\nvalue: 2 * h_min"), "h_min -> h_min"),
    "dimension of a value": (GIVES + "    value: f_c  # !", "must be length"),
    "dimension of a sum": (GIVES + "    value: h + 2  # !", "needs its unit"),
    "dimension of a check": (RULE + "    check: a.b\n    demand: M_u\n    capacity: h  # !", "differ in dimension"),
    "dimension of an SI form": (GIVES + "    value:\n      US: h\n      SI: h * h  # !", "must be length"),
    "no clause": (
        "rules:\n  - id: city.a  # !\n    summary: S.\n    gives: h_min\n    value: h",
        "clause: this is req",
    ),
    "blank clause": (GIVES.replace('"1"', '" "  # !') + "    value: h", "clause is blank"),
    "no body": (RULE + "    gives: h_min  # !", "exactly one of value"),
    "two jobs": ("rules:\n" + second("a", "gives: h_min\ncheck: a.b"), "does one thing"),
    "half a check": (RULE + "    check: a.b  # !\n    demand: h", "needs demand and capacity"),
    "two rules that both apply": (GIVES + "    value: h\n" + second("more", "gives: h_min\nvalue: b"), "which governs"),
    "overrides nothing": ("rules:\n" + second("a", "gives: h_min\nvalue: b\noverrides: city.z"), "not another rule"),
    "each overrides the other": (
        GIVES
        + "    value: h\n    overrides: city.more\n"
        + second("more", "gives: h_min\nvalue: b\noverrides: city.limit"),
        "each claim to govern",
    ),
    "another pack's id": ("rules:\n" + second("a", "gives: h_min\nvalue: b").replace("city", "mechanics"), "city.name"),
    "assumption with no note": (GIVES + "    value: h\n    standing: assumption  # !", "Add a note"),
    "short table row": (
        GIVES + "    table:\n      by: [fiber]\n      rows:\n        - [glass]  # !",
        "1 keys and then",
    ),
    "repeated table row": (
        GIVES + "    table:\n      by: [fiber]\n      rows:\n        - [glass, h]\n        - [[carbon, glass], b]  # !",
        "same keys",
    ),
    "early otherwise": (
        GIVES + "    cases:\n      - otherwise: h  # !\n      - {when: true, value: b}",
        "Only the last",
    ),
    "negative bar": (RULE + "    gives: bar_sizes\n    sizes:\n      US: {3: [1 in, -1 in2]}  # !", "above zero"),
    "backward range": ("quantities:\n  x: {dimension: length, range: [2 ft, 1 in]}  # !", "least to greatest"),
    "unit as a name": ("quantities:\n  psi: {dimension: number}  # !", "reserved word"),
    "name with a space": ("quantities:\n  y: {dimension: flag}\n  my x: {dimension: number}  # !", "Use letters"),
    "US without SI": (GIVES + "    value: {US: h}  # !", "Give both US and SI"),
    "comma inside braces": (GIVES + "    cases:\n      - {when: true, value: min(b,h)}  # !", "put quotes round"),
    "list inside braces": (GIVES + '    cases:\n      - {when: type in ["wall"], value: h}  # !', "single quotes"),
    "colon in a summary": (RULE.replace("A limit.", "Note: a limit.  # !"), "has a colon"),
    "tab": (RULE + "\tgives: h_min  # !", "tab"),
    "list for a file": ("- id: city.a  # !", "must start with a key"),
    "split of an input": (RULE + "    splits: exposure  # !\n    into: {interior: true}", "not an input"),
    "the strip": ("strip:  # !\n  types: [beam]\n  width: {US: 1 in, SI: 25 mm}", "cannot be changed"),
    "a built-in check": (RULE + "    check: scope.unread_loads  # !\n    require: true", "frpcheck's own"),
    "a claim to be built in": (RULE + "    check: a.b\n    built_in: claims  # !", "frpcheck's own"),
    "giving the type": (RULE + "    gives: type  # !\n    value: '\"slab\"'", "only the design gives"),
    "an assumed load": (RULE + "    gives: M_u\n    value: 0\n    default: true  # !", "never assumed"),
    "an assumed strength": (RULE + "    gives: f_c\n    value: 9 ksi\n    default: true  # !", "never assumed"),
    "setting a shipped rule aside": (
        RULE + "    gives: strip_width\n    value: h\n    overrides: mechanics.strip_width  # !",
        "only an amendment",
    ),
    "python tag": (GIVES + "    value: !!python/object/apply:os.getcwd []  # !", "must be text"),
}


def problems_of(*folders):
    with pytest.raises(InputError) as raised:
        toy_book(*folders)
    return [str(problem) for problem in raised.value.problems]


@pytest.mark.parametrize(("text", "said"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_refused_at_its_file_and_line(tmp_path, text, said):
    folder = write_pack(tmp_path, "city", text + "\n")
    line = next(number for number, content in enumerate(text.split("\n"), 1) if "# !" in content)
    problems = problems_of(folder)
    assert [p for p in problems if p.startswith(f"{folder / 'rules.yaml'}:{line}: ") and said in p], problems


@pytest.mark.parametrize(
    ("head", "line", "said"),
    [
        ("id: city\ntitle: T\nkind: amendment", 1, "edition: this is required"),
        ("id: city\ntitle: T\nedition: 1\nkind: amendmnet", 4, "Did you mean amendment?"),
        ("id: city\ntitle: T\nedition: 1\nkind: mechanics", 4, "use standard, manual or amendment"),
        ("id: Mechanics\ntitle: T\nedition: 1\nkind: standard", 1, "is taken"),
        ("id: my city\ntitle: T\nedition: 1\nkind: standard", 1, "Use letters"),
        ("id: city\ntitle: T\nedition: 1\nkind: manual\nproduct: steel", 5, "is taken"),
        ("id: city\ntitle: T\nedition: 1\nkind: amendment\nproduct: bar", 5, "only a manual"),
        ("id: city\ntitle: T\nedition: 1\nkind: standard\nshort_title: MECHANICS", 5, "would pass for"),
        ("id: city\ntitle: T\nedition: 1\nkind: standard\nrules: []", 5, "a file of their own"),
        ("", 1, "empty"),
    ],
)
def test_a_fault_in_pack_yaml_is_refused_at_its_line(tmp_path, head, line, said):
    (tmp_path / "pack.yaml").write_text(head, "utf-8")
    [problem] = problems_of(tmp_path)
    assert problem.startswith(f"{tmp_path / 'pack.yaml'}:{line}: ")
    assert said in problem


def test_every_fault_of_a_file_is_reported_at_once_and_none_twice(tmp_path):
    text = """\
    quantities:
      x: {dimension: lenght}
    rules:
      - {id: city.a, summary: No clause and a bad name., gives: h_min, value: hh}
      - {id: city.b, clause: 2, summary: A bad key., gives: cover_min, valu: h}
      - {id: city.c, clause: 3, summary: Sound but for x., gives: l_d, value: x}
      - {id: city.d, clause: 4, summary: Sound but for b., gives: cover_min, value: h, overrides: city.b}
      - {id: city.e, clause: 5, summary: A bad dimension., gives: l_st, value: f_c}
    """
    problems = problems_of(write_pack(tmp_path, "city", text))
    assert [problem.rpartition("rules.yaml:")[2][0] for problem in problems] == ["2", "4", "4", "5", "8"]


@pytest.mark.parametrize(
    ("first", "other", "clash"),
    [
        ("h <= 10 in", "h > 10 in", False),
        ("h < 8 in", "1 ft <= h", False),
        ("h < 1 ft", "h >= 304.8 mm", False),
        ("h <= 1 ft", "h >= 304.8 mm", True),
        ("h > 8 in", "h < 9 in", True),
        ("h > b", "b >= h", False),
        ("h > 8 in", "b < 8 in", True),
        ('type == "wall"', 'type != "wall"', False),
        ('type == "wall" or given(b)', 'type == "beam"', True),
    ],
)
def test_two_rules_of_one_document_clash_only_if_both_can_apply(tmp_path, first, other, clash):
    text = GIVES + f"    value: h\n    when: {first}\n" + second("more", f"gives: h_min\nvalue: b\nwhen: {other}\n")
    folder = write_pack(tmp_path, "city", text)
    if clash:
        assert "can both apply" in problems_of(folder)[0]
    else:
        assert len(toy_book(folder).rules_of["h_min"]) == 2


def test_two_amendments_on_one_quantity_must_be_ranked(tmp_path):
    def amendment(name, head=""):
        return write_pack(tmp_path, name, GIVES.replace("city", name) + "    value: h\n", "amendment", head)

    assert "can both apply" in problems_of(amendment("city"), amendment("state"))[0]
    assert list(toy_book(amendment("city"), amendment("state", "rank: 1")).packs)[:2] == ["state", "city"]
