"""The main job: records in; a graph, its problems and its report out."""

import shutil
import sys
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import astuple
from functools import partial
from pathlib import Path

from marc2tab.atomic import Replacement, refuse_overwriting, replacing, writing_to
from marc2tab.errors import OutputError
from marc2tab.graph.formats import format_for, write_graph
from marc2tab.graph.parts import in_parts
from marc2tab.marc import DAMAGED, Inputs, input_files
from marc2tab.pipeline.accounts import reads_records
from marc2tab.pipeline.conversion import Conversion, convert
from marc2tab.pipeline.disk_room import check_room_on_trial, check_room_to_write
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.output_files import Companions, existing_parts, part_path
from marc2tab.pipeline.report import RunReport, report_run
from marc2tab.pipeline.run import start_run
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, prefixes_of, tables_of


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
    part_size: int | None = None,
) -> RunReport:
    """Without an output, the graph goes to standard output and has no companions.

    `all_problems` also lists the problems in fields that no profile reads. With `part_size`, the
    graph is written as numbered files of that many triples.
    """
    format = format_for(str(output or "-"))
    companions = Companions.of(output) if output else None
    graphs = {p.name: config.graph_of(p.name) for p in profiles} if format.named_graphs else None
    if part_size is not None and not (output and part_size > 0):
        raise OutputError("Parts need the name of an output file, and a size of 1 or more.")
    if not any(map(reads_records, profiles)):
        inputs = []
    old_parts = existing_parts(output) if output and part_size else []
    if output and companions:
        protect_inputs([output, *old_parts, *astuple(companions)], config, inputs)
    first_file = part_path(output, 1) if output and part_size else output
    with replacing() as files:
        # Opened first, so that a path that cannot be written fails before the long work.
        stream = files.open(first_file) if first_file else sys.stdout.buffer
        with start_run(config, options) as run:
            check_room_on_trial(config, inputs, profiles, first_file, run)
            with convert(run, inputs, profiles) as conversion:
                sort = conversion.sort(graphs)
                check_room_to_write(sort, format, first_file, run)
                report = _report(conversion, companions, files, all_problems)
                prefixes = prefixes_of(profiles)
                with (
                    writing_to(output or "to standard output"),
                    closing(conversion.statements(sort)) as statements,
                    closing(in_parts(statements, part_size, run.scratch)) as parts,
                ):
                    for number, part in enumerate(parts, 1):
                        if output and number > 1:
                            stream = files.open(part_path(output, number))
                        report.triples += write_graph(
                            part, format, stream, prefixes, scratch=run.scratch, run=run.workers.map
                        )
                        stream.flush()
                        report.parts = number if part_size else 0
        for path in old_parts:
            files.remove(path)
        if companions:
            files.open(companions.report).write(report.as_json())
    return report


def _report(
    conversion: Conversion, companions: Companions | None, files: Replacement, all_problems: bool
) -> RunReport:
    """Counts the records and problems, and writes the companions that list them."""
    tables, made = conversion.tables, conversion.made
    tables.run.options.progress.stage("Counting")
    # Built here, as a remote worker cannot tell what the cache holds.
    tables.build(tables_of(made), with_problems=True)
    job = partial(report_run, made=made, all_problems=all_problems, with_files=bool(companions))
    report, written = tables.do(job)
    if companions and written:
        _copy(written.problems, files, companions.problems)
        if DAMAGED in report.records["passed_over"]:
            _copy(written.rejects, files, companions.rejects)
        else:
            files.remove(companions.rejects)
    return report


def _copy(source: Path, files: Replacement, target: Path) -> None:
    with writing_to(target), source.open("rb") as file:
        shutil.copyfileobj(file, files.open(target))
