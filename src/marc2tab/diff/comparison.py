"""Compares two sides. This is where other packages come in."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path

from marc2tab.diff.blank_nodes import relabel
from marc2tab.diff.changes import NEW, find_changes, has_rows
from marc2tab.diff.gather import Gathered, gather, size_of
from marc2tab.diff.report import DiffReport
from marc2tab.diff.sides import Side, Version
from marc2tab.diff.summary import summarize
from marc2tab.errors import MappingError
from marc2tab.graph.sort import sorted_batches
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.run import Run, start_run
from marc2tab.project.config import Config
from marc2tab.project.profiles import prefixes_of
from marc2tab.tables.database import Connection, connect, translate_duckdb_errors

_MEMORY_PER_THREAD = 400_000_000
# What DuckDB spills comes back in a limited number of pieces, each of which must fit.
_MEMORY_PER_TRIPLE = 8
_MOST_THREADS = 4
_PATCH_BATCH = 16_384


class Comparison:
    """Good until the block of `compare` ends. Its report outlasts that."""

    def __init__(
        self,
        sides: tuple[Side, Side],
        config: Config,
        gathered: Gathered,
        run: Run,
        database: Connection,
    ) -> None:
        self._sides, self._config, self._run, self._database = sides, config, run, database
        self._gathered = gathered
        self.differs = False
        if self._gathered.old or self._gathered.new:
            run.options.progress.stage("Comparing")
            find_changes(database, self._gathered)
            relabel(database, self._gathered)
            self.differs = has_rows(database, "FROM change")

    @cached_property
    def report(self) -> DiffReport:
        old, new = self._sides
        if not self.differs:
            return DiffReport(old.name, new.name)
        self._run.options.progress.stage("Summing up")
        return summarize(self._database, self._gathered, old, new, self._prefixes())

    def patch(self) -> Iterator[str]:
        """RDF Patch, in pieces of whole lines. The lines are in byte order."""
        if not self.differs:
            return
        with self._database.cursor() as cursor:
            lines = cursor.execute(f"""
                SELECT concat_ws(' ', CASE side WHEN {NEW} THEN 'A' ELSE 'D' END, s, p, o, '.')
                FROM change
            """).to_arrow_reader(_PATCH_BATCH)
            batches = (batch.column(0) for batch in lines)
            for batch in sorted_batches(batches, self._run.store.shelf.scratch, self._run.threads):
                yield "\n".join([*batch.to_pylist(), ""])

    def _prefixes(self) -> Mapping[str, str]:
        """Those of the old side, where they differ: a changed namespace then shows in full."""
        if versions := [side for side in self._sides if isinstance(side, Version)]:
            return prefixes_of([profile for side in versions for profile in side.profiles])
        try:
            return self._config.mappings().prefixes
        except MappingError:
            return {}


@contextmanager
def compare(
    old: Side, new: Side, config: Config, inputs: Sequence[str | Path], options: Options
) -> Iterator[Comparison]:
    with start_run(config, options) as run:
        gathered = gather(old, new, inputs, run)
        threads = min(run.threads, _MOST_THREADS)
        size = size_of(gathered.old, gathered.new)
        memory = f"{_MEMORY_PER_THREAD * max(threads, 2) + _MEMORY_PER_TRIPLE * size}B"
        with (
            closing(connect(threads, run.store.shelf.scratch, memory)) as database,
            translate_duckdb_errors("compare the graphs"),
        ):
            yield Comparison((old, new), config, gathered, run, database)
