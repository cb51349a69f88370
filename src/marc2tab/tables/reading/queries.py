"""Reads and checks the SQL file of a table that is made from other tables."""

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from marc2tab.digests import digest
from marc2tab.memo import remembered
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice, read_text
from marc2tab.tables.codes import CodeList
from marc2tab.tables.column_model import Column
from marc2tab.tables.model import NAME, PROVENANCE, QueryTable, Table
from marc2tab.tables.reading.context import Registry
from marc2tab.tables.reading.query_outline import Outline, outline_of, syntax_tree
from marc2tab.tables.reading.tables import read_key
from marc2tab.yamlnodes import load_yaml

if TYPE_CHECKING:
    from marc2tab.tables.database import Connection


class QueryReader:
    """Binds each query against empty tables, so that its mistakes show without any records."""

    def __init__(self, registry: Registry, mistakes: Mistakes) -> None:
        self._registry, self._mistakes = registry, mistakes

    def read(self, path: Path) -> QueryTable:
        text = read_text(path)
        header = load_yaml(path, self._mistakes, _header(text))
        keys = header.keys(self._mistakes, ("about", "key", "columns"))
        about = ""
        with self._mistakes.noting():
            about = keys.need("about", 'is a first line such as "-- about: One row for"').text()
        source = _SqlText(path, text)
        outline = self._outline(source)
        tables, code_lists = self._what_it_reads(source, outline)
        inputs = (
            [(t.name, t.column_names) for t in tables],
            [(c.name, c.columns) for c in code_lists],
        )
        names = remembered(
            ("columns", source.sql, inputs), lambda: self._column_names(source, tables, code_lists)
        )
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
            names_read=frozenset(outline["names_read"]),
            made_from={name: frozenset(read) for name, read in outline["made_from"].items()},
        )

    def tables_named(self, path: Path) -> set[str]:
        """The tables that the query reads, by parsing it alone."""
        outline = self._outline(_SqlText(path, read_text(path)))
        return {name for _, is_code_list, name in outline["reads"] if not is_code_list}

    def _what_it_reads(
        self, source: "_SqlText", outline: Outline
    ) -> tuple[tuple[Table, ...], tuple[CodeList, ...]]:
        tables: dict[str, Table] = {}
        code_lists: dict[str, CodeList] = {}
        failures = self._mistakes.failures
        for offset, message in outline["refusals"]:
            self._mistakes.error(source.at_byte(offset), message)
        for offset, is_code_list, name in outline["reads"]:
            with self._mistakes.noting():
                if is_code_list:
                    code_lists[name] = self._registry.code_list(name, source.at_byte(offset))
                else:
                    tables[name] = self._registry.table(name, source.at_byte(offset))
        if self._mistakes.failures > failures:
            raise AlreadyReported
        return tuple(tables.values()), tuple(code_lists.values())

    # DuckDB is imported late from here on, as a query that is remembered does without it.
    @cached_property
    def _connection(self) -> "Connection":
        from marc2tab.tables.database import connect

        return connect(threads=1)

    def _outline(self, source: "_SqlText") -> Outline:
        return remembered(("outline", source.sql), lambda: outline_of(self._parsed(source)))

    def _parsed(self, source: "_SqlText") -> Any:
        parsed = syntax_tree(self._connection, source.sql)
        if parsed["error"] and "position" in parsed:
            location = source.at_character(int(parsed["position"]))
            raise MistakeError(location, f"This is not valid SQL: {parsed['error_message']}.")
        if parsed["error"] or len(parsed["statements"]) != 1:
            raise MistakeError(source.start, "A table's SQL is one SELECT and nothing else.")
        return parsed["statements"][0]

    def _column_names(
        self, source: "_SqlText", tables: Sequence[Table], code_lists: Sequence[CodeList]
    ) -> list[str]:
        import duckdb

        from marc2tab.tables.database import declare, declare_codes, plain_message

        for table in tables:
            declare(self._connection, table)
        for codes in code_lists:
            declare_codes(self._connection, codes)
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
