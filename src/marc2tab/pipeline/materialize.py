"""The main job: records in; a graph, its problems and its report out."""

import sys
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import astuple, dataclass
from pathlib import Path

import pyarrow as pa

from marc2tab.atomic import refuse_overwriting, replacing, writing_to
from marc2tab.graph.formats import format_for, write_graph
from marc2tab.graph.sort import sorted_statements
from marc2tab.marc import DAMAGED, Inputs, input_files
from marc2tab.pipeline.accounts import reads_records
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.report import Reporter, RunReport
from marc2tab.pipeline.run import start_run
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.triples import Triples, grouped, make_triples
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, prefixes_of, tables_of
from marc2tab.tables.model import Table


@dataclass(frozen=True)
class Companions:
    """The files that a run leaves beside its graph."""

    problems: Path
    report: Path
    rejects: Path

    @classmethod
    def of(cls, graph: Path) -> "Companions":
        stem = Path(graph.stem).stem if graph.suffix.lower() == ".gz" else graph.stem
        endings = ("problems.csv", "report.json", "rejects")
        return cls(*(graph.with_name(f"{stem}.{ending}") for ending in endings))


@dataclass(frozen=True)
class Conversion:
    tables: StoredTables
    made: Mapping[Profile, Sequence[Triples]]

    def statements(
        self, graphs: Mapping[str, str] | None = None
    ) -> Generator[pa.Array, None, None]:
        """Sorted and distinct. The tables are closed first, to leave the memory to the sort."""
        run = self.tables.run
        self.tables.close()
        run.options.progress.stage("Writing", None, " triples")
        sources = [
            ([path for group in groups for path in group.files], (graphs or {}).get(profile.name))
            for profile, groups in self.made.items()
        ]
        for batch in sorted_statements(sources, run.scratch, run.threads):
            run.options.progress.advance(len(batch))
            yield batch


@contextmanager
def converted(
    config: Config,
    inputs: Inputs,
    profiles: Sequence[Profile],
    options: Options,
    more_tables: Sequence[Table] = (),
) -> Iterator[Conversion]:
    with start_run(config, options) as run:
        rules = (rule for profile in profiles for rule in profile.rules)
        run.flatten(inputs, [*tables_of(profiles), *more_tables], rules)
        made = {profile: grouped(profile.rules) for profile in profiles}
        with closing(StoredTables(run)) as tables:
            make_triples(tables, [group for groups in made.values() for group in groups])
            run.workers.stop()
            yield Conversion(tables, made)


def protect_inputs(outputs: Iterable[Path], config: Config, inputs: Inputs) -> None:
    own = [*config.mappings_dir.rglob("*"), *filter(None, [config.path])]
    refuse_overwriting(outputs, [*input_files(inputs), *own])


def materialize(
    config: Config,
    inputs: Inputs,
    profiles: Sequence[Profile],
    output: Path | None,
    options: Options,
    *,
    all_problems: bool = False,
) -> RunReport:
    """Without an output, the graph goes to standard output and has no companions.

    `all_problems` also lists the problems in fields that no profile reads.
    """
    format = format_for(str(output or "-"))
    companions = output and Companions.of(output)
    graphs = {p.name: config.graph_of(p.name) for p in profiles} if format.named_graphs else None
    if not any(map(reads_records, profiles)):
        inputs = []
    if output and companions:
        protect_inputs([output, *astuple(companions)], config, inputs)
    with replacing() as files:
        # Opened first, so that a path that cannot be written fails before the long work.
        stream = files.open(output) if output else sys.stdout.buffer
        with converted(config, inputs, profiles, options) as conversion:
            options.progress.stage("Counting")
            reporter = Reporter(conversion.tables, conversion.made, all_problems=all_problems)
            report = reporter.report
            reporter.count_records()
            reporter.refuse_authorities_alone()
            reporter.write_problems(files.open(companions.problems) if companions else None)
            if companions and DAMAGED in report.records["passed_over"]:
                files.open(companions.rejects).writelines(reporter.rejects())
            elif companions:
                files.remove(companions.rejects)
            scratch = conversion.tables.run.scratch
            with (
                writing_to(output or "to standard output"),
                closing(conversion.statements(graphs)) as statements,
            ):
                prefixes = prefixes_of(profiles)
                report.triples = write_graph(statements, format, stream, prefixes, scratch=scratch)
                stream.flush()
        if companions:
            files.open(companions.report).write(report.as_json())
    return report
