"""Converts the records again, and replaces the graph together with a record of what changed.

For graph.nt it keeps a hidden folder .graph.update, with these inside:

    next/   the new graph and its changes, while they are made
    ready/  the same once they are whole. A run that finds this first publishes it
    last/   the graph of the last update, from which the next changes start
"""

import filecmp
import json
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from marc2tab.atomic import replacing, writing_to
from marc2tab.diff.comparison import Comparison, compare
from marc2tab.diff.report import DiffReport
from marc2tab.diff.sides import GraphFile, keeps_labels
from marc2tab.diff.sparql import UpdateWriter
from marc2tab.diff.text import as_text
from marc2tab.errors import OutputError
from marc2tab.graph.formats import HDT, format_for
from marc2tab.graph.read import read_statements
from marc2tab.harvest.locking import only_run_in
from marc2tab.mistakes import counted, short_path
from marc2tab.pipeline.materialize import materialize, protect_inputs
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.output_files import Companions
from marc2tab.pipeline.report import RunReport
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile

_CHANGES = "changes"
_LABELLED = "labelled"


@dataclass
class UpdateReport:
    run: RunReport
    is_first: bool = False
    difference: DiffReport | None = None
    changes: Path = Path()
    """The name, without its ending, of the files that hold the difference."""

    def as_text(self) -> str:
        if self.is_first:
            return "This is the first graph. Later updates will leave their changes."
        if not self.difference:
            return "The graph has not changed."
        return (
            f"{counted(self.difference.added, 'triple')} added and {self.difference.removed:,} "
            f"removed: see {short_path(self.changes)}.rdfp, .ru and .txt."
        )


class PublishedGraph:
    """Get one from `updating`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.changes = Companions.of(path).rejects.with_suffix(".changes")
        self.work = path.with_name(f".{self.changes.stem}.update")
        self._next, self._ready, self._last = (self.work / one for one in ("next", "ready", "last"))

    def update(
        self,
        config: Config,
        inputs: Sequence[str | Path],
        profiles: Sequence[Profile],
        options: Options,
    ) -> UpdateReport:
        protect_inputs([self.path, *_companions(self.path)], config, inputs)
        new, old = self._next / self.path.name, self._previous()
        report = UpdateReport(materialize(config, inputs, profiles, new, options), old is None)
        self._refuse_great_loss(old or self.path, report.run, config.max_loss)
        if not keeps_labels(new):
            # The cache has all the triples by now, so this only sorts and writes them.
            new = self._next / _LABELLED / "graph.nt"
            materialize(config, inputs, profiles, new, options)
        if old and not filecmp.cmp(old, new, shallow=False):
            name = self._name_for_changes()
            sides = GraphFile("before", old), GraphFile(name, new)
            with compare(*sides, config, [], options) as comparison:
                if comparison.needs_patch:
                    _write_changes(comparison, self._next / _CHANGES / name, config.update_graph)
                    report.difference, report.changes = comparison.report, self.changes / name
        with writing_to(self.work):
            self._next.rename(self._ready)
        self.finish()
        return report

    def finish(self) -> None:
        """Publish what is ready. This can be cut short and run again."""
        if not self._ready.exists():
            return
        with writing_to(self.work):
            copies = {path: self.path.with_name(path.name) for path in _files_in(self._ready)}
            copies |= {path: self.changes / path.name for path in _files_in(self._ready / _CHANGES)}
            with replacing() as files:
                for path in _companions(self.path):
                    if path not in copies.values():
                        files.remove(path)
                for source, target in copies.items():
                    if not (target.is_file() and filecmp.cmp(source, target, shallow=False)):
                        with source.open("rb") as stream:
                            shutil.copyfileobj(stream, files.open(target))
            if self._last.exists():
                shutil.rmtree(self._last)
            self._ready.rename(self._last)

    def discard_unfinished(self) -> None:
        if self._next.exists():
            with writing_to(self.work):
                shutil.rmtree(self._next)

    def _previous(self) -> Path | None:
        """The last update's graph, as `materialize` may have replaced the published one since."""
        kept = [*_files_in(self._last / _LABELLED), *_files_in(self._last)]
        if found := next(filter(keeps_labels, kept), None):
            return found
        is_readable = self.path.is_file() and format_for(self.path.name).name != HDT.name
        return self.path if is_readable else None

    def _refuse_great_loss(self, old: Path, run: RunReport, max_loss: float) -> None:
        counts = []
        if earlier := _report_of(old):
            counts.append(("records", earlier["records"]["described"], run.records["described"]))
            counts += (
                (f"records of {name}", own["described"], run.profiles[name]["described"])
                for name, own in earlier["profiles"].items()
                if name in run.profiles
            )
        elif old.is_file() and format_for(old.name).name != HDT.name:
            counts.append(("triples", sum(map(len, read_statements(old))), run.triples))
        for what, before, after in counts:
            if 100 * (before - after) > max_loss * before:
                raise OutputError(
                    f"The new graph has {after:,} {what} where the last had {before:,}, a loss of "
                    f"more than {max_loss:g}%. {short_path(self.path)} is as it was. If the loss "
                    "is right, run the update again with --max-loss 100."
                )

    def _name_for_changes(self) -> str:
        """The time in UTC, or else a second after the latest name, so that names sort in order."""
        moment, pattern = datetime.now(UTC), "%Y%m%dT%H%M%SZ"
        for path in [*_files_in(self.changes), *_files_in(self._last / _CHANGES)]:
            with suppress(ValueError):
                taken = datetime.strptime(path.stem, pattern).replace(tzinfo=UTC)
                moment = max(moment, taken + timedelta(seconds=1))
        return moment.strftime(pattern)


@contextmanager
def updating(path: Path) -> Iterator[PublishedGraph]:
    """Keeps other updates of this graph out until the block ends."""
    format_for(str(path))
    graph = PublishedGraph(path)
    with only_run_in(graph.work, f"Another update of {short_path(path)} is running."):
        graph.discard_unfinished()
        graph.finish()
        try:
            yield graph
        finally:
            graph.discard_unfinished()


def _companions(graph: Path) -> list[Path]:
    companions = Companions.of(graph)
    return [companions.problems, companions.report, companions.rejects]


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.is_file())


def _report_of(graph: Path) -> dict[str, Any] | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        report: dict[str, Any] = json.loads(Companions.of(graph).report.read_bytes())
        if all(one["described"] >= 0 for one in (report["records"], *report["profiles"].values())):
            return report
    return None


def _write_changes(comparison: Comparison, name: Path, graph: str) -> None:
    with replacing() as files:
        for ending, pieces in (
            (".rdfp", comparison.patch()),
            (".ru", comparison.sparql_update(UpdateWriter(graph))),
            (".txt", [as_text(comparison.report)]),
        ):
            files.open(name.with_suffix(ending)).writelines(piece.encode() for piece in pieces)
