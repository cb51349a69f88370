import sys
from pathlib import Path

import click

from marc2tab.cli import shared
from marc2tab.memo import remembering


@click.command("check")
@shared.profiles_option("all")
@shared.project_options
@remembering()
def command(profiles: tuple[str, ...], config: Path | None, mappings: Path | None) -> None:
    """Find the mistakes in the mappings folder.

    It reads mappings, tables, code lists, examples, shapes and page layouts, and needs no records.
    An error gives status 1; warnings alone do not.

    \b
      marc2tab check
    """
    from marc2tab.errors import MappingError
    from marc2tab.mistakes import counted
    from marc2tab.project.config import load_config
    from marc2tab.workbench.check import check

    try:
        settings = load_config(config, mappings)
    except MappingError as error:
        click.echo(str(error))
        sys.exit(shared.FOUND_SOMETHING)
    checked = check(settings, profiles)
    errors, warnings = checked.mistakes.errors, checked.mistakes.warnings
    for mistake in checked.mistakes:
        click.echo(str(mistake))
    found = f"{counted(len(errors), 'error')} and {counted(len(warnings), 'warning')}"
    click.echo(
        f"{found if errors or warnings else 'No mistakes'} in "
        f"{counted(checked.profiles, 'profile')}, {counted(checked.rules, 'rule')} "
        f"and {counted(checked.tables, 'table')}."
    )
    if errors:
        sys.exit(shared.FOUND_SOMETHING)
