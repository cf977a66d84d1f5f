"""Keeps the page to this computer, and other sites' pages away from it."""

from flask import Response, abort, request

from frpcheck.reading.files.source import MEGABYTE

ADDRESS = "127.0.0.1"
MOST_FILE_BYTES = 40 * MEGABYTE
"""For the files opened at one time."""
MOST_REQUEST_BYTES = 64 * MEGABYTE
"""Files grow by a third on their way, as base64."""

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def refuse_strangers(port: int) -> None:
    """The Host stops a site whose name was pointed at this address. The Origin stops one that posts to it."""
    host = request.headers.get("Host", "").lower()
    if host not in {f"{name}:{port}".removesuffix(":80") for name in (ADDRESS, "localhost")}:
        abort(403, f"frpcheck answers only at http://{ADDRESS}:{port}/.")
    origin = request.headers.get("Origin")
    if origin != f"http://{host}" and (origin is not None or request.method not in ("GET", "HEAD")):
        abort(403, "frpcheck answers only its own page.")


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
