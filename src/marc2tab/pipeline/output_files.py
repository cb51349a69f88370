"""The names of the files that a run writes."""

import re
from dataclasses import dataclass
from pathlib import Path


def _split_name(graph: Path) -> tuple[str, str]:
    """`graph.nt.gz` gives `graph` and `.nt.gz`."""
    stem = Path(graph.stem).stem if graph.suffix.lower() == ".gz" else graph.stem
    return stem, graph.name.removeprefix(stem)


def part_path(graph: Path, number: int) -> Path:
    """`part_path(Path("graph.nt.gz"), 2)` gives `graph.part-00002.nt.gz`."""
    stem, ending = _split_name(graph)
    return graph.with_name(f"{stem}.part-{number:05}{ending}")


def existing_parts(graph: Path) -> list[Path]:
    stem, ending = map(re.escape, _split_name(graph))
    is_part = re.compile(rf"{stem}\.part-[0-9]{{5,}}{ending}").fullmatch
    return [path for path in graph.parent.glob("*.part-*") if is_part(path.name)]


@dataclass(frozen=True)
class Companions:
    """The files that a run leaves beside its graph."""

    problems: Path
    report: Path
    rejects: Path

    @classmethod
    def of(cls, graph: Path) -> "Companions":
        stem, _ = _split_name(graph)
        endings = ("problems.csv", "report.json", "rejects")
        return cls(*(graph.with_name(f"{stem}.{ending}") for ending in endings))
