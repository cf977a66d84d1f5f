from pathlib import Path

import frpcheck
from frpcheck.reporting.render import render
from support.reports import pdf_pages, squeezed

PACK = Path(__file__).parents[2] / "examples" / "packs" / "harbor_city"
DESIGN = {"format": 1, "members": [{"id": "B1", "type": "beam"}]}


def test_the_first_page_marks_an_outside_pack_and_no_other():
    result = frpcheck.check(DESIGN, rules=PACK)
    assert [name for name, document in result.documents.items() if document.outside] == ["harbor_city"]
    assert squeezed(pdf_pages(render(result, "pdf"))[0]).count("anoutsiderulepack") == 1
    assert render(result, "html").count(b"an outside rule pack") == 1
