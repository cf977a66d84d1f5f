"""Keeps the page to this computer, other sites' pages away from it, and the permits to one browser."""

import secrets

from flask import Response, abort, request

from frpcheck.reading.files.source import MEGABYTE

ADDRESS = "127.0.0.1"
MOST_FILE_BYTES = 40 * MEGABYTE
"""For the files opened at one time."""
MOST_REQUEST_BYTES = 64 * MEGABYTE
"""Files grow by a third on their way, as base64."""

_LOCKED = "The permits open only in the browser that frpcheck started. Use the link in its window."
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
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


class Session:
    """One launch. Its token goes in a header, since a cookie would be sent to every port of this computer."""

    def __init__(self) -> None:
        self.token = secrets.token_urlsafe(32)
        self.ticket = secrets.token_urlsafe(32)
        """Buys the token once. It starts the browser, on a command line that other users can see."""

    def token_for(self, key: str) -> str:
        if _is_same(key, self.ticket):
            self.ticket = secrets.token_urlsafe(32)
        elif not _is_same(key, self.token):
            abort(401, _LOCKED)
        return self.token

    def guard_permits(self) -> None:
        is_known = _is_same(request.headers.get("Authorization", ""), f"Bearer {self.token}")
        if request.path.startswith("/api/permits") and not is_known:
            abort(401, _LOCKED)


def _is_same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
