"""`frpcheck serve`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcheck.cli import options

USUAL_PORT = 8440
"""Always the same, since a browser keeps trials and unsaved changes by address."""


def serve(
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, help="0 for any free one.")
    ] = USUAL_PORT,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Print the address, and do not open it.")] = False,
    rules: options.RuleFolders = None,
    store: Annotated[
        Path | None, typer.Option("--store", metavar="FILE", help="Keep the permits here, and not in your data folder.")
    ] = None,
    templates: Annotated[
        Path | None, typer.Option("--templates", metavar="DIR", help="A department's logo and templates.")
    ] = None,
) -> None:
    """Open a page on this computer for reviewing permits."""
    import threading
    import webbrowser

    from frpcheck.basics.errors import InputError
    from frpcheck.basics.text import printable
    from frpcheck.permits.keeping.store import Store, usual_path
    from frpcheck.permits.office import Office
    from frpcheck.reporting.formats.department import folder_problems
    from frpcheck.rulebook.load import load_rulebook
    from frpcheck.web.guards import Session
    from frpcheck.web.server import listen

    if templates and (problems := folder_problems(templates)):
        raise InputError(problems)
    book, session, path = load_rulebook(rules or ()), Session(), store or usual_path()
    server, address = listen(book, port, Office(Store(path), book, templates), session)
    print(
        f"frpcheck is at {address}",
        f"To open your permits in a browser, use this link, and keep it to yourself: {address}#key={session.token}",
        f"They are kept in {printable(str(path))}",
        "Keep this window open while you work. To stop, press Ctrl+C.",
        sep="\n",
        flush=True,
    )
    if not no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(f"{address}#key={session.ticket}",), daemon=True).start()
    server.run()
