"""`frpcheck serve`."""

from typing import Annotated

import typer

from frpcheck.cli import options

USUAL_PORT = 8440
"""Always the same, since a browser keeps the user's work by address."""


def serve(
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, help="0 for any free one.")
    ] = USUAL_PORT,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Print the address, and do not open it.")] = False,
    rules: options.RuleFolders = None,
) -> None:
    """Open a page on this computer for checking, editing and deciding."""
    import threading
    import webbrowser

    from frpcheck.rulebook.load import load_rulebook
    from frpcheck.web.server import listen

    server, address = listen(load_rulebook(rules or ()), port)
    print(f"frpcheck is at {address}\nKeep this window open while you work. To stop, press Ctrl+C.", flush=True)
    if not no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
