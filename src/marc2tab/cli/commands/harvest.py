from datetime import UTC, datetime
from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("harvest")
@click.argument("url")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="The folder of the copy.",
)
@click.option(
    "--prefix", default="", metavar="P", help="The metadata prefix. Default: the server's MARCXML."
)
@click.option("--set", "set_spec", default="", metavar="S", help="Harvest only this set.")
@click.option(
    "--from",
    "since",
    type=click.DateTime(["%Y-%m-%d", "%Y-%m-%dT%H:%M:%SZ"]),
    metavar="DATE",
    help="Begin a new copy at this date, or fetch again all changes since then.",
)
@click.option(
    "--compare",
    is_flag=True,
    help="Also list all identifiers, to find deletions and changes that the server did not send.",
)
@click.option("--full", is_flag=True, help="Fetch everything again, even from another address.")
@click.option(
    "--max-loss",
    type=click.FloatRange(0, 100),
    default=50,
    metavar="PERCENT",
    help="The share of the copy that this run may delete. Default: 50.",
)
def command(
    url: str,
    output: Path,
    prefix: str,
    set_spec: str,
    since: datetime | None,
    compare: bool,
    full: bool,
    max_loss: float,
) -> None:
    """Keep a local copy of an OAI-PMH repository.

    The first run fetches every record, and later ones fetch changes and apply deletions. A run
    that was cut short goes on where it stopped.

    \b
      marc2tab harvest https://example.org/oai -o catalogue --set serials
      marc2tab materialize catalogue
    """
    from marc2tab.harvest.harvester import Request, harvest

    since = since and since.replace(tzinfo=UTC)
    request = Request(url, output, prefix, set_spec, since, compare, full, max_loss)
    with shared.running(None, False) as options:
        report = harvest(request, options.progress, shared.tell)
    shared.tell(report.as_text())
