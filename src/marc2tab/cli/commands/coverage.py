from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from marc2tab.cli import shared

if TYPE_CHECKING:
    from marc2tab.workbench.coverage import Coverage


@click.command("coverage")
@shared.inputs_argument
@shared.encoding_option
@shared.profiles_option()
@shared.run_options
@shared.project_options
def command(
    inputs: tuple[str, ...],
    encoding: str | None,
    profiles: tuple[str, ...],
    jobs: int | None,
    no_cache: bool,
    config: Path | None,
    mappings: Path | None,
) -> None:
    """List what the mappings leave unused.

    That is: fields and subfields that no table reads, codes that the code lists lack, columns
    that nothing uses, and rules that made no triple.

    \b
      marc2tab coverage serials.mrc
    """
    from marc2tab.mistakes import printable
    from marc2tab.workbench.coverage import coverage

    settings = shared.settings(config, mappings, encoding)
    chosen, not_yet_mapped = shared.checked_with_unmapped(settings, profiles)
    with shared.running(jobs, no_cache) as options:
        found = coverage(settings, settings.inputs(inputs), chosen, options, not_yet_mapped)
    click.echo("\n".join(map(printable, _lines(found))))


def _lines(found: "Coverage") -> Iterator[str]:
    def share(records: int) -> str:
        return f"{records:>9,} {records / found.records:>5.0%}"

    columns = f"{'records':>9} {'share':>5}  {'first in':>8}"
    sections = {
        "Fields and subfields that no table reads": [
            f"{share(one.records)}  {one.first_record:>8}  {one.tag}{one.code and '$' + one.code}"
            for one in found.unread
        ],
        "Codes that the code lists lack": [
            f'{share(one.records)}  {one.first_record:>8}  {one.field} "{one.value}" '
            f"is not in {one.code_list}"
            for one in found.missing_codes
        ],
        "Columns that nothing uses": [
            f"  {column.location}: {table.name}.{column.name}"
            for table, column in found.unused_columns
        ],
        "Rules that made no triple": [
            f"  {rule.location}: {rule.written}" for rule in found.idle_rules
        ],
    }
    yield f"Records read: {found.records:,}"
    for number, (heading, lines) in enumerate(sections.items()):
        yield from ("", f"{heading}: {len(lines) or 'none'}")
        yield from [columns, *lines] if lines and number < 2 else lines
