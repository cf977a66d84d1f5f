import pytest

from frpcheck.reading.forces.case_kinds import CaseKinds
from frpcheck.reading.forces.definitions import Combination, Definitions
from frpcheck.reading.values.glossary import read_mapping, shipped_glossary
from support.reading import VOCABULARY, upload


def kinds_of(names, case_type, model=None, glossary=None):
    kinds = CaseKinds(VOCABULARY, glossary or shipped_glossary(), model or Definitions())
    return {name: kinds.kind_of(name, case_type) for name in names}


@pytest.mark.parametrize(
    ("case_type", "kind", "names"),
    [
        ("Combination", "factored", "Comb1, DCon2, 0.9D-1.0W, Envelope, 1.0D+1.6L, 1.0D+1.0E, D+0.3L+EQX, 1.5(DL+LL)"),
        ("Combination", "factored", "U2_1.2D+1.6L, 1.35G+1.5Q, 1.2*Dead+1.6*Live, ULS1.4D, 1.2D+1.6Crane"),
        ("Combination", "service", "SLS 1, 1.0D+1.0L, ASD2, 1DL+1LL, D+0.75L+0.45W, 0.6D+0.7E, SLS 1.0D+1.0W"),
        ("Combination", "sustained", "Sustained, Quasi-permanent, 1.0D+0.2L, SLS long term"),
        ("Combination", "sustained", "1.0D+0.5L"),
        ("Combination", "service", "1.0D+0.51L, 0.7D+0.6W"),
        ("Combination", "factored", "0.71D+0.6W"),
        ("Combination", "spare", "1.0D, 1.0EX+0.3EY"),
        ("Combination", None, "D+L, Dead, Service 1.2D, ULS 1.0D+1.0L, Service 1.0D+1.0E, Drift X"),
        ("LinStatic", "dead", "DEAD, Super_Dead, SDL"),
        ("LinStatic", "roof_live", "Roof Live, Lr"),
        ("LinStatic", "wind", "Wind X, WY-"),
        ("LinStatic", "soil", "Soil, Earth pressure"),
        ("LinStatic", "unknown", "Services, Service, Case 1, Sustained, EQUIP, Window wall, Seismic mass, Tank"),
        ("LinStatic", "spare", "Temp rise, T, Notional X, NDX, WIND_ASCE, EQX+e, 0.5Live"),
        ("NonStatic", "spare", "Dead NL"),
        ("LinModHist", "spare", "Northridge"),
        ("LinStatic", None, "Comb1, 1.2D+1.6L, ULS, D+L"),
        ("NonStatic", "factored", "1.2DL+1.6LL"),
        ("LinRespSpec", "earthquake", "X"),
        ("LinModEigen", "ignore", "Periods"),
        ("", "factored", "COMB2, 1.4D"),
        ("", "live", "Live"),
        ("", None, "7, Tank"),
    ],
)
def test_by_type_and_name(case_type, kind, names):
    assert kinds_of(names.split(", "), case_type) == dict.fromkeys(names.split(", "), kind)


def test_the_models_definitions_outrank_the_names():
    def linear(**terms):
        return Combination(False, list(terms.items()))

    model = Definitions(
        patterns={"a": "Super Dead", "b": "Reducible Live", "dead": "Live", "c": "Other", "x": "Seismic"},
        cases={"storage": [("b", 1)], "both": [("a", 1), ("b", 1)]},
        combinations={
            "uls": linear(a=1, b=1),
            "service": linear(a=1.2, storage=1.6),
            "weights": linear(a=1),
            "nested": linear(weights=1, x=-1),
            "all": Combination(True, [("uls", 1), ("service", 1)]),
            "sls loop": linear(**{"sls loop": 1}),
        },
    )
    static = {"A": "dead", "Dead": "live", "Storage": "live", "C": "unknown", "Both": None}
    combined = {"ULS": "service", "Service": "factored", "Weights": "spare", "Nested": "factored", "All": "factored"}
    assert kinds_of(static, "LinStatic", model) == static
    assert kinds_of(combined, "Combination", model) == combined
    assert kinds_of(["SLS loop"], "Combination", model) == {"SLS loop": "service"}


def test_a_mapping_takes_patterns_and_the_closest_wins():
    mapping = upload('cases: {"T*": dead, "Tank ?": live, Tank 2: ignore, 1.2*D: ignore}', "m.yaml")
    expected = {"Tiles": "dead", "Tank 1": "live", "Tank 2": "ignore", "1.2*D": "ignore", "1.2D+1.6SD": "factored"}
    assert kinds_of(expected, "Combination", glossary=read_mapping(mapping, VOCABULARY)) == expected
