from dataclasses import replace
from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("update")
@shared.inputs_argument
@shared.profiles_option()
@click.option("-o", "--output", metavar="FILE", help="The graph. Default: that in config.ini.")
@click.option("--compare", is_flag=True, help="Let the harvest compare all identifiers.")
@click.option(
    "--max-loss",
    type=click.FloatRange(0, 100),
    metavar="PERCENT",
    help="The share of its records that the graph may lose. Default: that in config.ini, or 10.",
)
@shared.encoding_option
@shared.run_options
@shared.project_options
def command(
    inputs: tuple[str, ...],
    profiles: tuple[str, ...],
    output: str | None,
    compare: bool,
    max_loss: float | None,
    encoding: str | None,
    jobs: int | None,
    no_cache: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Harvest, convert, and leave the changes; fit for cron.

    If config.ini has harvest_url, that is first harvested into the last INPUT. The changes to
    graph.nt are left in graph.changes/, as RDF Patch, as SPARQL Update and as a summary.

    \b
      marc2tab update
      marc2tab update tonight.mrc -o output/graph.nt
    """
    from marc2tab.cli.summary import summary
    from marc2tab.errors import NO_INPUT, InputError
    from marc2tab.harvest.harvester import MAX_LOSS, Request, harvest
    from marc2tab.harvest.update import updating

    settings = shared.settings(config, mappings, encoding)
    if max_loss is not None:
        settings = replace(settings, max_loss=max_loss)
    chosen, records = shared.checked_profiles(settings, profiles), settings.inputs(inputs)
    if not records:
        raise InputError(NO_INPUT)
    if output == "-" or "-" in records:
        raise click.UsageError("An update works with files, not with standard input or output.")
    path = Path(output or settings.output_file)
    with updating(path) as graph, shared.running(jobs, no_cache) as options:
        if settings.harvest_url:
            request = Request(
                settings.harvest_url,
                Path(records[-1]),
                settings.harvest_prefix,
                settings.harvest_set,
                compare=compare,
                max_loss=max(settings.max_loss, MAX_LOSS),
            )
            harvested = harvest(request, options.progress, shared.tell)
            options.progress.stage("")
            shared.tell(harvested.as_text())
        report = graph.update(settings, records, chosen, options)
    shared.tell(summary(report.run, path))
    shared.tell(report.as_text())
