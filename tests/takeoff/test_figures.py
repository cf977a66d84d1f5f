"""What is proposed from a page, and above all what is not."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.reading.files.source import Upload
from frpcheck.reading.values.cells import parse_value
from frpcheck.takeoff.figures.proposals import PageReader, Subject, system_of
from frpcheck.takeoff.pdf.model import Glyph
from frpcheck.takeoff.submittal import open_submittal
from support import packages


def typed(text):
    """As a typewriter would set it, with a column at each bar."""
    rows = ("".join(f"{cell:22}  " for cell in line.split(" | ")) for line in text.splitlines())
    return [
        Glyph(letter, 6.0 * across, 6.0 * across + 6, 700.0 - 14 * down, 10.0, 0)
        for down, row in enumerate(rows)
        for across, letter in enumerate(row)
        if letter != " "
    ]


def found(glyphs, lexicon):
    return [(each.field, each.value) for each in PageReader(glyphs, 1, lexicon, Subject()).proposals()]


def glyphs_of(pdf):
    with open_submittal(Upload("calcs.pdf", pdf)) as submittal:
        return submittal.text(1).glyphs


STATED = {
    "f'c = 4,000 psi": "f_c 4000 psi",
    "Fc′ = 4 ksi, Fy = 60 ksi; b=12in h=24in": "f_c 4 ksi; f_y 60 ksi; b 12 in; h 24 in",
    "f_c = 4 000 psi": "f_c 4000 psi",
    "b := 12·in": "b 12 in",
    "d := h − cover − db/2 = 21.5·in": "d 21.5 in",
    "d = 21.5 in = 546 mm": "d 21.5 in",
    "f'c = 4000 psi (27.6 MPa)": "f_c 4000 psi",
    "Mu = 1.2 MD + 1.6 ML = 1.2(20) + 1.6(30) = 72 kip_ft": "M_u 72 kip-ft",
    "Mu = wu L^2/8\n= 2.5 × 20^2/8\n= 125 k-ft": "M_u 125 k-ft",
    "a = β1 c = 3.4 in": "a 3.4 in",
    "φMn = φ Mn = 0.65 × 100 = 65 kN m": "phi_M_n 65 kN-m",
    "φb·Mn = 65 ft-k > Mu = 60 ft-k OK": "phi_M_n 65 ft-k; M_u 60 ft-k",
    "ffv = 0.004 Ef = 26 ksi ≤ ffb = 36 ksi": "f_fv 26 ksi; f_fb 36 ksi",
    "Af = 3(0.79) = 2.37 in.² > Af,min = 0.61 sq in": "A_f 2.37 in2; A_f_min 0.61 sq in",
    "Ef = 6.5 × 10⁶ psi": "E_f 6.5e6 psi",
    "εfu = 1.23E-02": "epsilon_fu 1.23e-02",
    "\uf072f = 0.012 and \uf066 = 0.65": "rho_f 0.012; phi 0.65",
    "rho_fb = 0.71%": "rho_fb 0.71 %",
    "Vu,max = 21 kips": "V_u 21 kips",
    "Mu,neg = 40 kip-ft": "M_u -40 kip-ft",
    "Minimum area: Af = 0.6 in2": "A_f_min 0.6 in2",
    "Épaisseur voulue - h = 200 mm": "h 200 mm",
    "Chiều rộng dầm - b = 250 mm": "b 250 mm",
    "Find the reduction factor. d = 16 - 2.5 = 13.5 in.": "d 13.5 in",
    "It is to be 12 in. thick, with ffu * = 80 ksi": "h 12 in; f_fu_star 80 ksi",
    "Select four No. 8 bars": "bars 4 No. 8",
    "Beam: Width = 12 in, Height = 18 in\n3-#6 at 2 in from Bottom": "b 12 in; h 18 in; bars 3 #6",
    "Mn * Phi : Allowable | 77 k-ft": "phi_M_n 77 k-ft",
    "A 7 x 7 ft footing under a 16 x 16 in column": "b 7 ft; length 7 ft; column_b 16 in; column_h 16 in",
    "USE (8) #7 GFRP EA. WAY": "bars 8 #7 EA. WAY",
    "Then k =\n0.183.": "k 0.183",
    "Provide 10 mm stirrups at 175 mm centres": "stirrups Ø10 @ 175 mm",
    "Cover c = 2 in": "cover 2 in",
    "Depth d = 20 in": "d 20 in",
    "fy - Main Rebar = 60 ksi": "f_y 60 ksi",
    "Mu : Applied | 50.2 k-ft": "M_u 50.2 k-ft",
    "Width, b (mm) | 300": "b 300 mm",
    "Span (L) | 18'-6\"": "span 18'-6\"",
    "• cover = 1½ in": "cover 1 1/2 in",
    "1. Live load: 50 psf": "q_L 50 psf",
    "LL = 1.1 klf": "w_L 1.1 klf",
    "The wall is 8 in. thick": "h 8 in",
    'Try a 12" x 24" section': "b 12 in; h 24 in",
    "b × d = 300 × 450 mm": "b 300 mm; d 450 mm",
    "Footing size: 6 ft x 7 ft x 18 in": "b 6 ft; length 7 ft; h 18 in",
    "Use 4 #8 + 2 #8 bars": "bars 4 #8 + 2 #8",
    "Provide 6 No. 19 in two layers": "bars 6 No. 19 in two layers",
    "Top: 2T16 Bottom: 3T20": "top_bars 2 Ø16; bars 3 Ø20",
    "Use 4-25 mm dia. bars": "bars 4 Ø25",
    'Use #5 @ 8" o.c. each way': "bars #5 @ 8 in each way",
    "Column C1\nUse 8 #9 with #4 ties @ 12 in": "bars 8 #9; ties #4 @ 12 in",
    "Beam B1\nUse #3 @ 6 in, 4 legs": "stirrups 4 #3 @ 6 in",
    "Fiber type: GFRP": "fiber glass",
    "Trial: a = 2 in\nFinal: a = 2.6 in\nSo a = 2.6 in": "a 2 in; a 2.6 in",
    "Item | B1 | B2\nWidth (in) | 12 | 14": "b 12 in; b 14 in",
    "Load | Moment (kip-ft) | Shear (kip)\nDead | 20 | 4\nLive | 30 | 6": "M_D 20 kip-ft; M_L 30 kip-ft",
}
UNSTATED = [
    "0.85 f'c = 3400 psi",
    "Vu/φ = 20 kips",
    "Vu - φVc = 8 kips",
    "1.2 Mcr = 30 kip-ft",
    "β1 c = 3 in",
    "k d = 4 in",
    "c/d = 0.3",
    "a = 0.85 c",
    "ρf = 1.4 ρfb",
    "d = 24 in − 2.5 in",
    "d = 24 - 2.5",
    "Mu = 1.2 (20) + 48 kip-ft",
    "f'c = 4000",
    "f'c = 4 psi",
    "h = 50 kips",
    "b ≥ 12 in",
    "b >= 12 in",
    "Ag = 24 in × 18 in",
    "Column area = 24 in × 18 in = 432",
    "Tributary width: 10 ft",
    "Minimum cover = 1.5 in required at h,allow = 9 in",
    "d,req = 14 in",
    "It is a 12 in pipe",
    "Job #24, sheet No. 3, Rev 2 #4",
    "See Table 6.2 of ACI 440.1R-15",
    "Check 1.4 ρfb = 0.01",
]


@pytest.mark.parametrize("text", STATED)
def test_a_stated_figure_is_proposed(text, lexicon):
    stated = [tuple(each.strip().split(" ", 1)) for each in STATED[text].split(";")]
    assert found(typed(text), lexicon) == stated


@pytest.mark.parametrize("text", UNSTATED)
def test_a_term_a_limit_or_a_misfit_is_not_proposed(text, lexicon):
    assert [each for each in found(typed(text), lexicon) if each[0] != "cover_min"] == []


def test_each_layout_is_read_whole_and_in_any_order_of_words(browser, lexicon):
    for name, (pdf, package) in packages.layouts(browser).items():
        glyphs = glyphs_of(pdf)
        assert sorted(found(glyphs, lexicon)) == package.stated, name
    glyphs = typed("Width b = 12 in\nφMn = 0.65 × 100 = 65 kip-ft")
    random.Random(1).shuffle(glyphs)
    assert found(glyphs, lexicon) == [("b", "12 in"), ("phi_M_n", "65 kip-ft")]


def test_a_figure_goes_to_the_member_of_its_heading_or_its_row(lexicon):
    text = "f'c = 4 ksi\nDesign of beam B-1\nb = 12 in\nWall W2\nh = 8 in\nMark | h (in)\nS1 | 6\nS2 | 7"
    reader = PageReader(typed(text), 1, lexicon, Subject())
    assert [each.member for each in reader.proposals()] == ["", "B-1", "W2", "S1", "S2"]
    assert (reader.types["B-1"], reader.types["W2"]) == ("beam", "wall")


def test_every_number_can_be_picked_with_its_unit(lexicon):
    reader = PageReader(typed("x = 0.85 × 4 ksi × 12 in, with 3 #8 and 20 kips in the end"), 1, lexicon, Subject())
    assert [number.value for number in reader.numbers()] == ["0.85", "4 ksi", "12 in", "3 #8", "20 kips"]
    left, bottom, right, top = reader.numbers()[1].box
    assert (left, right) == (6 * 11 - 1, 6 * 16 + 1) and bottom < 700 < top


PIECES = st.sampled_from(
    [*"=:()[]/×-+^_,.'\"#@ \n", " | ", "f'c", "Mu", "φ", "b", "in", "kip-ft", "psi", "12", "4,000", "1/2", "use", "x"]
)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(PIECES | st.text(max_size=2), max_size=30).map("".join))
def test_any_text_is_read_and_what_is_proposed_is_a_value_of_its_field(lexicon, text):
    reader = PageReader(typed(f"Use b = {text}"), 1, lexicon, Subject())
    for field, value, *_ in reader.proposals():
        quantity = lexicon.vocabulary.quantities[field]
        parse_value(value, quantity, lexicon.vocabulary, system_of(value) or "US", None, check_range=False)
    assert all(left < right and bottom < top for _, (left, bottom, right, top) in reader.numbers())
