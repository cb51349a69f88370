"""Turns the clean tags and contents of fields into pymarc's fields."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate, count
from operator import getitem

import pymarc

from marc2tab.marc import iso2709
from marc2tab.marc.draft import DELIMITER
from marc2tab.marc.standard import NUMERIC_TAGS

MakeFields = Callable[[list[str], list[str]], list[pymarc.Field]]

_UNICODE_LEADER = "00000n   a2200000   4500"
_PLAIN_TAGS = NUMERIC_TAGS - {"000"}
_LONGEST_FIELD = 9_998
_ROOM_IN_A_RECORD = 99_000
_BYTES_AROUND_A_FIELD = 13


def parsed_fields(tags: list[str], contents: list[str]) -> list[pymarc.Field]:
    """pymarc's own reading of the fields, if ISO 2709 and pymarc can hold them."""
    encoded = list(map(str.encode, contents))
    if not _PLAIN_TAGS.issuperset(tags) or max(map(len, encoded), default=0) > _LONGEST_FIELD:
        return built_fields(tags, contents)
    fields: list[pymarc.Field] = []
    for part in _record_sized(encoded):
        fields += pymarc.Record(iso2709.write(_UNICODE_LEADER, tags[part], encoded[part])).fields
    return fields


def _record_sized(contents: list[bytes]) -> Iterator[slice]:
    sizes = (len(content) + _BYTES_AROUND_A_FIELD for content in contents)
    offsets, start = list(accumulate(sizes, initial=0)), 0
    while start < len(contents):
        end = bisect_right(offsets, offsets[start] + _ROOM_IN_A_RECORD) - 1
        yield slice(start, end)
        start = end


def built_fields(tags: list[str], contents: list[str]) -> list[pymarc.Field]:
    """For fields that were not in ISO 2709, or do not fit into it."""
    fields = []
    for tag, content in zip(tags, contents, strict=True):
        head, *parts = content.split(DELIMITER)
        # pymarc tells a control field by its tag, but a local one such as FMT may be either.
        if parts:
            subfields = [pymarc.Subfield(part[0], part[1:]) for part in parts]
            field = pymarc.Field("999", pymarc.Indicators(*head), subfields)
        else:
            field = pymarc.Field("009", data=content)
        field.tag = tag
        fields.append(field)
    return fields


class SharedFields:
    """Makes each distinct field of many records once, as a third of a catalogue's fields repeat."""

    def __init__(self) -> None:
        numbering = partial(defaultdict, count().__next__)
        self._numbers: defaultdict[str, defaultdict[str, int]] = defaultdict(numbering)
        """By tag and content."""
        self._orders: list[tuple[list[pymarc.Field], list[int]]] = []

    def order(self, tags: list[str], contents: list[str]) -> list[pymarc.Field]:
        """A list that is empty until `deliver` puts these fields in it."""
        fields: list[pymarc.Field] = []
        numbers = map(getitem, map(self._numbers.__getitem__, tags), contents)
        self._orders.append((fields, list(numbers)))
        return fields

    def deliver(self, make: MakeFields) -> None:
        made: dict[int, pymarc.Field] = {}
        for tag, numbers in self._numbers.items():
            made.update(zip(numbers.values(), make([tag] * len(numbers), [*numbers]), strict=True))
        for fields, wanted in self._orders:
            fields += map(made.__getitem__, wanted)
