from pathlib import Path

import click

from marc2tab.cli import shared
from marc2tab.memo import remembering


@click.command("preview")
@shared.inputs_argument
@shared.encoding_option
@click.option(
    "--record",
    "wanted",
    default="1",
    metavar="ID",
    help="Its number in the input, its 001, its ISSN or words of its title. Write 001=ID for a "
    "001 that could be a number. Default: the first.",
)
@click.option(
    "--why",
    is_flag=True,
    help="Show also what the record's works and agents are merged with, and by which keys. "
    "This reads the whole input.",
)
@click.option(
    "--iri",
    metavar="IRI",
    help="Show only that, for one merged work or agent. The end of its IRI is enough.",
)
@shared.profiles_option()
@shared.project_options
@remembering()
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    wanted: str,
    why: bool,
    iri: str | None,
    profiles: tuple[str, ...],
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Show one record: its fields, its rows and its triples.

    Each triple names the MARC field and the mapping line that made it. The record is converted
    on its own, and the output is valid Turtle.

    \b
      marc2tab preview serials.mrc --record 0317-8471
      marc2tab preview books.mrc -p fennica --iri W00000001200
    """
    from marc2tab.pipeline.accounts import reads_records
    from marc2tab.workbench.find_record import find_records
    from marc2tab.workbench.merges import cluster_tables, find_merges, merge_lines
    from marc2tab.workbench.preview import (
        as_turtle_with_comments,
        commented,
        describing,
        preview,
        without_a_record,
    )

    settings = shared.settings(config, mappings, encoding)
    chosen, not_yet_mapped = shared.checked_with_unmapped(settings, profiles)

    def merges(of: tuple[str, int] | str) -> list[str]:
        if not cluster_tables(chosen):
            raise click.UsageError("These profiles merge nothing. Choose one that does, with -p.")
        with shared.running(jobs=None, no_cache=False) as options:
            found = find_merges(settings, settings.inputs(inputs), chosen, options, of)
        return list(merge_lines(found))

    if iri:
        click.echo(commented(merges(iri)), nl=False)
        return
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
    if why:
        click.echo("\n" + commented(merges((file, number))), nl=False)
    elif cluster_tables(chosen):
        click.echo("\n# Add --why to see what this record is merged with in the whole input.")
