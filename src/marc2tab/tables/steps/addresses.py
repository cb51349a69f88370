"""Steps for web addresses."""

import re
from urllib.parse import quote, unquote

from pyoxigraph import NamedNode

from marc2tab.tables.codes import PREFIXES, CodeList
from marc2tab.tables.steps.registry import UNKNOWN_CODE, BadValue, step

_AUTHORITY = re.compile(r"(\([^)]*\))?\s*(.*)")
Prefixes = tuple[str, dict[str, str], dict[str, str]]
"""The list's file, and by prefix the address and the signs to drop before the number."""


def _authority_prefixes(codes: CodeList) -> Prefixes:
    rows = [dict(zip(codes.columns, row, strict=True)) for row in codes.rows]
    addresses = {row[0].casefold(): (*row, "")[1] for row in codes.rows}
    return (
        codes.file,
        addresses,
        {row[codes.columns[0]].casefold(): row.get("drop_leading", "") for row in rows},
    )


@step("code list", prepare=_authority_prefixes, checks=True)
def authority_address(known: Prefixes, value: str) -> str:
    """Gives the web address in a `$0` or `$1`, or makes one from a number with a prefix such as
    `(DE-588)` or `(OCoLC)fst`. The list has prefixes and their addresses; the longest that fits
    counts. Reports a prefix that it lacks."""
    file, addresses, leads = known
    prefix, number = _AUTHORITY.findall(value)[0]
    if number.lower().startswith(("http://", "https://")):
        return str(number).rstrip(".,; ")
    number = number.replace(" ", "").rstrip(".,;")
    start = (prefix + number).casefold()
    fitting = (start[:end] for end in range(len(prefix) + 4, len(prefix) - 1, -1))
    listed = next((one for one in fitting if one in addresses), None)
    if listed is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is no web address and has no prefix that is in {file}, so it is left out. "
            "Correct the record, or add the prefix to that list.",
            file,
        )
    number = number[len(listed) - len(prefix) :].lstrip(leads.get(listed, ""))
    return addresses[listed] and number and addresses[listed] + number


_START = re.compile(r"(?i)(?:https?|ftp)://[^/?#]|urn:.")


@step(checks=True)
def web_address(value: str) -> str:
    """Reports what is no whole address or URN, or holds a character that no address may, such as
    a space or `{`. A `|`, which browsers accept, becomes `%7C`."""
    try:
        if _START.match(value):
            return str(NamedNode(value.replace("|", "%7C")).value)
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


@step()
def percent_encode(value: str) -> str:
    """Writes all but unaccented letters, digits and `- . _ ~` as `%2F` and the like, for a part of
    an address."""
    return quote(value, safe="")


@step(prepare=lambda codes: {row[0]: row[1] for row in codes.rows}, code_list=PREFIXES)
def expand_prefix(prefixes: dict[str, str], value: str) -> str:
    """Writes out a prefix of `prefixes.yml` at the start of the value, as in `catalogue:123`.
    Other text stays."""
    prefix, colon, rest = value.partition(":")
    return prefixes[prefix] + rest if colon and prefix in prefixes else value
