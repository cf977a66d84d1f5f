"""Loads of a model that no combination holds, or that its export leaves out."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.exports import BEAM, GRAVITY, checked, combinations, export, measure, patterns, span
from support.reading import table


def point(case, force, case_type="LinStatic"):
    """At the middle of the span, where its moment is 5 times the force."""
    return add(case, case_type, force=force)


def add(case, case_type="Combination", load=0, force=0):
    return "".join(
        f"B1,{case},{case_type},{x},{load * (x - 10) + force / 2 * np.sign(x - 10)},"
        f"{load * x * (20 - x) / 2 + force * min(x, 20 - x) / 2}\n"
        for x in (0, 5, 10, 20)
    )


CASES = add("Dead", "LinStatic", 0.7) + add("Live", "LinStatic", 0.4)
U1 = "U1,Linear Add,Dead,1.2", "U1,,Live,1.6"


@pytest.mark.parametrize(
    ("cases", "definitions", "share"),
    [
        (add("MEP", "LinStatic", 0.2) + add("U1", load=1.48), combinations(*U1), 0.2 / 1.48),
        (add("MEP", "LinStatic", 0.2) + add("U1", load=1.72), combinations(*U1, "U1,,MEP,1.2"), None),
        (add("MEP", "LinStatic", 0.2) + add("1.2D+1.6L", load=1.48), "", 0.2 / 1.48),
        (add("MEP", "LinStatic", 0.2) + add("1.2D+1.6L", load=1.72), "", None),
        (add("MEP", "LinStatic", 0.2) + add("Comb1", load=1.48), "", None),  # Of one shape, it cannot be told.
        (point("Hoist", 2) + add("Comb1", load=1.48), "", 10 / 74),
        (point("Hoist", 2) + add("Comb1", load=1.48, force=2 * 0.019), "", 10 / 74.19),
        (point("Hoist", 2) + add("Comb1", load=1.48, force=2 * 0.021), "", None),
        (point("Hoist", 2) + add("Comb1", load=1.48) + add("Comb2", load=0.84, force=3.2), "", None),
        (point("Hoist", 2) + add("Comb1", load=1.48, force=3.2) + add("U1", load=1.48), combinations(*U1), None),
        (add("PDelta", "NonStatic", 1.04) + add("Comb1", load=1.48), "", None),
        (add("Stage 2", "NonStatic", 1.85) + add("Comb1", load=1.48), "", 0.25),
        (add("Stage 2", "NonStatic", 7) + add("U1", load=1.48), combinations(*U1), 1),
        (add("Stage 2", "NonStatic", 2) + add("U1", load=1.48), combinations(*U1, "U1,,Stage 2,0.1"), None),
        (point("Wind ASCE", 10) + add("Comb1", load=1.48), "", None),
        (point("Wind ASCE", 18.5) + add("Comb1", load=1.48), "", 0.25),
    ],
)
def test_a_case_that_no_combination_holds(cases, definitions, share):
    assert measure("model_unheld", export(CASES, cases) + definitions) == (share and pytest.approx(share))


@pytest.mark.parametrize(("force", "share"), [(0, 10 / 74), (3.2, None)])
def test_an_envelope_of_the_exported_combinations_hides_nothing(force, share):
    light, heavy = add("Comb1", load=0.98), add("Comb2", load=1.48)
    sums = np.array(
        [[line.split(",")[-2:] for line in each.split()] for each in (light, add("U", load=1.48, force=force))], float
    )
    envelope = "".join(
        f"B1,Envelope {step},{x},{v},{m}\n"
        for step, rows in (("Max", sums.max(axis=0)), ("Min", sums.min(axis=0)))
        for x, (v, m) in zip((0, 5, 10, 20), rows, strict=True)
    )
    forces = export(CASES, point("Hoist", 2), light, heavy) + export(envelope).replace("Case Type,", "")
    assert measure("model_unheld", forces) == (share and pytest.approx(share))


def test_an_envelope_may_hold_a_case_both_ways():
    lines = (
        f"B1,{case},{x},0,{moment}\n"
        for x, dead, sway in ((0, -20, 8), (10, 15, 0), (20, -20, -8))
        for case, moment in (("Dead,LinStatic,", dead), ("Gust,LinStatic,", sway),
                             ("Envelope,Combination,Max", 1.2 * dead + abs(sway)),
                             ("Envelope,Combination,Min", 1.2 * dead - abs(sway)))
    )  # fmt: skip
    assert measure("model_unheld", export(*lines).replace("Case Type,", "Case Type,Step Type,")) is None


def test_it_is_review_until_a_mapping_says_what_it_is():
    forces = export(CASES, point("Hoist", 2), add("Comb1", load=1.48))
    member = checked(forces)
    assert [member.checks[name].status for name in ("model.unheld_loads", "flexure.strength")] == ["review"] * 2
    assert "Force cases that no factored combination was found to hold: Hoist." in table(BEAM, forces=forces).notices
    assert measure("model_unheld", forces, mapping="cases: {Hoist: live}") is None


@pytest.mark.parametrize(("moment", "share"), [(0, 0.2 / 14), (13.9, 0.2 / 14), (14.1, 0.2 / 14.1)])
def test_a_trifle_of_moment_in_a_column(moment, share):
    """140 kip at 1 % of 10 ft is 14 kip-ft."""
    lines = [
        f"C1,{case},{x},{axial},{bending}"
        for case, axial, bending in (
            ("Dead,LinStatic", -100, 0),
            ("Sign,LinStatic", 0, 0.2),
            ("U,Combination", -140, moment),
        )
        for x in (0, 10)
    ]
    forces = "\n".join(["Column,Output Case,Case Type,Station (ft),P (kip),M3 (kip-ft)", *lines, ""])
    design = table("id,type\nC1,column", forces=forces + combinations("U,Linear Add,Dead,1.4"))
    assert design.numbers["model_unheld"][0] == pytest.approx(share)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.floats(0.001, 3), st.sampled_from([0, 0.5, 1.2, 1.6]))
def test_a_case_is_found_in_the_combinations_that_hold_it_through_any_rounding(seed, size, factor):
    dead, live, other = np.random.default_rng(seed).normal(size=(3, 20, 2)) * np.reshape([50, 30, 50 * size], (3, 1, 1))
    cases = {"Dead,LinStatic": dead, "Live,LinStatic": live, "MEP,LinStatic": other}
    cases["Comb1,Combination"] = 1.2 * dead + 1.6 * live + factor * other
    lines = (f"B1,{case},{x},{v:.4f},{m:.4f}\n" for case, rows in cases.items() for x, (v, m) in enumerate(rows))
    assert (measure("model_unheld", export(*lines)) is None) == (factor > 0)


STRENGTH = combinations("U1,Linear Add,Dead,1.2", "U1,,Live,1.6", "U2,Linear Add,Dead,0.9", "U2,,Gale,1")


@pytest.mark.parametrize(
    ("forces", "count"),
    [
        (export(GRAVITY) + patterns(Dead="Dead", Live="Live", Tiles="Super Dead", Gale="Wind"), 2),
        (export(GRAVITY, span("Wind X", 0)) + patterns(Dead="Dead", Live="Live", Gale="Wind", Heat="Other"), None),
        (export(span("U1", 1)) + patterns(Dead="Dead", Live="Live", Gale="Wind", Drift="Seismic") + STRENGTH, 1),
        (export(span("U1", 1), span("U2", 1)) + patterns(Dead="Dead", Live="Live", Gale="Wind") + STRENGTH, None),
        (export(span("Comb1", 1)) + patterns(Dead="Dead", Gale="Wind"), None),
    ],
)
def test_load_patterns_that_no_case_holds(forces, count):
    assert measure("model_left_out", forces) == count


def test_a_mapping_sets_a_pattern_aside():
    forces = export(GRAVITY) + patterns(Dead="Dead", Live="Live", Tiles="Super Dead")
    assert measure("model_left_out", forces, mapping="cases: {Tiles: ignore}") is None


ENVELOPE = combinations(
    "U1,Linear Add,Dead,1.2", "U1,,Tiles,1.2", "U1,,Live,1.6", "U2,Linear Add,Dead,0.9", "U2,,Wind,1",
    "UENV,Envelope,U1,1", "UENV,,U2,1",
)  # fmt: skip
TILED = patterns(Dead="Dead", Live="Live", Tiles="Super Dead", Wind="Wind")


@pytest.mark.parametrize(
    ("forces", "count"),
    [
        (export(GRAVITY, span("UENV", 1.6)) + ENVELOPE, 1),
        (export(GRAVITY, span("UENV", 1.6)) + TILED, 1),
        (export(GRAVITY, span("UENV", 1.6)) + TILED + ENVELOPE, 1),
        (export(GRAVITY, span("Tiles", 0.1), span("UENV", 1.6)) + TILED + ENVELOPE, None),
        (export(GRAVITY, span("Tiles", 0.1), span("UENV", 1.6)) + ENVELOPE, None),
        (export(span("UENV", 1.6)) + TILED + ENVELOPE, None),  # Its service checks are incomplete.
        (export(GRAVITY, span("U1", 1.6), span("UENV", 1.6)) + TILED + ENVELOPE, None),  # U1 measures what is missing.
    ],
)
def test_a_weight_that_only_an_envelope_holds_is_missing_at_service(forces, count):
    assert measure("model_left_out", forces) == count


def test_a_pattern_of_unknown_kind_may_be_a_weight():
    forces = export(GRAVITY) + patterns(Dead="Dead", Live="Live", Plant="Other", **{"~LLRF": "Other"})
    assert measure("model_left_out", forces) == 1
    assert measure("model_left_out", forces, mapping="cases: {Plant: ignore}") is None


def test_a_nonlinear_case_does_not_stand_for_its_patterns():
    stage = "TABLE:  Load Case Definitions - Nonlinear Static\nName,Load Name,Load SF\nStage,Plant,1\n"
    forces = export(CASES, add("Stage", "NonStatic", 0.3), add("U1", load=1.48)) + stage + combinations(*U1)
    assert measure("model_left_out", forces + patterns(Dead="Dead", Live="Live", Plant="Other")) == 1


def test_the_report_names_the_combinations_that_it_cannot_see_into():
    def says(forces):
        return [each.rpartition(": ")[2] for each in table(BEAM, forces=forces).notices if "does not define" in each]

    assert says(export(GRAVITY, span("UENV", 1.6))) == ["UENV."]
    assert says(export(GRAVITY, span("UENV", 1.6)) + ENVELOPE) == []
