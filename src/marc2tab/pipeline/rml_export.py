"""The mappings as RML, with the CSV files that it reads."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from marc2tab.mapping.chunks import read_chunk
from marc2tab.mapping.compiler import Compiled, compile_rule
from marc2tab.mapping.prepared_rows import RowPreparer
from marc2tab.mapping.rml import RML_FOLDER_FILES, rml_files
from marc2tab.mapping.rules import Rule, RuleSource
from marc2tab.pipeline.exports import flattened, ordered_rows, reading_summary, replaced, write_csv
from marc2tab.pipeline.materialize import protect_inputs
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, tables_of


def export_rml(
    config: Config,
    inputs: Sequence[str | Path],
    profiles: Sequence[Profile],
    folder: Path,
    options: Options,
) -> str:
    """Each source and set of conditions gets a CSV file. Returns a sentence on what was read."""
    by_file = _rules_by_file(rule for profile in profiles for rule in profile.rules)
    protect_inputs([folder / name for name in (*by_file, *RML_FOLDER_FILES)], config, inputs)
    maps = []
    with flattened(config, inputs, tables_of(profiles), options) as stored:
        for name, rules in by_file.items():
            rule, first = rules[0]
            cells = list(dict.fromkeys(cell for _, one in rules for cell in one.cells))
            batches = _batches(stored, rule.source)
            with replaced(folder / name) as stream:
                prepared = (RowPreparer(rows).of(first).cells(cells) for rows in batches)
                row_count = write_csv(prepared, stream)
            # The engine would make the triple of a rule that reads no column even with no row.
            maps += [(one, name, rule.label) for rule, one in rules if one.cells or row_count]
        account = reading_summary(stored, tables_of(profiles))
    for name, text in rml_files(maps).items():
        with replaced(folder / name) as stream:
            stream.write(text.encode())
    return account


def _batches(stored: StoredTables, source: RuleSource) -> Iterator[pa.Table]:
    """The first is empty, for the schema."""
    paths = stored.files(source)
    if not source.whole_records:
        yield from ordered_rows(stored, paths)
        return
    yield pq.read_schema(paths[0]).empty_table()
    for path in paths:
        with pq.ParquetFile(path) as file:
            for chunk in range(file.num_row_groups):
                yield read_chunk(file, chunk, whole_records=True)


def _rules_by_file(rules: Iterable[Rule]) -> dict[str, list[tuple[Rule, Compiled]]]:
    names: dict[tuple[object, ...], str] = {}
    by_file: dict[str, list[tuple[Rule, Compiled]]] = {}
    for rule in rules:
        for compiled in compile_rule(rule):
            key = (rule.source.fingerprint, compiled.members, compiled.conditions)
            if key not in names:
                stem = rule.source.table.name.replace("/", "-")
                candidates = (f"tables/{stem}{f'-{n}' if n > 1 else ''}.csv" for n in count(1))
                names[key] = next(name for name in candidates if name not in by_file)
            by_file.setdefault(names[key], []).append((rule, compiled))
    return by_file
