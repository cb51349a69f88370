"""Three-way merges by key: code lists by row and cell, prefixes and settings by name."""

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from marc2tab.project.config import MAIN_SECTION
from marc2tab.tables.codes import CodeList
from marc2tab.workbench.upgrade.merge_lines import conflict, lines_of

Key = tuple[str, ...]
Cells = dict[str, str]
"""The filled cells of a row by column. A setting has its `line` and the comments `above` it."""
Entries = dict[Key, Cells]
_Item = TypeVar("_Item")
_END: Key = ("", "")
"""The key of the comments that end a file."""


class _Merged(NamedTuple):
    """An entry with both sides' changes. The two differ where both changed the same cell."""

    key: Key
    mine: Cells
    new: Cells


def merge_code_list(base: CodeList, mine: CodeList, new: CodeList, separator: str) -> str | None:
    """The merged CSV text. None if the key columns differ, so that rows cannot be paired."""
    width = max(_key_width(base), _key_width(new))
    key_columns = base.columns[:width]
    if not key_columns == new.columns[:width] == mine.columns[:width]:
        return None
    before, own, shipped = (_rows(codes, key_columns) for codes in (base, mine, new))
    rows = list(_merged(before, own, shipped))
    dropped = set(base.columns) - set(new.columns)
    filled = {column for row in rows for column in (*row.mine, *row.new)}
    columns = [
        column
        for column in _order(base.columns, mine.columns, new.columns)
        if column in filled
        or column not in base.columns
        or (column in mine.columns and column not in dropped)
    ]

    def line(cells: Mapping[str, str]) -> str:
        text = io.StringIO()
        writer = csv.writer(text, delimiter=separator, lineterminator="\n")
        writer.writerow([cells.get(column, "") for column in columns])
        return text.getvalue() if cells else ""

    lines = [line({column: column for column in columns})]
    for key, as_mine, as_new in rows:
        # A user's value in a column that the release drops becomes a conflict.
        as_new = {column: cell for column, cell in as_new.items() if column not in dropped}
        lines.append(_either(line(as_mine), line(before.get(key, {})), line(as_new)))
    return "".join(lines)


def merge_prefixes(base: str, mine: str, new: str, is_used: Callable[[str], bool]) -> str:
    """The merged prefixes.yml. A prefix that the release drops stays if `is_used(prefix)`."""
    before, own, shipped = (_entries(text, _prefix_key) for text in (base, mine, new))
    before = {key: one for key, one in before.items() if key in shipped or not is_used(key[1])}
    indent = next(iter(re.findall(r"(?m)^ +(?=[^\s#])", mine)), "  ")
    lines = []
    for key, as_mine, as_new in _merged(before, own, shipped):
        margin = indent if key[1] else ""
        sides = (cells.get("line", "") for cells in (as_mine, before.get(key, {}), as_new))
        lines += [as_mine.get("above", ""), _either(*(line and margin + line for line in sides))]
    return "".join(lines)


def merge_settings(base: str, mine: str, new: str) -> str:
    """config.ini gains new settings, sections and comments. No value that it has is changed."""
    before, own, shipped = (_entries(text, _setting_key) for text in (base, mine, new))
    for key in own.keys() & shipped.keys() - {_END}:
        shipped[key]["line"] = own[key]["line"]
    sections: dict[str, list[Cells]] = defaultdict(list)
    for entry in _merged(before, own, shipped):
        sections[entry.key[0]].append(entry.mine)
    ending = sections.pop(_END[0], [])
    return _text(cells for section in (*sections.values(), ending) for cells in section)


def with_profile_sections(settings: str, profiles: Collection[str]) -> str:
    """The text of a config.ini without the sections of any other profiles."""
    entries = _entries(settings, _setting_key)
    kept = {MAIN_SECTION, _END[0], *profiles}
    sections = [key for key in entries if key[0] not in (MAIN_SECTION, _END[0]) and not key[1]]
    # The comment above the first section is about them all.
    if first_kept := next((key for key in sections if key[0] in kept), None):
        entries[first_kept]["above"] = entries[sections[0]].get("above", "")
    return _text(cells for key, cells in entries.items() if key[0] in kept)


def _merged(base: Entries, mine: Entries, new: Entries) -> Iterator[_Merged]:
    """Merge by key. What the user deleted stays deleted, and what the user changed is kept."""
    for key in _order(list(base), list(mine), list(new)):
        before, own, shipped = base.get(key), mine.get(key), new.get(key)
        if own is not None and shipped is not None:
            yield _Merged(key, _cells(before, own, shipped), _cells(before, shipped, own))
        elif own is not None and own != before:
            yield _Merged(key, own, own)
        elif shipped is not None and before is None:
            yield _Merged(key, shipped, shipped)


def _cells(base: Cells | None, winner: Cells, other: Cells) -> Cells:
    """The cells that `winner` changed, and for the rest those of `other`."""
    chosen = {
        name: (other if winner.get(name) == (base or {}).get(name) else winner).get(name)
        for name in (*winner, *other)
    }
    return {name: cell for name, cell in chosen.items() if cell}


def _order(base: Sequence[_Item], mine: Sequence[_Item], new: Sequence[_Item]) -> list[_Item]:
    """All items, in the release's order unless the user reordered them.

    An item that only the other side has stays after the item that it follows there.
    """
    shared = set(base) & set(mine)
    is_reordered = [one for one in base if one in shared] != [one for one in mine if one in shared]
    leading, other = (mine, new) if is_reordered else (new, mine)
    placed, neighbour = set(leading), None
    following: dict[_Item | None, list[_Item]] = defaultdict(list)
    for item in other:
        if item in placed:
            neighbour = item
        else:
            following[neighbour].append(item)
    return following[None] + [one for item in leading for one in (item, *following[item])]


def _either(mine: str, base: str, new: str) -> str:
    return mine if mine == new else conflict(mine, base, new)


def _key_width(codes: CodeList) -> int:
    """How many columns, from the first, tell the rows apart."""
    for width in range(1, len(codes.columns)):
        if len({row[:width] for row in codes.rows}) == len(codes.rows):
            return width
    return len(codes.columns)


def _rows(codes: CodeList, key_columns: Sequence[str]) -> Entries:
    rows: Entries = {}
    seen: Counter[Key] = Counter()
    for row in codes.rows:
        key = tuple(cell.casefold() for cell in row[: len(key_columns)])
        seen[key] += 1
        cells = zip(codes.columns, row, strict=True)
        rows[*key, str(seen[key])] = {column: cell for column, cell in cells if cell}
    return rows


def _entries(text: str, key_of: Callable[[str, Key], Key | None]) -> Entries:
    """Split text into entries. `key_of(line, previous_key)` is None for a continuation line."""
    entries: Entries = {}
    key, above = _END, ""
    for line in lines_of(text):
        if not line.strip() or line.lstrip().startswith(("#", ";")):
            above += line
            continue
        found = key_of(line, key)
        if found and found not in entries:
            key = found
            entries[key] = {"line": line.lstrip()} | ({"above": above} if above else {})
        elif key in entries:
            entries[key]["line"] += above + line
        else:
            above += line
            continue
        above = ""
    return entries | {_END: {"above": above} if above else {}}


def _prefix_key(line: str, _previous: Key) -> Key | None:
    found = re.match(r"""( *)["']?([\w.-]+)["']? *:\s""", line)
    return ("prefixes", found[2] if found[1] else "") if found else None


def _setting_key(line: str, previous: Key) -> Key | None:
    if title := re.match(r"\s*\[\s*(.*?)\s*\]", line):
        return (MAIN_SECTION if title[1].upper() == MAIN_SECTION else title[1], "")
    found = re.match(r"\s*(\w{2,})\s*[=:]", line)
    return (previous[0], found[1].lower()) if found else None


def _text(entries: Iterable[Cells]) -> str:
    return "".join(cells.get("above", "") + cells.get("line", "") for cells in entries)
