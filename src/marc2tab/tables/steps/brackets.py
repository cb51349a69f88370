"""Steps for brackets, which in a record may open in one subfield and close in another."""

import re

from marc2tab.tables.steps.registry import step


@step()
def close_brackets(value: str) -> str:
    """Adds the square bracket that stands in another subfield: `[Mainz` and `Mainz]` both give
    `[Mainz]`."""
    unclosed = value.count("[") - value.count("]")
    return "[" * -unclosed + value + "]" * unclosed


_ROUND = re.compile(r"\(([^()]*)\)?|([^()]*)\)")


@step()
def unbracket(value: str) -> str:
    """Removes round brackets that enclose the whole value, also if one of them stands in another
    subfield: `(pbk.)` and `(pbk.` both give `pbk.`."""
    found = _ROUND.fullmatch(value)
    return (found[1] or found[2] or "").strip() if found else value


_PREFIX = re.compile(r"\(([^)]*)\) ?")


@step()
def bracketed_prefix(value: str) -> str:
    """Gives `OCoLC` from `(OCoLC)123`. Empties the cell if it starts with no round brackets."""
    found = _PREFIX.match(value)
    return found[1].strip() if found else ""


@step()
def drop_bracketed_prefix(value: str) -> str:
    """Gives `123` from `(OCoLC)123`. Other text stays."""
    found = _PREFIX.match(value)
    return value[found.end() :] if found else value
