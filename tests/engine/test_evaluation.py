"""Missing inputs, load cases and the guards against a pass by accident, on made-up rules."""

import pytest

from frpcheck import InputError
from frpcheck.evaluation import run
from support.toy import toy_book, toy_check, write_pack


@pytest.fixture
def rules(tmp_path):
    def book(*bodies, more=""):
        lines = [f"  - {{id: t.r{index}, clause: '1', summary: s., {body}}}" for index, body in enumerate(bodies)]
        return toy_book(write_pack(tmp_path, "t", "\n".join(["rules:", *lines, more])))

    return book


def outcomes(result, check="t.c"):
    return [(c.status, *c.missing) if (c := member.checks.get(check)) else None for member in result.members]


def test_an_untaken_branch_never_makes_a_result_missing_or_invalid(rules):
    cases = "[{when: h > 10 in, value: b}, {when: h > 5 in, value: sqrt(-h * h)}, {otherwise: 3 in}]"
    book = rules(f"gives: a, cases: {cases}", "check: t.c, demand: a, capacity: 4 in")
    result = toy_check(book, {"h": "2 in"}, {"h": "11 in"}, {"h": "11 in", "b": "5 in"}, {"h": "6 in"}, {})
    assert outcomes(result) == [("pass",), ("incomplete", "b"), ("fail",), ("review",), ("incomplete", "h")]
    assert "no answer" in result.members[3].checks["t.c"].reason


@pytest.mark.parametrize(
    ("when", "expected"),
    [
        ("h > 10 in and b > 1 in", [None, ("incomplete", "b")]),
        ("b > 1 in and h > 10 in", [None, ("incomplete", "b")]),
        ("b > 1 in or h > 10 in", [("incomplete", "b"), ("pass",)]),
        ("not (b > 1 in or h > 10 in)", [("incomplete", "b"), None]),
        ("sqrt(h / 1 in - 10) > 5", [("review",), None]),
        ("given(b)", [None, None]),
        ("a > h", [("review",), ("review",)]),
        ("applies(a) and a > h", [None, None]),
    ],
)
def test_conditions_have_three_values(rules, when, expected):
    book = rules(f"when: '{when}', check: t.c, require: true")
    assert outcomes(toy_check(book, {"h": "5 in"}, {"h": "20 in"})) == expected


def test_a_check_that_may_apply_asks_for_everything_at_once(rules):
    book = rules("when: h > 1 in, check: t.c, demand: cover, capacity: b")
    assert outcomes(toy_check(book, {})) == [("incomplete", "b", "cover", "h")]


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [("0", "h - h", "fail"), ("-2 * h", "-h", "fail"), ("h", "h * h / (h - h)", "review"), ("-h", "h", "pass")],
)
def test_no_pass_on_a_capacity_that_is_not_a_positive_number(rules, demand, capacity, status):
    book = rules(f"check: t.c, demand: {demand}, capacity: {capacity}")
    assert outcomes(toy_check(book, {"h": "5 in"})) == [(status,)]


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("test", ["demand: h, capacity: 12 * inch", "require: h <= 1 ft", "require: not h > 12 in"])
def test_a_value_at_its_limit_passes_in_any_units(rules, units, test):
    members = ({"h": h} for h in ("304.8 mm", "0.3048 m", "1 ft", "12.0001 in"))
    assert outcomes(toy_check(rules(f"check: t.c, {test}"), *members, units=units)) == [("pass",)] * 3 + [("fail",)]


def test_review_if_excuses_only_a_failure_where_it_holds(rules):
    book = rules("check: t.c, demand: h, capacity: 10 in, review_if: b > 5 in")
    members = {"h": "9 in"}, {"h": "11 in"}, {"h": "11 in", "b": "6 in"}, {"h": "11 in", "b": "4 in"}
    assert outcomes(toy_check(book, *members)) == [("pass",), ("incomplete", "b"), ("review",), ("fail",)]


def test_each_check_keeps_its_own_worst_case(rules):
    book = rules("check: t.c, demand: abs(M_u), capacity: 120 kip * 1 in", "check: t.v, demand: V_u, capacity: 10 kip")
    loads = [{"case": "a", "M_u": "-5 kip-ft", "V_u": "1 kip"}, {"case": "b", "M_u": "1 kip-ft", "V_u": "9 kip"}]
    member = toy_check(book, {"loads": loads, "h": "9 in"}).members[0]
    assert [(check.case, check.ratio) for check in member.checks.values()] == [("a", 0.5), ("b", 0.9)]
    assert (member.case, member.governing, member.values["M_u"].value) == ("b", "t.v", 12_000)
    assert member.working("t.c").values["M_u"].value == -60_000
    assert member.inputs[""]["h"] == 9
    assert member.inputs["a"] == {"M_u": -60_000, "V_u": 1000}


@pytest.mark.parametrize("asks", ["given(T_u)", "applies(T_u)", "given(h) and T_u > 0"])
def test_a_load_that_no_check_reads_is_review(rules, asks):
    book = rules(f"when: {asks} or M_u > 0, check: t.c, demand: M_u, capacity: 100 kip * 1 ft")
    members = [{"M_u": "1 kip-ft", "T_u": torque} for torque in ("0 kip-ft", "1 kip-ft")]
    result = toy_check(book, *members, {"loads": [{"M_u": "1 kip-ft"}, {"M_u": "-1 kip-ft"}]})
    assert outcomes(result, "scope.unread_loads") == [None, ("review",), ("review",)]
    assert result.members[1].checks["scope.unread_loads"].reason == "No check reads T_u."


def test_a_member_that_no_check_covers_is_review(rules):
    result = toy_check(rules('when: type == "slab", check: t.c, require: true'), {}, {"type": "slab"})
    assert [member.verdict for member in result.members] == ["review", "pass"]


def test_a_default_is_an_assumption_only_where_a_check_uses_it(rules):
    book = rules(
        "gives: k_b, default: true, value: 1.4",
        "gives: k, cases: [{when: h > 5 in, value: 2}, {otherwise: k_b}]",
        "check: t.c, require: k > 1",
    )
    members = toy_check(book, {"h": "2 in"}, {"h": "9 in"}, {"h": "2 in", "k_b": 0.9}).members
    assert [(list(member.assumptions), member.verdict) for member in members] == [
        (["k_b"], "pass"),
        ([], "pass"),
        ([], "fail"),
    ]


def test_a_given_value_replaces_the_derived_one_and_says_so(rules):
    book = rules("gives: d, value: h - 2 in", "check: t.c, demand: 1 in, capacity: d")
    values = [member.values["d"] for member in toy_check(book, {"h": "9 in"}, {"h": "9 in", "d": "6 in"}).members]
    assert [(d.value, d.source, d.replaces_rule) for d in values] == [(7, "rule", False), (6, "given", True)]


def test_a_split_makes_a_case_for_each_condition_that_holds(rules):
    book = rules(
        "splits: face, into: {bottom: h > 5 in, top: b > 5 in}",
        "gives: a, table: {by: [face], rows: [[bottom, h], [top, b]]}",
        "gives: c, value: max_over_cases(a)",
        "check: t.c, demand: a, capacity: 10 in",
    )
    result = toy_check(book, {"h": "6 in", "b": "11 in"}, {"h": "6 in", "b": "2 in"}, {"h": "6 in"})
    assert [member.cases for member in result.members] == [["bottom", "top"], ["1"], ["1"]]
    assert outcomes(result) == [("fail",), ("pass",), ("review",)]
    assert result.members[0].checks["t.c"].case == "top"
    assert [member.values["c"].value for member in result.members[:2]] == [11, 6]


def test_a_rule_can_refuse_a_design(rules):
    book = rules("refuses: d, when: d > h, remedy: Reduce d.")
    with pytest.raises(InputError, match=r"member M2: d: s\. Reduce d\.") as refusal:
        toy_check(book, {"h": "9 in", "d": "9 in"}, {"h": "9 in", "d": "10 in"}, {"d": "10 in"})
    assert len(refusal.value.problems) == 1


def test_remarks_carry_figures_and_leave_the_verdict_alone(rules):
    book = rules(
        "check: t.c, require: true", "checklist: t.l, when: b > 1 in, figures: [h]", "advice: t.a, when: b > 1 in"
    )
    unsure, sure = toy_check(book, {"h": "9 in"}, {"b": "9 in"}).members
    assert (unsure.verdict, unsure.checklist[0].figures, unsure.advice) == ("pass", {"h": 9}, [])
    assert [remark.id for remark in sure.advice] == ["t.a"]


def test_callouts_are_measured_against_the_table_of_sizes(rules):
    book = rules(
        "gives: bar_sizes, sizes: {US: {4: [0.5 in, 0.2 in2], 8: [1 in, 0.8 in2]}}",
        "gives: A_g, value: 'total_area(bars, bar_sizes, 12 in)'",
        "gives: a, value: 'centroid_depth(bars, bar_sizes, 12 in, 1 in)'",
        "check: t.c, demand: A_g, capacity: 100 in2",
    )
    result = toy_check(book, *({"bars": bars} for bars in ("2 #8 + 2 #4", "#4 @ 6 in", "#4", "3T16")))
    assert outcomes(result) == [("pass",), ("pass",), ("incomplete", "bars"), ("review",)]
    layered, spaced = (member.values for member in result.members[:2])
    assert (layered["A_g"].value, spaced["A_g"].value) == pytest.approx((2.0, 0.4))
    assert layered["a"].value == pytest.approx((1.6 * 0.5 + 0.4 * 2.25) / 2.0)


def test_a_diagram_runs_the_rules_over_a_range(rules):
    diagram = "diagrams: [{title: T, when: true, sweep: P_u, from: 0 kip, to: 8 kip, strength: M_n, demand: M_u}]"
    book = rules("gives: M_n, value: P_u * h", "check: t.c, demand: M_u, capacity: M_n", more=diagram)
    (plot,) = toy_check(book, {"h": "2 in", "P_u": "3 kip", "M_u": "1 kip-in"}).members[0].diagrams
    assert (plot.curve[0], plot.curve[-1], plot.points) == ((0, 0), (16_000, 8000), [("1", 1000, 3000)])


def test_batches_never_part_a_members_cases(rules, monkeypatch):
    monkeypatch.setattr(run, "ROWS_AT_A_TIME", 3)
    members = [{"loads": [{"V_u": f"{size} kip"}, {"V_u": "1 kip"}]} for size in range(2, 9)]
    result = toy_check(rules("check: t.c, demand: V_u, capacity: 10 kip"), *members)
    assert [member.checks["t.c"].demand for member in result.members] == [1000 * size for size in range(2, 9)]
    assert {len(member.cases) for member in result.members} == {2}


def test_an_incomplete_member_is_headed_by_a_check_of_strength(rules):
    book = rules("check: t.a, demand: cover, capacity: h", "check: t.z, demand: V_u, capacity: 1 kip")
    assert toy_check(book, {}).members[0].governing == "t.z"


def test_a_check_that_may_apply_shows_the_side_that_is_known_and_no_ratio(rules):
    book = rules("when: cover > 1 in, check: t.c, demand: h, capacity: b")
    members = toy_check(book, {"h": "9 in"}, {"b": "8 in"}, {"h": "9 in", "b": "8 in"}).members
    checks = [member.checks["t.c"] for member in members]
    assert [(check.demand, check.capacity) for check in checks] == [(9, None), (None, 8), (None, None)]
    assert {(check.status, check.ratio) for check in checks} == {("incomplete", None)}
