import pytest

from frpcheck.basics.dimensions import FORMULA_UNITS
from frpcheck.rulebook.loading.quantities import figure as range_limit


@pytest.mark.parametrize(
    ("figure", "unit", "system", "expected"),
    [(100, "degC", "US", 212), (212, "degF", "SI", 100), (100, "degC", "SI", 100), (1, "in", "SI", 25.4)],
)
def test_a_temperature_in_a_formula_converts_with_its_zero(figure, unit, system, expected):
    assert FORMULA_UNITS[unit].figure_in(figure, system) == pytest.approx(expected)


def test_a_temperature_in_a_range_converts_with_its_zero():
    assert range_limit("-4 degF", "temperature", "SI") == pytest.approx(-20)
