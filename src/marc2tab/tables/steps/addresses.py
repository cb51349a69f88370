"""Steps for web addresses."""

import re
from urllib.parse import unquote

from pyoxigraph import NamedNode

from marc2tab.tables.steps.registry import UNKNOWN_CODE, BadValue, step

_AUTHORITY = re.compile(r"(\([^)]*\))?\s*(.*)")


@step(
    "code list",
    prepare=lambda codes: (codes.file, {row[0].casefold(): (*row, "")[1] for row in codes.rows}),
)
def authority_address(known: tuple[str, dict[str, str]], value: str) -> str:
    """Gives the web address in a `$0` or `$1`, or makes one from a number with a prefix such as
    `(DE-588)`. The list has prefixes and their addresses. Reports a prefix that it lacks."""
    file, addresses = known
    prefix, number = _AUTHORITY.findall(value)[0]
    if number.lower().startswith(("http://", "https://")):
        return str(number).rstrip(".,; ")
    address = addresses.get(prefix.casefold())
    if address is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is no web address and has no prefix that is in {file}, so it is left out. "
            "Correct the record, or add the prefix to that list.",
        )
    return address and number and address + number.replace(" ", "").rstrip(".,;")


_START = re.compile(r"(?i)(?:https?|ftp)://[^/?#]|urn:.")


@step()
def web_address(value: str) -> str:
    """Reports what is no whole address or URN, or holds a character that no address may, such as
    a space or `{`."""
    try:
        if _START.match(value):
            return str(NamedNode(value).value)
    except ValueError:
        pass
    raise BadValue(
        "not a web address",
        "This is not a sound web address, so it is left out. Give it from https:// on, with "
        "nothing after it, and write a space as %20, { as %7B and so on.",
    )


@step()
def percent_decode(value: str) -> str:
    """Turns `%2F` and the like, in a part of an address, back into characters."""
    decoded = unquote(value)
    return decoded if decoded.isprintable() and "\ufffd" not in decoded else value
