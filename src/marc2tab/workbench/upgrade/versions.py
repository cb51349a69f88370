"""The three versions of a project's files: as it started, as it is, and as they are packaged.

A file's *name* is its path in a project that is laid out as `init` lays it out, such as
`mappings/issn/titles.yml`, wherever config.ini has put the folders.
"""

import io
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from marc2tab.errors import InputError
from marc2tab.mistakes import short_path
from marc2tab.project.config import OWN_FOLDER, Config, packaged
from marc2tab.project.profiles import NOT_PROFILES
from marc2tab.textfiles import decode_text

CONFIG, MAPPINGS, EXAMPLES = "config.ini", "mappings", "examples"
PARTS = (MAPPINGS, EXAMPLES, CONFIG)
BASE = f"{OWN_FOLDER}/base.zip"
"""The packaged files that a project started from, or was last upgraded to."""
RELEASED = Path(__file__).parent / "released"
"""The files of each release, for projects that have no base.zip."""
_SMALL = b"some profiles"


@dataclass(frozen=True)
class File:
    name: PurePosixPath
    path: Path

    @cached_property
    def text(self) -> str:
        return decode_text(self.path.read_bytes())

    @property
    def profile(self) -> str | None:
        """The profile in whose folder it stands."""
        top, *rest = self.name.parts
        is_in_folder = top == MAPPINGS and len(rest) > 1
        return rest[0] if is_in_folder and rest[0] not in NOT_PROFILES else None

    @property
    def is_read_by_name(self) -> bool:
        """Whether it is a table, a code list or a step, which may stand in any subfolder."""
        suffixes = {"tables": (".yml", ".sql"), "codes": (".csv",), "steps": (".yml",)}
        top, *rest = self.name.parts
        return top == MAPPINGS and self.format in suffixes.get(rest[0], ())

    @property
    def format(self) -> str:
        suffix = self.name.suffix.lower()
        return ".yml" if suffix in (".yaml", ".yarrrml") else suffix

    @property
    def key(self) -> str:
        """Identifies it across versions: `tables:note` for that table in any folder or format."""
        if self.is_read_by_name:
            return f"{self.name.parts[1]}:{self.name.stem}"
        return str(self.name.with_suffix(self.format))


Files = dict[str, File]
"""Files by `File.key`."""


class Base(NamedTuple):
    files: Files
    is_small: bool
    """Whether the project has only some profiles, so that an upgrade adds no new ones."""


class ProjectLayout:
    """Translates a file's name to its real path in a project."""

    def __init__(self, config: Config) -> None:
        if config.path is None or config.mappings_dir.resolve() == packaged(MAPPINGS).resolve():
            raise InputError(
                "There is no project here with mappings of its own. Go to the folder that has "
                'its config.ini, or start a project with "marc2tab init DIR".'
            )
        self.config, self.root = config, config.path.parent
        self.moved_profiles = {
            name: config.mappings_dir / folder
            for name, folder in config.profile_folders.items()
            if not (config.mappings_dir / name).is_dir()
            and (config.mappings_dir / folder).is_dir()
            and folder != Path(name)
        }
        self._places = {
            **{f"{MAPPINGS}/{name}": folder for name, folder in self.moved_profiles.items()},
            MAPPINGS: config.mappings_dir,
            EXAMPLES: self.root / EXAMPLES,
            CONFIG: config.path,
        }

    def path(self, name: PurePosixPath) -> Path:
        place = next(place for place in self._places if name.is_relative_to(place))
        return self._places[place] / name.relative_to(place)

    def files(self) -> Files:
        return _files_in(self._places)


def packaged_files() -> Files:
    return _files_in({part: packaged(part) for part in PARTS})


def profiles_in(files: Files) -> set[str]:
    return {file.profile for file in files.values() if file.profile and file.format == ".yml"}


def pack(base: Base) -> bytes:
    """The bytes of base.zip. They depend on the files alone, so git sees no false change."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.comment = _SMALL if base.is_small else b""
        for file in sorted(base.files.values(), key=lambda file: file.name):
            entry = zipfile.ZipInfo(str(file.name))
            archive.writestr(entry, file.path.read_bytes(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def unpack(path: Path, folder: Path) -> Base:
    try:
        with zipfile.ZipFile(path) as archive:
            archive.extractall(folder)
            is_small = archive.comment == _SMALL
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise InputError(
            f"{short_path(path)} is damaged. Restore it from git or a backup. If you delete it "
            "instead, the upgrade starts from the release that is most like the project."
        ) from error
    return Base(_files_in({part: folder / part for part in PARTS}), is_small)


def base_of(root: Path, mine: Files, scratch: Path) -> Base:
    """What the project started from: its base.zip, or else the release that is most like it.

    A release also wins over base.zip if more of its files match, as when the mappings folder alone
    was restored from a backup.
    """
    noted = root / BASE
    bases = [unpack(noted, scratch / "noted") if noted.exists() else Base(packaged_files(), False)]
    bases += (unpack(path, scratch / path.stem) for path in sorted(RELEASED.glob("*.zip")))
    likeness = [
        sum(key in mine and mine[key].text == file.text for key, file in base.files.items())
        for base in bases
    ]
    if not (noted.exists() or any(likeness)):
        raise InputError(
            f'No file in {short_path(root)} comes from "marc2tab init", so there is nothing to '
            "upgrade."
        )
    return bases[likeness.index(max(likeness))]


def visible_paths(place: Path) -> Iterator[Path]:
    """The file, or all in the folder but hidden ones and those that editors leave behind."""
    if place.is_file():
        yield place
    for folder, folders, names in os.walk(place, followlinks=True):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "~", "#")))
        paths = (Path(folder, name) for name in sorted(names) if name[0] not in ".~#")
        yield from filter(Path.is_file, paths)


def _files_in(places: Mapping[str, Path]) -> Files:
    """The files under the places. One that is under several gets its name from the first."""
    files: Files = {}
    seen = set()
    for name, place in places.items():
        for path in visible_paths(place):
            if path not in seen:
                seen.add(path)
                file = File(PurePosixPath(name, *path.relative_to(place).parts), path)
                files.setdefault(file.key, file)
    return files
