"""The tables as one Excel workbook, in which every cell is text."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO

import pyarrow as pa
import xlsxwriter
from xlsxwriter.exceptions import XlsxWriterException

from marc2tab.errors import OutputError
from marc2tab.tables.model import PROVENANCE, Table

MOST_ROWS = 1_048_575
_LONGEST_CELL = 32_767
_LONGEST_SHEET_NAME = 31
_USE_CSV = "Use --format csv or parquet."


def write_workbook(
    tables: Mapping[Table, Iterator[pa.Table]], stream: BinaryIO, scratch: Path
) -> None:
    options = {"constant_memory": True, "tmpdir": str(scratch), "use_zip64": True}
    workbook = xlsxwriter.Workbook(stream, options)
    # A fixed date, so that the same tables give the same bytes.
    workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
    sheets = _Sheets(workbook)
    guide = sheets.add("About", ("sheet", "table", "column", "about"), (24, 24, 20, 100))
    notes: list[tuple[str, ...]] = [("", "", name, about) for name, about in PROVENANCE.items()]
    try:
        for table, batches in tables.items():
            widths = [10 if name in PROVENANCE else 28 for name in table.column_names]
            sheet = sheets.add(table.name, table.column_names, widths)
            notes.append((sheet.name, table.name, "", table.about))
            notes += ((sheet.name, table.name, one.name, one.about) for one in table.columns)
            rows = (row.values() for batch in batches for row in batch.to_pylist())
            sheets.fill(sheet, rows)
        sheets.fill(guide, notes)
    finally:
        try:
            workbook.close()
        except XlsxWriterException as error:
            raise OutputError(f"Cannot write the workbook: {error}") from error


class _Sheets:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._text = workbook.add_format({"num_format": "@"})
        self._heading = workbook.add_format({"num_format": "@", "bold": True, "bottom": 1})
        # Excel keeps this name for itself.
        self._taken = {"history"}

    def add(self, name: str, headings: Sequence[str], widths: Sequence[int]) -> Any:
        endings = (f"~{number}" if number > 1 else "" for number in count(1))
        titles = (name[: _LONGEST_SHEET_NAME - len(ending)] + ending for ending in endings)
        title = next(title for title in titles if title.lower() not in self._taken)
        self._taken.add(title.lower())
        sheet = self._workbook.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True)):
            sheet.set_column(column, column, width, self._text)
            sheet.write_string(0, column, heading, self._heading)
        return sheet

    def fill(self, sheet: Any, rows: Iterable[Iterable[object]]) -> None:
        for number, row in enumerate(rows, 1):
            if number > MOST_ROWS:
                raise OutputError(f"{sheet.name} has more rows than a sheet can hold. {_USE_CSV}")
            for column, cell in enumerate(row):
                text = "" if cell is None else str(cell)
                if len(text) > _LONGEST_CELL:
                    where = f"Row {number} of {sheet.name}"
                    raise OutputError(f"{where} has more text than a cell can hold. {_USE_CSV}")
                if text.startswith("<r>") and text.endswith("</r>"):
                    # XlsxWriter would take this for its own markup, and write it unescaped.
                    sheet.write_rich_string(number, column, *text[:2], text[2:], self._text)
                elif text:
                    sheet.write_string(number, column, text, self._text)
