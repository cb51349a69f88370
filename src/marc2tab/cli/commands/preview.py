from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("preview")
@shared.inputs_argument
@shared.encoding_option
@click.option(
    "--record",
    "wanted",
    default="1",
    metavar="ID",
    help="Its number in the input, its 001 or its ISSN. Write 001=ID for a 001 that could be a "
    "number. Default: the first.",
)
@shared.profiles_option()
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    wanted: str,
    profiles: tuple[str, ...],
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Show one record: its fields, its rows and its triples.

    Each triple names the MARC field and the mapping line that made it. The record is converted
    on its own, and the output is valid Turtle.

    \b
      marc2tab preview serials.mrc --record 0317-8471
    """
    from marc2tab.pipeline.accounts import reads_records
    from marc2tab.workbench.find_record import find_records
    from marc2tab.workbench.preview import (
        as_turtle_with_comments,
        describing,
        preview,
        without_a_record,
    )

    settings = shared.settings(config, mappings, encoding)
    chosen, not_yet_mapped = shared.checked_with_unmapped(settings, profiles)
    if not (inputs and not_yet_mapped) and not any(map(reads_records, chosen)):
        click.echo(without_a_record(chosen), nl=False)
        return
    matches = find_records(settings.inputs(inputs), wanted, settings.encoding)
    record, file, number, _ = describing(matches, chosen)
    heading = f"Record {number} of {file}"
    if len(matches) > 1:
        heading += f", one of {len(matches)} that match"
    shown = preview(record, chosen, not_yet_mapped)
    click.echo(as_turtle_with_comments(shown, heading), nl=False)
