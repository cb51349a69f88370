"""Reads and checks the SQL file of a table that is made from other tables."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from marc2tab.digests import digest
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice, read_text
from marc2tab.tables.codes import CodeList
from marc2tab.tables.database import CODES, connect, declare, declare_codes, plain_message
from marc2tab.tables.model import NAME, PROVENANCE, Column, QueryTable, Table
from marc2tab.tables.reading.context import Registry
from marc2tab.tables.reading.query_lineage import made_from, names_read
from marc2tab.tables.reading.tables import read_key
from marc2tab.yamlnodes import load_yaml

_TABLE_FUNCTIONS = ("generate_series", "range", "unnest")
_CHANGING = re.compile(
    r"random|setseed|.*uuid.*|now|today|(get_)?current_.*|local(time|timestamp)|age|getenv"
    r"|transaction_timestamp|txid_current|nextval|currval|sleep_ms|write_log|version|getvariable"
)
_CLOCK_WORDS = re.compile(r"current_(date|time|timestamp)|local(time|timestamp)")


class QueryReader:
    """Binds each query against empty tables, so that its mistakes show without any records."""

    def __init__(self, registry: Registry, mistakes: Mistakes) -> None:
        self._registry, self._mistakes = registry, mistakes
        self._connection = connect(threads=1)

    def read(self, path: Path) -> QueryTable:
        text = read_text(path)
        header = load_yaml(path, self._mistakes, _header(text))
        keys = header.keys(self._mistakes, ("about", "key", "columns"))
        about = ""
        with self._mistakes.noting():
            about = keys.need("about", 'is a first line such as "-- about: One row for"').text()
        source = _SqlText(path, text)
        parsed = self._parsed(source)
        tables, code_lists = self._what_it_reads(source, parsed)
        names = self._column_names(source)
        described = keys["columns"].entries() if "columns" in keys else {}
        for name, node in described.items():
            if name not in names:
                message = f'The query has no column "{name}".{advice(name, names)}'
                self._mistakes.error(node.key_location, message)
        columns = []
        for name in names:
            if name in described and name not in PROVENANCE:
                columns.append(Column(name, described[name].text(), described[name].key_location))
            elif name not in PROVENANCE:
                columns.append(Column(name, "", header.location))
                message = f'Say what "{name}" holds: under "-- columns:", add "--   {name}: ...".'
                self._mistakes.error(header.location, message)
        key = read_key(keys, names)
        return QueryTable(
            name=path.stem,
            about=about,
            location=header.location,
            own_columns=tuple(columns),
            provenance=tuple(name for name in PROVENANCE if name in names),
            fingerprint=digest(
                text.split("\n")[_header(text).count("\n") :],
                key,
                [table.fingerprint for table in tables],
                [codes.fingerprint for codes in code_lists],
            ),
            reads=tables,
            code_lists=code_lists,
            key=key,
            sql=source.sql,
            names_read=names_read(parsed),
            made_from=made_from(parsed),
        )

    def tables_named(self, path: Path) -> set[str]:
        """The tables that the query reads, by parsing it alone."""
        nodes = _nodes(self._parsed(_SqlText(path, read_text(path))), frozenset())
        return {
            node["table_name"].lower()
            for node, local_names in nodes
            if node.get("type") == "BASE_TABLE" and not node["schema_name"]
            if node["table_name"].lower() not in local_names
        }

    def _what_it_reads(
        self, source: "_SqlText", parsed: Any
    ) -> tuple[tuple[Table, ...], tuple[CodeList, ...]]:
        tables: dict[str, Table] = {}
        code_lists: dict[str, CodeList] = {}
        failures = self._mistakes.failures
        for node, local_names in _nodes(parsed, frozenset()):
            location = source.at_byte(node.get("query_location", 0))
            with self._mistakes.noting():
                _refuse_outside_world(node, location)
                if node.get("type") != "BASE_TABLE":
                    continue
                schema, name = node["schema_name"].lower(), node["table_name"]
                if schema == CODES and not node["catalog_name"]:
                    code_lists[name.lower()] = self._registry.code_list(name.lower(), location)
                elif schema:
                    raise MistakeError(
                        location, f"SQL sees the tables, and code lists as {CODES}.NAME."
                    )
                elif name.lower() not in local_names:
                    tables[name.lower()] = self._registry.table(name.lower(), location)
        if self._mistakes.failures > failures:
            raise AlreadyReported
        for table in tables.values():
            declare(self._connection, table)
        for codes in code_lists.values():
            declare_codes(self._connection, codes)
        return tuple(tables.values()), tuple(code_lists.values())

    def _parsed(self, source: "_SqlText") -> Any:
        answer = self._connection.execute("SELECT json_serialize_sql(?::TEXT)", [source.sql])
        parsed = json.loads(answer.fetchall()[0][0])
        if parsed["error"] and "position" in parsed:
            location = source.at_character(int(parsed["position"]))
            raise MistakeError(location, f"This is not valid SQL: {parsed['error_message']}.")
        if parsed["error"] or len(parsed["statements"]) != 1:
            raise MistakeError(source.start, "A table's SQL is one SELECT and nothing else.")
        return parsed["statements"][0]

    def _column_names(self, source: "_SqlText") -> list[str]:
        try:
            described = self._connection.execute(f"DESCRIBE {source.sql}").fetchall()
        except duckdb.Error as error:
            line = re.search(r"^LINE (\d+):", str(error), re.MULTILINE)
            location = Location(source.path, int(line[1])) if line else source.start
            raise MistakeError(location, plain_message(error)) from error
        names = [str(row[0]) for row in described]
        for index, name in enumerate(names):
            if not NAME.fullmatch(name) or name in names[:index]:
                message = f'Give the column "{name}" a name of its own in small letters, with AS.'
                raise MistakeError(source.start, message)
        return names


class _SqlText:
    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.sql = re.sub(r";(?=(?:\s|--[^\n']*\n)*(?:--[^\n']*)?\Z)", "", text).rstrip()
        self.start = Location(path, _header(text).count("\n") + 1)

    def at_character(self, offset: int) -> Location:
        return Location(self.path, self.sql.count("\n", 0, offset) + 1)

    def at_byte(self, offset: int) -> Location:
        data = self.sql.encode()
        if not 0 < offset <= len(data):
            return self.start
        return Location(self.path, data.count(b"\n", 0, offset) + 1)


def _header(text: str) -> str:
    """The comment lines at the top, as YAML on the same line numbers."""
    comments = re.match(r"(?:[ \t]*(?:--.*)?\n)*", text)
    return re.sub(r"(?m)^[ \t]*-- ?", "", comments[0] if comments else "")


def _nodes(tree: Any, local: frozenset[str]) -> Iterator[tuple[dict[str, Any], frozenset[str]]]:
    """Each node of a parsed query, with the names that WITH has defined at that point."""
    if isinstance(tree, list):
        for item in tree:
            yield from _nodes(item, local)
    elif isinstance(tree, dict):
        for definition in tree.get("cte_map", {}).get("map", []):
            yield from _nodes(definition["value"], local)
            local |= {definition["key"].lower()}
        if tree.get("type") == "RECURSIVE_CTE_NODE":
            local |= {tree["cte_name"].lower()}
        yield tree, local
        for key, child in tree.items():
            if key != "cte_map":
                yield from _nodes(child, local)


def _refuse_outside_world(node: dict[str, Any], location: Location) -> None:
    kind = node.get("type")
    if kind == "SHOW_REF" or (
        kind == "TABLE_FUNCTION" and node["function"].get("function_name") not in _TABLE_FUNCTIONS
    ):
        message = "SQL sees the tables and code lists, and no files. Put the data in a code list."
        raise MistakeError(location, message)
    is_changing = (
        node.get("sample")
        or (kind == "FUNCTION" and _CHANGING.fullmatch(node["function_name"].lower()))
        or (kind == "COLUMN_REF" and _CLOCK_WORDS.fullmatch(node["column_names"][-1].lower()))
    )
    if is_changing:
        message = "This would give another graph on every run. Use only what the tables hold."
        raise MistakeError(location, message)
