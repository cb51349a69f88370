from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("init")
@click.argument("folder", type=Path, metavar="DIR")
def command(folder: Path) -> None:
    """Start a project with an editable copy of the mappings.

    DIR gets mappings/, config.ini and a few made-up records. Nothing in it is overwritten.

    \b
      marc2tab init serials && cd serials && marc2tab materialize
    """
    from marc2tab.workbench.projects import start_project

    start_project(folder)
    shared.tell(
        f'{folder} now has mappings/, examples/ and config.ini. There, "marc2tab materialize" '
        "converts the examples."
    )
