"""config.ini: the defaults of a project. Paths in it are relative to it, and flags override it."""

import configparser
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from marc2tab.errors import InputError, MappingError
from marc2tab.mistakes import Location, MistakeError, Mistakes, advice, read_text, short_path

if TYPE_CHECKING:
    from marc2tab.project.profiles import Mappings, Profile

MAIN_SECTION = "CONFIGURATION"
MAIN_KEYS = (
    "input",
    "output_file",
    "profiles",
    "mappings_dir",
    "cache_dir",
    "cache_size",
    "encoding",
    "harvest_url",
    "harvest_prefix",
    "harvest_set",
    "max_loss",
    "update_graph",
)
PROFILE_KEYS = ("mappings", "graph")
OWN_FOLDER = ".marc2tab"
"""Beside config.ini: what marc2tab keeps in order to upgrade the project."""
UNFINISHED_UPGRADE = f"{OWN_FOLDER}/upgrade/unfinished"
_BYTES = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9, "t": 10**12}
StrPath = str | os.PathLike[str]


def packaged(name: str) -> Path:
    """A file or folder that the wheel ships. In a checkout, the original."""
    package = Path(__file__).resolve().parents[1]
    return (package / "packaged" if (package / "packaged").is_dir() else package.parents[1]) / name


@dataclass(frozen=True)
class Config:
    mappings_dir: Path
    path: Path | None = None
    input: tuple[Path, ...] = ()
    output_file: Path = Path("graph.nt")
    profiles: tuple[str, ...] = ()
    profile_folders: Mapping[str, Path] = field(default_factory=dict)
    """By profile. A relative path is inside `mappings_dir`, so that --mappings moves it too."""
    graphs: Mapping[str, str] = field(default_factory=dict)
    cache_dir: Path | None = None
    cache_size: int = 10 * _BYTES["g"]
    encoding: str = ""
    """The encoding of the input. Empty to detect it in each file."""
    harvest_url: str = ""
    harvest_prefix: str = ""
    harvest_set: str = ""
    max_loss: float = 10
    """The percentage of its records that a graph may lose in one update."""
    update_graph: str = ""
    """The named graph that an update's SPARQL changes. Empty for the default graph."""

    def cache_folder(self) -> Path:
        from platformdirs import user_cache_path

        return self.cache_dir or user_cache_path("marc2tab", appauthor=False)

    def inputs(self, given: Iterable[StrPath]) -> list[str | Path]:
        inputs: list[str | Path] = [os.fspath(one) for one in given]
        return inputs or [short_path(path) for path in self.input]

    def mappings(self) -> "Mappings":
        # Imported here, as it loads DuckDB, which would slow commands that only need a setting.
        from marc2tab.project.profiles import Mappings

        folders = {name: self.mappings_dir / path for name, path in self.profile_folders.items()}
        return Mappings(self.mappings_dir, folders)

    def checked_profiles(self, names: Sequence[str]) -> "list[Profile]":
        return self.mappings().checked(names or self.profiles)

    def graph_of(self, profile: str) -> str:
        return self.graphs.get(profile) or f"urn:marc2tab:graph:{quote(profile)}"


def load_config(path: StrPath | None = None, mappings: StrPath | None = None) -> Config:
    """The named file, or else the config.ini in the current folder, or else the packaged one."""
    if path is not None and not Path(path).is_file():
        raise InputError(f"{os.fspath(path)}: there is no such file.")
    shipped = _read(packaged("config.ini"), Config(packaged("mappings")))
    config = Config(shipped.mappings_dir, profiles=shipped.profiles)
    if path is not None or Path("config.ini").is_file():
        file = Path(path or "config.ini").absolute()
        if (file.parent / UNFINISHED_UPGRADE).exists():
            raise MappingError(
                'An upgrade of this project has not finished. Run "marc2tab upgrade" again, '
                'or "marc2tab upgrade --undo".'
            )
        config = _read(file, config)
    if mappings is None:
        return config
    # Other mappings, such as an earlier release's, need not have every profile that is listed.
    other = Path(mappings).absolute()
    folders = {name: at for name, at in config.profile_folders.items() if (other / at).is_dir()}
    return replace(config, mappings_dir=other, profile_folders=folders)


def _read(path: Path, defaults: Config) -> Config:
    file = _IniFile(path)
    folder, main = path.parent, file.section(MAIN_SECTION, MAIN_KEYS)
    mappings_dir = folder / "mappings" if (folder / "mappings").is_dir() else defaults.mappings_dir
    if "mappings_dir" in main:
        mappings_dir = _path(folder, main["mappings_dir"])
    folders, graphs = {}, {}
    for name in file.profile_sections():
        section = file.section(name, PROFILE_KEYS)
        if "mappings" in section:
            own = _path(folder, section["mappings"])
            folders[name] = own.relative_to(mappings_dir) if mappings_dir in own.parents else own
        if "graph" in section:
            graphs[name] = file.iri(name, "graph", section["graph"])
    size = file.size(main["cache_size"]) if "cache_size" in main else defaults.cache_size
    max_loss = file.percentage("max_loss", main.get("max_loss", str(defaults.max_loss)))
    if update_graph := main.get("update_graph", ""):
        update_graph = file.iri(MAIN_SECTION, "update_graph", update_graph)
    if errors := file.mistakes.errors:
        raise MappingError("\n".join(map(str, errors)))
    return Config(
        mappings_dir,
        path,
        tuple(_path(folder, line) for line in main.get("input", "").splitlines() if line),
        _path(folder, main.get("output_file", str(defaults.output_file))),
        tuple(re.findall(r"[^\s,;\"']+", main.get("profiles", ""))) or defaults.profiles,
        folders,
        graphs,
        _path(folder, main["cache_dir"]) if "cache_dir" in main else None,
        size,
        encoding=_unquoted(main.get("encoding", "")),
        harvest_url=_unquoted(main.get("harvest_url", "")),
        harvest_prefix=_unquoted(main.get("harvest_prefix", "")),
        harvest_set=_unquoted(main.get("harvest_set", "")),
        max_loss=max_loss,
        update_graph=update_graph,
    )


def _unquoted(text: str) -> str:
    return text.strip("\"'“”‘’")


def _path(folder: Path, text: str) -> Path:
    # Windows puts quotes round a copied path, and its users write backslashes.
    plain = _unquoted(text).replace("\\", "/").replace("\0", "")
    return Path(os.path.normpath(folder / os.path.expanduser(plain)))  # noqa: PTH111 (never raises)


class _IniFile:
    def __init__(self, path: Path) -> None:
        self.mistakes = Mistakes()
        self._path = path
        self._lines = read_text(path).split("\n")
        self._parser = configparser.ConfigParser(
            interpolation=None, inline_comment_prefixes=("#", ";"), default_section="\0"
        )
        try:
            self._parser.read_string("\n".join(map(_unindented, self._lines)))
        except configparser.MissingSectionHeaderError as error:
            raise MistakeError(
                Location(path, error.lineno), f"Start with [{MAIN_SECTION}]."
            ) from error
        except configparser.ParsingError as error:
            message = 'Write this line as "key = value", or start a comment with #.'
            raise MistakeError(Location(path, error.errors[0][0]), message) from error
        except (configparser.DuplicateOptionError, configparser.DuplicateSectionError) as error:
            message = "This is already given above. Keep one."
            raise MistakeError(Location(path, error.lineno or 1), message) from error

    def profile_sections(self) -> list[str]:
        return [name for name in self._parser.sections() if name.strip().upper() != MAIN_SECTION]

    def section(self, name: str, known: Sequence[str]) -> dict[str, str]:
        titles = [
            title for title in self._parser.sections() if name in (title, title.strip().upper())
        ]
        values = {key: value for title in titles for key, value in self._parser[title].items()}
        for key in values.keys() - known:
            hint = (
                f" It belongs under [{MAIN_SECTION}]." if key in MAIN_KEYS else advice(key, known)
            )
            self.mistakes.error(self._where(name, key), f'Unknown key "{key}" in [{name}].{hint}')
        return {key: value.strip() for key, value in values.items() if value.strip()}

    def size(self, text: str) -> int:
        found = re.fullmatch(
            r"([0-9]+(?:[.,][0-9]{1,2})?)\s*([kmgt]?)i?b?", text.lower().strip("\"'")
        )
        if not found:
            self.mistakes.error(
                self._where(MAIN_SECTION, "cache_size"), "Give a size such as 10 GB."
            )
            return 0
        return int(float(found[1].replace(",", ".")) * _BYTES[found[2]])

    def percentage(self, key: str, text: str) -> float:
        found = re.fullmatch(r"(100|[0-9]{1,2}(?:[.,][0-9]+)?)\s*%?", _unquoted(text))
        if not found:
            self.mistakes.error(self._where(MAIN_SECTION, key), "Give a percentage such as 10%.")
        return float(found[1].replace(",", ".")) if found else 0

    def iri(self, section: str, key: str, text: str) -> str:
        from marc2tab.mapping.syntax import is_iri

        if not is_iri(iri := text.strip("<>\"'")):
            message = "Give the graph an IRI such as https://example.org/graph/serials."
            self.mistakes.error(self._where(section, key), message)
        return iri

    def _where(self, section: str, key: str) -> Location:
        current = ""
        for number, line in enumerate(self._lines, 1):
            if title := re.match(r"\s*\[\s*(.*?)\s*\]", line):
                current = title[1]
            elif current.lower() == section.lower() and line.strip().lower().startswith(key):
                return Location(self._path, number)
        return Location(self._path)


def _unindented(line: str) -> str:
    """An indented line continues a value, unless it plainly starts a key or a section."""
    keys = "|".join((*MAIN_KEYS, *PROFILE_KEYS))
    return line.strip() if re.match(rf"(?i)\s*(\[.*\]\s*$|({keys})\s*[=:])", line) else line
