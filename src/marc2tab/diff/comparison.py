"""Compares two sides, and gives the result as a report, a patch or a SPARQL Update."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from functools import cached_property
from itertools import chain
from pathlib import Path

from marc2tab.diff.blank_nodes import relabel
from marc2tab.diff.changes import BATCH_ROWS, BOTH, NEW, find_changes, has_rows
from marc2tab.diff.gather import Gathered, gather, size_of
from marc2tab.diff.report import DiffReport
from marc2tab.diff.sides import Side, Version, keeps_labels
from marc2tab.diff.sparql import UpdateWriter
from marc2tab.diff.sparql_changes import plain_changes, replacements
from marc2tab.diff.summary import summarize
from marc2tab.errors import MappingError
from marc2tab.graph.sort import sorted_batches
from marc2tab.mapping.syntax import OWN_LABEL
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.run import Run, start_run
from marc2tab.project.config import Config
from marc2tab.project.profiles import prefixes_of
from marc2tab.tables.database import Connection, connect, memory_limit, translate_duckdb_errors

_MEMORY_PER_THREAD = 400_000_000
# DuckDB reads spilled data back in a limited number of partitions, and each must fit in memory.
_MEMORY_PER_TRIPLE = 8
_MOST_THREADS = 4


class Comparison:
    """Usable only inside the `with compare(...)` block. A report can be kept for longer."""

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
        self._keep_labels = all(isinstance(s, Version) or keeps_labels(s.path) for s in sides)
        self.differs = False
        self._has_run = bool(gathered.old or gathered.new)
        if self._has_run:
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

    @cached_property
    def needs_patch(self) -> bool:
        """Whether the graphs differ, or the labels that marc2tab gave their blank nodes do.

        A later patch names blank nodes by the new labels, so a store must get them.
        """
        if self.differs or not (self._has_run and self._keep_labels):
            return self.differs
        own = f"FROM labelled WHERE regexp_matches(if(is_blank(s), s, o), '^{OWN_LABEL}')"
        return has_rows(self._database, f"SELECT 1 FROM ({own}) HAVING bit_or(side) = {BOTH}")

    def patch(self) -> Iterator[str]:
        """RDF Patch, in pieces of whole lines. The lines are in byte order.

        If both sides keep their labels it gives the new side's, so another patch can follow it.
        """
        if not self.needs_patch:
            return
        changes = "change"
        if self._keep_labels:
            changes = "(FROM change WHERE NOT (is_blank(s) OR is_blank(o)) UNION ALL FROM labelled)"
        query = f"SELECT concat_ws(' ', if(side = {NEW}, 'A', 'D'), s, p, o, '.') FROM {changes}"
        for lines in self._sorted(query):
            yield "\n".join([*lines, ""])

    def sparql_update(self, writer: UpdateWriter) -> Iterator[str]:
        """The requests that take a store from the old graph to the new."""
        if self.differs:
            plain = self._sorted(plain_changes(self._database, self._gathered))
            groups = replacements(self._database, self._gathered)
            yield from writer.requests(chain.from_iterable(plain), groups)

    def _sorted(self, query: str) -> Iterator[list[str]]:
        with self._database.cursor() as cursor:
            batches = (rows.column(0) for rows in cursor.execute(query).to_arrow_reader(BATCH_ROWS))
            for batch in sorted_batches(batches, self._run.scratch, self._run.threads):
                yield batch.to_pylist()

    def _prefixes(self) -> Mapping[str, str]:
        """The prefixes of both sides. The old side wins, so a changed namespace shows in full."""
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
        memory = f"{_memory_for(size_of(gathered.old, gathered.new), threads)}B"
        with (
            closing(connect(threads, run.scratch, memory)) as database,
            translate_duckdb_errors("compare the graphs"),
        ):
            yield Comparison((old, new), config, gathered, run, database)


def _memory_for(triples: int, threads: int) -> int:
    """DuckDB's limit. Only a large comparison reaches it, and is much quicker for the room."""
    with closing(connect(1)) as unlimited:
        share = memory_limit(unlimited) // 4
    return max(share, _MEMORY_PER_THREAD * max(threads, 2) + _MEMORY_PER_TRIPLE * triples)
