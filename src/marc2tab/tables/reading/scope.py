"""What a name means at one place in a table's file: a column, another table, or MARC."""

import re
from dataclasses import dataclass, field, replace

from marc2tab.mistakes import AlreadyReported, Location, MistakeError, advice, closest
from marc2tab.tables.column_model import THIS, Same, SortKey
from marc2tab.tables.model import NAME
from marc2tab.tables.reading.context import Context
from marc2tab.tables.selectors import FIELD_WORDS, Selector, is_selector, parse_selector
from marc2tab.tables.tags import is_control_tag
from marc2tab.yamlnodes import Node

LANGUAGES = "language_scripts"
ORIGIN = "table"
"""In rows that come from tables, the name of the row's table."""
OTHER_COLUMN = re.compile(r"([a-z][a-z0-9_]*)\.([a-z][a-z0-9_]*)")
# "same: field" means that very field, so it compares positions. "same: tag" compares tags.
_PROVENANCE_IN_SAME = {"field": "position", "tag": "field"}


@dataclass
class Scope:
    context: Context
    provenance: tuple[str, ...] = ()
    inherited: list[str] = field(default_factory=list)
    own: list[str] = field(default_factory=list)
    """The columns read so far."""
    reads_fields: bool = True
    row_tags: set[str] = field(default_factory=set)
    """Empty for `rows: record`."""
    knows_all_names: bool = True
    """False if the table under `for` could not be read, so that its columns are unknown."""
    per_subfield: bool = False
    row_codes: set[str] = field(default_factory=set)
    """The codes of the subfields that make rows."""

    def selector(self, text: str, location: Location, *, in_test: bool = False) -> Selector:
        if text in self.own:
            return Selector(text, "column", name=text)
        if self.reads_fields and text in FIELD_WORDS:
            return self._of_record(text, location, in_test)
        if text in self.inherited or (text == ORIGIN and not self.reads_fields):
            return Selector(text, "inherited", name=text)
        if (name := "field" if text == "tag" else text) in self.provenance and text != "record":
            return Selector(text, "inherited", name=name)
        if text == "row_number":
            return Selector(text, "row_number")
        if found := OTHER_COLUMN.fullmatch(text):
            self._check_column(found[1], found[2], location)
            return Selector(text, "table", name=found[2], table=found[1])
        if in_test and text in self.context.table_names:
            self.columns_of(text, location)
            return Selector(text, "table", table=text)
        return self._of_record(text, location, in_test)

    def columns_of(self, table: str, location: Location) -> list[str]:
        if table == THIS:
            return [*self.provenance, *self.inherited, *self.own]
        return list(self.context.table(table, location).column_names)

    def same(self, node: Node | None) -> Same:
        """`same: [name, field]`, or `same: {name: place}` where the two names differ."""
        pairs = []
        for item in node.items() if node else ():
            entries = item.value if isinstance(item.value, dict) else {item.text(): item}
            for theirs, ours in entries.items():
                if ours is item and theirs in _PROVENANCE_IN_SAME and theirs not in self.own:
                    name = _PROVENANCE_IN_SAME[theirs]
                    if name not in self.provenance:
                        raise item.mistake(f'"same: {theirs}" needs rows that come from fields.')
                    pairs.append((name, Selector(theirs, "inherited", name=name)))
                else:
                    pairs.append((theirs, self.selector(ours.text(), ours.location)))
        return tuple(pairs)

    def check_same(self, table: str, same: Same, location: Location) -> None:
        for theirs, _ in same:
            self._check_column(table, theirs, location)
        shares_record = "record" in self.provenance and "record" in self.columns_of(table, location)
        if not (shares_record or same or table == THIS):
            message = f'These rows and those of {table} share no record. Pair them with "same".'
            raise MistakeError(location, message)

    def _check_column(self, table: str, name: str, location: Location) -> None:
        if name not in (known := self.columns_of(table, location)):
            raise MistakeError(location, f'{table} has no column "{name}".{advice(name, known)}')
        if name == "record":
            raise MistakeError(location, '"record" changes with the order of the input.')

    def _of_record(self, text: str, location: Location, in_test: bool) -> Selector:
        names = [*self.own, *self.inherited]
        if not self.knows_all_names and NAME.fullmatch(text) and not is_selector(text):
            raise AlreadyReported
        if not self.reads_fields:
            hint = " Read it in a table whose rows are fields." if is_selector(text) else ""
            message = f'These rows come from tables, and have no "{text}".'
            raise MistakeError(location, message + (hint or advice(text, names)))
        if text in self.context.table_names and not is_selector(text) and not closest(text, names):
            raise MistakeError(location, f'Name a column of that table, as in "{text}.text".')
        selector = parse_selector(text, location, names)
        if not (self.row_tags or selector.tag or in_test):
            raise MistakeError(location, f'With "rows: record", "{text}" needs a tag, as in 245$a.')
        if not selector.tag and (reason := self._why_never(selector)):
            self.context.mistakes.warn(location, f'"{text}" never has a value here: {reason}.')
        if selector.name == "language_tag":
            rows = self.context.codes(LANGUAGES, location).rows
            languages = {row[0]: (*row[1:2], *" ".join(row[2:3]).split()) for row in rows}
            return replace(selector, languages=languages)
        return selector

    def _why_never(self, selector: Selector) -> str:
        has_codes = self.per_subfield or any(map(is_control_tag, self.row_tags))
        if selector.name == "code" and not has_codes:
            return 'it needs a row for each subfield, as in "rows: 260$ab"'
        is_of_data_field = selector.kind == "subfields" or selector.name in ("ind1", "ind2")
        if is_of_data_field and self.row_tags and all(map(is_control_tag, self.row_tags)):
            return "a control field has no indicators or subfields"
        return ""


def sort_keys(node: Node | None, columns: list[str]) -> tuple[SortKey, ...]:
    """`order: [year descending, title]`."""
    keys = []
    for item in node.items() if node else ():
        name = item.text().removesuffix(" descending")
        if name not in columns or name == "record":
            raise item.mistake(f'There is no column "{name}" to order by.{advice(name, columns)}')
        keys.append(SortKey(name, name != item.text()))
    return tuple(keys)
