"""Makes the rows of field tables from records."""

from collections.abc import Callable, Iterable, Sequence
from hashlib import blake2b

import pyarrow as pa

from marc2tab.marc.record import Field, Record
from marc2tab.tables.cells import (
    NO_FIELD,
    Check,
    Getter,
    RecordView,
    Row,
    checker,
    joiner,
    own_getter,
)
from marc2tab.tables.model import Choice, Column, FieldTable, RowSource
from marc2tab.tables.raw import Problem, raw_table
from marc2tab.tables.selectors import Selector
from marc2tab.tables.steps import BadValue, Step

_ONLY_ONE = "A record has room for only one of these, so the first is used. Remove the others."


def tags_read(tables: Iterable[FieldTable]) -> frozenset[str]:
    read = {tag for table in tables for selector in table.selectors for tag in selector.marc_tags}
    return frozenset(read | {"003"})


class Flattener:
    def __init__(self, tables: Sequence[FieldTable]) -> None:
        self._builders = [_TableBuilder(table) for table in tables]
        self._per_record = [builder for builder in self._builders if not builder.table.sources]
        self._by_tag: dict[str, list[Callable[[RecordView, Field], None]]] = {}
        for builder in self._builders:
            for source in builder.table.sources:
                self._by_tag.setdefault(source.selector.tag, []).append(builder.reader(source))

    def add(self, record: Record, number: int) -> None:
        view = RecordView(record, number)
        for builder in self._per_record:
            builder.add_record(view)
        for field in view.fields:
            for read in self._by_tag.get(field.tag, ()):
                read(view, field)

    def finish(self) -> list[pa.Table]:
        return [builder.finish() for builder in self._builders]


class _TableBuilder:
    def __init__(self, table: FieldTable) -> None:
        self.table = table
        self._names = [column.name for column in table.own_columns]
        self._needs = [self._names.index(name) for name in table.needs]
        self._check = checker(table.filters, (), self._fields)
        self._source_checks: dict[str, list[Check | None]] = {}
        self._fillers = [self._filler(column) for column in table.own_columns]
        self._rows: list[list[str | int | None]] = []
        self._problems: list[Problem] = []
        self._kept: tuple[int, list[str]] = (0, [])

    def add_record(self, record: RecordView) -> None:
        row = Row(record, NO_FIELD)
        if self._check is None or self._check(row):
            self._fill(row)

    def reader(self, source: RowSource) -> Callable[[RecordView, Field], None]:
        check = checker((*source.filters, *self.table.filters), (), self._fields)
        self._source_checks.setdefault(source.selector.tag, []).append(check)
        fill = self._fill_parts if self.table.split else self._fill
        codes = source.selector.codes
        part = own_getter(source.selector, (), "all", " ") if source.selector.span else None

        def read_subfields(record: RecordView, field: Field) -> None:
            for index, (code, text) in enumerate(field.subfields):
                if code in codes:
                    row = Row(record, field, index, text)
                    if check is None or check(row):
                        fill(row)

        def read_field(record: RecordView, field: Field) -> None:
            row = Row(record, field)
            if part:
                row.value = part(row)
            if check is None or check(row):
                fill(row)

        return read_subfields if source.per_subfield else read_field

    def finish(self) -> pa.Table:
        return raw_table(self.table, self._rows, self._problems)

    def _fields(self, record: RecordView) -> list[Field]:
        return [field for field in record.fields if field.tag in self._source_checks]

    def _accepted_fields(self, record: RecordView) -> list[Field]:
        return [
            field
            for field in self._fields(record)
            if any(not one or one(Row(record, field)) for one in self._source_checks[field.tag])
        ]

    def _fill_parts(self, row: Row) -> None:
        assert self.table.split
        for part in self.table.split.finditer(_VALUE(row)):
            self._fill(Row(row.record, row.field, row.index, part[0].strip()))

    def _fill(self, row: Row) -> None:
        cells = row.cells
        for fill in self._fillers:
            cells.append(fill(row))
        for index in self._needs:
            if not cells[index]:
                return
        field, number = row.field, row.record.number
        if field is NO_FIELD:
            self._rows.append([number, None, None, None, self._node(row), *cells])
        elif any(cells) and not (self.table.one_per_record and self._is_extra(row)):
            place = row.index + 1 or None
            self._rows.append([number, field.tag, field.position, place, self._node(row), *cells])

    def _node(self, row: Row) -> str:
        field = row.field
        parts = [self.table.name, row.record.identity, field.tag, field.indicators, field.data]
        parts += map("".join, field.subfields)
        parts.append(f"{row.index}{row.value}")
        return blake2b("\x1f".join(parts).encode(), digest_size=10).hexdigest()

    def _is_extra(self, row: Row) -> bool:
        number, cells = self._kept
        if number != row.record.number:
            self._kept = (row.record.number, row.cells)
            return False
        if cells != row.cells:
            self._report(row, _VALUE_SELECTOR, _VALUE(row), BadValue("one too many", _ONLY_ONE))
        return True

    def _filler(self, column: Column) -> Getter:
        getters = [self._choice_getter(choice) for choice in column.choices]
        steps = self._stepper(column.steps, _first_selector(column))

        def first_value(row: Row) -> str:
            for get in getters:
                if value := get(row):
                    return value
            return ""

        return steps(getters[0] if len(getters) == 1 else first_value)

    def _choice_getter(self, choice: Choice) -> Getter:
        check = checker(choice.filters, self._names, self._accepted_fields)
        if len(choice.selectors) == 1:
            get = self._getter(choice.selectors[0], choice, check)
        else:
            parts = [self._getter(selector, choice, None) for selector in choice.selectors]
            joined, text = joiner(choice.join), choice.text

            def get(row: Row) -> str:
                if check and not check(row):
                    return ""
                return text or joined([value for part in parts if (value := part(row))])

        return self._stepper(choice.steps, (*choice.selectors, _VALUE_SELECTOR)[0])(get)

    def _getter(self, selector: Selector, choice: Choice, check: Check | None) -> Getter:
        own, tag = own_getter(selector, self._names, choice.take, choice.join), selector.tag
        here = (lambda row: own(row) if check(row) else "") if check else own

        def anywhere(row: Row) -> str:
            if row.field.tag == tag:
                return here(row)
            for field in row.record.by_tag.get(tag, ()):
                if value := here(row.at(field)):
                    return value
            return ""

        return anywhere if tag else here

    def _stepper(self, steps: Sequence[Step], selector: Selector) -> Callable[[Getter], Getter]:
        def with_steps(get: Getter) -> Getter:
            def get_and_step(row: Row) -> str:
                value = original = get(row)
                try:
                    for step in steps:
                        if not value:
                            break
                        value = step(value)
                except BadValue as bad:
                    self._report(row, selector, original, bad)
                    return ""
                return value

            return get_and_step if steps else get

        return with_steps

    def _report(self, row: Row, selector: Selector, value: str, bad: BadValue) -> None:
        label, position = self._label(row, selector), row.field.position or None
        self._problems.append(
            Problem(row.record.number, position, label, value, bad.kind, bad.message)
        )

    def _label(self, row: Row, selector: Selector) -> str:
        """Where a value stands in the record, as a cataloguer would say it."""
        tag = row.field.tag
        if selector.kind == "column":
            column = self.table.own_columns[self._names.index(selector.text)]
            return self._label(row, _first_selector(column))
        if selector.kind != "row":
            return selector.text.replace("008CR", "008") if selector.tag else tag + selector.text
        if selector.text != "value":
            return tag if selector.text == "tag" else f"{tag} {selector.text}"
        if row.index >= 0:
            return f"{tag}${row.field.subfields[row.index][0]}"
        sources = (source.selector for source in self.table.sources)
        return next((one.text for one in sources if one.tag == tag), tag)


_VALUE_SELECTOR = Selector("value", "row")
_VALUE = own_getter(_VALUE_SELECTOR, (), "all", " ")


def _first_selector(column: Column) -> Selector:
    selectors = (selector for choice in column.choices for selector in choice.selectors)
    return next(selectors, _VALUE_SELECTOR)
