from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("flatten")
@shared.inputs_argument
@shared.encoding_option
@click.option(
    "-o", "--output", required=True, type=Path, metavar="DIR", help="The folder to write to."
)
@click.option(
    "--format",
    type=click.Choice(["csv", "parquet", "xlsx"]),
    default="csv",
    help="xlsx is one workbook with a sheet for each table. Default: csv.",
)
@shared.profiles_option()
@shared.run_options
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    output: Path,
    format: str,
    profiles: tuple[str, ...],
    jobs: int | None,
    no_cache: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Write the tables that records give, without mapping them.

    You get the tables that the profiles read, and any that nothing reads yet. For a spreadsheet
    choose xlsx, in which every cell stays text.

    \b
      marc2tab flatten serials.mrc -o tables
      marc2tab flatten serials.mrc -o tables --format xlsx
    """
    from marc2tab.mistakes import counted
    from marc2tab.pipeline.exports import chosen_tables, export_tables

    settings = shared.settings(config, mappings, encoding)
    tables = chosen_tables(settings, profiles)
    with shared.running(jobs, no_cache) as options:
        done = export_tables(settings, settings.inputs(inputs), tables, output, format, options)
    shared.tell(f"{done}\n{counted(len(tables), 'table')} written to {output}")
