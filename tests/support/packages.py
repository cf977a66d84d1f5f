"""Made-up calculation packages, each in the manner of another kind of program, with the figures that each states."""

import io
from typing import NamedTuple

import pypdf
import pypdfium2
import typst
from reportlab.lib.pagesizes import landscape, letter
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table


class Package(NamedTuple):
    source: object
    figures: str
    """`field value; ...`"""

    @property
    def stated(self):
        return sorted(tuple(figure.strip().split(" ", 1)) for figure in self.figures.split(";"))


def typeset(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


def printed(*pages, font="Helvetica", rotation=0, **options):
    """Each page is plain text. A rotated page is drawn sideways, so that it is shown upright."""
    file = io.BytesIO()
    canvas = Canvas(file, pagesize=letter, invariant=True, **options)
    for page in pages:
        if rotation:
            canvas.setPageRotation(rotation)
            canvas.translate(*{90: (792, 0), 180: (612, 792), 270: (0, 612)}[rotation])
            canvas.rotate(rotation)
        text = canvas.beginText(54, 740)
        text.setFont(font, 10, 14)
        for line in page.splitlines():
            text.textLine(line)
        canvas.drawText(text)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def tabulated(*tables):
    style = [("GRID", (0, 0), (-1, -1), 0.5, "gray"), ("ALIGN", (1, 1), (-1, -1), "RIGHT")]
    return flowed([Table(rows, style=style, spaceAfter=50) for rows in tables])


def flowed(flow):
    file = io.BytesIO()
    SimpleDocTemplate(file, pagesize=landscape(letter), invariant=True).build(flow)
    return file.getvalue()


def browsed(browser, html):
    page = browser.new_page()
    try:
        page.set_content(html)
        return page.pdf()
    finally:
        page.close()


EQUATIONS = Package(
    r"""
    = Beam B1
    $b = 12 "in" quad h = 20 "in" quad f'_c = 4000 "psi"$

    $f_(f u)^* = 100 "ksi", quad E_f = 6500 "ksi", quad C_E = 0.8$

    Provide (4) \#8 GFRP bars at the bottom, with \#4 stirrups at 6 in. o.c.
    $ f_(f u) = C_E f_(f u)^* = 0.8 times 100 = 80 "ksi" $
    $ rho_f = A_f / (b d) = 3.16 / (12 dot 17.5) = 0.01505 $
    $ rho_(f b) = 0.85 beta_1 (f'_c)/f_(f u) (E_f epsilon_(c u))/(E_f epsilon_(c u) + f_(f u)) = 7.08 times 10^(-3) $
    $ 1.4 rho_(f b) = 0.00991 < rho_f quad therefore quad phi.alt = 0.65 $
    $ f_f &= sqrt((E_f epsilon_(c u))^2 / 4 + (0.85 beta_1 f'_c) / rho_f E_f epsilon_(c u)) - 0.5 E_f epsilon_(c u) \
          &= 52.2 "ksi" $
    $ a = (A_f f_f) / (0.85 f'_c b) = (3.16 dot 52.2) / (0.85 dot 4 dot 12) = 4.04 "in" $
    $ M_n = A_f f_f (d - a / 2) = 212.8 "kip" dot "ft" $
    $ phi.alt M_n = 138.3 "kip-ft" >= M_u = 120 "kip-ft" $
    $ V_u - phi.alt V_c = 14.2 "kips" quad quad d / 2 = 8.75 "in" $
    $ w_L = 1.2 "kip" / "ft" $
    $ I_(c r) = (b d^3) / 3 k^3 + n_f A_f d^2 (1 - k)^2 = 1,286 "in"^4 $
    """,
    "b 12 in; h 20 in; f_c 4000 psi; f_fu_star 100 ksi; E_f 6500 ksi; C_E 0.8; bars 4 #8; stirrups #4 @ 6 in;"
    "f_fu 80 ksi; rho_f 0.01505; rho_fb 7.08e-3; phi 0.65; f_f 52.2 ksi; a 4.04 in; M_n 212.8 kip-ft;"
    "phi_M_n 138.3 kip-ft; M_u 120 kip-ft; w_L 1.2 kip/ft; I_cr 1286 in4",
)

PROSE = Package(
    r"""
    #set par(justify: true)
    = Design of lintel L2
    The lintel is a 10 x 16 in. beam with a clear span of 12'-6" and a concrete strength of 5,000 psi.

    It has a tributary width of 8 ft. Bars have 1 1/2 in. clear cover. See ACI 440.1R-15, Section 7.2.

    The factored moment is 42.5 ft-kips, and the factored shear is 13.6 kips in the end panels.

    Exposure: exterior

    Use 3-\#6 bottom and 2-\#4 top. Stirrups: \#3 \@ 5".

    The minimum depth is 15 in. The shear span a = 3 ft. Minimum d = 11 in.
    """,
    "b 10 in; h 16 in; clear_span 12'-6\"; f_c 5000 psi; cover 1 1/2 in; M_u 42.5 ft-kips; V_u 13.6 kips;"
    "exposure exterior; bars 3 #6; top_bars 2 #4; stirrups #3 @ 5 in",
)

WORKSHEET = Package(
    r"""
    = Slab S3
    #grid(columns: (10em, 14em), row-gutter: 1.4em,
      $t := 200 "mm"$, [Slab thickness],
      $c := 30 "mm"$, [Concrete cover],
      $L := "4,5" "m"$, [Span],
      $f_"ck" := "32,5" "MPa"$, [Cylinder strength],
      $w_L := "2,4" "kPa"$, [Live load],
    )
    $ M_"Ed" := (w dot L^2) / 8 = "28,35" ("kN" dot "m") / "m" $
    $ A_"f,prov" := 1.005 "mm"^2 slash "m" $
    Main bars Ø16\@200, and distribution bars T10-250.
    """,
    "h 200 mm; cover 30 mm; span 4.5 m; f_c 32.5 MPa; q_L 2.4 kPa; M_u 28.35 kN-m/m; A_f 1005 mm2/m;"
    "bars Ø16 @ 200; transverse_bars Ø10 @ 250",
)

PRINTOUT = Package(
    """
    CONCRETE WALL W4                              PAGE 1 OF 1      JOB 24-117

    WALL THICKNESS ................    8.00 IN
    WALL HEIGHT ...................    9.00 FT
    CONCRETE STRENGTH, F'C ........   3000. PSI
    CLEAR COVER (IN) ..............    2.00
    VERTICAL BARS .................   #4 @ 12 IN
    HORIZONTAL BARS ...............   #3 @ 16 IN

    MU   =    2.41 K-FT/FT     PHI*MN =    3.10 K-FT/FT
    VU   =    1.20 K/FT        PHI*VC =    2.05 K/FT
    MU/PHI*MN = 0.78           AS,REQ =    0.15 SQ IN
    """,
    "h 8.00 IN; height 9.00 FT; f_c 3000 PSI; cover 2.00 IN; bars #4 @ 12 IN; horizontal_bars #3 @ 16 IN;"
    "M_u 2.41 K-FT/FT; phi_M_n 3.10 K-FT/FT; V_u 1.20 K/FT; phi_V_c 2.05 K/FT; A_s_required 0.15 SQ IN",
)

SCHEDULE = Package(
    (
        [
            [
                "Mark",
                "Size (in)",
                "Span\n(ft)",
                "Bottom bars",
                "Top bars",
                "Stirrups",
                "Mu\n(k-ft)",
                "Mu-\n(k-ft)",
                "DCR",
            ],
            ["B1", "12x24", "20", "4 #8", "2 #5", '#4 @ 8"', "150.2", "61", "0.91"],
            ["B2", "14x28", "24.5", "5 #9", "", '#4 @ 6"', "231", "", "0.88"],
        ],
        [
            ["Property", "Unit", "Symbol", "Value", "Source"],
            ["Compressive strength", "ksi", "f'c", "4.5", "Spec 03 30 00"],
            ["Tensile modulus of elasticity", "ksi", "", "6,700", "Data sheet 2"],
            ["Beam spacing", "ft", "s", "10", "Plan S-2"],
        ],
    ),
    "b 12 in; h 24 in; span 20 ft; bars 4 #8; top_bars 2 #5; stirrups #4 @ 8 in; M_u 150.2 k-ft; M_u -61 k-ft;"
    "b 14 in; h 28 in; span 24.5 ft; bars 5 #9; stirrups #4 @ 6 in; M_u 231 k-ft; f_c 4.5 ksi; E_f 6700 ksi",
)

_ROWS = [
    ("Beam width", "b<sub>w</sub> =", "14", "in", ""),
    ("Overall depth", "D =", "22", "in", ""),
    ("Bar size", "", "#7", "", ""),
    ("Number of bars", "n =", "5", "", ""),
    ("Stirrup size", "", "#3", "", ""),
    ("Stirrup spacing", "s =", "7", "in", ""),
    ("Guaranteed strength", "f*<sub>fu</sub> =", "95", "ksi", "Data sheet"),
    ("Effective depth", "d = h − c<sub>c</sub> − d<sub>b</sub>/2", "19.7", "in", ""),
    ("Required area", "A<sub>f</sub> =", "2.61", "in²", ""),
    ("Area provided", "A<sub>f</sub> =", "3.00", "in<sup>2</sup>", "OK"),
    ("Strength reduction factor for shear", "ϕ =", "0.75", "", "8.2"),
    ("Concrete shear", "V<sub>c</sub> = 5√f′<sub>c</sub> b<sub>w</sub> k d =", "17.3", "kips", "Eq. (8.2a)"),
    ("Design strength", "ϕV<sub>n</sub>", "31.9", "kips", "OK"),
]
SPREADSHEET = Package(
    "<h2>Beam check</h2><table style='font: 13px sans-serif; border-spacing: 14px 4px'>"
    + "".join("<tr><td>{}<td align=right>{}<td align=right>{}<td>{}<td>{}".format(*row) for row in _ROWS)
    + "</table><math display=block><msub><mi>M</mi><mi>u</mi></msub><mo>=</mo><mfrac><mrow><msub><mi>w</mi><mi>u</mi>"
    "</msub><msup><mi>L</mi><mn>2</mn></msup></mrow><mn>8</mn></mfrac><mo>=</mo><mn>98.4</mn><mtext>&nbsp;kip·ft</mtext>",
    "b 14 in; h 22 in; bars 5 #7; stirrups #3 @ 7 in; s_v 7 in; f_fu_star 95 ksi; d 19.7 in;"
    "A_f_required 2.61 in2; A_f 3.00 in2; phi_v 0.75; V_c 17.3 kips; phi_V_n 31.9 kips; M_u 98.4 kip-ft",
)


_CELLS = [["b", "h", "A<sub>f</sub>", "φM<sub>n</sub>"], ["mm", "mm", "mm²", "kN·m"], ["300", "600", "1530", "210.77"]]
TIGHT_GRID = Package(
    "<style>td {border: 1px solid; padding: 1px 3px}</style><table style='font: 12px sans-serif; border-spacing: 0'>"
    + "".join("<tr>" + "".join(f"<td>{cell}" for cell in row) for row in _CELLS)
    + "</table><p>All sizes are nominal.",
    "b 300 mm; h 600 mm; A_f 1530 mm2; phi_M_n 210.77 kN-m",
)

# ReportLab sets a subscript lower than most programs do.
PARAGRAPHS = Package(
    ("&rho;<sub>max</sub> = 0.025", "E<sub>f</sub> = 6.0 x 10<super>6</super> psi", "&phi;V<sub>c</sub> = 37.3 kips"),
    "E_f 6.0e6 psi; phi_V_c 37.3 kips",
)


def layouts(browser):
    """By name, a PDF and what it states."""
    return {
        "equations": (typeset(EQUATIONS.source), EQUATIONS),
        "prose": (typeset(PROSE.source), PROSE),
        "worksheet": (typeset(WORKSHEET.source), WORKSHEET),
        "printout": (printed(PRINTOUT.source, font="Courier"), PRINTOUT),
        "schedule": (tabulated(*SCHEDULE.source), SCHEDULE),
        "paragraphs": (flowed([Paragraph(text) for text in PARAGRAPHS.source]), PARAGRAPHS),
        "tight grid": (browsed(browser, TIGHT_GRID.source), TIGHT_GRID),
        "spreadsheet": (browsed(browser, SPREADSHEET.source), SPREADSHEET),
    }


# The strength is worked by hand, from ACI 440.1R Eq. (7.2.2d) and (7.2.2a). The package then slips in M_n: its own
# figures give 212.8 kip-ft. Its design strength follows from the slip.
ONE_SLIP = (
    "Harbor clinic: structural calculations",
    """
    Beam B1
    Exposure: interior
    Fiber type: GFRP
    f'c = 4000 psi       ffu* = 100 ksi       Ef = 6500 ksi
    b = 12 in       h = 20 in       Clear cover = 1.5 in
    Use 4 #8 bottom bars and #4 stirrups @ 6 in
    Mu = 120 kip-ft
    """,
    """
    ff = 52.2 ksi
    a = Af ff / (0.85 f'c b) = 4.04 in
    Mn = Af ff (d - a/2) = 3.16 x 52.2 x (17.5 - 2.02) / 12 = 242.8 kip-ft
    phi Mn = 0.65 x 242.8 = 157.8 kip-ft > Mu = 120 kip-ft   OK
    """,
)


def annotations_in(pdf):
    """Each with its page, and the text that it covers."""
    document = pypdfium2.PdfDocument(pdf)
    for number, page in enumerate(pypdf.PdfReader(io.BytesIO(pdf), strict=True).pages, 1):
        for annotation in (each.get_object() for each in page.get("/Annots", ())):
            covered = document[number - 1].get_textpage().get_text_bounded(*map(float, annotation["/Rect"]))
            yield number, annotation, covered.strip()
