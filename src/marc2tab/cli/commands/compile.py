from pathlib import Path

import click

from marc2tab.cli import shared


@click.command("compile")
@shared.inputs_argument
@shared.encoding_option
@shared.profiles_option()
@click.option(
    "-o", "--output", required=True, type=Path, metavar="DIR", help="The folder to write to."
)
@shared.run_options
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    profiles: tuple[str, ...],
    output: Path,
    jobs: int | None,
    no_cache: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Export RML and its tables, for stock morph-kgc or another engine.

    Other engines read standard.rml.ttl, which describes its sources as RML-IO does.

    \b
      marc2tab compile serials.mrc -o rml
      cd rml && python -m morph_kgc config.ini
    """
    from marc2tab.pipeline.rml_export import export_rml

    settings = shared.settings(config, mappings, encoding)
    chosen = shared.checked_profiles(settings, profiles)
    with shared.running(jobs, no_cache) as options:
        done = export_rml(settings, settings.inputs(inputs), chosen, output, options)
    shared.tell(
        f"{done}\nRML and its tables written to {output}. "
        'There, "python -m morph_kgc config.ini" writes graph.nt.'
    )
