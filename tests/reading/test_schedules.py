import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.errors import InputError
from frpcheck.reading.tables.headings import Headings, Meaning
from frpcheck.reading.text import key_of
from frpcheck.reading.values.glossary import ROLES, shipped_glossary
from support.reading import KIP_FT, VOCABULARY, column, refusal, refusals, rows, table

PLAIN = """\
id,type,f_c (psi),b (in),cover (in),bars,M_u (kip-ft)
G1,beam,5000,14,1.5,4 #7,82.5
G2,beam,5000,12,0.75,3 #6,
"""
EXPECTED = {
    ("G1", "1"): {"type": "beam", "f_c": 5000, "b": 14, "cover": 1.5, "bars": "4 #7", "M_u": 82.5 * KIP_FT},
    ("G2", "1"): {"type": "beam", "f_c": 5000, "b": 12, "cover": 0.75, "bars": "3 #6"},
}
BODY = PLAIN.partition("\n")[2]
SAME = {
    "plain": PLAIN,
    "tabs": PLAIN.replace(",", "\t"),
    "decimal commas": PLAIN.replace(",", ";").replace(".", ",").replace("5000", "5.000"),
    "thousands": PLAIN.replace("5000", '"5,000"'),
    "declared separator": "sep=;\n" + PLAIN.replace(",", ";"),
    "spaces": PLAIN.replace(",", " , "),
    "trailing separators": PLAIN.replace("\n", ",\n") + ",,,\n",
    "capitals": PLAIN.upper(),
    "title block": "Girders, level 2\nName,Clinic,Type,New\n\n" + PLAIN,
    "notes and totals": PLAIN + "Total,,10000,26,,,82.5\n\nNotes:\n1. See sheet S-3\n",
    "page break": PLAIN.replace("G2", PLAIN.splitlines()[0] + "\nG2"),
    "units row": "Mark,Type,f'c,Width,Cover,Bottom Bars,Mu\n,,[psi],in.,in.,-,kip·ft\n" + BODY,
    "rule of dashes": "Mark,Type,f'c,Width,Cover,Bars,Mu\n--,--,--,--,--,--,--\n,,psi,in,in,,k-ft\n" + BODY,
    "units after words": 'Label,Member type,fc_psi,b in,Clear cover ("),Bars,Factored moment k-ft\n' + BODY,
    "two rows of headings": "Mark,Type,f'c,Size,,Bottom,Mu\n,,,Width,Cover,Bars,\n,,psi,in,in,,kft\n" + BODY,
    "units in cells": """id,type,f_c,b,cover,bars,M_u
G1,beam,5 ksi,1'-2",1 1/2",4-#7,990 k-in
G2,beam,5ksi,1',¾",3#6,-""",
    "bars in parts": PLAIN.replace("bars", "No. of bars,Bar size").replace(" #", ",#"),
}


@pytest.mark.parametrize("form", SAME)
def test_one_schedule_in_many_forms(form):
    assert rows(table(SAME[form])) == EXPECTED


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Façade-Ø1", "cp1252"), ("Балка перекрытия", "cp1251"), ("Балка", "utf-16"), ("二階の大梁です", "cp932")],
)
def test_names_in_other_encodings(name, encoding):
    assert table(PLAIN.replace("G1", name).encode(encoding)).ids == [name, "G2"]


def test_rows_with_one_id_are_load_cases():
    design = table("id,case,h (in),M_u (kip-ft),claimed phi\nB1,a,20,5,0.65\nB2,a,9,1,\nB1,b,20.0,-3,\n,c,,,\n")
    assert rows(design) == {
        ("B1", "a"): {"h": 20, "M_u": 5 * KIP_FT},
        ("B1", "b"): {"h": 20, "M_u": -3 * KIP_FT},
        ("B1", "c"): {"h": 20},
        ("B2", "a"): {"h": 9, "M_u": KIP_FT},
    }
    assert [claim.value for claim in design.claims[0]] == [0.65]
    assert design.locate(1, "M_u").cell == "D4"


def test_an_id_on_several_stories_is_several_members():
    assert table("Level,Mark,h (in)\n2,B1,20\n3,B1,24\n3,B2,24\n").ids == ["2/B1", "3/B1", "B2"]


@pytest.mark.parametrize(
    ("text", "place", "says"),
    [
        ("id,h (in)\nB1,20\nB1,20\n", "A3", "duplicate id is also in A2"),
        ("id,case,h (in)\nB1,a,20\nB1,b,22\n", "C3", "C2 says '20 in'"),
        ("id,case,h (in)\nB1,a,20\nB1,a,20\n", "B3", "also in B2"),
        ("id,h (in),bars\nB1,20,3 #8\n,,(2) #8\n", "A3", "no id"),
        ("id,h\nB1,20\n", "B2", "has no unit"),
        ("id,h (furlong)\nB1,20\n", "B1", "not a known unit"),
        ("id,h (in),b\n,mm,in\nB1,20,10\n", "B1", "row of units"),
        ("id,h (in),Depth (in)\nB1,20,20\n", "C1", "both give h"),
        ("id,B (in),D (in)\nB1,10,20\n", "C1", "overall depth"),
        ("id,h (in),C_E\nB1,20,0.8\n", "C1", "claimed C_E"),
        ("id,h (in),claimed rho_ff\nB1,20,0.8\n", "C1", "Did you mean claimed rho_f"),
        ("id,h (in)\nB1,#REF!\n", "B2", "spreadsheet error"),
        ("id,h (in)\n#N/A,3\nB2,3\n", "A2", "spreadsheet error"),
        ("id,cover (in)\nB1,4-Mar\n", "B2", "date"),
        ("id,cover (in)\nB1,3/4/2026\n", "B2", "date"),
        ('id,M_u (kip-ft)\nB1,"1,500"\n', "B2", "could be 1500 or 1.5"),
        ("id;M_u (kN-m)\nB1;1.500\n", "B2", "could be 1.5 or 1500"),
        ("id;M_u (kN-m)\nB1;1,500\nB2;39,5\n", "B2", "could be 1500 or 1.5"),
        ("id;M_u (kN-m)\nB1;1,512\nB2;39,5\nB3;2.5\n", "B2", "could be"),
        ("id,M_u (kip-ft),V_u (kip)\nB1,1,500,\n", "D2", "4 cells under 3 headings"),
        ('id,h (in),Remarks\nB1,20,"\nB2,20,"\nB3,20,\n', "2", "opens a quote"),
        ("type,b (in),h (in)\nbeam,10,20\n", "row 1", "name no id"),
        ("id,type,Section\nB1,beam,300 x 600\nB2,beam,16 x 24 in\n", "C2", "has no unit"),
        ("id,h (in),Section\nB1,20,16 x 24\n", "C2", "does not agree with h"),
    ],
)
def test_refused_by_cell(text, place, says):
    message = refusal(text)
    assert message.startswith(f"schedule.csv:{place}: ") and says in message


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('id,cover (in),V_u (lb)\nB1,1.5,"1,500"\n', 1500),
        ('id,f_c (psi),V_u (lb)\nB1,"4,000","1,500"\n', 1500),
        ("id;cover (in);V_u (lb)\nB1;1,5;1.500\n", 1500),
        ("id;cover (in);V_u (lb)\nB1;1,5;1,512\n", 1.512),
        ("id;cover (in);V_u (lb)\nB1;0,750;1,500\n", 1.5),
        ("id,V_u (lb)\nB1,1.500\n", 1.5),
    ],
)
def test_the_rest_of_the_file_settles_the_decimal_mark(text, expected):
    assert column(table(text), "V_u") == [expected]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Pu- (kip)", "40"),
        ("Mu+/- (kip-ft)", "40"),
        ("-Vu", "40"),
        ("Vu (-)", "40"),
        ("Mu pos left", "40"),
        ("Mux", "40"),
        ("Vs (kip)", "40"),
        ("Mr", "40"),
        ("Wind", "3"),
        ("Crane (kN)", "3"),
        ("Roofing (psf)", "3"),
        ("Extra", "3 kip"),
        ("Shear at face", "12"),
    ],
)
def test_an_unread_column_of_loads_is_an_error(heading, cell):
    assert "C1" in (message := refusal(f"id,h (in),{heading}\nB1,20,{cell}\n")) and "looks like a load" in message


def test_other_unread_columns_are_listed():
    design = table("Mark,Name,h (in),W,Load notes,Shear ratio,\nB1,Edge,20,yes,see S-2,0.8,x\n")
    assert design.ids == ["B1"]
    listed = "'Name', 'W', 'Load notes', 'Shear ratio' and column G"
    assert design.notices == [f"Unread columns in schedule.csv: {listed}."]


def test_units_of_columns_reach_spacings_sections_and_percentages():
    text = "id,type,Size (cm),Stirrups (cm),sustained_live (%),claimed rho_f (%)\nB1,beam,30x60,T10@15 c/c,20,0.47\n"
    design = table(text)
    expected = {"type": "beam", "b": 300, "h": 600, "stirrups": "Ø10 @ 150 mm", "sustained_live": 0.2}
    assert rows(design)["B1", "1"] == expected
    assert design.claims[0][0].value == pytest.approx(0.0047)


def test_sections():
    design = table("id,type,section\nB1,beam,16 x 24\nC1,column,18 in dia\nF1,footing,5' x 6' x 18\"\n")
    assert [{name: size for name, size in row.items() if name != "type"} for row in rows(design).values()] == [
        {"b": 16, "h": 24},
        {"diameter": 18},
        {"b": 60, "length": 72, "h": 18},
    ]


def test_a_group_heading_marks_claims():
    design = table(",,Claimed,\nid,h (in),d (in),phi\nB1,20,17.5,0.65\n")
    assert "d" not in design.numbers
    assert [claim.quantity for claim in design.claims[0]] == ["d", "phi"]


def test_a_mapping_adds_headings_and_choices():
    mapping = "headings: {Poutre: id, Hauteur: h, Grue: ignore, claimed phi_M_n: [MRd]}\n"
    mapping += "choices: {type: {solive: beam}}"
    design = table("Poutre,type,Hauteur (mm),Grue (kN),MRd (kNm)\nP1,Solive,500,3,80\n", mapping=mapping)
    assert rows(design) == {("P1", "1"): {"type": "beam", "h": 500}}
    assert design.claims[0][0].value == 80e6
    assert [source.role for source in design.sources] == ["design", "mapping"]


def test_a_faulty_mapping_is_refused():
    found = refusals(PLAIN, "s.csv", mapping="headings: {A: hh}\ncases: {X: dead load}\nchoices: {typ: {}}\nother: 1")
    assert sorted(each.split(": ")[0] for each in found) == [f"mapping.yaml:{line}" for line in (1, 2, 3, 4)]


def test_every_field_can_head_a_column_and_every_everyday_word_has_a_meaning():
    glossary = shipped_glossary()
    headings = Headings(VOCABULARY, glossary)
    for name, quantity in VOCABULARY.quantities.items():
        assert not quantity.is_input or headings.read(name, True).meaning == Meaning("field", name)
        assert not quantity.is_numeric or headings.read(f"claimed {name}", True).meaning == Meaning("claim", name)
    field_names = set(map(key_of, VOCABULARY.inputs))
    for word, name in glossary.headings.items():
        meant = Meaning("role" if name in ROLES else "field", name)
        assert word in field_names or headings.read(word, True).meaning == meant, word
    for name, synonyms in glossary.choices.items():
        choices = VOCABULARY.quantities[name].choices
        assert set(synonyms.values()) <= set(choices)
        assert all(synonyms.get(key_of(choice), choice) == choice for choice in choices)


CELLS = [
    "id",
    "case",
    "Story",
    "h (in)",
    "M_u",
    "bars",
    "section",
    "Bar size",
    "B1",
    "",
    "20",
    "1,500",
    '"',
    "in",
    "#REF!",
]
CELLS += ["Total", "Claimed", "3 #8", "M3", "Output Case", "Dead", "kip-ft", "type", "slab"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=5), st.sampled_from(",;"), st.booleans())
def test_any_grid_is_read_or_refused(grid, delimiter, headed):
    text = "\n".join(map(delimiter.join, [["id", "case", "h (in)", "bars", "M_u (kip-ft)"]] * headed + grid))
    forces = "\n".join(map(delimiter.join, [["Beam", "Output Case", "Station", "M3 (kip-ft)"], *grid]))
    for arguments in ({"content": text}, {"content": "id,type\nB1,beam", "forces": forces}):
        try:
            assert len(table(**arguments).ids) >= 1
        except InputError as error:
            assert error.problems


def test_a_mapped_heading_does_not_take_its_near_twin_along():
    design = table("id,D (in),d (in),Mu (kip-ft),Mu- (kip-ft)\nB1,20,17,5,3\n", mapping="headings: {D: h, Mu-: ignore}")
    assert rows(design)["B1", "1"] == {"h": 20, "d": 17, "M_u": 5 * KIP_FT}


def test_a_stray_byte_leaves_the_rest_of_the_text_alone():
    design = table("id,bars,A_f (in²)\nB1,3Ø20,1\n".encode() + "Façade,,2\n".encode("cp1252"))
    assert (design.ids, column(design, "bars")) == (["B1", "Façade"], ["3 Ø20", None])


def test_letter_case_tells_the_service_moment_from_snow_only_where_it_can_be_trusted():
    assert rows(table("id,Ms (lb-in),M_S (lb-in)\nB1,1,2\n"))["B1", "1"] == {"M_s": 1, "M_S": 2}
    assert "could be" in refusal("ID,H (IN),M_S (LB-IN)\nB1,20,2\n")


@pytest.mark.parametrize("headings", ["Mu+,Mu-", "+Mu,-Mu", "Mu (+),Mu (-)", "Mu pos,Mu neg", "Mu,Mu\u2212"])
@pytest.mark.parametrize("typed", ["40", "-40"])
def test_a_column_of_hogging_moments_becomes_a_case_of_its_own(headings, typed):
    found = rows(table(f"id,{headings},Vu,M_s\n,kip-ft,kip-ft,kip,kip-ft\nB1,60,{typed},9,35\nB2,20,,3,\n"))
    assert found == {
        ("B1", "sagging"): {"M_u": 60 * KIP_FT, "V_u": 9000, "M_s": 35 * KIP_FT},
        ("B1", "hogging"): {"M_u": -40 * KIP_FT, "V_u": 9000},
        ("B2", "1"): {"M_u": 20 * KIP_FT, "V_u": 3000},
    }


def test_service_moments_may_hog_too():
    found = rows(table("id,Mu+,Mu-,M_s+,M_s-\n,kip-ft,kip-ft,kip-ft,kip-ft\nB1,60,40,35,25\n"))
    assert found["B1", "hogging"] == {"M_u": -40 * KIP_FT, "M_s": -25 * KIP_FT}
    assert "C2" in refusal("id,Mu+ (kip-ft),Mu- (kip-ft)\nB1,60,#REF!\n")


def test_each_case_has_its_own_hogging_moment():
    found = rows(table("id,case,Mu+ (kip-ft),Mu- (kip-ft)\nB1,wind,6,4\nB1,snow,5,\n"))
    moments = {case: fields["M_u"] / KIP_FT for (_, case), fields in found.items()}
    assert moments == {"wind": 6, "wind hogging": -4, "snow": 5}
