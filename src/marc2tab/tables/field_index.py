"""The fields of some pymarc records, by tag."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from operator import attrgetter, itemgetter

import numpy as np
import pymarc

from marc2tab.marc.record import Field, Record
from marc2tab.marc.standard import FULL_LENGTHS
from marc2tab.tables.field_arrays import Content, Contents, Excerpt, Fields
from marc2tab.tables.linked_fields import LinkedFields
from marc2tab.tables.tags import ALTERNATE_SCRIPT, LEADER, MATERIALS, SERIAL_CODES, expand
from marc2tab.tables.vectors import Found, Mask, Texts, marked, numbered, numbers, texts

_FIRST_TYPED_POSITION = 18
_PUNCTUATION_OMITTED = "cn"


class FieldIndex:
    """A record is known by its index in `records`."""

    def __init__(self, records: Sequence[Record]) -> None:
        self.records = records
        self._leaders = [record.leader for record in records]
        marc_fields = chain.from_iterable(record.marc.fields for record in records)
        self._marc_fields = np.fromiter(marc_fields, object)
        self._records = np.arange(len(records)).repeat([len(one.positions) for one in records])
        self._positions = numbers(chain.from_iterable(one.positions for one in records))
        self._tag_ids, self._tag_of_each = numbered(map(attrgetter("tag"), self._marc_fields))
        self._none = Fields.of([])
        self._by_tag: dict[str, Fields] = {}

    def fields(self, tag: str) -> Fields:
        """The tag may be a range, or one such as 008MU."""
        if tag not in self._by_tag:
            self._by_tag[tag] = self._with_tag(tag)
        return self._by_tag[tag]

    @cached_property
    def links(self) -> LinkedFields:
        def of_record(record: int, tag: str) -> list[Field]:
            fields = enumerate(self.records[record].marc.fields)
            return [self.records[record].field_at(at) for at, one in fields if one.tag == tag]

        return LinkedFields(self.fields(ALTERNATE_SCRIPT), of_record)

    @cached_property
    def identities(self) -> Texts:
        """For each record, its 003 and 001, or its digest if it has no 001."""
        owners = zip(self.first_data("003"), self.records, strict=True)
        return texts(f"{owner}\x1e{record.id or record.digest}" for owner, record in owners)

    @cached_property
    def lacks_punctuation(self) -> Mask:
        """For each record, whether its leader says that ISBD punctuation is left out."""
        return np.array([leader[18] in _PUNCTUATION_OMITTED for leader in self._leaders], bool)

    def first_data(self, tag: str) -> Texts:
        """For each record, the text of its first control field with this tag."""
        fields = self.fields(tag)
        return Found(fields.records, fields.data).firsts(len(self.records))

    def _with_tag(self, tag: str) -> Fields:
        if tag == LEADER:
            rows = np.arange(len(self.records))
            leaders = Contents([Excerpt(LEADER, "", text, ()) for text in self._leaders])
            return Fields(rows, np.zeros_like(rows), rows, leaders)
        if tag in MATERIALS:
            return self._of_material(tag)
        if ids := [self._tag_ids[one] for one in expand(tag) if one in self._tag_ids]:
            (rows,) = marked(numbers(ids), len(self._tag_ids))[self._tag_of_each].nonzero()
            # Records share the pymarc fields that they have in common.
            distinct, content_ids = numbered(self._marc_fields[rows].tolist())
            contents = Contents(list(map(_padded, distinct) if tag in FULL_LENGTHS else distinct))
            return Fields(self._records[rows], self._positions[rows], content_ids, contents)
        return self._none

    def _of_material(self, name: str) -> Fields:
        kinds = MATERIALS[name]
        in_008 = np.array([_material(leader) in kinds for leader in self._leaders], bool)
        fixed = self.fields("008")
        found = [
            (index, one)
            for index, one in fixed.take(in_008[fixed.records])
            if len(one.data) > _FIRST_TYPED_POSITION
        ] + [
            (index, one._replace(data=" " * (_FIRST_TYPED_POSITION - 1) + one.data))
            for index, one in self._additional
            if one.data[0] in kinds and not (in_008[index] and name == SERIAL_CODES)
        ]
        return Fields.of(sorted(found, key=itemgetter(0)))

    @cached_property
    def _additional(self) -> list[tuple[int, Field]]:
        return list(self.fields("006"))


def _material(leader: str) -> str:
    """The record's kind of material, as an 006/00 would code it."""
    return "s" if leader[6] in "at" and leader[7] in "bis" else leader[6]


def _padded(field: pymarc.Field) -> Content:
    """Exports trim trailing blanks. But an 008 that stops before its codes has none to read."""
    data = field.data or ""
    if field.tag == "008" and len(data) <= _FIRST_TYPED_POSITION:
        return field
    return Excerpt(field.tag, "", data.ljust(FULL_LENGTHS[field.tag]), ())
