"""The routes. They serve the page alone, and are no public interface."""

from functools import partial
from hashlib import sha256
from pathlib import Path

from flask import Flask, Response, abort, request
from werkzeug.exceptions import HTTPException

from frpcheck.basics.errors import InputError
from frpcheck.basics.version import VERSION
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json, Submission, malformed, parts, too_large
from frpcheck.web.catalog import catalog_of
from frpcheck.web.checking import check_members, problems_as_json
from frpcheck.web.detail import member_detail
from frpcheck.web.downloads import KINDS, download
from frpcheck.web.guards import MOST_REQUEST_BYTES, add_headers, refuse_strangers
from frpcheck.web.opening import example_list, open_files, shipped_examples
from frpcheck.web.suggestions import suggestion_for

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
"""Windows' own table can call a script plain text, which a browser then refuses to run."""
_OWN_FAULT = "frpcheck met a fault of its own. Your work is safe. Download the design file, and report this with it."


def create_app(book: Rulebook, port: int) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MOST_REQUEST_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.before_request(partial(refuse_strangers, port))
    app.after_request(add_headers)
    app.register_error_handler(InputError, lambda error: ({"problems": problems_as_json(error.problems)}, 422))
    app.register_error_handler(HTTPException, _http_error)
    assets, examples = _assets(), shipped_examples(book.vocabulary)
    catalog = {**catalog_of(book), "examples": example_list(examples, book.vocabulary)}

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

    @app.post("/api/open")
    def opened() -> Json:
        return open_files(_body(), examples, book.vocabulary)

    @app.post("/api/check")
    def rows() -> Json:
        return {"rows": check_members(Submission.of(_body()), book).rows}

    @app.post("/api/member")
    def member() -> Json:
        body = _body()
        result, (row,) = check_members(_one_member(body), book)
        return {"row": row, **(member_detail(result, book, parts(body, "workings", str)) if result else {})}

    @app.post("/api/suggest")
    def suggestion() -> Json:
        return suggestion_for(_one_member(_body()), book)

    @app.post(f"/api/download/<any({', '.join(KINDS)}):kind>")
    def file(kind: str) -> Response:
        content = download(kind, _body(), book)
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


def _body() -> Json:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    return body if isinstance(body, dict) else malformed("body")


def _one_member(body: Json) -> Submission:
    submission = Submission.of(body)
    return submission if len(submission.ids) == 1 else malformed("members")


def _http_error(error: HTTPException) -> tuple[Json, int]:
    status = error.code or 500
    if status == 413:
        return {"problems": problems_as_json(too_large().problems)}, status
    return {"problems": [{"message": _OWN_FAULT if status == 500 else error.description}]}, status
