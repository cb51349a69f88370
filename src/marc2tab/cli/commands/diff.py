import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from marc2tab.cli import shared

if TYPE_CHECKING:
    from marc2tab.diff.comparison import Comparison
    from marc2tab.diff.sparql import UpdateWriter

_FORMAT_OF_ENDING = {
    ".patch": "patch",
    ".rdfp": "patch",
    ".ru": "sparql",
    ".sparql": "sparql",
    ".json": "json",
    ".html": "html",
    ".htm": "html",
}


@click.command("diff")
@click.argument("old")
@click.argument("new")
@shared.inputs_argument
@shared.encoding_option
@shared.profiles_option()
@click.option(
    "--format",
    type=click.Choice(["text", "patch", "sparql", "json", "html"]),
    help="Default: text, or what the extension of -o says. patch and sparql hold every change.",
)
@click.option("-o", "--output", metavar="FILE", default="-", help="Default: standard output.")
@click.option(
    "--graph", default="", metavar="IRI", help="The named graph that a SPARQL Update changes."
)
@click.option(
    "--request-size",
    type=click.IntRange(5),
    default=500,
    metavar="KB",
    help="The longest request in a SPARQL Update. Default: 500.",
)
@shared.run_options
@shared.project_options
def command(
    old: str,
    new: str,
    inputs: tuple[str, ...],
    encoding: str | None,
    profiles: tuple[str, ...],
    format: str | None,
    output: str,
    graph: str,
    request_size: int,
    jobs: int | None,
    no_cache: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """Show what a mapping edit changes, or how two graphs differ.

    OLD and NEW are each a mappings folder, a git revision of the mappings, or an RDF file.
    Mappings are run on INPUT. The status is 0 if nothing changes and 1 if something does.

    \b
      marc2tab diff HEAD mappings serials.mrc
      marc2tab diff v1.0 mappings -o changes.html
      marc2tab diff january.nt february.nt -o changes.ru
    """
    from marc2tab.atomic import refuse_overwriting, replacing, writing_to
    from marc2tab.diff.comparison import compare
    from marc2tab.diff.report import escaped_controls
    from marc2tab.diff.sides import Version, open_sides
    from marc2tab.diff.sparql import UpdateWriter
    from marc2tab.diff.text import NO_CHANGES
    from marc2tab.mapping.syntax import is_iri
    from marc2tab.pipeline.materialize import protect_inputs

    settings = shared.settings(config, mappings, encoding)
    path = None if output == "-" else Path(output)
    format = format or _FORMAT_OF_ENDING.get(Path(output).suffix.lower(), "text")
    if graph and not (format == "sparql" and is_iri(graph)):
        raise click.UsageError("--graph takes an IRI, and goes with --format sparql.")
    writer = UpdateWriter(graph, request_size * 1000)
    with open_sides(old, new, settings, profiles) as sides, replacing() as files:
        versions = [side for side in sides if isinstance(side, Version)]
        if inputs and not versions:
            raise click.UsageError("OLD and NEW are both graphs, so there is no use for INPUT.")
        for warning in dict.fromkeys(one for side in versions for one in side.warnings):
            shared.tell(warning)
        records = settings.inputs(inputs) if versions else []
        if path:
            protect_inputs([path], settings, records)
            for side in sides:
                own = side.folder.rglob("*") if isinstance(side, Version) else [side.path]
                refuse_overwriting([path], own)
        stream = files.open(path) if path else sys.stdout.buffer
        with (
            shared.running(jobs, no_cache) as options,
            compare(*sides, settings, records, options) as comparison,
        ):
            differs = comparison.needs_patch if format == "patch" else comparison.differs
            pieces = _written(comparison, format, writer)
            # Clear the progress bar before printing.
            options.progress.stage("")
            with writing_to(path or "to standard output"):
                for piece in pieces:
                    text = escaped_controls(piece) if stream.isatty() else piece
                    stream.write(text.encode(errors="replace"))
                stream.flush()
    if differs:
        sys.exit(shared.FOUND_SOMETHING)
    if path or format != "text":
        shared.tell(NO_CHANGES)


def _written(comparison: "Comparison", format: str, writer: "UpdateWriter") -> Iterable[str]:
    if format == "sparql":
        return comparison.sparql_update(writer)
    if format == "patch":
        return comparison.patch()
    if format == "json":
        return [comparison.report.as_json()]
    if format == "html":
        from marc2tab.diff.page import as_html

        return [as_html(comparison.report)]
    from marc2tab.diff.text import as_text

    return [as_text(comparison.report)]
