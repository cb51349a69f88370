import sys
from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("validate")
@click.argument("graph", type=click.Path(path_type=Path))
@shared.profiles_option()
@click.option(
    "--format",
    type=click.Choice(["text", "json", "shacl"]),
    default="text",
    help="Default: text. Only shacl, a standard report in Turtle, lists every result.",
)
@shared.jobs_option
@shared.project_options
def command(
    graph: Path,
    profiles: tuple[str, ...],
    format: str,
    jobs: int | None,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Check a graph against the SHACL shapes of a profile.

    What a record lacks is a warning, and wrong structure is a violation. A violation gives
    status 1; warnings alone do not.

    \b
      marc2tab validate output/graph.nt
      marc2tab validate free.ttl.gz -p issn-free --format shacl > report.ttl
    """
    from marc2tab.project.config import load_config
    from marc2tab.validation.validate import validate

    settings = load_config(config, mappings)
    with (
        shared.running(jobs, no_cache=True) as options,
        validate(graph, settings, profiles, options) as report,
    ):
        # Clear the progress bar before printing.
        options.progress.stage("")
        forms = {"text": report.as_text, "json": report.as_json, "shacl": report.as_shacl}
        sys.stdout.writelines(forms[format]())
    for name in report.idle_profiles:
        shared.tell(f"No shape of {name} applies to this graph. Is it the right profile (-p)?")
    if report.total("violation"):
        sys.exit(shared.FOUND_SOMETHING)
