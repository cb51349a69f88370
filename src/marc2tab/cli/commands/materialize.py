import sys
from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("materialize")
@shared.inputs_argument
@shared.encoding_option
@shared.profiles_option()
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    help="The graph: .nt, .nq, .ttl, .jsonld or .rdf, with .gz if you like; - is standard output.",
)
@click.option(
    "--part-size",
    type=click.IntRange(1),
    metavar="TRIPLES",
    help="Write the graph as numbered files of this many triples.",
)
@click.option("--strict", is_flag=True, help="End with status 1 if there is any problem.")
@click.option(
    "--all-problems", is_flag=True, help="Also list the problems in fields that are not read."
)
@shared.run_options
@click.option("--scheduler", metavar="ADDRESS", help="Work on the Dask cluster at this address.")
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    profiles: tuple[str, ...],
    output: str | None,
    part_size: int | None,
    strict: bool,
    all_problems: bool,
    jobs: int | None,
    no_cache: bool,
    scheduler: str | None,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Convert MARC records to a graph.

    INPUT is any number of files or folders, or - for standard input. Beside graph.nt the run
    leaves graph.problems.csv and graph.report.json.

    \b
      marc2tab materialize serials.mrc -o graph.nt
      marc2tab materialize exports/ -o graph.ttl.gz --strict
    """
    from marc2tab.cli.summary import summary
    from marc2tab.pipeline.materialize import materialize

    settings = shared.settings(config, mappings, encoding)
    chosen = shared.checked_profiles(settings, profiles)
    path = None if output == "-" else Path(output or settings.output_file)
    with shared.running(jobs, no_cache, scheduler) as options:
        report = materialize(
            settings,
            settings.inputs(inputs),
            chosen,
            path,
            options,
            all_problems=all_problems,
            part_size=part_size,
        )
    shared.tell(summary(report, path))
    if strict and report.problems:
        sys.exit(shared.FOUND_SOMETHING)
