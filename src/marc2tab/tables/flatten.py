"""Makes the rows of field tables from records."""

from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256

import pyarrow as pa

from marc2tab.marc.record import Record
from marc2tab.tables.batches import FieldIndex, RowBatch
from marc2tab.tables.cells import each_distinct, joiner, own_values, passes
from marc2tab.tables.model import Choice, Column, FieldTable, RowSource
from marc2tab.tables.raw import ProblemRow, raw_table
from marc2tab.tables.selectors import Selector
from marc2tab.tables.steps import BadValue, Step

_VALUE = Selector("value", "row")
_ONE_TOO_MANY = BadValue(
    "one too many", "Only a record's first is used, so this is left out. Keep the right one first."
)
_NODE_DIGITS = 20


def tags_read(tables: Iterable[FieldTable]) -> frozenset[str]:
    read = {tag for table in tables for selector in table.selectors for tag in selector.marc_tags}
    return frozenset(read | {"003"})


class Flattener:
    def __init__(self, records: Sequence[Record], numbers: Sequence[int]) -> None:
        self._stock, self._numbers = FieldIndex(records), numbers
        owners = self._stock.by_record("003")
        self._identities = [
            f"{owners[index][0].data if index in owners else ''}\x1e{record.id or record.digest}"
            for index, record in enumerate(records)
        ]

    def rows(self, table: FieldTable, *, with_nodes: bool = True) -> pa.Table:
        builder = _Builder(table, self._stock, self._numbers)
        columns: dict[str, list[object]] = {}
        for lot in builder.lots():
            made = self._origins(lot) | lot.cells
            if with_nodes:
                made["node"] = self._nodes(table, lot)
            for name, cells in made.items():
                columns.setdefault(name, []).extend(cells)
        return raw_table(table, columns, builder.problems)

    def _origins(self, lot: RowBatch) -> dict[str, Sequence[object]]:
        origins: dict[str, Sequence[object]] = {"record": [self._numbers[r] for r in lot.records]}
        if lot.tag:
            origins["field"] = [lot.tag] * len(lot)
            origins["position"] = [field.position for field in lot.fields]
            origins["subfield_position"] = [place + 1 for place in lot.places] or [None] * len(lot)
        return origins

    def _nodes(self, table: FieldTable, lot: RowBatch) -> list[str]:
        contents = (
            "\x1f".join([f.tag, f.indicators, f.data, *map("".join, f.subfields)])
            for f in lot.fields
        )
        parts = [[self._identities[r] for r in lot.records], list(contents), lot.places, lot.values]
        rows = zip(*filter(None, parts), strict=True)
        seeds = ("\x1d".join((table.name, *map(str, row))) for row in rows)
        return [sha256(seed.encode()).hexdigest()[:_NODE_DIGITS] for seed in seeds]


class _Builder:
    def __init__(self, table: FieldTable, stock: FieldIndex, numbers: Sequence[int]) -> None:
        self._table, self._stock, self._numbers = table, stock, numbers
        self.problems: list[ProblemRow] = []

    def lots(self) -> list[RowBatch]:
        lots = []
        for lot in filter(None, self._unfilled()):
            for column in self._table.own_columns:
                lot.cells[column.name] = self._column(lot, column)
            for name in self._table.needs:
                lot = lot.where(lot.cells[name])
            if lot.tag:
                lot = lot.where(list(map(any, zip(*lot.cells.values(), strict=True))))
            lots.append(lot)
        return self._first_of_each_record(lots) if self._table.one_per_record else lots

    def _unfilled(self) -> Iterator[RowBatch]:
        if not self._table.sources:
            yield self._accepted(self._stock.whole_records(), None)
        for source in self._table.sources:
            fields = self._stock.fields(source.selector.tag)
            if source.selector.span:
                fields.values = own_values(fields, source.selector)
            codes = dict.fromkeys(source.selector.codes)
            for lot in map(fields.subfields, codes) if source.per_subfield else [fields]:
                yield self._split(self._accepted(lot, source))

    def _accepted(self, lot: RowBatch, source: RowSource | None) -> RowBatch:
        filters = (*(source.filters if source else ()), *self._table.filters)
        tags = {one.selector.tag for one in self._table.sources}
        return lot.where(passes(lot, filters, lambda: map(self._stock.fields, tags)))

    def _accepted_fields(self) -> Iterator[RowBatch]:
        for source in self._table.sources:
            yield self._accepted(self._stock.fields(source.selector.tag), source)

    def _split(self, lot: RowBatch) -> RowBatch:
        if not (self._table.split and lot):
            return lot
        parts = [
            (row, found[0].strip())
            for row, value in enumerate(own_values(lot, _VALUE))
            for found in self._table.split.finditer(value)
        ]
        lot = lot.take([row for row, _ in parts])
        lot.values = [part for _, part in parts]
        return lot

    def _first_of_each_record(self, lots: list[RowBatch]) -> list[RowBatch]:
        in_order = sorted(
            (lot.records[row], field.position, lot.places[row : row + 1], number, row)
            for number, lot in enumerate(lots)
            for row, field in enumerate(lot.fields)
        )
        masks = [[not lot.tag] * len(lot) for lot in lots]
        kept: dict[int, tuple[RowBatch, int]] = {}
        for record, _, _, number, row in in_order:
            lot = lots[number]
            first_lot, first_row = kept.setdefault(record, (lot, row))
            if first_lot is lot and first_row == row:
                masks[number][row] = True
            elif any(cells[row] != first_lot.cells[n][first_row] for n, cells in lot.cells.items()):
                value = own_values(lot.take([row]), _VALUE)[0]
                self._report(lot, row, _VALUE, value, _ONE_TOO_MANY)
        return [lot.where(mask) for lot, mask in zip(lots, masks, strict=True)]

    def _column(self, lot: RowBatch, column: Column) -> list[str]:
        cells = [""] * len(lot)
        for choice in column.choices:
            if all(cells):
                break
            values, is_first = self._chosen(lot, choice), not any(cells)
            if not is_first:
                values = ["" if cell else value for cell, value in zip(cells, values, strict=True)]
            values = self._stepped(lot, values, choice.steps, (*choice.selectors, _VALUE)[0])
            cells = values if is_first else list(map(max, cells, values))
        return self._stepped(lot, cells, column.steps, _first_selector(column))

    def _chosen(self, lot: RowBatch, choice: Choice) -> list[str]:
        if len(choice.selectors) == 1:
            return self._selected(lot, choice.selectors[0], choice, filtered=True)
        parts = [self._selected(lot, one, choice, filtered=False) for one in choice.selectors]
        joined = joiner(choice.join)
        values = [joined(list(filter(None, row))) for row in zip(*parts, strict=True)]
        return self._filtered(lot, values if parts else [choice.text] * len(lot), choice)

    def _selected(
        self, lot: RowBatch, selector: Selector, choice: Choice, filtered: bool
    ) -> list[str]:
        """With another tag than the row's: from the first such field that gives a value."""
        source, rows = lot, None
        if selector.tag not in ("", lot.tag):
            tested = [t.selector for one in choice.filters for m in one.matches for t in m.tests]
            columns = [one.text for one in tested if one.kind == "column"]
            source, rows = lot.moved_to(selector.tag, columns)
        values = own_values(source, selector, choice.take, choice.join) if source else []
        if filtered:
            values = self._filtered(source, values, choice)
        if rows is None:
            return values
        firsts = [""] * len(lot)
        for row, value in zip(reversed(rows), reversed(values), strict=True):
            if value:
                firsts[row] = value
        return firsts

    def _filtered(self, lot: RowBatch, values: list[str], choice: Choice) -> list[str]:
        if not choice.filters:
            return values
        tags = {source.selector.tag for source in self._table.sources}
        siblings = self._accepted_fields if lot.tag in tags else list
        mask = passes(lot, choice.filters, siblings)
        return [value if holds else "" for value, holds in zip(values, mask, strict=True)]

    def _stepped(
        self, lot: RowBatch, values: list[str], steps: Sequence[Step], selector: Selector
    ) -> list[str]:
        failures: dict[str, BadValue] = {}

        def stepped(value: str) -> str:
            result = value
            try:
                for step in steps:
                    result = result and step(result)
            except BadValue as bad:
                failures[value] = bad
                return ""
            return result

        results = each_distinct(values, stepped) if steps else values
        for row, value in enumerate(values if failures else ()):
            if value in failures:
                self._report(lot, row, selector, value, failures[value])
        return results

    def _report(
        self, lot: RowBatch, row: int, selector: Selector, value: str, bad: BadValue
    ) -> None:
        position = lot.fields[row].position if lot.tag else None
        record, label = self._numbers[lot.records[row]], self._label(lot, selector)
        self.problems.append(ProblemRow(record, position, label, value, bad.kind, bad.message))

    def _label(self, lot: RowBatch, selector: Selector) -> str:
        """Where a value stands in the record, as a cataloguer would say it."""
        if selector.kind == "column":
            (column,) = (one for one in self._table.own_columns if one.name == selector.text)
            return self._label(lot, _first_selector(column))
        if selector.kind != "row":
            return (
                selector.text.replace("008CR", "008") if selector.tag else lot.tag + selector.text
            )
        if selector.text != "value":
            return lot.tag if selector.text == "tag" else f"{lot.tag} {selector.text}"
        if lot.code:
            return f"{lot.tag}${lot.code}"
        sources = (source.selector for source in self._table.sources)
        return next((one.text for one in sources if one.tag == lot.tag), lot.tag)


def _first_selector(column: Column) -> Selector:
    return next((selector for choice in column.choices for selector in choice.selectors), _VALUE)
