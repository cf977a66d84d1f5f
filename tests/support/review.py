"""A made-up standard and manual, simple enough that the right answers can be worked out in the tests."""

from dataclasses import replace

import pytest

from frpcheck.cli.main import main
from frpcheck.evaluation.run import evaluate
from frpcheck.reading.designs.decisions import read_decisions
from frpcheck.reading.route import read_design
from frpcheck.results.build import build_result
from support.toy import toy_book, write_pack

SIZES = {3: (0.375, 0.11), 4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 8: (1.0, 0.79)}

CODE = """
quantities:
  A_bars: {label: Area called out, symbol: A, dimension: area}
rules:
  - id: code.sizes
    clause: "1"
    summary: Sizes.
    gives: bar_sizes
    sizes:
      US: {3: [0.375 in, 0.11 in2], 4: [0.5 in, 0.2 in2], 5: [0.625 in, 0.31 in2], 6: [0.75 in, 0.44 in2],
           8: [1 in, 0.79 in2]}
      SI: {10: [9.5 mm, 71 mm2], 16: [15.9 mm, 199 mm2], 25: [25.4 mm, 510 mm2]}
      any_diameter: true
  - {id: code.no_stirrups, clause: "2", summary: None., gives: stirrups, value: none, default: true}
  - {id: code.faces, clause: "2", summary: Faces., gives: tension_bars,
     cases: [{when: M_u >= 0, value: bars}, {otherwise: top_bars}]}
  - {id: code.area, clause: "3", summary: Area., gives: A_bars, value: "total_area(tension_bars, bar_sizes, b)"}
  - {id: code.area_used, clause: "3", summary: Area., gives: A_f, value: A_bars}
  - {id: code.hoop, clause: "3", summary: Hoop., gives: d_v,
     cases: [{when: is_none(stirrups), value: 0 in}, {otherwise: "bar_diameter(stirrups, bar_sizes)"}]}
  - {id: code.depth, clause: "4", summary: Depth., gives: d,
     value: "h - cover - d_v - centroid_depth(tension_bars, bar_sizes, b, 1 in)"}
  - {id: code.too_deep, clause: "4", summary: d is too deep., refuses: d, when: given(d) and d > h - cover,
     remedy: Reduce it.}
  - {id: code.moment, clause: "5", summary: Moment., gives: M_u, value: (w_D + 2 * w_L) * span^2 / 8}
  - {id: code.shear_force, clause: "5", summary: Shear., gives: V_u, when: given(w_L),
     value: (w_D + 2 * w_L) * span / 2}
  - {id: code.factor, clause: "6", summary: Factor., gives: C_E,
     cases: [{when: exposure == "interior", value: 1}, {otherwise: 0.5, clause: "6.2"}]}
  - {id: code.strength, clause: "7", summary: Strength., gives: phi_M_n, value: C_E * A_f * 48 ksi * d}
  - {id: code.flexure, clause: "8", summary: Strong enough., check: flexure.strength, title: Flexural strength,
     demand: abs(M_u), capacity: phi_M_n}
  - {id: code.ceiling, clause: "9", summary: Not too much., check: flexure.ductility, demand: A_f,
     capacity: 0.02 * b * d}
  - {id: code.fit, clause: "10", summary: Bars fit., check: detailing.clear_spacing, demand: 1 in,
     capacity: "least_clear_spacing(tension_bars, bar_sizes, b - 2 * (cover + d_v))"}
  - {id: code.cover, clause: "11", summary: Cover., check: detailing.cover, title: Cover, demand: 1 in, capacity: cover}
  - id: code.shear_strength
    clause: "12"
    summary: Shear.
    gives: phi_V_n
    cases:
      - {when: is_none(stirrups), value: 50 psi * b * d}
      - otherwise: 50 psi * b * d + 2 * bar_area(stirrups, bar_sizes) * 20 ksi * d / spacing(stirrups)
  - {id: code.shear, clause: "13", summary: Shear., check: shear.strength, title: Shear strength,
     when: applies(V_u), demand: abs(V_u), capacity: phi_V_n}
  - {id: code.slender, clause: "14", summary: Deep enough., check: deflection.thickness, when: given(span) and
     span > 20 ft, demand: span / 16, capacity: h, otherwise: review}
  - {id: code.anchored, clause: "15", summary: Anchored., check: development.length, when: given(f_y),
     demand: 12 in, capacity: embedment}
"""

MANUAL = """
rules:
  - {id: maker.sizes, clause: "1", summary: Sizes., gives: bar_sizes,
     sizes: {US: {3: [0.375 in, 0.11 in2], 5: [0.625 in, 0.31 in2]}, SI: {10: [9.5 mm, 71 mm2]}}}
  - {id: maker.factor, clause: "2", summary: Factor., gives: C_E, value: 1}
  - {id: maker.bends, clause: "3", summary: Bent bars., check: scope.bent_bars, when: not is_none(stirrups),
     require: "false", otherwise: review}
"""

BEAM = {"type": "beam", "exposure": "interior", "b": "12 in", "h": "20 in", "cover": "1.5 in", "bars": "2 #5"}


def made_up_book(root):
    return toy_book(write_pack(root, "code", CODE), write_pack(root, "maker", MANUAL, kind="manual"), shipped=True)


def beams(*members, units="US"):
    listed = [{"id": f"M{number}", **BEAM, **member} for number, member in enumerate(members, 1)]
    listed = [{name: value for name, value in member.items() if value is not None} for member in listed]
    return {"format": 1, "units": units, "members": listed}


def evaluated(book, design, decisions=None, **options):
    decided = decisions and read_decisions({"format": 1, **decisions})
    return evaluate(read_design(design, book.vocabulary), book, decided, **options)


def with_changes(member, changes):
    """The member as its designer would resubmit it."""
    changed = {**member, "claimed": None, **{change.field: change.new for change in changes}}
    return {name: value for name, value in changed.items() if value is not None}


def assert_holds_when_typed(book, design, suggestions, **options):
    """Every failing member has a suggestion, and the design file with the changes typed in bears each one out."""
    if any(found.alternative for found in suggestions):
        others = [replace(found, changes=found.alternative or found.changes, alternative=()) for found in suggestions]
        assert_holds_when_typed(book, design, others, **options)
    changes = {found.member: found.changes for found in suggestions}
    resubmitted = {**design, "members": [with_changes(each, changes.get(each["id"], ())) for each in design["members"]]}
    old, new = (
        {member.id: member for member in build_result(evaluated(book, each, **options)).members}
        for each in (design, resubmitted)
    )
    assert list(changes) == [name for name, member in old.items() if member.verdict == "fail"]
    for found in suggestions:
        before, after = (
            {name: check.status for name, check in side[found.member].checks.items() if check.status != "pass"}
            for side in (old, new)
        )
        assert {name for name, status in before.items() if status == "fail"} == {*found.clears, *found.remains}
        milder = {("fail", "review"), ("fail", "incomplete"), ("review", "incomplete")}
        assert all(before[name] == status or (before[name], status) in milder for name, status in after.items()), found
        assert after.keys().isdisjoint(found.clears), found
        assert after.keys() >= set(found.remains) - {"audit.claims"}, found
        assert new[found.member].verdict == found.verdict or "audit.claims" in found.remains
        assert bool(found.changes) == (found.outcome != "none")


def run(capsys, *arguments):
    """The exit code, and what was printed to each stream."""
    with pytest.raises(SystemExit) as stopped:
        main([str(argument) for argument in arguments])
    return stopped.value.code, *capsys.readouterr()
