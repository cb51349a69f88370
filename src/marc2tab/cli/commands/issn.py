import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from marc2tab.cli import shared

if TYPE_CHECKING:
    from marc2tab.issn import CheckedIssn


@click.command("issn")
@click.argument("values", nargs=-1, metavar="[VALUE]...")
@click.option(
    "--format",
    type=click.Choice(["text", "json"]),
    default="text",
    help="Default: text. JSON has one object on each line.",
)
@shared.project_options
def command(
    values: tuple[str, ...], format: str, config: Path | None, mappings: Path | None
) -> None:
    """Check ISSNs, and give their URN, URI and barcode.

    A VALUE is an ISSN or ISSN-L however it is typed, or a URN, URI, OpenURL, DOI or barcode that
    holds one. With no VALUE, or with -, each line of standard input is one. The status is 1 if
    any is not valid.

    \b
      marc2tab issn 0317-8471 urn:issn:1560-1560 9770317847001
      marc2tab issn --format json < list.txt
    """
    import json

    from marc2tab.issn import read_issn, read_namespaces
    from marc2tab.project.config import load_config

    if not values and sys.stdin.isatty():
        raise click.UsageError("Give an ISSN, or - to read them from standard input.")
    namespaces = read_namespaces(load_config(config, mappings).mappings_dir)
    all_valid = True
    for value in _each(values or ("-",)):
        checked = read_issn(value, namespaces)
        all_valid &= checked.valid
        click.echo(json.dumps(vars(checked)) if format == "json" else _in_words(checked))
    if not all_valid:
        sys.exit(shared.FOUND_SOMETHING)


def _each(values: tuple[str, ...]) -> Iterator[str]:
    from marc2tab.textfiles import decode_text

    label = ""
    for value in values:
        if value == "-":
            lines = decode_text(sys.stdin.buffer.read()).split("\n")
            yield from filter(None, map(str.strip, lines))
        elif value.upper() in ("ISSN", "ISSN-L", "ISSN-H") and not label:
            # The shell has split "ISSN 0317-8471" in two.
            label = f"{value} "
        else:
            yield label + value
            label = ""
    if label:
        yield label.strip()


def _in_words(checked: "CheckedIssn") -> str:
    from marc2tab.mistakes import printable

    verdict = "valid" if checked.valid else f"not valid: {checked.problem}"
    forms = {
        "Display": checked.display,
        "URN": checked.urn,
        "URI": checked.uri,
        "GTIN-13": checked.gtin,
    }
    lines = [f"{checked.input}: {verdict}"]
    lines += (f"  {name:8} {form}" for name, form in forms.items() if form)
    return "\n".join(map(printable, lines))
