import contextlib
import math
from dataclasses import replace

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.bars import Callout, Layer
from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.units import parse_unit
from support.reading import KIP_FT, VOCABULARY, value

SEEDED = settings(derandomize=True, max_examples=400, deadline=None)


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("4,000 psi", "f_c", 4000),
        ("4 000 psi", "f_c", 4000),
        ("4\u202f000,5 psi", "f_c", 4000.5),
        ("4KSI", "f_c", 4000),
        ("6e6 psi", "E_f", 6e6),
        ("6 x 10^6 psi", "E_f", 6e6),
        ("6,000,000 psi", "E_f", 6e6),
        ("6.000.000 psi", "E_f", 6e6),
        ("1'-4\"", "h", 16),
        ("1’ 4½”", "h", 16.5),
        ("1 ft 4 in", "h", 16),
        ("2'", "h", 24),
        ("16''", "h", 16),
        ("254 mm", "h", 10),
        ("1 1/2 in.", "cover", 1.5),
        ("1-1/2 in", "cover", 1.5),
        ("1½ in", "cover", 1.5),
        ('3/4"', "cover", 0.75),
        (".75 in", "cover", 0.75),
        ("1,5 in", "cover", 1.5),
        ("1,500 in", "cover", 1.5),
        ("1.125 in", "cover", 1.125),
        ("1,500 lb/ft", "w_D", 125),
        ("70 k-ft", "M_u", 70 * KIP_FT),
        ("−70 ft·kips", "M_u", -70 * KIP_FT),
        ("(70) kip ft", "M_u", -70 * KIP_FT),
        ("0", "M_u", 0),
        ("0.53 sq. in.", "A_f", 0.53),
        ("20 %", "sustained_live", 0.2),
        (0.2, "sustained_live", 0.2),
        ("GFRP", "fiber", "glass"),
        ("Two-way slab", "type", "two_way_slab"),
        ("4EQ", "product", "4eq"),
        ("Type II-A", "construction_type", "IIA"),
    ],
)
def test_values_as_typed(text, name, expected):
    assert value(text, name) == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-12))


@pytest.mark.parametrize(
    ("text", "name", "says"),
    [
        (4000, "f_c", "has no unit"),
        ("4 psi", "f_c", "believable range"),
        ("4000 in", "f_c", "is a length, not a stress"),
        ("4000 pis", "f_c", "not a known unit"),
        ("-10 in", "h", "believable range"),
        ("0", "h", "believable range"),
        (math.nan, "M_u", "not a number"),
        ("inf kip-ft", "M_u", "not a number"),
        ("1e999 kip-ft", "M_u", "not a number"),
        ("1e200 kip-ft", "M_u", "too large"),
        ("70- kip-ft", "M_u", "not a known unit"),
        ("70 kip", "M_u", "is a force, not a moment"),
        ("7 ton", "V_u", "not a known unit"),
        ("1,500 kN-m", "M_u", "could be 1500 or 1.5"),
        ("11/2 in", "cover", "proper fraction"),
        ("1'-14\"", "h", "12 inches or more"),
        ("2.5", "spans", "whole number"),
        ("3 kip-ft/ft", "M_u", "per unit width"),
        ("baem", "type", "Did you mean beam"),
        (["10 in"], "h", "a list"),
    ],
)
def test_values_refused(text, name, says):
    with pytest.raises(ValueError, match=says):
        value(text, name)


def test_the_believable_range_includes_its_limits_in_any_unit():
    assert value("304.8 mm", "cover") == 12
    with pytest.raises(ValueError, match="believable"):
        value("304.9 mm", "cover")


def test_loads_per_unit_width_are_for_the_strip():
    assert value("8.42 ft-kip/ft", "M_u", "US", "slab") == pytest.approx(8.42 * KIP_FT)
    assert value("2 klf", "V_u", "US", "wall") == pytest.approx(2000)
    assert value("30 kN-m/m", "M_u", "SI", "slab") == pytest.approx(30e6)
    assert value("1 kip/ft", "V_u", "SI", "slab") == pytest.approx(14_593.9, rel=1e-6)


@pytest.mark.parametrize(("text", "says"), [("30 kN-m", "over what width"), ("5 kip", "not a moment")])
def test_a_strip_load_that_could_be_misread_is_refused(text, says):
    with pytest.raises(ValueError, match=says):
        value(text, "M_u", "US", "slab")


@pytest.mark.parametrize(
    ("text", "system", "expected"),
    [("212 °F", "SI", 100), ("-40 degC", "US", -40), ("60C", "US", 140), ("0 F", "US", 0)],
)
def test_temperatures(text, system, expected):
    quantity = replace(VOCABULARY.quantities["h"], dimension="temperature", believable={})
    assert parse_value(text, quantity, VOCABULARY, system, None) == pytest.approx(expected)


def test_units_agree_with_pint():
    registry = pint.UnitRegistry()
    spellings = {
        **{"ft": "foot", "yd": "yard", "cm": "cm", "in²": "inch**2", "sq ft": "foot**2", "lbs": "lbf", "k": "kip"},
        **{"kgf": "kgf", "t": "force_metric_ton", "daN": "daN", "MN": "MN", "kNm": "kN*m", "Nmm": "N*mm"},
        **{"ftk": "kip*foot", "in-lb": "lbf*inch", "tonf-m": "force_metric_ton*m", "psi": "psi", "ksi": "ksi"},
        **{"Msi": "Mpsi", "psf": "lbf/foot**2", "ksf": "kip/foot**2", "Pa": "Pa", "kPa": "kPa", "GPa": "GPa"},
        **{"kg/cm2": "kgf/cm**2", "plf": "lbf/foot", "klf": "kip/foot", "pcf": "lbf/foot**3", "kcf": "kip/foot**3"},
        **{"pci": "lbf/inch**3", "kN/m^3": "kN/m**3", "kip per ft": "kip/foot"},
    }
    for ours, theirs in spellings.items():
        unit = parse_unit(ours)
        for system, force, length in (("SI", registry.N, registry.mm), ("US", registry.lbf, registry.inch)):
            base = force**unit.powers.force * length**unit.powers.length
            assert float(unit.size_in(system)) == pytest.approx(registry(theirs).to(base).magnitude, rel=1e-12), ours


def test_every_unit_that_a_report_shows_can_be_typed():
    for dimension in DIMENSIONS.values():
        for system, shown in dimension.shown.items() if dimension.base["US"] else ():
            assert float(parse_unit(shown.label).size_in(system)) == pytest.approx(shown.size)
            assert parse_unit(dimension.base[system]).size_in(system) == 1


@pytest.mark.parametrize(
    ("text", "system", "normal", "layers"),
    [
        ("12-#6", "US", "12 #6", [Layer(6, 12)]),
        ("(3) No. 8", "US", "3 #8", [Layer(8, 3)]),
        ("4 #8 + 2#6", "US", "4 #8 + 2 #6", [Layer(8, 4), Layer(6, 2)]),
        ("6 #8 in 2 layers", "US", "3 #8 + 3 #8", [Layer(8, 3)] * 2),
        ("2#4@15", "US", "2 #4 @ 15 in", [Layer(4, 2, 15)]),
        ('#4 @ 12" o.c.', "US", "#4 @ 12 in", [Layer(4, None, 12)]),
        ("#4 stirrups at 6 1/2 in. (4 legs)", "US", "4 #4 @ 6.5 in", [Layer(4, 4, 6.5)]),
        ("#5 @ 1'-0\" E.W.", "US", "#5 @ 12 in EW", [Layer(5, None, 12)]),
        ("#3 @ 304.8 mm", "US", "#3 @ 304.8 mm", [Layer(3, None, 12)]),
        ("#4", "US", "#4", [Layer(4)]),
        ("Not needed", "US", "none", []),
        ("4 No. 19", "SI", "4 No. 19", [Layer(19, 4)]),
        ("M13 @ 200", "SI", "No. 13 @ 200 mm", [Layer(13, None, 200)]),
        ("3T16", "SI", "3 Ø16", [Layer(16, 3, None, True)]),
        ("3Ø20", "SI", "3 Ø20", [Layer(20, 3, None, True)]),
        ("2 rows of 3T16", "SI", "3 Ø16 + 3 Ø16", [Layer(16, 3, None, True)] * 2),
        ("T20@200 EF", "SI", "Ø20 @ 200 mm EF", [Layer(20, None, 200, True)]),
        ("2L-T10-150", "SI", "2 Ø10 @ 150 mm", [Layer(10, 2, 150, True)]),
    ],
)
def test_callouts(text, system, normal, layers):
    callout = value(text, "bars", system)
    assert callout == Callout(normal, tuple(layers), "bars", "EF" in normal, "EW" in normal)
    assert value(normal, "bars", system) == callout


@pytest.mark.parametrize(
    ("text", "system", "says"),
    [
        ("3", "US", "not a bar callout"),
        ("3 #8 top", "US", "not a bar callout"),
        ("3 #8 or 2 #6", "US", "not a bar callout"),
        ("3 M10", "US", "not a bar callout"),
        ("4 #8 + #4 @ 6 in", "US", "not alike"),
        ("5 #8 in 2 layers", "US", "how many bars"),
        ("0 #8", "US", "type none"),
        ("4 No. 19", "US", "units: SI"),
        ("3 #8", "SI", "units: US"),
        ("T20@200", "US", "spacing of 200 in"),
        ("T10@15", "SI", "spacing of 15 mm"),
        ("#4 @ 6/12 in", "US", "spacing of 0.5 in"),
        ("T10@100/200", "SI", "spacing of 0.5 mm"),
        ("#4 @ 0 in", "US", "spacing of 0 in"),
        ("3T160", "SI", "160 mm"),
    ],
)
def test_callouts_refused(text, system, says):
    with pytest.raises(ValueError, match=says):
        value(text, "bars", system)


PIECES = [
    *"0123456789 .,/-+'\"#@()eExT%^²½Ø٣",
    "in",
    "ft",
    "kip",
    "psi",
    "mm",
    "No.",
    " EF",
    " rows of ",
    " legs",
    "e308",
]
TYPED = st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


@SEEDED
@given(TYPED, st.sampled_from(["US", "SI"]))
def test_any_text_gives_a_value_or_a_message_with_a_remedy(text, system):
    for name in ("h", "M_u", "spans", "bars", "type"):
        for typed in (text, f"{text} in", f"#4 @ {text}", f"{text} #10"):
            try:
                found = value(typed, name, system, "slab")
            except ValueError as error:
                assert type(error) is ValueError
                assert ". " in str(error) and str(error).endswith("."), error
            else:
                assert not isinstance(found, float) or math.isfinite(found)


@SEEDED
@given(st.integers(-(10**9), 10**9), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_a_number_survives_any_separators(hundredths, marks):
    typed = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert value(f"{typed} lb", "V_u") == pytest.approx(hundredths / 100)


@SEEDED
@given(st.lists(st.sampled_from(["3", " ", "#", "10", "T", "@", "6 in", "150 mm", " + ", " EF", "-"])).map("".join))
def test_a_callout_means_the_same_as_its_normal_form(text):
    for system in ("US", "SI"):
        callout = None
        with contextlib.suppress(ValueError):
            callout = value(text, "bars", system)
        assert callout is None or value(callout.text, "bars", system) == callout
