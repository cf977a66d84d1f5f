"""The routes for a permit's calculations: each page's picture, its numbers, and the figures proposed."""

from functools import cache, partial

from flask import Blueprint, Response, abort, request

from frpcheck.permits.office import Office
from frpcheck.reading.files.source import refusal
from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.figures.proposals import PageReader, Subject
from frpcheck.takeoff.package import pages_in, take_off
from frpcheck.takeoff.submittal import Submittal, kept_open
from frpcheck.web.bodies import Json

MOST_PAGES_OF_A_MEMBER = 50
_PIXELS = (200, 1400, 4000)
"""The least, usual and greatest width of a picture."""


def submittal_routes(office: Office) -> Blueprint:
    routes = Blueprint("submittals", __name__, url_prefix="/api/permits/<permit_id>/submittal")
    lexicon = cache(partial(Lexicon, office.book.vocabulary))

    def submittal_of(permit_id: str) -> Submittal:
        file = office.permit(permit_id).cycle.latest("submittal") or abort(404, "This permit has no calculations.")
        return kept_open(file.name, file.sha256, partial(office.store.read, file.sha256))

    @routes.get("")
    def about(permit_id: str) -> Json:
        return {"pages": submittal_of(permit_id).pages}

    @routes.get("/pages/<int:page>")
    def page_text(permit_id: str, page: int) -> Json:
        text = submittal_of(permit_id).text(page)
        return {
            "width": text.width,
            "height": text.height,
            "to_shown": text.to_shown,
            "has_text": bool(text.glyphs),
            "numbers": [each._asdict() for each in PageReader(text.glyphs, page, lexicon(), Subject()).numbers()],
        }

    @routes.get("/pages/<int:page>/picture")
    def picture(permit_id: str, page: int) -> Response:
        least, usual, greatest = _PIXELS
        pixels = min(max(request.args.get("width", usual, type=int), least), greatest)
        return Response(submittal_of(permit_id).picture(page, pixels), mimetype="image/png")

    @routes.get("/figures")
    def figures(permit_id: str) -> Json:
        submittal, member_type = submittal_of(permit_id), request.args.get("type") or None
        pages = pages_in(request.args.get("pages", ""), submittal, "")
        if len(pages) > MOST_PAGES_OF_A_MEMBER:
            raise refusal("", f"up to {MOST_PAGES_OF_A_MEMBER} pages are read at once. Choose this member's own.")
        found = take_off(submittal, pages, lexicon(), member_type)
        return {"pages": pages, "figures": [figure._asdict() for figure in found.figures]}

    @routes.get("/mentions")
    def mentions(permit_id: str) -> Json:
        return {"pages": submittal_of(permit_id).pages_naming(request.args.get("mark", ""))}

    return routes
