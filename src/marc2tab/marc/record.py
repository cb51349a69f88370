"""A repaired pymarc record, with what was learnt in reading it."""

from dataclasses import dataclass, field
from typing import NamedTuple

import pymarc

DAMAGED = "damaged"
AUTHORITY = "authority record"


class Field(NamedTuple):
    """A pymarc field with its place in the record."""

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


class OaiHeader(NamedTuple):
    identifier: str = ""
    datestamp: str = ""


@dataclass(slots=True, kw_only=True)
class Record:
    """Two records are equal if their digests are, and they were read in the same way."""

    marc: pymarc.Record = field(default_factory=pymarc.Record, compare=False)
    """The fields that were asked for."""
    positions: list[int] = field(default_factory=list)
    """The place of each of those fields in the whole record, from 1."""
    id: str = ""
    """The first 001, trimmed, if there is one that can be read."""
    digest: str = ""
    """A hash of the whole record's content, the same in every format and encoding."""
    problems: list[Problem] = field(default_factory=list)
    passed_over: str = ""
    """Why this is no usable bibliographic record: DAMAGED, AUTHORITY and so on."""
    header: OaiHeader = field(default=OaiHeader(), compare=False)

    @property
    def leader(self) -> str:
        return str(self.marc.leader)

    @property
    def fields(self) -> list[Field]:
        return list(map(self.field_at, range(len(self.positions))))

    def field_at(self, index: int) -> Field:
        """The field at this index in `marc.fields`."""
        one = self.marc.fields[index]
        subfields = [(code, text) for code, text in one.subfields]
        indicators = "".join(one.indicators or ())
        return Field(one.tag, self.positions[index], indicators, one.data or "", subfields)
