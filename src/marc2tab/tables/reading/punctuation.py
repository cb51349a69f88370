"""Reads a column's `punctuation`: the name of a code list, or marks by subfield code."""

import re
from collections.abc import Iterator

from marc2tab.mistakes import Location, MistakeError
from marc2tab.tables.punctuation import MARKS, MarkRule, Punctuation
from marc2tab.tables.reading.context import Context
from marc2tab.tables.selectors import subfield_codes
from marc2tab.tables.tags import expand
from marc2tab.yamlnodes import Node

_COLUMNS = ("tags", "subfields", "mark")
_SUBFIELDS = re.compile(r"\$([a-z0-9-]+)(?: after \$([a-z0-9-]+))?")


def read_punctuation(node: Node, context: Context) -> Punctuation:
    """Read one item or a list of them. In a list, an earlier item overrules a later one."""
    return Punctuation(tuple(rule for item in node.items() for rule in _rules(item, context)))


def _rules(node: Node, context: Context) -> Iterator[MarkRule]:
    if isinstance(node.value, dict):
        for subfields, mark in node.value.items():
            yield _rule("", subfields, mark.text(), mark.location)
        return
    codes = context.codes(node.text(), node.location)
    if codes.columns[:3] != _COLUMNS:
        raise node.mistake(f"For this, {codes.file} needs the columns {', '.join(_COLUMNS)}.")
    for (tags, subfields, text, *_), line in zip(codes.rows, codes.lines, strict=True):
        yield _rule(tags, subfields, text, Location(codes.location.path, line))


def _rule(tags: str, subfields: str, mark: str, location: Location) -> MarkRule:
    if not (found := _SUBFIELDS.fullmatch(subfields)):
        raise MistakeError(location, 'Name the subfields as in "$np", or "$p after $n".')
    if (mark := mark.strip() or "space") not in MARKS:
        raise MistakeError(location, f'"{mark}" is no mark. Choose from: {"  ".join(MARKS)}')
    expanded = tuple(one for tag in tags.upper().split() for one in expand(tag))
    codes, after = (subfield_codes(one or "", location) for one in found.groups())
    return MarkRule(expanded, codes, after, mark)
