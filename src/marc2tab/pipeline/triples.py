"""The mapping stage: each chunk of a source becomes a file of triples for each of its mappings."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import chain
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from marc2tab.digests import file_checksum
from marc2tab.mapping.chunks import read_chunk
from marc2tab.mapping.compiler import Compiled, compile_rule
from marc2tab.mapping.prepared_rows import RowPreparer
from marc2tab.mapping.rules import Rule, columns_in
from marc2tab.pipeline.ranges import SAMPLES, sample
from marc2tab.pipeline.store import QUICK_TO_WRITE, ParquetDir, key_of, writing_in
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.tasks import Task
from marc2tab.tables.raw import ProblemRow

_PROBLEMS = b"problems"
# So few chunks are done before other processes would have started.
_MOST_CHUNKS_ALONE = 4
# Enough to keep a worker busy while the next table is built.
_CHUNKS_AHEAD = 8


@dataclass
class Triples:
    """What the rules of one mapping make from one source.

    The files have the columns of `execution.TRIPLES`, where `rule` is an index into `rules`.
    """

    rules: list[Rule] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)

    def problems(self) -> Iterator[ProblemRow]:
        for path in self.files:
            for row in json.loads(pq.read_metadata(path).metadata[_PROBLEMS]):
                yield ProblemRow(*row)


def grouped(rules: Iterable[Rule]) -> list[Triples]:
    """The rules by mapping, which is the unit that is cached."""
    groups: dict[tuple[object, ...], Triples] = {}
    for rule in rules:
        key = (rule.source.fingerprint, rule.location.path, rule.mapping)
        groups.setdefault(key, Triples()).rules.append(rule)
    return list(groups.values())


def make_triples(tables: StoredTables, groups: Sequence[Triples]) -> None:
    """Fill in the files of each group."""
    by_source: dict[str, list[Triples]] = {}
    for group in groups:
        by_source.setdefault(group.rules[0].source.fingerprint, []).append(group)
    progress = tables.run.options.progress
    progress.stage("Mapping", len(by_source), " tables")
    if tables.run.workers.are_remote:
        tables.build(sharing[0].rules[0].source for sharing in by_source.values())

    def tasks() -> Iterator[Task]:
        for sharing in by_source.values():
            yield from _tasks(tables, sharing)
            progress.advance(1)

    tables.run.workers.run(tasks(), ahead=_CHUNKS_AHEAD)


def _tasks(tables: StoredTables, groups: list[Triples]) -> Iterator[Task]:
    store = tables.run.store
    paths = tables.files(groups[0].rules[0].source)
    # DuckDB splits rows into chunks differently each time, so keys use the file's checksum.
    contents = {path: file_checksum(path) for path in paths}
    chunks = [(path, n) for path in paths for n in range(pq.read_metadata(path).num_row_groups)]
    compiled = cache(compile_rule)
    for path, chunk in chunks:
        missing = {}
        for group in groups:
            key = key_of(contents[path], chunk, [rule.fingerprint for rule in group.rules])
            group.files.append(store.directory.path(key))
            if not store.has(key):
                missing[key] = list(map(compiled, group.rules))
        if missing:
            if len(chunks) > _MOST_CHUNKS_ALONE:
                tables.run.workers.start()
            yield partial(map_chunk, path, chunk, missing, store.directory)


def map_chunk(
    path: Path, chunk: int, rules_by_key: Mapping[str, list[list[Compiled]]], directory: ParquetDir
) -> None:
    # Imported here: a run that finds all its triples in the cache needs no engine.
    from marc2tab.mapping.execution import TRIPLES, problems_of, triples_by_rule

    compiled = [rule for rules in rules_by_key.values() for rule in chain.from_iterable(rules)]
    with writing_in(directory.scratch), pq.ParquetFile(path) as file:
        rows = read_chunk(file, chunk, whole_records=any(rule.members for rule in compiled))
    preparer = RowPreparer(_in_order_of_subjects(rows, chain.from_iterable(rules_by_key.values())))
    for key, rules in rules_by_key.items():
        with (
            directory.writing(key) as draft,
            pq.ParquetWriter(draft, TRIPLES, **QUICK_TO_WRITE) as writer,
        ):
            samples = []
            for triples in triples_by_rule(rules, preparer):
                writer.write_table(triples)
                samples += sample(triples["triple"])
            notes = {_PROBLEMS: problems_of(rules, preparer), SAMPLES: samples}
            writer.add_key_value_metadata({name: json.dumps(one) for name, one in notes.items()})


def _in_order_of_subjects(rows: pa.Table, rules: Iterable[list[Compiled]]) -> pa.Table:
    """Triples that are nearly in order already take a quarter less time to sort."""
    subjects = (rule.subject for variants in rules for rule in variants)
    cells = (subject.cells[0] for subject in subjects if subject.kind == "iri" and subject.cells)
    leading = Counter(name for cell in cells for name in columns_in(cell.template))
    return rows.sort_by(leading.most_common(1)[0][0]) if leading else rows
