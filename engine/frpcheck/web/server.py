"""The server, on this computer's own address only."""

import errno
import logging
import socket
import sys
from typing import Any

from waitress.server import create_server

from frpcheck.permits.office import Office
from frpcheck.reading.files.source import refusal
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.app import create_app
from frpcheck.web.guards import ADDRESS, MOST_REQUEST_BYTES, Session


def listen(book: Rulebook, port: int, office: Office | None = None, session: Session | None = None) -> tuple[Any, str]:
    """A server that is ready to `run`, and its address. Port 0 takes any that is free."""
    listener = _bound(port)
    port = listener.getsockname()[1]
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A page's scripts always arrive in a queue.
    server = create_server(
        create_app(book, port, office, session),
        sockets=[listener],
        ident="frpcheck",
        max_request_body_size=MOST_REQUEST_BYTES,
        # Past these sizes waitress would spill a design or a report into a temporary file.
        inbuf_overflow=sys.maxsize,
        outbuf_overflow=sys.maxsize,
    )
    return server, f"http://{ADDRESS}:{port}/"


def _bound(port: int) -> socket.socket:
    """Waitress would bind with SO_REUSEADDR, which on Windows shares a port that is in use."""
    listener = socket.socket()
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((ADDRESS, port))
        listener.listen()
    except OSError as error:
        listener.close()
        if error.errno == errno.EADDRINUSE:
            message = f"port {port} is in use. If frpcheck is already running, use the link in its window."
        else:
            message = f"port {port} cannot be used ({error.strerror})."
        raise refusal("--port", f"{message} To start on another, add --port with a number such as 8500.") from None
    return listener
