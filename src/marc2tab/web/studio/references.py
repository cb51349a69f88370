"""Finds where other files name a table, a code list, a sequence of steps or a mapping file."""

import json
import re
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

import duckdb
import yaml

from marc2tab.errors import MappingError
from marc2tab.mistakes import AlreadyReported, Location
from marc2tab.tables.model import YamlTable
from marc2tab.tables.reading.filters import COMPARISONS
from marc2tab.tables.registry import TableRegistry
from marc2tab.tables.steps import STEPS
from marc2tab.web.studio.file_kinds import kind_of

TESTS = ("where", "unless")
SOURCE_KEYS = ("sources", "source", "access")
PROFILE_TABLE_KEYS = ("records", "problems", "only")
CODE_LIST_KEYS = (
    *("lookup", "keep_apart", "punctuation"),
    *(name for name, step in STEPS.items() if "code list" in step.parameters),
)


class Occurrence(NamedTuple):
    start: int
    """Where the name starts in the text."""
    alias: str = ""
    """To be written after a new name, where a query uses the old one further on."""


class _Scalar(NamedTuple):
    keys: tuple[str, ...]
    is_key: bool
    start: int
    written: str


def references(target: str, name: str, text: str, registry: TableRegistry) -> list[Occurrence]:
    """The places in the file `name`, which holds `text`, that name the file `target`."""
    stem, kind, target_kind = PurePosixPath(target).stem, kind_of(name), kind_of(target)
    target_kind = "table" if target_kind == "sql" else target_kind
    if stem.lower() not in text.lower():
        return []
    if kind == "sql":
        schema = {"table": "", "codes": "codes"}.get(target_kind)
        return [] if schema is None else sorted({*_in_query(schema, stem, text)})
    if target_kind == "yarrrml" and not re.search(rf"from: *{_folder(target)}(?![\w-])", text):
        return []
    found = set()
    for scalar in (one for one in _scalars(text) if stem in one.written):
        is_table = kind == "table" and not _is_column(stem, name, scalar.keys, registry)
        pattern = _pattern(target_kind, kind, scalar, is_table).replace("NAME", re.escape(stem))
        for match in re.finditer(pattern, scalar.written) if pattern else ():
            found.add(Occurrence(scalar.start + match.start(1)))
    return sorted(found)


def _folder(name: str) -> str:
    return re.escape(PurePosixPath(name).parent.name)


def _pattern(target_kind: str, kind: str, scalar: _Scalar, is_table: bool) -> str:
    """How a file of `target_kind` is named at this place, if it can be."""
    key, is_value = "".join(scalar.keys[-1:]), not scalar.is_key
    folder = {"table": "", "codes": "codes/"}.get(target_kind)
    if kind == "yarrrml":
        is_source = is_value and (key in SOURCE_KEYS or scalar.keys[0] in SOURCE_KEYS)
        return rf"^{folder}(NAME)(\.csv)?(~csv)?$" if is_source and folder is not None else ""
    if kind in ("pages", "examples"):
        return "^(NAME)$" if target_kind == key == "codes" else ""
    if kind == "profile":
        if target_kind == "yarrrml" and key == "except":
            return r"^(NAME)\.ya?(ml|rrrml)$"
        return "^(NAME)$" if target_kind == "table" and key in PROFILE_TABLE_KEYS else ""
    if is_value and scalar.keys in (("for",), ("rows",), ("cluster",)) and folder is not None:
        return f"^{folder}(NAME)$"
    if target_kind == "table":
        return _table_pattern(scalar, is_table)
    if target_kind == "codes" and is_value and key in CODE_LIST_KEYS:
        return r"^(NAME)(\.\w+)?$"
    return "^(NAME)$" if target_kind == "steps" and is_value and key == "steps" else ""


def _table_pattern(scalar: _Scalar, is_table: bool) -> str:
    """Within the columns and tests of another table."""
    parent, key = ("", "", *scalar.keys)[-2:]
    if scalar.is_key:
        return "" if key not in TESTS else r"^(NAME)(\.\w+)?$" if is_table else r"^(NAME)\.\w+$"
    if key == "table" and parent in TESTS:
        return "^(NAME)$"
    if key == "template":
        return r"\$\((NAME)\.\w+\)"
    is_selector = key in ("from", "combine", "same", *COMPARISONS) or parent == "same"
    return r"^(NAME)\.\w+$" if is_selector else ""


def _is_column(word: str, name: str, keys: tuple[str, ...], registry: TableRegistry) -> bool:
    """Whether a test at these keys means a column by the word. A column hides a table."""
    with suppress(MappingError, AlreadyReported):
        table = registry.table(PurePosixPath(name).stem, Location(Path(name)))
        own = [column.name for column in table.own_columns]
        if keys[:1] == ("columns",) and "".join(keys[1:2]) in own:
            own = own[: own.index(keys[1])]
        lenders = table.lenders if isinstance(table, YamlTable) else []
        return word in own or any(word in lender.column_names for lender in lenders)
    return False


def _scalars(text: str) -> Iterator[_Scalar]:
    """Each key and value below the top level, without its quotes. Invalid YAML has none."""

    def walk(node: Any, keys: tuple[str, ...], is_key: bool) -> Iterator[_Scalar]:
        if id(node) in seen:
            return
        seen.add(id(node))
        if isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                yield from walk(key, keys, True)
                yield from walk(value, (*keys, str(key.value)), False)
        elif isinstance(node, yaml.SequenceNode):
            for item in node.value:
                yield from walk(item, keys, False)
        elif node and keys and (start := _start_of(node, text)) >= 0:
            yield _Scalar(keys, is_key, start, node.value)

    seen: set[int] = set()
    with suppress(yaml.YAMLError, RecursionError):
        yield from walk(yaml.compose(text.replace("\xa0", " "), yaml.BaseLoader), (), False)


def _start_of(scalar: Any, text: str) -> int:
    return text.find(scalar.value, scalar.start_mark.index, scalar.end_mark.index)


def _in_query(schema: str, stem: str, text: str) -> Iterator[Occurrence]:
    nodes: list[dict[str, Any]] = []

    def noted(node: dict[str, Any]) -> dict[str, Any]:
        nodes.append(node)
        return node

    with closing(duckdb.connect()) as connection:
        [(parsed,)] = connection.execute("SELECT json_serialize_sql(?)", [text]).fetchall()
    json.loads(parsed, object_hook=noted)
    qualifiers = {one.lower() for node in nodes for one in node.get("column_names", [])[:-1]}
    qualifiers |= {node.get("relation_name", "").lower() for node in nodes}
    for node in nodes:
        # From the end of "WITH name AS (...)" on, the name no longer means the table.
        if not schema and str(node.get("key", "")).lower() == stem:
            return
        named = (node.get("schema_name", "").lower(), node.get("table_name", "").lower())
        if node.get("type") == "BASE_TABLE" and named == (schema, stem):
            at = len(text.encode()[: node["query_location"]].decode())
            if found := re.compile(rf'(?i)(?:\w+\.)?({stem})(?!")').match(text, at):
                needs_alias = stem in qualifiers and not node["alias"]
                yield Occurrence(found.start(1), f" AS {stem}" * needs_alias)
