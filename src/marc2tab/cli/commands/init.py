from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("init")
@click.argument("folder", type=Path, metavar="DIR")
@shared.profiles_option("all")
def command(folder: Path, profiles: tuple[str, ...]) -> None:
    """Start a project with an editable copy of the mappings.

    DIR gets mappings/, config.ini and a few made-up records. Nothing in it is overwritten. With -p
    it gets only what those profiles need, and "upgrade --add" brings others later.

    \b
      marc2tab init serials && cd serials && marc2tab materialize
      marc2tab init -p issn serials
    """
    from marc2tab.workbench.projects import start_project

    start_project(folder, profiles)
    shared.tell(
        f'{folder} now has mappings/, examples/ and config.ini. There, "marc2tab materialize" '
        "converts the examples."
    )
