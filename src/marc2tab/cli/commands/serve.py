import os
from pathlib import Path

import click

from marc2tab.cli import shared

TOKEN_VARIABLE = "MARC2TAB_TOKEN"
_SHORTEST_SAFE_TOKEN = 16
_GRAPH = click.Path(path_type=Path)


@click.command("serve")
@click.argument("graphs", nargs=-1, required=True, metavar="GRAPH...", type=_GRAPH)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="N",
    help="Default: 8000. With 0, any free port.",
)
@click.option(
    "--host",
    default="127.0.0.1",
    metavar="ADDRESS",
    help="Default: 127.0.0.1, for this machine alone. With 0.0.0.0, anyone can connect.",
)
@click.option(
    "--full",
    multiple=True,
    type=_GRAPH,
    metavar="GRAPH",
    help=f"What those see who have the token in {TOKEN_VARIABLE}; repeat it for several files.",
)
@click.option(
    "--time-limit",
    type=click.FloatRange(0.1, 86_400),
    default=10,
    metavar="SECONDS",
    help="For a SPARQL query. Default: 10.",
)
@click.option(
    "--row-limit",
    type=click.IntRange(1),
    default=100_000,
    metavar="N",
    help="For the result of a SPARQL query. Default: 100,000.",
)
@click.option(
    "--path-prefix",
    "prefix",
    default="",
    metavar="PATH",
    help="The path at which a proxy publishes the site, such as /catalogue.",
)
@shared.project_options
def command(
    graphs: tuple[Path, ...],
    port: int,
    host: str,
    full: tuple[Path, ...],
    time_limit: float,
    row_limit: int,
    prefix: str,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Publish graphs as web pages, linked data, SPARQL and a dump.

    Several files are served as one graph. When one is replaced, the new graph is served as soon
    as it is loaded.

    \b
      marc2tab serve output/graph.nt
      marc2tab serve free.nt --full graph.nt --port 8080
    """
    from marc2tab.project.config import load_config
    from marc2tab.project.pages_reader import read_pages
    from marc2tab.web.server import Server
    from marc2tab.web.site.app import SERVER_SETTINGS, site
    from marc2tab.web.site.proxy import path_prefix
    from marc2tab.web.site.sparql.engine import Limits

    if (root := path_prefix(prefix)) is None:
        raise click.UsageError("--path-prefix takes a path of letters, digits and - . _ ~ /")
    token = _token() if full else ""
    settings = load_config(config, mappings)
    folder = settings.mappings()
    pages = read_pages(folder, settings.profiles)
    shared.stop_at_errors(folder.mistakes)
    cache = settings.cache_folder()
    limits = Limits(time_limit, row_limit)
    with (
        Server(port, host) as server,
        site(graphs, pages, cache, limits, shared.tell, full, token, root) as app,
    ):
        server.run(app, shared.tell, **SERVER_SETTINGS)


def _token() -> str:
    token = os.environ.get(TOKEN_VARIABLE, "").strip()
    if not token:
        raise click.UsageError(f"--full needs a token. Put a long random one in {TOKEN_VARIABLE}.")
    if not (token.isascii() and token.isprintable()):
        raise click.UsageError(f"{TOKEN_VARIABLE} travels in a header, so it must be plain ASCII.")
    if len(token) < _SHORTEST_SAFE_TOKEN:
        shared.tell(f"Warning: a token of under {_SHORTEST_SAFE_TOKEN} characters can be guessed.")
    return token
