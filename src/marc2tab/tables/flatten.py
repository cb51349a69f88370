"""Makes the rows of field tables from records."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np
import pyarrow as pa

from marc2tab.marc.record import Record
from marc2tab.tables.batches import RowBatch
from marc2tab.tables.cells import narrowed, own_values
from marc2tab.tables.column_model import Column
from marc2tab.tables.columns import ColumnFiller
from marc2tab.tables.field_arrays import Fields
from marc2tab.tables.field_index import FieldIndex
from marc2tab.tables.filters import passing
from marc2tab.tables.model import FieldTable, RowSource, one_too_many
from marc2tab.tables.nodes import nodes
from marc2tab.tables.raw import raw_table
from marc2tab.tables.selectors import VALUE
from marc2tab.tables.tags import ALTERNATE_SCRIPT, LEADER
from marc2tab.tables.vectors import Found, Numbers, Texts, constant, is_filled


def tags_read(tables: Iterable[FieldTable]) -> frozenset[str]:
    return frozenset({"003"}).union(*(table.marc_tags for table in tables))


class Flattener:
    """`numbers` has each record's number in the run, for the `record` column."""

    def __init__(self, records: Sequence[Record], numbers: Sequence[int]) -> None:
        self._index, self._numbers = FieldIndex(records), np.array(numbers, np.intp)

    def rows(self, table: FieldTable, *, with_nodes: bool = True) -> pa.Table:
        builder = _RowBuilder(table, self._index)
        filler = ColumnFiller(table, self._numbers, builder.accepted_fields)
        parts: dict[str, list[Numbers | Texts]] = {}
        for batch in filter(None, builder.batches(filler)):
            made = self._origins(batch) | batch.cells
            if with_nodes:
                made["node"] = nodes(table.name, batch)
            for name, cells in made.items():
                parts.setdefault(name, []).append(cells)
        columns = {name: np.concatenate(cells) for name, cells in parts.items()}
        return raw_table(table, columns, filler.problems)

    def _origins(self, batch: RowBatch) -> dict[str, Numbers | Texts]:
        origins: dict[str, Numbers | Texts] = {"record": self._numbers[batch.records]}
        if batch.tag:
            origins["field"] = constant(ALTERNATE_SCRIPT if batch.is_880 else batch.tag, len(batch))
            origins["position"] = batch.fields.positions
            origins["subfield_position"] = batch.subfield_positions
        return origins


class _RowBuilder:
    def __init__(self, table: FieldTable, index: FieldIndex) -> None:
        self._table, self._index = table, index

    def batches(self, filler: ColumnFiller) -> list[RowBatch]:
        batches = []
        for batch in filter(None, self._unfilled()):
            for operation in self._table.early:
                if isinstance(operation, Column):
                    batch = filler.filled(batch, operation)
                else:
                    batch = batch.only(passing(batch, [operation], self._fields))
            if batch.tag and not self._table.late:
                cells = (is_filled(batch.cells[column.name]) for column in self._table.own_columns)
                batch = batch.only(reduce(np.logical_or, cells, np.zeros(len(batch), bool)))
            batches.append(batch)
        return self._first_of_each_key(batches, filler) if self._table.is_keyed_early else batches

    def _unfilled(self) -> Iterator[RowBatch]:
        if not self._table.sources:
            yield self._accepted(RowBatch(self._index, "", self._index.fields(LEADER)), None)
        for source in self._table.sources:
            for fields in self._fields_of(source, with_880=self._table.with_880):
                for batch in self._parts(fields, source):
                    yield self._split(self._accepted(batch, source))

    def _fields_of(self, source: RowSource, *, with_880: bool = False) -> Iterator[RowBatch]:
        for tag in source.tags:
            if fields := self._index.fields(tag):
                yield RowBatch(self._index, tag, fields)
            if with_880 and (stand_ins := self._index.links.stand_ins.get(tag)):
                yield RowBatch(self._index, tag, Fields.of(stand_ins), is_880=True)

    def _parts(self, fields: RowBatch, source: RowSource) -> Iterator[RowBatch]:
        """The fields, or their groups, subfields or positions."""
        selector = source.selector
        if groups := self._table.groups:
            fields = fields.grouped(groups.openers, at_each=groups.at_each)
        if source.per_subfield:
            seen = narrowed(fields, selector)
            yield from (fields.subfields(code, seen) for code in dict.fromkeys(selector.codes))
        elif selector.span:
            span = selector.text.partition("/")[2]
            yield replace(fields, values=own_values(fields, selector), span=span)
        else:
            yield narrowed(fields, selector)

    def _accepted(self, batch: RowBatch, source: RowSource | None) -> RowBatch:
        filters = (*(source.filters if source else ()), *self._table.filters)
        return batch.only(passing(batch, filters, self._fields)) if filters else batch

    def _fields(self) -> Iterator[RowBatch]:
        return (batch for source in self._table.sources for batch in self._fields_of(source))

    def accepted_fields(self) -> Iterator[RowBatch]:
        for source in self._table.sources:
            yield from (self._accepted(batch, source) for batch in self._fields_of(source))

    def _split(self, batch: RowBatch) -> RowBatch:
        if not (self._table.split and batch):
            return batch
        parts = Found.of(
            (row, found[0].strip())
            for row, value in enumerate(own_values(batch, VALUE))
            for found in self._table.split.finditer(value)
        )
        batch = batch.take(parts.rows)
        batch.values = parts.values
        return batch

    def _first_of_each_key(self, batches: list[RowBatch], filler: ColumnFiller) -> list[RowBatch]:
        size = len(self._index.records)
        has_one_row = sum(np.bincount(batch.records, minlength=size) for batch in batches) == 1
        is_first = [np.take(has_one_row, batch.records) for batch in batches]
        rivals = sorted(
            (*place, number, row)
            for number, batch in enumerate(batches)
            for *place, row in _places(batch, np.flatnonzero(~is_first[number]))
        )
        names = [name for name in self._table.key if name != "record"]
        kept: dict[tuple[object, ...], tuple[RowBatch, int]] = {}
        for record, _, _, number, row in rivals:
            batch = batches[number]
            key = (record, batch.is_880, *(batch.cells[name][row] for name in names))
            first, first_row = kept.setdefault(key, (batch, row))
            if first is batch and first_row == row:
                is_first[number][row] = True
            elif differing := [
                cells[row]
                for n, cells in batch.cells.items()
                if cells[row] != first.cells[n][first_row]
            ]:
                value = own_values(batch.take(np.array([row])), VALUE)[0] or differing[0]
                filler.report(batch, row, VALUE, value, one_too_many(self._table))
        return list(map(RowBatch.only, batches, is_first))


def _places(batch: RowBatch, rows: Numbers) -> Iterator[tuple[int, ...]]:
    """The record, field position, subfield position and index of each of these rows."""
    places = (batch.records, batch.fields.positions, batch.subfield_positions)
    return zip(*(column[rows].tolist() for column in places), rows.tolist(), strict=True)
