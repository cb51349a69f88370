"""A record as the rest of marc2tab sees it, whatever file it came from."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Field(NamedTuple):
    tag: str
    position: int
    """1 for the record's first field, counting the fields that were not asked for."""
    indicators: str
    """Two characters, a blank being a space. Empty in a control field."""
    data: str
    """The text of a control field, with its blanks in place. Empty in a data field."""
    subfields: list[tuple[str, str]]
    """Code and clean text. No text is empty."""


class Problem(NamedTuple):
    """Something wrong with a record, in a sentence that a cataloguer can act on."""

    kind: str
    field: str
    value: str
    message: str


@dataclass(slots=True)
class Record:
    leader: str = ""
    """24 characters."""
    fields: list[Field] = field(default_factory=list)
    id: str = ""
    """The first 001, trimmed, if there is one that can be read."""
    digest: str = ""
    """Of the whole record's content: the same in every format and encoding."""
    notices: list[Problem] = field(default_factory=list)
    passed_over: str = ""
    """Why this is no usable bibliographic record: "damaged", "authority record" and so on."""
