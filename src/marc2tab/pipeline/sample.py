"""Converts a few records in memory, noting the rule and field behind each triple."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from marc2tab.mapping.compiler import compile_rule
from marc2tab.mapping.execution import execute
from marc2tab.mapping.prepared_rows import RowPreparer
from marc2tab.mapping.rules import Rule, RuleSource
from marc2tab.marc import Record
from marc2tab.pipeline import accounts
from marc2tab.pipeline.sample_database import SAMPLE, Built, SampleDatabase, stored_number
from marc2tab.pipeline.shards import NumberedRecord, TableRequest, raw_tables
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.definitions import raw_name
from marc2tab.tables.model import INPUT, Table, with_all_they_read
from marc2tab.tables.raw import ProblemRow, problem_table


class Traced(NamedTuple):
    triple: str
    rule: Rule
    record: int | None
    position: int | None
    """Of the field that made the row, if one did."""


@dataclass(frozen=True)
class Sample:
    tables: list[Table]
    rows: dict[str, list[dict[str, Any]]]
    """By table, without the empty ones."""
    traced: list[Traced]
    problems: list[dict[str, str | None]]
    """With the columns of the problems file."""
    passed_over: list[str | None]
    """For each record, why it is not described."""

    @property
    def triples(self) -> list[str]:
        return sorted({one.triple for one in self.traced})


class _Made(NamedTuple):
    """What the rules of one source gave."""

    triples: list[tuple[int, str, int, int | None, int | None]]
    """Sample, triple, index of the rule, record and position."""
    problems: list[tuple[int, ProblemRow]]
    """Pairs of a sample's index and a problem."""


@dataclass(frozen=True)
class SampleCache:
    """Rows and triples by the fingerprint of their table or rules. Valid for one set of records."""

    tables: dict[str, Built] = field(default_factory=dict)
    triples: dict[tuple[str, ...], _Made] = field(default_factory=dict)


def convert_sample(
    records: Sequence[Record],
    profiles: Sequence[Profile],
    more_tables: Sequence[Table] = (),
    cache: SampleCache | None = None,
) -> Sample:
    """Given the `cache` of an earlier call, only what an edit has changed is made again."""
    return convert_samples([records], profiles, more_tables, cache)[0]


def convert_samples(
    samples: Sequence[Sequence[Record]],
    profiles: Sequence[Profile],
    more_tables: Sequence[Table] = (),
    cache: SampleCache | None = None,
) -> list[Sample]:
    """What `convert_sample` gives for each list of records, in little more time than for one."""
    tables = with_all_they_read([*tables_of(profiles), *more_tables])
    results = [Sample(tables, {}, [], [], []) for _ in samples]
    with closing(SampleDatabase(len(samples))) as database:
        conversion = _Conversion(database, results, cache or SampleCache())
        conversion.build(tables, _flattened(samples, accounts.flattened(tables)))
        conversion.account_for(profiles, [conversion.run(profile.rules) for profile in profiles])
    return results


def _flattened(samples: Sequence[Sequence[Record]], tables: list[Table]) -> dict[Table, pa.Table]:
    read = [
        (index, NumberedRecord(record, "", number))
        for index, records in enumerate(samples)
        for number, record in enumerate(records, 1)
    ]
    indexes = pa.array([index for index, _ in read], pa.int64())
    numbers = pa.array([one.number for _, one in read], pa.int64())
    raw = raw_tables([one for _, one in read], map(TableRequest, tables), first=0)
    return {
        table: _with_records(rows, numbers.take(rows["record"])).append_column(
            SAMPLE, indexes.take(rows["record"])
        )
        for table, rows in zip(tables, raw, strict=True)
    }


class _Conversion:
    """Fills in the results, step by step."""

    def __init__(self, database: SampleDatabase, results: list[Sample], cache: SampleCache) -> None:
        self._database, self._results, self._cache = database, results, cache
        self._filled: dict[str, pa.Table] = {}
        self._table_problems: list[pa.Table] = []
        self._rule_problems: list[tuple[int, ProblemRow]] = []

    def build(self, tables: Sequence[Table], raw: dict[Table, pa.Table]) -> None:
        database, known = self._database, self._cache.tables
        for table in tables:
            if table in raw:
                database.add(raw_name(table), raw[table])
            if table.fingerprint not in known:
                known[table.fingerprint] = database.build(table)
            rows, problems = known[table.fingerprint]
            database.add(table.name, rows)
            self._table_problems += problems
            if len(rows):
                self._filled[table.name] = rows
            for result, row in self._by_sample(rows):
                result.rows.setdefault(table.name, []).append(row)

    def run(self, rules: Sequence[Rule]) -> set[int]:
        """Makes the triples. Returns the stored numbers of the records that gave any."""
        by_source: dict[str, list[Rule]] = {}
        for rule in rules:
            if all(table.name in self._filled for table in rule.source.tables):
                by_source.setdefault(rule.source.fingerprint, []).append(rule)
        described = set()
        for sharing in by_source.values():
            key = tuple(rule.fingerprint for rule in sharing)
            if key not in self._cache.triples:
                self._cache.triples[key] = _execute(sharing, self._rows_of(sharing[0].source))
            made, problems = self._cache.triples[key]
            self._rule_problems += problems
            for sample, triple, index, record, position in made:
                self._results[sample].traced.append(
                    Traced(triple, sharing[index], record, position)
                )
                if record:
                    described.add(stored_number(sample, record))
        return described

    def account_for(self, profiles: Sequence[Profile], described: Sequence[set[int]]) -> None:
        """Says why records are passed over, and lists the problems."""
        database = self._database
        verdicts = [
            accounts.verdicts(profile, f"unnest({sorted(records)}::BIGINT[]) t(record)")
            for profile, records in zip(profiles, described, strict=True)
            if accounts.reads_records(profile)
        ]
        deciding = [INPUT.name, *(one.records.name for one in profiles if one.records)]
        outcomes = database.together(accounts.outcomes(profiles, verdicts), deciding)
        for result, row in self._by_sample(outcomes.sort_by("record")):
            result.passed_over.append(row["passed_over"])
        samples = pa.array([sample for sample, _ in self._rule_problems], pa.int64())
        of_rules = problem_table([problem for _, problem in self._rule_problems])
        found = [of_rules.append_column(SAMPLE, samples), *self._table_problems]
        database.add(
            accounts.MAPPING_PROBLEMS, pa.concat_tables(found, promote_options="permissive")
        )
        checks = {table.name for profile in profiles for table in profile.problems}
        reads = {INPUT.name, raw_name(INPUT), accounts.MAPPING_PROBLEMS, *checks}
        problems = database.apart(accounts.problems(profiles, []), reads)
        for result, row in self._by_sample(problems):
            result.problems.append(row)
        for result in self._results:
            result.problems.sort(key=_in_order_of_input)

    def _rows_of(self, source: RuleSource) -> pa.Table:
        if not source.tables[1:]:
            return self._filled[source.table.name]
        return self._database.joined(source)

    def _by_sample(self, rows: pa.Table) -> Iterator[tuple[Sample, dict[str, Any]]]:
        return ((self._results[row.pop(SAMPLE)], row) for row in rows.to_pylist())


def _execute(rules: Sequence[Rule], rows: pa.Table) -> _Made:
    """Run the rules. Meanwhile `record` holds a number for each pair of sample and record."""
    compiled = [compile_rule(rule) for rule in rules]
    samples = rows[SAMPLE].to_pylist()
    records = rows["record"].to_pylist() if "record" in rows.schema.names else [None] * len(rows)
    owners = list(zip(samples, records, strict=True))
    if any("record" in rule.columns for rule in rules):
        # These rules need the real numbers, which only the samples one by one can have.
        parts = [
            (rows.filter(pc.field(SAMPLE) == sample), {r: (s, r) for s, r in owners if s == sample})
            for sample in sorted(set(samples))
        ]
    else:
        numbers = {owner: number for number, owner in enumerate(dict.fromkeys(owners), 1)}
        stand_ins = pa.array([numbers[owner] for owner in owners], pa.int64())
        parts = [(_with_records(rows, stand_ins), {n: owner for owner, n in numbers.items()})]
    made = _Made([], [])
    for part, owner_of in parts:
        triples, problems = execute(compiled, RowPreparer(part))
        columns = (column.to_pylist() for column in triples.columns)
        for triple, index, number, position in zip(*columns, strict=True):
            sample, record = owner_of[number]
            made.triples.append((sample, triple, index, record, position))
        for problem in problems:
            sample, record = owner_of[problem.record]
            made.problems.append((sample, problem._replace(record=record)))
    return made


def _with_records(rows: pa.Table, numbers: pa.Array) -> pa.Table:
    if "record" not in rows.schema.names:
        return rows.append_column("record", numbers)
    return rows.set_column(rows.schema.get_field_index("record"), "record", numbers)


def _in_order_of_input(problem: dict[str, str | None]) -> list[tuple[bool, object]]:
    """As in the problems file, where empty cells come last."""
    number = problem["record_number"]
    cells = (problem[name] for name in ("field", "kind", "value", "message"))
    return [(cell is None, cell) for cell in (number and int(number), *cells)]
