"""Reads the YAML file of a table that is made from MARC fields."""

import re
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path
from typing import Literal

from marc2tab.digests import digest
from marc2tab.mistakes import Location, MistakeError, Mistakes, advice, closest
from marc2tab.tables.codes import CodeList, Lookup
from marc2tab.tables.model import (
    NAME,
    PROVENANCE,
    Choice,
    Column,
    FieldTable,
    Filter,
    Match,
    RowSource,
    Table,
    Test,
)
from marc2tab.tables.selectors import ROW_WORDS, Selector, parse_selector
from marc2tab.tables.skos import SkosLabels
from marc2tab.tables.steps import STEPS, Step, lookup
from marc2tab.tables.steps.check_digits import SCHEMES
from marc2tab.yamlnodes import Keys, Node

TABLE_KEYS = ("about", "for", "rows", "where", "unless", "split", "needs", "one_per_record")
CHOICE_KEYS = ("from", "combine", "text", "take", "join", "where", "unless")
STEP_KEYS = ("steps", "lookup", "by")
TAKES = ("all", "first", "last", "down to here", "above here")
_RESERVED = (*PROVENANCE, *ROW_WORDS, "occurrence")


class FieldFile:
    def __init__(
        self,
        path: Path,
        mistakes: Mistakes,
        find_table: Callable[[str, Location], Table],
        find_codes: Callable[[str, Location], CodeList],
    ) -> None:
        self._path, self._mistakes = path, mistakes
        self._find_table, self._find_codes = find_table, find_codes
        self._code_lists: dict[str, CodeList] = {}
        self._names: list[str] = []
        self._per_record = self._per_subfield = False

    def read(self, root: Node) -> FieldTable:
        """The table, as far as it can be read. Every mistake in it is noted."""
        keys = root.keys(self._mistakes, (*TABLE_KEYS, "columns"))
        about, parent, split = "", None, None
        sources: list[RowSource] = []
        needs: list[str] = []
        one_per_record = False
        with self._mistakes.noting():
            about = keys.need("about", "says in a sentence what a row is").text()
        with self._mistakes.noting():
            sources = self._sources(keys.need("rows", 'names the fields that make rows, as "246"'))
        filters = self._filters(keys)
        columns = self._columns(keys.need("columns", "says what each row holds"))
        with self._mistakes.noting():
            needs = [node.one_of(self._names, "column") for node in keys.listed("needs")]
        with self._mistakes.noting():
            split = _pattern(keys["split"]) if "split" in keys else None
            one_per_record = "one_per_record" in keys and keys["one_per_record"].is_yes()
        if "for" in keys:
            parent = self._parent(keys["for"])
        code_lists = tuple(self._code_lists.values())
        own = digest(self._path.stem, _meaning(root), [codes.fingerprint for codes in code_lists])
        return FieldTable(
            name=self._path.stem,
            about=about,
            location=root.location,
            own_columns=columns,
            provenance=self._provenance(),
            fingerprint=digest(own, parent and parent.fingerprint),
            reads=(parent,) if parent else (),
            code_lists=code_lists,
            sources=tuple(sources),
            filters=filters,
            split=split,
            needs=tuple(needs),
            one_per_record=one_per_record,
            own_fingerprint=own,
        )

    def _provenance(self) -> tuple[str, ...]:
        if self._per_record:
            return ("record", "node")
        return tuple(n for n in PROVENANCE if self._per_subfield or n != "subfield_position")

    def _parent(self, node: Node) -> Table:
        parent = self._find_table(node.text(), node.location)
        if "record" not in parent.provenance:
            raise node.slip(f'"for" needs a table with a record column, which {parent.name} lacks.')
        return parent

    def _sources(self, rows: Node) -> list[RowSource]:
        if rows.value == "record":
            self._per_record = True
            return []
        sources = []
        for item in rows.items():
            with self._mistakes.noting():
                filters: tuple[Filter, ...] = ()
                node = item
                if isinstance(item.value, dict):
                    keys = item.keys(self._mistakes, ("from", "where", "unless"))
                    node, filters = keys.need("from", "names a field"), self._filters(keys)
                if closest(node.text(), ["record"]):
                    raise node.slip('Did you mean "rows: record"? It stands alone.')
                selector = parse_selector(node.text(), node.location)
                if selector.marc_tags != (selector.tag,):
                    raise node.slip('Rows come from fields, as in "246" or 260$b, or "record".')
                sources.append(RowSource(selector, filters))
        self._per_subfield = any(source.per_subfield for source in sources)
        return sources

    def _columns(self, node: Node) -> tuple[Column, ...]:
        columns = []
        for name, definition in node.entries().items():
            column = Column(name, "", definition.key_location)
            with self._mistakes.noting():
                column = self._column(name, definition)
            columns.append(column)
            self._names.append(name)
        return tuple(columns)

    def _column(self, name: str, node: Node) -> Column:
        if not NAME.fullmatch(name):
            raise MistakeError(
                node.key_location, "Name a column in small letters, digits and _ only."
            )
        if name in _RESERVED:
            raise MistakeError(
                node.key_location, f'"{name}" has a meaning of its own. Rename the column.'
            )
        keys = node.keys(self._mistakes, ("about", *CHOICE_KEYS, *STEP_KEYS))
        about, choices = "", []
        with self._mistakes.noting():
            about = keys.need("about", "says in a sentence what the column holds").text()
        items: list[Node | None] = [*keys.listed("from")]
        for item in items or [None]:
            with self._mistakes.noting():
                choices.append(self._choice(keys, item))
        return Column(name, about, node.key_location, tuple(choices), self._steps(keys))

    def _choice(self, column: Keys, item: Node | None) -> Choice:
        """One item of the column's "from". It inherits take, join, where and unless."""
        keys, filters = column, self._filters(column)
        steps: tuple[Step, ...] = ()
        if item and isinstance(item.value, dict):
            keys = item.keys(self._mistakes, (*CHOICE_KEYS, *STEP_KEYS))
            item, filters = keys.get("from"), filters + self._filters(keys)
            steps = self._steps(keys)
        given = [key for key in ("from", "combine", "text") if key in keys]
        if len(given) > 1:
            raise keys[given[1]].slip(f'Give either "{given[0]}" or "{given[1]}", not both.')
        purpose = "says where the value comes from, as in $a"
        source = keys.need(given[0] if given else "from", purpose)
        nodes = [item] if item else keys.listed("combine")
        selectors = tuple(self._selector(node.text(), node.location) for node in nodes)
        take_node, join_node = (keys.get(key) or column.get(key) for key in ("take", "join"))
        take = take_node.one_of(TAKES, "way to take") if take_node else "all"
        if take_node and take.endswith("here") and not self._per_subfield:
            raise take_node.slip(f'"{take}" needs a row for each subfield, as in "rows: 710$ab".')
        text = "" if selectors else source.text()
        return Choice(selectors, text, take, join_node.text() if join_node else " ", filters, steps)

    def _selector(self, text: str, location: Location, *, in_test: bool = False) -> Selector:
        selector = parse_selector(text, location, self._names)
        if self._per_record and not in_test and selector.kind != "column" and not selector.tag:
            raise MistakeError(location, f'With "rows: record", "{text}" needs a tag, as in 245$a.')
        return selector

    def _filters(self, keys: Keys) -> tuple[Filter, ...]:
        filters = []
        for key in ("where", "unless"):
            with self._mistakes.noting():
                if matches := tuple(self._match(node) for node in keys.listed(key)):
                    filters.append(Filter(matches, negated=key == "unless"))
        return tuple(filters)

    def _match(self, node: Node) -> Match:
        tests = []
        occurrence: Literal["", "first", "last"] = ""
        for text, values in node.entries().items():
            if text == "occurrence":
                is_first = values.one_of(("first", "last"), "occurrence") == "first"
                occurrence = "first" if is_first else "last"
                continue
            selector = self._selector(text, values.key_location, in_test=True)
            words = tuple(value.text().strip() for value in values.items())
            if not words or not all(words):
                raise values.slip(f'"{text}" needs a value, or one of blank, present and absent.')
            tests.append(Test(selector, words))
        if occurrence and any(test.selector.kind == "column" for test in tests):
            raise node.slip('"occurrence" counts fields, so it cannot stand beside a column.')
        return Match(tuple(tests), occurrence)

    def _steps(self, keys: Keys) -> tuple[Step, ...]:
        steps = []
        for node in keys.listed("steps"):
            with self._mistakes.noting():
                steps.append(self._step(node))
        with self._mistakes.noting():
            if "lookup" in keys or "by" in keys:
                steps.append(self._lookup(keys))
        return tuple(steps)

    def _step(self, node: Node) -> Step:
        entries = node.value if isinstance(node.value, dict) else {node.text(): None}
        if "lookup" in entries and isinstance(node.value, dict):
            return self._lookup(node.keys(self._mistakes, ("lookup", "by")))
        if len(entries) != 1:
            raise node.slip('Give one step to each item, as in "- match: ...".')
        ((name, given),) = entries.items()
        if name not in STEPS:
            raise node.slip(f'There is no step "{name}".{advice(name, [*STEPS, "lookup: LIST"])}')
        kind, nodes = STEPS[name], given.items() if given else []
        if len(nodes) != len(kind.parameters):
            raise node.slip(f'Write this step as "{step_usage(name)}".')
        readers = {
            "pattern": _pattern,
            "text": Node.text,
            "code list": self._codes,
            "scheme": _scheme,
        }
        arguments = [readers[what](n) for what, n in zip(kind.parameters, nodes, strict=True)]
        if name == "replace":
            _check_replacement(*nodes)
        return kind.bind(arguments)

    def _codes(self, node: Node, name: str = "") -> CodeList:
        codes = self._find_codes(name or node.text().removesuffix(".csv"), node.location)
        if isinstance(codes, SkosLabels):
            raise node.slip(f"A vocabulary is too large for this. Join codes.{codes.name} in SQL.")
        return self._code_lists.setdefault(codes.name, codes)

    def _lookup(self, keys: Keys) -> Step:
        node = keys.need("lookup", "names a code list and one of its columns, as countries.name")
        name, _, column = node.text().removesuffix(".csv").partition(".")
        codes = self._codes(node, name)
        column = column or codes.columns[:2][-1]
        by = [_column_of(codes, item.text(), item) for item in keys.listed("by")]
        column = _column_of(codes, column, node)
        return partial(lookup, Lookup(codes, column, by or codes.columns[:1], self._mistakes))


def step_usage(name: str) -> str:
    parameters = [word.split()[-1].upper() for word in STEPS[name].parameters]
    if len(parameters) > 1:
        return f"{name}: [{', '.join(parameters)}]"
    return ": ".join([name, *parameters])


def _column_of(codes: CodeList, name: str, node: Node) -> str:
    if name not in codes.columns:
        raise node.slip(f'{codes.file} has no column "{name}".{advice(name, codes.columns)}')
    return name


def _scheme(node: Node) -> str:
    return node.one_of(SCHEMES, "scheme")


def _pattern(node: Node) -> re.Pattern[str]:
    try:
        return re.compile(node.text())
    except (re.error, OverflowError, RecursionError) as error:
        message = f"This pattern is not a regular expression: {error}. Put \\ before ( ) [ . * +."
        raise node.slip(message) from error


def _check_replacement(pattern: Node, text: Node) -> None:
    try:
        _pattern(pattern).sub(text.text(), "")
    except (re.error, IndexError) as error:
        raise text.slip(f"This replacement does not fit its pattern: {error}.") from error


def _meaning(root: Node) -> object:
    """The definition without its prose, so that mending a sentence spoils no cache."""

    def without_about(entries: Collection[tuple[str, object]]) -> dict[str, object]:
        return {key: value for key, value in entries if key not in ("about", "for")}

    definition = root.plain()
    columns = {
        name: without_about(column.items()) if isinstance(column, dict) else column
        for name, column in definition["columns"].items()
    }
    return without_about(definition.items()) | {"columns": columns}
