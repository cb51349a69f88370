"""Code lists: CSV files with a heading row, as a text editor or a spreadsheet saves them."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from marc2tab.digests import digest
from marc2tab.marc.text import clean_text
from marc2tab.mistakes import Location, MistakeError, Mistakes, read_text
from marc2tab.yamlnodes import load_yaml

if TYPE_CHECKING:
    import pyarrow as pa

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'\A"?sep=(.)"?\n')
_ANY = "*"
PREFIXES = "prefixes"
"""The built-in list of what prefixes.yml holds."""


@dataclass(frozen=True)
class CodeList:
    name: str
    location: Location
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    lines: tuple[int, ...]

    @cached_property
    def fingerprint(self) -> str:
        return digest(self.name, self.columns, self.rows)

    @property
    def file(self) -> str:
        is_built_in = self.location.path.name == f"{PREFIXES}.yml"
        return self.location.path.name if is_built_in else f"codes/{self.name}.csv"

    def arrow(self) -> "pa.Table":
        # Imported here, as checking the mappings does without it.
        import pyarrow as pa

        cells = {
            name: pa.array([row[index] or None for row in self.rows], pa.string())
            for index, name in enumerate(self.columns)
        }
        return pa.table(cells)


class Lookup:
    """One column of a code list, found by the codes in others. Case does not matter."""

    def __init__(self, codes: CodeList, column: str, by: Sequence[str], mistakes: Mistakes) -> None:
        self.file = codes.file
        self._answers: dict[str, str] = {}
        wanted, keys = codes.columns.index(column), [codes.columns.index(name) for name in by]
        first_lines: dict[str, int] = {}
        ambiguous = set()
        for row, line in zip(codes.rows, codes.lines, strict=True):
            for code in filter(None, (row[key].casefold() for key in keys)):
                first_lines.setdefault(code, line)
                if self._answers.setdefault(code, row[wanted]) == row[wanted]:
                    continue
                ambiguous.add(code)
                if code == row[0].casefold():
                    mistakes.error(
                        Location(codes.location.path, line),
                        f'"{row[0]}" is already on line {first_lines[code]} with another value. '
                        "Keep one of the rows. (Has a spreadsheet removed leading zeros?)",
                    )
        # A code that two rows share with different values counts as unknown.
        for code in ambiguous:
            del self._answers[code]
        self._beginnings = {
            code[:-1]: answer for code, answer in self._answers.items() if code.endswith(_ANY)
        }
        self._lengths = sorted({len(code) for code in self._beginnings}, reverse=True)

    def codes_for(self, answer: str) -> list[str]:
        return [code for code, given in self._answers.items() if given == answer]

    def get(self, value: str) -> str | None:
        code = value.casefold()
        answer = self._answers.get(code)
        if answer is None:
            for length in self._lengths:
                if (answer := self._beginnings.get(code[:length])) is not None:
                    break
        return answer


def read_code_list(path: Path, mistakes: Mistakes) -> CodeList:
    rows = _filled_rows(path, read_text(path))
    if not rows:
        raise MistakeError(
            Location(path), "This code list is empty. Its first row names its columns."
        )
    # A title above the headings fills one cell of a row, where the next row fills several.
    while len(rows) > 1 and len(rows[0][1]) == 1 < len(rows[1][1]) and " " in rows[0][1][0]:
        mistakes.warn(Location(path, rows.pop(0)[0]), "This row is taken for a title. Remove it.")
    (heading_line, headings), body = rows[0], rows[1:]
    location = Location(path, heading_line)
    columns = tuple(re.sub(r"[\s-]+", "_", heading.casefold()) for heading in headings)
    for number, column in enumerate(columns, 1):
        if not column or column in columns[: number - 1]:
            raise MistakeError(
                location, f"Column {number} needs a name of its own in this heading row."
            )
    for line, cells in body:
        if len(cells) > len(columns):
            mistakes.error(
                Location(path, line),
                f"This row has {len(cells)} cells, but the heading row has {len(columns)}. "
                "Put text that holds the separator in double quotes.",
            )
    padding = ("",) * len(columns)
    cells_by_row = tuple((*cells, *padding)[: len(columns)] for _, cells in body)
    return CodeList(path.stem, location, columns, cells_by_row, tuple(line for line, _ in body))


def read_prefix_list(path: Path) -> CodeList:
    """prefixes.yml as a code list. Its mistakes are reported where mappings are read."""
    root = load_yaml(path, Mistakes()).entries() if path.exists() else {}
    entries = root[PREFIXES].entries() if PREFIXES in root else {}
    rows = tuple((name, node.text()) for name, node in entries.items())
    lines = tuple(node.location.line for node in entries.values())
    return CodeList(PREFIXES, Location(path), ("prefix", "namespace"), rows, lines)


def _filled_rows(path: Path, text: str) -> list[tuple[int, list[str]]]:
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() - 1 :]
    else:
        separator = _separator(text)
    # Spaces after a closing quote are harmless, but strict reading would refuse them.
    text = re.sub(rf'" +(?=$|{re.escape(separator)})', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, line = [], 1
    try:
        for raw_cells in reader:
            cells = [clean_text(cell) for cell in raw_cells]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        message = "A double quote on this row is not closed. Inside quotes, write one as two."
        raise MistakeError(Location(path, line), message) from error
    return rows


def _separator(text: str) -> str:
    """The separator in the heading row, skipping any title above it."""
    for line in text.split("\n"):
        unquoted = re.sub(r'"[^"]*"', "x", line).strip()
        separator = max(_SEPARATORS, key=unquoted.count)
        if separator in unquoted:
            return separator
        if unquoted and " " not in unquoted:
            break
    # A list of one column has no separator, so its phrases may hold commas.
    return "\x1f"
