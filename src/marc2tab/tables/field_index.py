"""The fields of some pymarc records, by tag."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from marc2tab.marc.record import Field, Record
from marc2tab.tables.linked_fields import LinkedFields
from marc2tab.tables.tags import ALTERNATE_SCRIPT, LEADER, MATERIALS, SERIAL_CODES, expand, is_range

_FIRST_TYPED_POSITION = 18


class FieldIndex:
    """A record is known by its index in `records`."""

    def __init__(self, records: Sequence[Record]) -> None:
        self.records = records
        self.leaders = [record.leader for record in records]
        by_tag: defaultdict[str, list[tuple[int, Field]]] = defaultdict(list)
        contents: dict[int, tuple[object, ...]] = {}
        for index, record in enumerate(records):
            for field in record.fields_sharing(contents):
                by_tag[field.tag].append((index, field))
        by_tag[LEADER] = [
            (i, Field(LEADER, 0, "", text, [])) for i, text in enumerate(self.leaders)
        ]
        for tag in ("006", "008"):
            by_tag[tag] = [(index, _padded(one)) for index, one in by_tag[tag]]
        self._by_tag = dict(by_tag)
        self._by_record: dict[str, dict[int, list[Field]]] = {}

    def fields(self, tag: str) -> list[tuple[int, Field]]:
        """Each field with its record, in order. The tag may be a range, or one such as 008MU."""
        if tag not in self._by_tag and tag in MATERIALS:
            self._by_tag[tag] = self._of_material(tag)
        elif tag not in self._by_tag and is_range(tag):
            found = (one for own in expand(tag) for one in self._by_tag.get(own, ()))
            self._by_tag[tag] = sorted(found, key=lambda one: (one[0], one[1].position))
        return self._by_tag.get(tag, [])

    def by_record(self, tag: str) -> dict[int, list[Field]]:
        if tag not in self._by_record:
            found = self._by_record[tag] = {}
            for index, one in self.fields(tag):
                found.setdefault(index, []).append(one)
        return self._by_record[tag]

    @cached_property
    def links(self) -> LinkedFields:
        return LinkedFields(
            self.fields(ALTERNATE_SCRIPT), lambda record, tag: self.by_record(tag).get(record, ())
        )

    @cached_property
    def identities(self) -> list[str]:
        """For each record, its 003 and 001, or its digest if it has no 001."""
        owners = self.by_record("003")
        return [
            f"{owners[index][0].data if index in owners else ''}\x1e{record.id or record.digest}"
            for index, record in enumerate(self.records)
        ]

    def _of_material(self, name: str) -> list[tuple[int, Field]]:
        kinds = MATERIALS[name]
        in_008 = [_material(leader) in kinds for leader in self.leaders]
        return [
            (index, one)
            for index, one in self.fields("008")
            if in_008[index] and len(one.data) > _FIRST_TYPED_POSITION
        ] + [
            (index, one._replace(data=" " * (_FIRST_TYPED_POSITION - 1) + one.data))
            for index, one in self.fields("006")
            if one.data[0] in kinds and not (in_008[index] and name == SERIAL_CODES)
        ]


def _material(leader: str) -> str:
    """The record's kind of material, as an 006/00 would code it."""
    return "s" if leader[6] in "at" and leader[7] in "bis" else leader[6]


def _padded(one: Field) -> Field:
    """Exports trim trailing blanks. But an 008 that stops before its codes has none to read."""
    if one.tag == "008" and len(one.data) <= _FIRST_TYPED_POSITION:
        return one
    return Field(one.tag, one.position, "", one.data.ljust(40 if one.tag == "008" else 18), [])
