"""Estimates the disk space that a run needs, and warns or stops if there is too little."""

import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa

from marc2tab.atomic import writing_to
from marc2tab.errors import InputError, OutputError
from marc2tab.graph.formats import N_QUADS, N_TRIPLES, Format, format_for, write_graph
from marc2tab.marc import Inputs
from marc2tab.mistakes import short_path
from marc2tab.pipeline.conversion import convert
from marc2tab.pipeline.options import Progress
from marc2tab.pipeline.ranges import RangeSort
from marc2tab.pipeline.run import Run, size_of, start_run
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, prefixes_of

TRIAL_FROM_BYTES = 250_000_000
"""With this much input, the first shard is converted on trial, to foresee the room needed."""
_AMPLE_ROOM = 100
"""A disk with this many times the size of the input free needs no trial."""
_SMALLEST_SHARE = 0.03
"""No format, gzipped or not, is likely to take less than this share of the statements' text."""
_SORTING_SHARE = 0.2
"""The size of the final sort's compressed files, as a share of the statements' text."""
_BEYOND_DOUBT = 2
"""An estimate may be wrong, so a run is refused only if it needs this many times what is free."""
_ADVICE = (
    "Make room, or choose another disk with -o or cache_dir (TMPDIR with --no-cache). "
    "An output whose name ends in .gz takes about a tenth of the room."
)


class Need(NamedTuple):
    folder: Path
    size: float
    purpose: str


def check_room_on_trial(
    config: Config, inputs: Inputs, profiles: Sequence[Profile], output: Path | None, run: Run
) -> None:
    """Converts the first shard of a large input, and scales up the room that it took."""
    size = size_of(inputs) or 0
    folders = [need.folder for need in _needs(output, 0, run.scratch, 0)]
    if size < TRIAL_FROM_BYTES or min(map(_free_bytes, folders)) > _AMPLE_ROOM * size:
        return
    run.options.progress.stage("Estimating")
    options = replace(run.options, jobs=1, cache=False, scheduler=None, progress=Progress())
    # What is wrong with the input is for the real run to say.
    with suppress(InputError), start_run(config, options) as trial:
        trial.most_shards = 1
        with convert(trial, inputs, profiles) as conversion:
            sort = conversion.sort()
            stored = sum(path.stat().st_size for path in trial.scratch.glob("*.parquet"))
            scratch = stored + _SORTING_SHARE * sort.size
            with writing_to("a trial graph"), (trial.scratch / "graph").open("wb") as file:
                format = format_for(str(output or "-"))
                write_graph(conversion.statements(sort), format, file, prefixes_of(profiles))
                graph = file.tell()
        # Arrow would keep the trial's memory to the end of the run, in which workers do that work.
        pa.default_memory_pool().release_unused()
        times = size / trial.bytes_flattened
        _check_room(
            _needs(output, times * graph, run.scratch, times * scratch), run.options.progress
        )


def check_room_to_write(sort: RangeSort, format: Format, output: Path | None, run: Run) -> None:
    graph = sort.size * (1 if format in (N_TRIPLES, N_QUADS) else _SMALLEST_SHARE)
    _check_room(
        _needs(output, graph, run.scratch, _SORTING_SHARE * sort.size), run.options.progress
    )


def _needs(output: Path | None, graph_size: float, scratch: Path, size: float) -> Iterator[Need]:
    """Standard output, a device and a pipe take no room."""
    if output and (output.is_file() or not output.exists()):
        yield Need(output.resolve().parent, graph_size, "the graph")
    yield Need(scratch, size, "scratch files")


def _free_bytes(folder: Path) -> int:
    return shutil.disk_usage(folder).free


def _check_room(all_needs: Iterable[Need], progress: Progress) -> None:
    """Warns if a disk seems too small, and raises OutputError if it is far too small."""
    by_disk: dict[int, list[Need]] = {}
    for need in all_needs:
        if need.size:
            by_disk.setdefault(need.folder.stat().st_dev, []).append(need)
    for shared in by_disk.values():
        size, free = sum(need.size for need in shared), _free_bytes(shared[0].folder)
        # Some network drives report no size at all.
        if size <= free or not shutil.disk_usage(shared[0].folder).total:
            continue
        uses = " and ".join(f"{one.purpose} in {short_path(one.folder)}" for one in shared)
        facts = f"about {_shown(size)} for {uses}, but the disk has {_shown(free)} free."
        if size > _BEYOND_DOUBT * free:
            raise OutputError(f"The run needs {facts} Nothing was written. {_ADVICE}")
        progress.warn(f"The run may fill the disk. It needs {facts} {_ADVICE}")


def _shown(size: float) -> str:
    return f"{size / 1e9:,.1f} GB" if size >= 1e9 else f"{size / 1e6:,.1f} MB"
