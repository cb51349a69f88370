from contextlib import suppress
from pathlib import Path

import click

from marc2tab.cli import shared

# A browser keeps unsaved work for each port, so the same one is used whenever it is free.
_USUAL_PORT = 8245


@click.command("studio")
@shared.inputs_argument
@shared.encoding_option
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=f"Default: {_USUAL_PORT}, or else any free one.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address of the page.")
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    port: int | None,
    no_browser: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Edit the mappings in a browser, and watch the graph change.

    The page has check, preview, test, diff and coverage. Only this computer can reach it.

    \b
      marc2tab studio serials.mrc
    """
    import gc
    import threading
    import webbrowser

    from marc2tab.errors import Marc2TabError
    from marc2tab.web.server import Server
    from marc2tab.web.studio.app import create_app
    from marc2tab.web.studio.studio import open_studio

    def listening() -> Server:
        if port is None:
            with suppress(Marc2TabError):
                return Server(_USUAL_PORT)
        return Server(port or 0)

    # Otherwise the garbage collector would now and then delay an edit to scan every module.
    gc.freeze()
    with (
        open_studio(shared.settings(config, mappings, encoding), inputs) as studio,
        listening() as server,
    ):
        app = create_app(studio, server.port)

        def announce(message: str) -> None:
            shared.tell(message.replace(server.address, app.address))
            if not no_browser:
                # Some browsers return only when they are closed.
                threading.Thread(target=webbrowser.open, args=[app.address], daemon=True).start()

        server.run(app, announce)
