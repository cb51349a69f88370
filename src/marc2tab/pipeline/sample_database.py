"""The tables of several samples in one database, where each sample sees only its own rows.

DuckDB takes milliseconds to plan a query, however few the rows. So one that looks at a record at a
time runs once for all the samples, whose records have different numbers. Any other runs for each
sample alone, unless its result for the same rows is remembered. (A lateral join over the samples
would be quicker, but DuckDB 1.5 then lets rows through from one to another.)

Rows that go in or come out have the column SAMPLE, and each sample's records are numbered from 1.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import pyarrow as pa

from marc2tab.digests import digest
from marc2tab.mapping.rules import JOINED, RuleSource
from marc2tab.memo import keep, recall, remembered
from marc2tab.tables.database import Database, Rows, report_sql_error_at
from marc2tab.tables.definitions import raw_name, reading_order
from marc2tab.tables.model import INPUT, QueryTable, Table, YamlTable
from marc2tab.tables.reading.query_outline import columns_needed, meaning, syntax_tree
from marc2tab.tables.sql import quoted

SAMPLE = "_sample"
"""The column that says which sample a row belongs to, from 0."""
_STRIDE = 1 << 32
_MOST_REMEMBERED = 500


def stored_number(sample: int, record: int) -> int:
    """A record's number in the database, where no other sample has it."""
    return sample * _STRIDE + record


class SampleDatabase(Database):
    def __init__(self, samples: int) -> None:
        super().__init__()
        self._samples = samples
        self._labelled: dict[str, str] = {}
        """Where tables are stored with SAMPLE. In the others, `record` tells the sample."""
        self._unnumbered: set[str] = set()
        """The tables that may have a row without a record."""
        self._fetched: dict[str, pa.Table] = {}

    def build(self, table: Table) -> pa.Table:
        """Builds the table from those that it reads, and returns its rows in order."""
        with report_sql_error_at(table.location):
            if self._is_by_record(table):
                self.define(self._linked_by_record(table))
            else:
                rows = self._run_for(table, partial(self.definition, table), "rows")
                self.store(table.name, rows)
        order = reading_order(table.column_names)
        self._fetched[table.name] = self.arrow(f"{self._with_sample(table.name)} ORDER BY {order}")
        return self._fetched[table.name]

    def add_raw(self, table: Table, rows: Rows) -> None:
        """Flattened rows, whose records have their `stored_number`."""
        if self._samples == 1:
            super().add_raw(table, rows)
        else:
            self.name_rows("_new", rows)
            self.connection.execute(f"CREATE TABLE {quoted(raw_name(table))} AS FROM _new")

    def store(self, name: str, rows: pa.Table) -> None:
        """To queries by record, rows without `record` appear once for each of their sample's."""
        if self._samples == 1:
            self.name_rows(name, rows.drop_columns(SAMPLE))
            return
        self.name_rows("_new", rows)
        stored = self._labelled[name] = quoted(f"_labelled_{name}")
        if "record" in rows.schema.names:
            number = f"record + {SAMPLE} * {_STRIDE} AS record"
            view = f"SELECT * EXCLUDE ({SAMPLE}) REPLACE ({number}) FROM {stored}"
        else:
            view = f"SELECT own.*, record FROM {stored} AS own JOIN input "
            view += f"ON record // {_STRIDE} = {SAMPLE}"
        self.connection.execute(
            f"CREATE TABLE {stored} AS FROM _new; CREATE VIEW {quoted(name)} AS {view}"
        )
        if "record" not in rows.schema.names or rows["record"].null_count:
            self._unnumbered.add(name)

    def together(self, query: str) -> pa.Table:
        """The rows of a query that looks at one record at a time, and gives its `record`."""
        return self.arrow(self._unpacked(f"({query})"))

    def apart(self, query: str, reads: Sequence[str]) -> pa.Table:
        """The rows that a query on the named tables gives for each sample alone."""
        if self._samples == 1:
            return self.together(query)
        return self._one_by_one(lambda: query, dict.fromkeys(reads), query)

    def joined(self, source: RuleSource) -> pa.Table:
        """The rows of a source that reads several tables."""
        names = sorted({table.name for table in source.tables})
        pairs_by_record = not source.other or ("record", "record") in source.on
        if self._samples == 1 or not (pairs_by_record and self._unnumbered.isdisjoint(names)):
            return self.apart(source.query, names)
        rows = self.together(source.query)
        if source.other:
            place = rows.schema.get_field_index(f"{JOINED}record")
            rows = rows.set_column(place, f"{JOINED}record", rows["record"])
        return rows

    def problems_in(self, tables: Sequence[Table], flawed: Collection[Table]) -> list[pa.Table]:
        """What goes wrong in the tables. Those in `flawed` had problems as they were flattened."""
        by_record, found = [], []
        for table in tables:
            if self._is_by_record(table):
                linked = self._linked_by_record(table)
                by_record += self.problems(linked, of_flattening=table in flawed)
            elif queries := self.problems(table):
                found.append(self._run_for(table, partial(_union, queries), "problems"))
        return [*found, self.together(_union(by_record))] if by_record else found

    def _is_by_record(self, table: Table) -> bool:
        """Whether it is enough that the samples' records have different numbers."""
        if self._samples == 1 or table is INPUT:
            return True
        if not (isinstance(table, YamlTable) and "record" in table.provenance):
            return False
        return self._unnumbered.isdisjoint(origin.name for origin in table.origins)

    def _linked_by_record(self, table: Table) -> Table:
        """The table, reading all others as `store` shows them: with the column `record`."""
        if self._samples == 1 or self._unnumbered.isdisjoint(one.name for one in table.reads):
            return table
        reads = (
            replace(one, provenance=tuple(dict.fromkeys(("record", *one.provenance))))
            for one in table.reads
        )
        return replace(table, reads=tuple(reads))

    def _run_for(self, table: Table, query: Callable[[], str], purpose: str) -> pa.Table:
        reads = {other.name: list(other.column_names) for other in table.reads}
        definition = table.fingerprint
        if isinstance(table, QueryTable):
            # Its fingerprint changes with any edit to the tables that it reads.
            own, reads = remembered(
                ("needs", table.sql, reads), partial(self._meaning_and_needs, table)
            )
            definition = query().replace(table.sql, own)
        identity = (purpose, table.name, definition, [one.fingerprint for one in table.code_lists])
        return self._one_by_one(query, reads, identity)

    def _meaning_and_needs(self, table: QueryTable) -> tuple[str, dict[str, list[str]]]:
        tree = syntax_tree(self.connection, table.sql)
        return meaning(tree), {other.name: columns_needed(tree, other) for other in table.reads}

    def _one_by_one(
        self, query: Callable[[], str], reads: Mapping[str, list[str] | None], identity: object
    ) -> pa.Table:
        """`identity` and the columns in `reads` (None for all) must decide the result."""
        inputs = [self._digests_of(*one) for one in reads.items()]
        keys = [digest([one[sample] for one in inputs]) for sample in range(self._samples)]
        earlier: list[dict[str, Any]] = recall(("sample rows", identity)) or [{}, {}]
        types, known = earlier
        if missing := {key: sample for sample, key in enumerate(keys) if key not in known}:
            with self._hiding_other_samples(list(reads)):
                for key, sample in missing.items():
                    self.connection.execute(f"SET VARIABLE sample = {sample}")
                    rows = self.arrow(query())
                    types = {column.name: str(column.type) for column in rows.schema}
                    known[key] = rows.to_pylist()
            latest = [*[*known][-_MOST_REMEMBERED:], *keys]
            keep(("sample rows", identity), [types, {key: known[key] for key in latest}])
        return pa.Table.from_pylist(
            [row | {SAMPLE: sample} for sample, key in enumerate(keys) for row in known[key]],
            pa.schema(types | {SAMPLE: "int64"}),
        )

    @contextmanager
    def _hiding_other_samples(self, names: Sequence[str]) -> Iterator[None]:
        """A temporary view hides the table of the same name."""
        for name in names:
            self.connection.execute(
                f"CREATE TEMP VIEW {quoted(name)} AS SELECT * EXCLUDE ({SAMPLE}) "
                f"FROM ({self._with_sample(name)}) WHERE {SAMPLE} = getvariable('sample')"
            )
        yield
        for name in names:
            self.connection.execute(f"DROP VIEW temp.{quoted(name)}")

    def _digests_of(self, name: str, columns: list[str] | None) -> list[str]:
        """Of each sample's rows in the table."""
        if name not in self._fetched:
            self._fetched[name] = self.arrow(self._with_sample(name))
        rows, own = self._fetched[name], defaultdict(list)
        names = [SAMPLE, *(rows.drop_columns(SAMPLE).schema.names if columns is None else columns)]
        for sample, *cells in zip(*(rows[one].to_pylist() for one in names), strict=True):
            own[sample].append(repr(cells))
        return [digest(names, sorted(own[sample])) for sample in range(self._samples)]

    def _with_sample(self, name: str) -> str:
        if name in self._labelled:
            return f"FROM {self._labelled[name]}"
        return self._unpacked(f"memory.main.{quoted(name)}")

    def _unpacked(self, rows: str) -> str:
        if self._samples == 1:
            return f"SELECT *, 0::BIGINT AS {SAMPLE} FROM {rows}"
        number = f"record % {_STRIDE} AS record"
        return f"SELECT * REPLACE ({number}), record // {_STRIDE} AS {SAMPLE} FROM {rows}"


def _union(queries: Sequence[str]) -> str:
    cells = "SELECT record, field, value, kind, message FROM"
    return " UNION ALL ".join(f"{cells} ({query})" for query in queries)
