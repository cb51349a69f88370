"""The two sides of a comparison: a graph in a file, or a version of the mappings."""

import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from marc2tab.diff.git import find_revision
from marc2tab.errors import InputError, MappingError
from marc2tab.graph.formats import FORMATS, N_QUADS, N_TRIPLES
from marc2tab.mapping.rules import Rule
from marc2tab.mistakes import printable, short_path
from marc2tab.project.config import Config, packaged
from marc2tab.project.profiles import Profile

_GRAPH_ENDINGS = tuple(ending for format in FORMATS for ending in format.extensions)


@dataclass(frozen=True)
class GraphFile:
    name: str
    path: Path


@dataclass(frozen=True)
class Version:
    """Checked mappings. Their files must last as long as the comparison."""

    name: str
    folder: Path
    profiles: Sequence[Profile]
    warnings: Sequence[str] = ()
    prefixes: Mapping[str, str] = field(default_factory=dict)
    """The prefixes that prefixes.yml declares."""

    @property
    def rules(self) -> list[Rule]:
        return [rule for profile in self.profiles for rule in profile.rules]


Side = GraphFile | Version


def keeps_labels(graph: Path) -> bool:
    """Whether the file's blank nodes have the same labels whenever it is read."""
    name = graph.name.lower().removesuffix(".gz")
    return name.endswith(N_TRIPLES.extensions + N_QUADS.extensions)


@contextmanager
def open_sides(
    old: str, new: str, config: Config, profiles: Sequence[str] = ()
) -> Iterator[tuple[Side, Side]]:
    """Each name is that of a mappings folder, an RDF file or else a git revision."""
    folders = [Path(name).absolute() for name in (old, new) if name and Path(name).is_dir()]
    if folders and config.path is None and config.mappings_dir == packaged("mappings"):
        # With no project at hand, a revision means an earlier state of the other side.
        config = replace(config, mappings_dir=folders[0])
    with ExitStack() as stack:
        first, second = (stack.enter_context(_located(name, config)) for name in (old, new))
        wanted = profiles or config.profiles
        yield _side(old, first, second, wanted), _side(new, second, first, wanted)


def _side(name: str, own: Config | Path, other: Config | Path, wanted: Sequence[str]) -> Side:
    if isinstance(own, Path):
        return GraphFile(name, own)
    lacking = []
    if isinstance(other, Config) and (own.mappings_dir / "tables").is_dir():
        lacking = [one for one in wanted if not _has(own, one) and _has(other, one)]
    mappings = own.mappings()
    profiles = mappings.checked(one for one in wanted if one not in lacking)
    warnings = [f'{name} has no profile "{one}", so it gives no triples there.' for one in lacking]
    if own.mappings_dir == Path(name).absolute():
        # Nobody can mend the warnings of a past revision.
        warnings += map(str, mappings.mistakes.warnings)
    return Version(name, own.mappings_dir, profiles, warnings, mappings.prefixes)


def _has(config: Config, profile: str) -> bool:
    return (config.mappings_dir / config.profile_folders.get(profile, profile)).is_dir()


@contextmanager
def _located(name: str, config: Config) -> Iterator[Config | Path]:
    path = Path(name)
    if name and path.is_dir():
        yield replace(config, mappings_dir=path.absolute())
    elif name and path.exists():
        yield path
    elif name.lower().removesuffix(".gz").endswith(_GRAPH_ENDINGS):
        raise InputError(f"{printable(name)}: there is no such file.")
    else:
        with tempfile.TemporaryDirectory(prefix="marc2tab-revision-") as scratch:
            target = Path(scratch).resolve()
            try:
                yield _exported(name, config, target)
            except MappingError as error:
                message = str(error)
                for spelling in (str(target), short_path(target)):
                    message = message.replace(spelling + os.sep, f"{name}:").replace(spelling, name)
                raise MappingError(message) from error


def _exported(name: str, config: Config, target: Path) -> Config:
    revision = find_revision(name, config.mappings_dir)
    main = revision.inside(config.mappings_dir) or Path()
    elsewhere = {
        profile: inside
        for profile, folder in config.profile_folders.items()
        if folder.is_absolute() and (inside := revision.inside(folder))
    }
    revision.export([main, *elsewhere.values()], target)
    if not (target / main).is_dir():
        raise InputError(
            f"The revision {name} has no folder {main.as_posix()}. Commit the folder first, or "
            "name the one that it has with --mappings."
        )
    folders = {**config.profile_folders, **{k: target / path for k, path in elsewhere.items()}}
    return replace(config, mappings_dir=target / main, profile_folders=folders)
