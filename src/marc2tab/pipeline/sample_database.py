"""The tables of several samples in one database, where each sample sees only its own rows.

DuckDB takes milliseconds to plan a query, however few the rows. So one that looks at a record at a
time runs once for all the samples, whose records have different numbers. Any other runs for each
sample alone. (A lateral join over the samples would be quicker, but gave wrong rows in DuckDB 1.5.)
No query runs if its result for the same rows is remembered.

Rows that go in or come out have the column SAMPLE, and each sample's records are numbered from 1.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import pyarrow as pa

from marc2tab.digests import digest
from marc2tab.mapping.rules import JOINED, RuleSource
from marc2tab.memo import keep, recall, remembered
from marc2tab.tables.database import Database, report_sql_error_at
from marc2tab.tables.definitions import flattening_problems, has_late_problems, layers_of, raw_name
from marc2tab.tables.model import INPUT, NUMBER_COLUMNS, QueryTable, Table, YamlTable
from marc2tab.tables.raw import has_problems
from marc2tab.tables.reading.query_outline import columns_needed, meaning, syntax_tree
from marc2tab.tables.sql import quoted

SAMPLE = "_sample"
"""The column that says which sample a row belongs to, from 0."""
_STRIDE = 1 << 32
_MOST_REMEMBERED = 500
Reads = Mapping[str, Sequence[str] | None]
"""The tables that a query reads, each with the columns that matter to it. None for all."""


class Built(NamedTuple):
    rows: pa.Table
    problems: list[pa.Table]


def stored_number(sample: int, record: int) -> int:
    """A record's number in the database, where no other sample has it."""
    return sample * _STRIDE + record


class SampleDatabase:
    def __init__(self, samples: int) -> None:
        self._database, self._samples = Database(), samples
        self._execute = self._database.connection.execute
        self._rows: dict[str, pa.Table] = {}
        self._loaded: set[str] = set()
        """A table goes into DuckDB only when a query that reads it has to run."""

    def close(self) -> None:
        self._database.close()

    def add(self, name: str, rows: pa.Table) -> None:
        self._rows[name] = rows

    def build(self, table: Table) -> Built:
        """The tables that it reads must be added first, and any flattened rows as `raw_name`."""
        raw = self._rows.get(raw_name(table))
        if raw is not None and not len(raw) and table is not INPUT:
            types = {n: "int64" if n in NUMBER_COLUMNS else "string" for n in table.column_names}
            return Built(pa.schema(types | {SAMPLE: "int64"}).empty_table(), [])
        identity, reads = self._identity(table)
        with report_sql_error_at(table.location):
            if self._is_by_record(table):
                key = ("table", identity, [self._digests(*one) for one in reads.items()])
                found = remembered(key, partial(self._build_by_record, table, list(reads)))
                rows, *problems = (pa.table(cells, pa.schema(types)) for types, cells in found)
                return Built(rows, problems)
            rows = self._one_by_one(partial(self._database.definition, table), reads, identity)
            union = self._problem_query(table)
            if not union:
                return Built(_sorted(rows), [])
            problems = [self._one_by_one(lambda: union, reads, (identity, "problems"))]
            return Built(_sorted(rows), problems)

    def together(self, query: str, reads: Iterable[str]) -> pa.Table:
        """The rows of a query that looks at one record at a time, and gives its `record`."""
        self._load(reads)
        sample, number = f"record // {_STRIDE}", f"* REPLACE (record % {_STRIDE} AS record)"
        if self._samples == 1:
            sample, number = "0::BIGINT", "*"
        return self._database.arrow(f"SELECT {number}, {sample} AS {SAMPLE} FROM ({query})")

    def apart(self, query: str, reads: Iterable[str]) -> pa.Table:
        """The rows that any query gives for each sample alone."""
        return self._one_by_one(lambda: query, dict.fromkeys(sorted(reads)), query)

    def joined(self, source: RuleSource) -> pa.Table:
        """The rows of a source that reads several tables."""
        names = {table.name for table in source.tables}
        pairs_by_record = not source.other or ("record", "record") in source.on
        if self._samples == 1 or not (pairs_by_record and all(map(self._is_numbered, names))):
            return self.apart(source.query, names)
        rows = self.together(source.query, names)
        if source.other:
            place = rows.schema.get_field_index(f"{JOINED}record")
            rows = rows.set_column(place, f"{JOINED}record", rows["record"])
        return rows

    def _identity(self, table: Table) -> tuple[str, Reads]:
        """All that decides its rows and problems, and the rows that it reads.

        Its fingerprint would do, but changes with any edit to the tables before it.
        """
        reads: dict[str, Any] = {other.name: list(other.column_names) for other in table.reads}
        definition: object = table.fingerprint
        if isinstance(table, QueryTable | YamlTable):
            layers = layers_of(table, lambda _, value: f"steps({value})")
            queries = "\n".join([layers.rows(), layers.problems(), *self._flattening(table)])
            if isinstance(table, YamlTable):
                definition = queries, table.own_fingerprint
            else:
                key = ("needs", table.sql, reads)
                own, reads = remembered(key, partial(self._meaning_and_needs, table))
                definition = queries.replace(table.sql, own)
        if raw_name(table) in self._rows:
            reads[raw_name(table)] = None
        return digest(table.name, definition, [one.fingerprint for one in table.code_lists]), reads

    def _meaning_and_needs(self, table: QueryTable) -> tuple[str, dict[str, list[str]]]:
        tree = syntax_tree(self._database.connection, table.sql)
        return meaning(tree), {other.name: columns_needed(tree, other) for other in table.reads}

    def _flattening(self, table: Table) -> list[str]:
        """The query for the problems met in flattening, if there were any."""
        raw = self._rows.get(raw_name(table))
        return [flattening_problems(table)] if raw is not None and has_problems(raw) else []

    def _is_numbered(self, name: str) -> bool:
        """Whether every row has a record."""
        rows = self._rows[name]
        return "record" in rows.schema.names and not rows["record"].null_count

    def _is_by_record(self, table: Table) -> bool:
        """Whether one query can build it for all samples, as it looks at one record at a time."""
        if self._samples == 1 or table is INPUT:
            return True
        if not (isinstance(table, YamlTable) and "record" in table.provenance):
            return False
        return all(self._is_numbered(origin.name) for origin in table.origins)

    def _build_by_record(self, table: Table, reads: list[str]) -> list[Any]:
        """The types and cells of its rows, and of any problems."""
        self._load(reads)
        if self._samples > 1 and table.reads:
            # As `_load` shows them.
            numbered = (
                replace(one, provenance=tuple(dict.fromkeys(("record", *one.provenance))))
                for one in table.reads
            )
            table = replace(table, reads=tuple(numbered))
        self._database.define(table)
        self._loaded.add(table.name)
        rows = self.together(f"FROM {quoted(table.name)}", ())
        found = [_sorted(rows)]
        has_input = len(found[0]) or any(len(self._rows[name]) for name in reads)
        if has_input and table is not INPUT and (union := self._problem_query(table)):
            found.append(self.together(union, ()))
        return [(_types(rows), rows.to_pydict()) for rows in found]

    def _problem_query(self, table: Table) -> str:
        late = [self._database.late_problems(table)] if has_late_problems(table) else []
        queries = [*self._flattening(table), *late]
        cells = "SELECT record, field, value, kind, message FROM"
        return " UNION ALL ".join(f"{cells} ({query})" for query in queries)

    def _one_by_one(self, query: Callable[[], str], reads: Reads, identity: object) -> pa.Table:
        """`identity` and what it reads must decide the query's result."""
        inputs = [self._digests(*one) for one in reads.items()]
        keys = [digest([one[sample] for one in inputs]) for sample in range(self._samples)]
        earlier: list[dict[str, Any]] = recall(("samples", identity)) or [{}, {}]
        types, known = earlier
        if missing := {key: sample for sample, key in enumerate(keys) if key not in known}:
            with self._hiding_other_samples(list(reads)):
                for key, sample in missing.items():
                    self._execute(f"SET VARIABLE sample = {sample}")
                    rows = self._database.arrow(query())
                    types, known[key] = _types(rows), rows.to_pylist()
            latest = [*[*known][-_MOST_REMEMBERED:], *keys]
            keep(("samples", identity), [types, {key: known[key] for key in latest}])
        return pa.Table.from_pylist(
            [row | {SAMPLE: sample} for sample, key in enumerate(keys) for row in known[key]],
            pa.schema(types | {SAMPLE: "int64"}),
        )

    @contextmanager
    def _hiding_other_samples(self, names: list[str]) -> Iterator[None]:
        """A temporary view hides the table of the same name."""
        if self._samples == 1:
            self._load(names)
            yield
            return
        for name in names:
            self._execute(
                f"CREATE TEMP VIEW {quoted(name)} AS SELECT * EXCLUDE ({SAMPLE}) "
                f"FROM {self._copy(name)} WHERE {SAMPLE} = getvariable('sample')"
            )
        yield
        for name in names:
            self._execute(f"DROP VIEW temp.{quoted(name)}")

    def _load(self, names: Iterable[str]) -> None:
        """For queries by record. Rows without `record` appear once for each of their sample's."""
        for name in sorted(set(names) - self._loaded):
            rows = self._copy(name)
            cells = f"* EXCLUDE ({SAMPLE})"
            if self._samples > 1:
                cells += f" REPLACE (record + {SAMPLE} * {_STRIDE} AS record)"
                if "record" not in self._rows[name].schema.names:
                    records = f"SELECT record, {SAMPLE} FROM {self._copy(INPUT.name)}"
                    rows += f" JOIN ({records}) USING ({SAMPLE})"
            self._execute(f"CREATE VIEW {quoted(name)} AS SELECT {cells} FROM {rows}")
            self._loaded.add(name)

    def _copy(self, name: str) -> str:
        """The name of a table in DuckDB that has these rows as they were added."""
        if (copy := f"_added_{name}") not in self._loaded:
            self._loaded.add(copy)
            # A stream, as a table would make DuckDB import pyarrow.dataset.
            self._database.connection.register("_new", self._rows[name].__arrow_c_stream__())
            self._execute(f"CREATE TABLE {quoted(copy)} AS FROM _new")
        return quoted(copy)

    def _digests(self, name: str, columns: Sequence[str] | None) -> list[str]:
        """Of each sample's rows in the table."""
        rows, own = self._rows[name], defaultdict(list)
        names = [SAMPLE, *(rows.schema.names if columns is None else columns)]
        names = list(dict.fromkeys(names))
        for sample, *cells in zip(*(rows[one].to_pylist() for one in names), strict=True):
            own[sample].append(repr(cells))
        return [digest(names, sorted(own[sample])) for sample in range(self._samples)]


def _sorted(rows: pa.Table) -> pa.Table:
    """By record and field, and then by all else, so that ties fall one way."""
    names = sorted(rows.schema.names, key=lambda name: name not in NUMBER_COLUMNS)
    return rows.sort_by([(name, "ascending") for name in names])


def _types(rows: pa.Table) -> dict[str, str]:
    return {column.name: str(column.type) for column in rows.schema}
