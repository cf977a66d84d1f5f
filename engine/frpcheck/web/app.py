"""The page, and the routes that check what a request brings. Those of the permits are added here too."""

from functools import partial
from hashlib import sha256
from pathlib import Path

from flask import Flask, Response, abort
from werkzeug.exceptions import HTTPException

from frpcheck.basics.errors import InputError
from frpcheck.basics.version import VERSION
from frpcheck.permits.keeping.store import Store, StoreError
from frpcheck.permits.office import Office
from frpcheck.permits.reviewing.submission import Submission
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json, malformed, part, parts, request_body, submission_in, too_large
from frpcheck.web.catalog import catalog_of
from frpcheck.web.checking import check_members, problems_as_json
from frpcheck.web.detail import member_detail
from frpcheck.web.downloads import KINDS, download
from frpcheck.web.guards import MOST_REQUEST_BYTES, Session, add_headers, refuse_strangers
from frpcheck.web.opening import example_list, open_files, shipped_examples
from frpcheck.web.permits import permit_routes
from frpcheck.web.submittals import submittal_routes
from frpcheck.web.suggestions import suggestion_for

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
"""Windows' own table can call a script plain text, which a browser then refuses to run."""
_OWN_FAULT = "frpcheck met a fault of its own. Your work is safe. Export the permit, and report this with it."


def create_app(book: Rulebook, port: int, office: Office | None = None, session: Session | None = None) -> Flask:
    office, session = office or Office(Store(None), book), session or Session()
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MOST_REQUEST_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(partial(refuse_strangers, port))
    app.before_request(session.guard_permits)
    app.after_request(add_headers)
    app.register_error_handler(InputError, lambda error: ({"problems": problems_as_json(error.problems)}, 422))
    app.register_error_handler(StoreError, lambda error: ({"problems": [{"message": str(error)}]}, 503))
    app.register_error_handler(HTTPException, _http_error)
    assets, examples = _assets(), shipped_examples(book.vocabulary)
    catalog = {**catalog_of(book), "examples": example_list(examples, book.vocabulary)}
    app.register_blueprint(permit_routes(office, examples))
    app.register_blueprint(submittal_routes(office))

    rules = sha256(" ".join([VERSION, *(pack.sha256 for pack in book.packs.values())]).encode()).hexdigest()

    @app.after_request
    def name_the_rules(response: Response) -> Response:
        response.headers["Frpcheck-Rules"] = rules
        return response

    @app.get("/")
    @app.get("/static/<path:name>")
    def asset(name: str = "index.html") -> Response:
        content, media_type = assets.get(name) or abort(404)
        return Response(content, mimetype=media_type)

    @app.get("/api/catalog")
    def known() -> Json:
        return catalog

    @app.post("/api/session")
    def token() -> Json:
        return {"token": session.token_for(part(request_body(), "key", str))}

    @app.post("/api/open")
    def opened() -> Json:
        return open_files(request_body(), examples, book.vocabulary)

    @app.post("/api/check")
    def rows() -> Json:
        body = request_body()
        return {"rows": check_members(submission_in(body), book, bool(body.get("figures"))).rows}

    @app.post("/api/member")
    def member() -> Json:
        body = request_body()
        result, (row,) = check_members(_one_member(body), book, bool(body.get("figures")))
        return {"row": row, **(member_detail(result, book, parts(body, "workings", str)) if result else {})}

    @app.post("/api/suggest")
    def suggestion() -> Json:
        return suggestion_for(_one_member(request_body()), book)

    @app.post(f"/api/download/<any({', '.join(KINDS)}):kind>")
    def file(kind: str) -> Response:
        content = download(kind, request_body(), book)
        return Response(content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})

    return app


def _assets() -> dict[str, tuple[bytes, str]]:
    """Read once, so that a request only ever looks a name up."""
    folder = Path(__file__).resolve().parents[1] / "page"
    return {
        path.relative_to(folder).as_posix(): (path.read_bytes(), _MEDIA_TYPES[path.suffix])
        for path in folder.rglob("*")
        if path.suffix in _MEDIA_TYPES
    }


def _one_member(body: Json) -> Submission:
    submission = submission_in(body)
    return submission if len(submission.ids) == 1 else malformed("members")


def _http_error(error: HTTPException) -> tuple[Json, int]:
    status = error.code or 500
    if status == 413:
        return {"problems": problems_as_json(too_large().problems)}, status
    return {"problems": [{"message": _OWN_FAULT if status == 500 else error.description}]}, status
