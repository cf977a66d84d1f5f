"""Whatever a design says of a member changes some check, or is declared harmless, or keeps the member from passing."""

from collections import defaultdict

import pytest

import frpcheck
from support import aci
from support.facts import BOOK, TYPES, VOCABULARY, check_each, passing_members, values_of
from support.manuals import COLUMN

FACTS = [each for each in VOCABULARY.inputs.values() if not each.is_load and each.name not in ("type", "product")]
FRP = {name: aci.GLASS[name] for name in ("fiber", "f_fu_star", "E_f")}
STEEL = {name: value for name, value in aci.BEAM.items() if name not in FRP} | {"product": "steel", "f_y": "60 ksi"}
TYPED_STEEL = STEEL | {"w_D": None, "w_L": None, "M_u": "100 kip-ft", "V_u": "20 kip"}
STRIP = aci.GLASS | {"type": "wall_footing", "exposure": "earth", "b": "24 in", "h": "12 in", "cover": "3 in"}
STRIP |= {"wall_thickness": "8 in", "bars": "none", "P_D": "2 kip/ft", "P_L": "1 kip/ft"}
PASSING = passing_members()
ONE_OF_EACH = [
    *{member["type"]: member for member in PASSING}.values(),
    STEEL | {"id": "steel"},
    STRIP | {"id": "plain"},
]
UNREAD = "scope.unread_facts"


def figures_of(member):
    return {name: (check.status, check.demand, check.capacity) for name, check in member.checks.items()}


def test_every_type_of_member_is_tried():
    assert {member["type"] for member in ONE_OF_EACH} == set(TYPES)


@pytest.mark.parametrize("member", ONE_OF_EACH, ids=lambda member: member["id"])
def test_no_field_is_ignored_unless_it_is_declared_harmless(member):
    trials = [(fact.name, value) for fact in FACTS for value in values_of(fact)]
    results = check_each([*(member | {name: value} for name, value in trials), member])
    as_it_was = figures_of(results.pop(len(trials)))
    changed = defaultdict(list)
    for number, result in results.items():
        changed[trials[number][0]].append(figures_of(result) != as_it_was)
    assert len(changed) > 0.9 * len(FACTS)
    assert [name for name, changes in changed.items() if not any(changes) and name not in BOOK.harmless] == []


ORDINARY = [
    aci.BEAM | {"length": "21 ft", "height": "10 ft", "construction_type": "IIB", "casting": "cast_in_place"},
    aci.BEAM
    | {"top_bars": "2 #4", "bar_end": "straight", "splices": "lap", "T_g": "230 degF", "stirrup_form": "separate"},
    aci.BEAM | {"fire_rated": "no", "cyclic_loading": "no", "openings": "no", "ties": "none", "overhang_left": "0 ft"},
    aci.BEAM | {"seismic_design_category": "C", "column_b": "16 in", "support_width": "16 in"},
    aci.EFFECTS | {"clear_span": "19 ft", "spans": 1, "end_support": "unrestrained", "long_term_factor": 2},
    aci.SLAB | {"side_cover": "2 in", "stirrups": "none", "joint_spacing": "60 ft", "stirrup_bend_ratio": 3},
    aci.SLAB | {"zones": [{"from": "0 ft", "to": "4 ft", "top_bars": "#5 @ 4 in"}]},
    aci.PLATE | {"bars": "#5 @ 8 in", "span": "20 ft", "k_b": 1.4, "crack_width": "0.028 in", "sustained_live": 0.2},
    aci.FOOTING | {"column_position": "interior", "top_bars": "6 #4", "dowels": "4 #6", "prescriptive": "yes"},
    aci.GROUND | {"cover": "2 in", "lap_length": "24 in", "aggregate_size": "1 in", "exposure": "earth"},
    STRIP | {"length": "40 ft", "wall_type": "basement", "longitudinal_bars": "2 #4", "lap_length": "24 in"},
    STEEL | {"fire_rated": "no", "seismic_design_category": "D", "crack_width": "0.028 in"},
    STEEL | {"redistribution": "yes", "service_temperature": "150 degF", "support_embedment": "6 in"},
    aci.BEAM | {"epoxy_coated": "no", "length": "24 ft", "height": "24 in"},
    aci.GROUND | {"cover": "0.75 in", "side_cover": "0.75 in", "d": "3 in"},
]


def test_facts_that_cannot_matter_leave_a_pass_alone():
    assert [aci.not_passing(member) for member in aci.check_all(ORDINARY)] == [{}] * len(ORDINARY)


UNCONSIDERED = [
    (aci.FOOTING, "column_position", "corner"),
    (aci.FOOTING, "crack_width", "0.016 in"),
    (aci.FOOTING, "stirrups", "#4 @ 6 in"),
    (aci.FOOTING, "wall_type", "no such thing"),
    (aci.PLATE, "deflection_class", "sensitive"),
    (aci.BEAM, "splices", "mechanical"),
    (aci.BEAM, "diameter", "20 in"),
    (aci.SLAB, "openings", "yes"),
    (aci.GROUND, "side_cover", "0.25 in"),
    (aci.GROUND, "d", "4 in"),
    (COLUMN | {"product": "4eq"}, "dowels", "none"),
    (COLUMN | {"product": "4eq"}, "dowels", "2 #3"),
    (aci.GROUND, "span", "12 ft"),
    (STRIP, "wall_type", "retaining"),
    (STEEL, "cyclic_loading", "yes"),
    (TYPED_STEEL, "redistribution", "yes"),
]


def test_a_fact_that_nothing_considers_is_named():
    members = aci.check_all([member | {name: value} for member, name, value in UNCONSIDERED])
    assert [aci.not_passing(member) for member in members] == [{UNREAD: "review"}] * len(members)
    reasons = [f"No check of this member considers {name}." for _, name, _ in UNCONSIDERED]
    assert [member.checks[UNREAD].reason for member in members] == reasons


def verdicts(defaults, members, **options):
    records = [{"id": f"M{number}", **member} for number, member in enumerate(members)]
    result = frpcheck.check({"format": 1, "defaults": defaults, "members": records}, **options)
    return [member.verdict for member in result.members]


STRIP_OF_SLAB = {name: value for name, value in aci.PLATE.items() if not name.startswith("column_")}
STRIP_OF_SLAB |= {"V_punch": "0 kip", "V_u": "2 kip/ft"}
INNER = {"inner_fiber": "carbon", "inner_f_fu_star": "200 ksi", "inner_E_f": "20000 ksi"}
STEELS_OWN = {"f_y": "60 ksi", "f_yt": "60 ksi", "epoxy_coated": "yes"}
CONTRADICTIONS = [
    *((STEEL, *fact, "product is steel") for fact in (FRP | INNER | {"T_g": "230 degF", "k_b": 1.4}).items()),
    (STEEL, "fiber", "basalt", "product is steel"),
    (STEEL | {"bars": "3 #7 + 2 #7"}, "inner_fiber", "glass", "product is steel"),
    *((member, *fact, "not steel") for member in (aci.BEAM, aci.SLAB) for fact in STEELS_OWN.items()),
    *((member, "f_y", "60 ksi", "not steel") for member in (aci.FOOTING, aci.GROUND, COLUMN | {"product": "4eq"})),
    (aci.BEAM, "inner_fiber", "carbon", "one layer"),
    (aci.BEAM, "hook_tail", "1 in", "give bar_end"),
    (STEEL | {"bar_end": "straight"}, "hook_radius", "0.2 in", "give bar_end"),
    (aci.BEAM, "splice_strength", "100 ksi", "give splices"),
    (STRIP_OF_SLAB, "column_b", "18 in", "punching was not checked"),
    (aci.BEAM, "spans", 2, "no span with this support"),
    (aci.BEAM, "length", "24.1 ft", "longer than its span"),
    (aci.BEAM, "height", "23 in", "taken as h"),
]


def test_a_members_own_contradicting_fact_is_never_harmless():
    members = aci.check_all([member | {name: value} for member, name, value, _ in CONTRADICTIONS])
    assert [aci.not_passing(member) for member in members] == [{UNREAD: "review"}] * len(members)
    for member, (_, name, _, hint) in zip(members, CONTRADICTIONS, strict=True):
        assert member.checks[UNREAD].reason.startswith(f"No check of this member considers {name}. ")
        assert hint in member.checks[UNREAD].reason


def test_the_same_facts_are_harmless_as_shared_defaults():
    shared = FRP | STEELS_OWN | {"T_g": "230 degF", "hook_tail": "1 in", "splice_strength": "100 ksi"}
    shared |= {"column_b": "18 in", "length": "40 ft", "height": "1 ft", "support_embedment": "30 in"}
    steel = STEEL | {"embedment": "90 in"}
    members = [steel, aci.BEAM, STRIP_OF_SLAB, aci.GROUND, steel | {"fiber": "glass"}]
    assert verdicts(shared, members) == ["pass"] * 4 + ["review"]


def test_a_wall_holds_no_soil_for_a_shared_pressure_or_a_nil_backfill():
    wall = {"type": "wall", "product": "gatorbar", "wall_type": "bearing", "f_c": "4000 psi", "exposure": "interior"}
    wall |= {"h": "8 in", "cover": "1.5 in", "bars": "#3 @ 3.5 in", "horizontal_bars": "#3 @ 3.5 in", "height": "9 ft"}
    wall |= {"length": "20 ft", "end_restraint": "pinned", "P_D": "3 kip/ft", "P_L": "1 kip/ft", "sustained_live": 0.2}
    wall |= {"eccentricity": "0.5 in", "V_u_in_plane": "0 kip", "construction_type": "VB"}
    soil, dry = {"equivalent_fluid_pressure": "45 pcf"}, {"backfill_height": "0 ft", "bar_face": "dry"}
    walls = [wall, wall | dry, wall | dry | soil, wall | dry | {"backfill_height": "1 in"}]
    assert verdicts(soil, walls) == ["pass", "pass", "pass", "review"]


def test_a_typed_sustained_moment_holds_the_sustained_share():
    totals = aci.SECTION | {"M_u": "90 kip-ft", "V_u": "18 kip", "M_s": "65 kip-ft", "M_sus": "22 kip-ft"}
    within, beyond = aci.check_all([totals | {"sustained_live": share} for share in (0.33, 0.35)])
    assert (within.verdict, aci.status(beyond, "loads.sustained_share")) == ("pass", "review")


def test_steel_bars_are_anchored_at_a_simple_support():
    # 3 in2 at 60 ksi: a = 3.309 in., d = 21.56 in., so M_n = 3583 kip-in. V_u = 1.64 kip/ft over 10 ft.
    short, seated = aci.check_all(
        [STEEL | {"support_embedment": "2 in", "support_width": width} for width in ("7.9 in", "8 in")]
    )
    assert (aci.not_passing(short), aci.not_passing(seated)) == ({"development.seat": "review"}, {})
    assert seated.checks["development.support"].capacity == pytest.approx(3583 / 16.4 + 2, rel=0.005)


def test_defaults_for_other_members_are_harmless():
    shared = {
        "crack_width": "0.016 in",
        "deflection_class": "floor",
        "column_position": "edge",
        "wall_type": "retaining",
    }
    assert verdicts(shared, [aci.FOOTING, aci.PLATE, aci.GROUND, STRIP]) == ["pass"] * 4


@pytest.mark.parametrize("shared", [{"splices": "mechanical"}, {"fire_rated": "yes"}, {"seismic_design_category": "D"}])
def test_a_fact_is_not_hidden_by_sharing_it(shared):
    assert verdicts(shared, [aci.BEAM, aci.FOOTING, aci.GROUND]) == ["review"] * 3


TOWN = """
quantities:
  near_ocean: {label: Near the ocean, dimension: flag, input: true}
  flood_depth: {label: Flood depth, dimension: length, input: true}
  soil_report: {label: Soil report, dimension: text, input: true}
  paint: {label: Paint, dimension: text, input: true}
  frost_depth: {label: Frost depth, dimension: length, input: true}
harmless:
  - {fields: [paint], reason: It carries no load.}
rules:
  - {id: town.salt, clause: "1", summary: Salt., check: town.salt, demand: 3 in, capacity: cover,
     when: given(near_ocean) and near_ocean and h > 30 in and type == "beam"}
  - {id: town.flood, clause: "2", summary: Flood., when: given(flood_depth),
     check: town.flood, demand: 1 in, capacity: h}
  - {id: town.report, clause: "3", summary: Report., when: type == "footing",
     check: town.report, require: given(soil_report)}
  - {id: town.frost, clause: "4", summary: Frost., checklist: town.frost, figures: [frost_depth]}
"""


@pytest.fixture
def town(tmp_path):
    (tmp_path / "pack.yaml").write_text("{id: town, title: Town, edition: '1', kind: amendment, effective: 2020-01-01}")
    (tmp_path / "rules.yaml").write_text(TOWN)
    return tmp_path


def test_an_outside_packs_fields_are_held_to_the_same_rule(town):
    expected = [
        (aci.BEAM | {"near_ocean": "yes"}, "pass"),  # weighed, and found not to matter
        (aci.SLAB | {"near_ocean": "yes"}, "review"),  # the rule is for beams
        (aci.SLAB | {"near_ocean": "no"}, "pass"),
        (aci.BEAM | {"flood_depth": "9 ft"}, "review"),  # only its presence is tested
        (aci.FOOTING | {"soil_report": "G-12"}, "pass"),  # its presence is what the check asks for
        (aci.BEAM | {"frost_depth": "4 ft"}, "review"),  # only printed
        (aci.BEAM | {"paint": "red"}, "pass"),
    ]
    assert verdicts({}, [member for member, _ in expected], rules=[town]) == [verdict for _, verdict in expected]
    assert verdicts({"near_ocean": "yes"}, [aci.SLAB], rules=[town]) == ["pass"]
    assert verdicts({"application_date": "2019-01-01"}, [aci.BEAM | {"frost_depth": "4 ft"}], rules=[town]) == ["pass"]


@pytest.mark.parametrize("entry", ["{fields: [fire_rated], reason: No.}", "{reason: Nothing matters.}"])
def test_a_pack_cannot_declare_other_fields_harmless(town, entry):
    (town / "more.yaml").write_text(f"harmless: [{entry}]")
    with pytest.raises(frpcheck.InputError, match="own fields"):
        verdicts({}, [aci.BEAM], rules=[town])


SCREENED = [
    (aci.BEAM | {"seismic_design_category": "B", "w_E": "10 lb/ft"}, "scope.seismic"),
    (aci.GROUND | {"seismic_design_category": "F"}, "scope.seismic"),
    (aci.FOOTING | {"fire_rated": "yes"}, "scope.fire_rating"),
    (STEEL | {"fire_rated": "yes"}, "scope.fire_rating"),
    (STEEL | {"service_temperature": "900 degF"}, "scope.temperature"),
    (aci.GROUND | {"cover": "0.2 in"}, "ground.cover"),
    (aci.GROUND | {"top_cover": "0.2 in"}, "ground.top_cover"),
    (aci.BEAM | {"fiber": "BFRP"}, "scope.basalt"),
    (aci.GROUND | {"cyclic_loading": "yes"}, "scope.cyclic_loading"),
    (aci.PLATE | {"deflection_class": "floor", "span": "20 ft"}, "deflection.two_way"),
]


def test_a_screen_refers_a_member_and_never_fails_it():
    members = aci.check_all([member for member, _ in SCREENED])
    assert [aci.not_passing(member) for member in members] == [{check: "review"} for _, check in SCREENED]


def test_cyclic_load_asks_for_the_fatigue_moment():
    cyclic = aci.BEAM | {"cyclic_loading": "yes"}
    asked, given = aci.check_all([cyclic, cyclic | {"M_fatigue": "2 kip-ft"}])
    assert (asked.verdict, list(asked.checks["fatigue.stress"].missing)) == ("incomplete", ["M_fatigue"])
    assert given.verdict == "pass"
