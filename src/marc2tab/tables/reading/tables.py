"""Reads the YAML file of a table whose rows come from MARC fields or from other tables."""

import re
from typing import Any

from marc2tab.digests import digest
from marc2tab.mistakes import AlreadyReported, advice, closest
from marc2tab.tables.column_model import Column, Filter, Match, Test
from marc2tab.tables.model import (
    PROVENANCE,
    FieldTable,
    Groups,
    RowSource,
    Table,
    YamlTable,
    with_all_they_read,
)
from marc2tab.tables.reading.columns import ColumnReader
from marc2tab.tables.reading.context import Context, is_yes
from marc2tab.tables.reading.filters import read_filters
from marc2tab.tables.reading.planning import Plan
from marc2tab.tables.reading.scope import ORIGIN, Scope, sort_keys
from marc2tab.tables.reading.steps import read_pattern
from marc2tab.tables.selectors import is_selector, parse_selector, subfield_codes
from marc2tab.tables.tags import LEADER, TAG_PATTERN, expand
from marc2tab.yamlnodes import Keys, Node

_ONLY_FOR_FIELDS = ("except", "groups", "split", "with_880", "records")
TABLE_KEYS = (
    *("about", "for", "rows", "where", "unless", "needs", "key", "one_per_record", "order"),
    *(*_ONLY_FOR_FIELDS, "columns"),
)
ROW_KEYS = ("from", "where", "unless")
RECORD_KINDS = ("bibliographic", "authority")
CODES_FOLDER = "codes/"


class TableReader:
    def __init__(self, root: Node, context: Context) -> None:
        self._root, self._context, self._mistakes = root, context, context.mistakes
        self._keys = root.keys(context.mistakes, TABLE_KEYS)
        self._scope = Scope(context)

    def read(self) -> YamlTable:
        """The table, as far as it can be read. Every mistake in it is noted."""
        keys, scope, about = self._keys, self._scope, ""
        with self._mistakes.noting():
            about = keys.need("about", "says in a sentence what a row is").text()
        items = keys.need("rows", 'names the fields that make rows, as "246"').items()
        origins = self._origins(items)
        sources = [] if origins else self._sources(items)
        parent = self._parent()
        lenders = (*filter(None, [parent]), *origins)
        scope.inherited += (column.name for table in lenders for column in table.columns)
        columns = self._columns()
        plan = Plan(columns, read_filters(keys, scope), self._needs(), reads_fields=not origins)
        if not scope.knows_all_names:
            raise AlreadyReported
        shape = {} if origins else self._shape(sources, plan)
        kind = YamlTable if origins else FieldTable
        key, order = self._key(), sort_keys(keys.get("order"), [*self._names, ORIGIN])
        own = self._own_fingerprint()
        reads = tuple(self._context.tables.values())
        return kind(
            name=self._root.location.path.stem,
            about=about,
            location=self._root.location,
            own_columns=columns,
            provenance=scope.provenance,
            fingerprint=digest(own, parent and parent.name, [one.fingerprint for one in reads]),
            own_fingerprint=own,
            reads=reads,
            code_lists=tuple(self._context.code_lists.values()),
            step_files=tuple(self._context.sequences),
            key=key,
            sort_keys=order,
            parent=parent,
            origins=origins,
            late=tuple(plan.late),
            **shape,
        )

    @property
    def _names(self) -> list[str]:
        return [*self._scope.provenance, *self._scope.inherited, *self._scope.own]

    def _origins(self, items: list[Node]) -> tuple[Table, ...]:
        """The tables that `rows` names. None if it names fields."""
        names = [item.value for item in items if self._names_a_table(item.value)]
        if not names or names == ["record"]:
            return ()
        if len(names) < len(items):
            raise items[0].mistake("Rows come from fields or from tables. Give the fields a table.")
        for key in _ONLY_FOR_FIELDS:
            if key in self._keys:
                self._mistakes.error(self._keys[key].key_location, f'"{key}" is for MARC fields.')
        origins = tuple(self._context.table(table_name(n.text()), n.location) for n in items)
        known = {name for table in origins for name in table.provenance}
        self._scope.provenance = tuple(name for name in PROVENANCE if name in known)
        self._scope.reads_fields = False
        return origins

    def _names_a_table(self, text: object) -> bool:
        if not isinstance(text, str) or is_selector(text):
            return False
        return text in self._context.table_names or text.startswith(CODES_FOLDER)

    def _sources(self, items: list[Node]) -> list[RowSource]:
        scope = self._scope
        if [item.value for item in items] == ["record"]:
            scope.provenance = ("record", "node")
            return []
        found: list[tuple[RowSource, Keys | None]] = []
        left_out = self._exceptions()
        for item in items:
            with self._mistakes.noting():
                keys = item.keys(self._mistakes, ROW_KEYS) if isinstance(item.value, dict) else None
                node = item if keys is None else keys.need("from", "names a field")
                found.append((self._source(node, left_out), keys))
        if not found:
            raise AlreadyReported
        scope.row_tags = {tag for source, _ in found for tag in source.tags}
        scope.row_codes = {code for source, _ in found for code in source.selector.codes}
        scope.per_subfield = any(source.per_subfield for source, _ in found)
        is_cut = scope.per_subfield or "groups" in self._keys
        scope.provenance = tuple(n for n in PROVENANCE if is_cut or n != "subfield_position")
        return [self._with_tests(source, keys) for source, keys in found]

    def _source(self, node: Node, left_out: set[str]) -> RowSource:
        text = node.text()
        if closest(text, ["record"]):
            raise node.mistake('Did you mean "rows: record"? It stands alone.')
        if self._names_a_table(text):
            raise node.mistake(
                f'List a table by its name alone, and test "{ORIGIN}" under "where".'
            )
        selector = parse_selector(text, node.location, self._context.table_names)
        if selector.tag in ("", LEADER) or selector.kind == "word":
            raise node.mistake('Rows come from fields, as in "246" or 260$b, or "record".')
        if not (tags := tuple(tag for tag in expand(selector.tag) if tag not in left_out)):
            raise node.mistake(f'"except" leaves nothing of {selector.tag}.')
        return RowSource(selector, tags)

    def _with_tests(self, source: RowSource, keys: Keys | None) -> RowSource:
        filters = read_filters(keys, self._scope) if keys else ()
        if keys and not all(one.reads_record for test in filters for one in test.selectors):
            raise keys.parent.mistake('Tests of other tables stand under the table\'s own "where".')
        return RowSource(source.selector, source.tags, filters)

    def _exceptions(self) -> set[str]:
        nodes = self._keys.listed("except")
        for node in nodes:
            if not re.fullmatch(TAG_PATTERN, node.text()):
                raise node.mistake('"except" lists tags, as in ["653", 69X].')
        return {tag for node in nodes for tag in expand(node.text().upper())}

    def _parent(self) -> Table | None:
        if not (node := self._keys.get("for")):
            return None
        with self._mistakes.noting():
            parent = self._context.table(node.text(), node.location)
            if "record" not in parent.provenance or "record" not in self._scope.provenance:
                lacking = (
                    "these rows lack" if "record" in parent.provenance else f"{parent.name} lacks"
                )
                raise node.mistake(f'"for" needs a table with a record column, which {lacking}.')
            return parent
        self._scope.knows_all_names = False
        return None

    def _columns(self) -> tuple[Column, ...]:
        only_selects = not self._scope.row_tags
        if only_selects and "columns" not in self._keys:
            return ()
        reader = ColumnReader(self._scope)
        entries = self._keys.need("columns", "says what each row holds").entries()
        return tuple(reader.read(name, node) for name, node in entries.items())

    def _needs(self) -> list[Filter]:
        filters = []
        for node in self._keys.listed("needs"):
            with self._mistakes.noting():
                name = node.one_of([*self._scope.own, *self._scope.inherited], "column")
                selector = self._scope.selector(name, node.location)
                filters.append(Filter((Match((Test(selector, ("present",)),)),)))
        return filters

    def _key(self) -> tuple[str, ...]:
        keys = self._keys
        if is_yes(keys.get("one_per_record")):
            if "key" in keys:
                raise keys["key"].mistake('"one_per_record" says "key: record". Keep one of them.')
            return ("record",)
        return read_key(keys, self._names)

    def _shape(self, sources: list[RowSource], plan: Plan) -> dict[str, Any]:
        """What only a FieldTable has."""
        keys = self._keys
        for key in () if sources else _ONLY_FOR_FIELDS[:-1]:
            if key in keys:
                self._mistakes.warn(keys[key].key_location, f'"{key}" needs rows from fields.')
        with_880 = is_yes(keys.get("with_880")) and bool(sources)
        kind = keys["records"].one_of(RECORD_KINDS, "kind of record") if "records" in keys else ""
        self._check_kind_of_parent(kind or RECORD_KINDS[0])
        return {
            "sources": tuple(sources),
            "filters": tuple(plan.first),
            "early": tuple(plan.early_operations(self._root.location, with_880=with_880)),
            "split": _split(keys["split"]) if "split" in keys and sources else None,
            "groups": _groups(keys["groups"]) if "groups" in keys else None,
            "with_880": with_880,
            "records": kind or RECORD_KINDS[0],
        }

    def _check_kind_of_parent(self, kind: str) -> None:
        if node := self._keys.get("for"):
            read = with_all_they_read([self._context.tables[node.text()]])
            kinds = {table.records for table in read if isinstance(table, FieldTable)}
            if kinds and kind not in kinds:
                raise node.mistake(f"{node.text()} has no {kind} records, so no row would be kept.")

    def _own_fingerprint(self) -> str:
        """Without the prose, so that mending a sentence spoils no cache."""
        definition = _without_about(self._root.plain())
        definition.pop("for", None)
        columns = definition.get("columns", {})
        definition["columns"] = {name: _without_about(one) for name, one in columns.items()}
        return digest(
            self._root.location.path.stem,
            definition,
            [_without_about(node.plain()) for node in self._context.sequences.values()],
            [codes.fingerprint for codes in self._context.code_lists.values()],
        )


def table_name(written: str) -> str:
    return written.removesuffix(".csv")


def read_key(keys: Keys, columns: list[str]) -> tuple[str, ...]:
    for node in keys.listed("key"):
        if (name := node.text()) not in columns:
            raise node.mistake(f'There is no column "{name}" for the key.{advice(name, columns)}')
    return tuple(node.text() for node in keys.listed("key"))


def _without_about(definition: Any) -> Any:
    if not isinstance(definition, dict):
        return definition
    return {key: value for key, value in definition.items() if key != "about"}


def _split(node: Node) -> re.Pattern[str]:
    """A pattern that fits each part: for `3 characters`, for a separator, or as it is given."""
    if found := re.fullmatch(r"([1-9][0-9]?) characters?", node.text()):
        # A word of another length, such as "english", is no run of codes and stays whole.
        sign = r"[^\s,;./()]"
        part = f"{sign}{{{found[1]}}}"
        return re.compile(f"(?<!{sign})(?!(?:{part})+(?!{sign})){sign}+|{part}")
    if re.fullmatch(r"[\s,;:/|=&-]+", node.text()):
        separator = re.escape(node.text())
        return re.compile(rf"(?:(?<={separator})|^)(?:(?!{separator}).)+")
    return read_pattern(node)


def _groups(node: Node) -> Groups:
    if not (found := re.fullmatch(r"(each )?\$([a-z0-9-]+)", node.text())):
        raise node.mistake('Name the subfields that start a group, as in "$a" or "each $a".')
    return Groups(subfield_codes(found[2], node.location), at_each=bool(found[1]))
