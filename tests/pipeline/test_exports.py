import csv
from pathlib import Path

import openpyxl
import pyarrow.parquet as pq
import pytest

from marc2tab.pipeline import workbook
from support import mrk, run, small_project, succeed, write

TEXTS = ["007", "=SUM(A1)", "nan", 'a "b", c', "<r><t>x</t></r>", "_x0041_"]


@pytest.fixture(autouse=True)
def things(here):
    small_project(here, "mappings:")
    write("in.mrk", mrk(*([f"=900  \\\\$a{text}"] for text in TEXTS)))


def test_csv_tables_come_with_a_guide():
    succeed("flatten", "-o", "out")
    with Path("out/thing.csv").open(encoding="utf-8", newline="") as file:
        rows = [(row["record"], row["field"], row["a"], row["b"]) for row in csv.DictReader(file)]
    assert rows == [(str(number), "900", text, "") for number, text in enumerate(TEXTS, 1)]
    assert "- `a`: Subfield a." in Path("out/tables.md").read_text(encoding="utf-8")


def test_parquet():
    succeed("flatten", "-o", "out", "--format", "parquet")
    assert pq.read_table("out/thing.parquet")["a"].to_pylist() == TEXTS
    assert pq.read_table("out/input.parquet")["id"].to_pylist()[:2] == ["r1", "r2"]


def test_every_cell_of_a_workbook_is_text():
    succeed("flatten", "-o", "out", "--format", "xlsx")
    book = openpyxl.load_workbook("out/tables.xlsx")
    assert book.sheetnames == ["About", "input", "thing"]
    cells = [cell for row in book["thing"].iter_rows() for cell in row if cell.value is not None]
    assert {(cell.data_type, cell.number_format) for cell in cells} == {("s", "@")}
    column = [cell.value for cell in book["thing"]["E"]]
    assert [openpyxl.utils.escape.unescape(text) for text in column] == ["a", *TEXTS]

    first = Path("out/tables.xlsx").read_bytes()
    succeed("flatten", "-o", "out", "--format", "xlsx", "--no-cache")
    assert Path("out/tables.xlsx").read_bytes() == first


def test_a_table_too_long_for_a_sheet_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 3)
    result = run("flatten", "-o", "out", "--format", "xlsx")
    assert (result.exit_code, "Use --format csv" in result.stderr) == (2, True)
    assert list(Path("out").iterdir()) == []
