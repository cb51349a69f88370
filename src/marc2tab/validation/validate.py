"""Validates a graph file in batches of focus nodes, on several cores."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from marc2tab.errors import MappingError, OutputError
from marc2tab.graph.rdflib_graphs import rdflib_term
from marc2tab.graph.read import read_statements
from marc2tab.graph.spill import scratch_folder
from marc2tab.mistakes import short_path
from marc2tab.pipeline.options import Options, Progress
from marc2tab.pipeline.workers import workers_for
from marc2tab.project.config import Config
from marc2tab.validation.engine import BadShapeError
from marc2tab.validation.report import ValidationReport
from marc2tab.validation.results import Results
from marc2tab.validation.shapes import SHAPES_FILE, Shapes, ShapesFile, read_shapes
from marc2tab.validation.stored_graph import StoredGraph

BATCH_NODES = 500
# Below this, starting other processes takes longer than they save.
TRIPLES_FOR_WORKERS = 100_000


@contextmanager
def validate(
    path: Path, config: Config, names: Sequence[str], options: Options
) -> Iterator[ValidationReport]:
    """The report reads its results from scratch files, which last as long as the block."""
    mappings = config.mappings()
    profiles = {}
    for name in dict.fromkeys(names or config.profiles):
        folder = mappings.folder_of(name)
        if not (folder / SHAPES_FILE).exists():
            missing = short_path(folder / SHAPES_FILE)
            raise MappingError(f"The profile {name} has no shapes. Write them in {missing}.")
        if shapes := read_shapes(folder, mappings.prefixes, mappings.mistakes):
            profiles[name] = shapes
    mappings.mistakes.raise_errors()
    with scratch_folder(config.cache_dir) as scratch, ExitStack() as stack:
        try:
            graph = stack.enter_context(closing(StoredGraph(scratch / "graph")))
            results = stack.enter_context(closing(Results(scratch / "results")))
            triples = graph.load(_read(path, options.progress))
            workers = workers_for(options.jobs, None)
            stack.callback(workers.stop)
            if triples >= TRIPLES_FOR_WORKERS:
                workers.start()
            workers.run(_batches(profiles, graph, scratch, options.progress))
            workers.stop()
            yield ValidationReport(profiles, mappings.prefixes, triples, graph, results)
        except sqlite3.OperationalError as error:
            raise OutputError(f"Cannot write scratch files in {scratch}: {error}.") from error


def _read(path: Path, progress: Progress) -> Iterator[list[str]]:
    progress.stage("Reading", unit=" triples")
    for batch in read_statements(path):
        progress.advance(len(batch))
        yield batch.to_pylist()


@dataclass(frozen=True)
class _Batch:
    scratch: Path
    profile: str
    file: ShapesFile
    check: int
    nodes: list[str]

    def __call__(self) -> None:
        shapes = _shapes(self.file)
        _, shape, scope = shapes.checks[self.check]
        with closing(StoredGraph(self.scratch / "graph")) as stored:
            graph, nodes = stored.as_rdflib(), [rdflib_term(node) for node in self.nodes]
            try:
                chosen = nodes if scope is None else shapes.engine.conforming(scope, graph, nodes)
                found = shapes.engine.results(shape, graph, chosen)
            except BadShapeError as error:
                raise shapes.mistake(shape, error) from None
        with closing(Results(self.scratch / "results")) as results:
            results.add(self.profile, len(chosen), found)


_shapes = lru_cache(maxsize=1)(Shapes)


def _batches(
    profiles: Mapping[str, Shapes], graph: StoredGraph, scratch: Path, progress: Progress
) -> Iterator[_Batch]:
    progress.stage("Validating", unit=" nodes")
    for name, shapes in profiles.items():
        for index, check in enumerate(shapes.checks):
            for nodes in graph.focus_nodes(check.targets, BATCH_NODES):
                yield _Batch(scratch, name, shapes.file, index, nodes)
                progress.advance(len(nodes))
