"""The state of a running studio: the project, its records and its jobs."""

import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath

from marc2tab.errors import InputError, OutputError
from marc2tab.marc import input_files
from marc2tab.project.config import Config, load_config, packaged
from marc2tab.project.profiles import NOT_PROFILES
from marc2tab.web.studio.completion.completer import Completer
from marc2tab.web.studio.draft_copy import DraftCopy, Drafts, Json
from marc2tab.web.studio.file_kinds import YAML_FILE_SUFFIXES
from marc2tab.web.studio.folder import Edit
from marc2tab.web.studio.jobs import KINDS, Jobs, Order
from marc2tab.web.studio.live import Live
from marc2tab.web.studio.records import Records
from marc2tab.workbench.projects import start_project

_NEW_PROJECT = "marc2tab-project"


class Studio:
    """Get one from `open_studio`."""

    def __init__(self, config: Config, inputs: Sequence[str | Path], scratch: Path) -> None:
        self._scratch, self._busy = scratch, threading.Lock()
        self._new_project = Path(_NEW_PROJECT).absolute()
        self._use(config)
        self.jobs = Jobs()
        self.records = Records(inputs, config.encoding, scratch / "records.sqlite", self._give_way)

    def close(self) -> None:
        self.jobs.close()
        self.records.close()

    @property
    def is_packaged(self) -> bool:
        """In a checkout, the packaged mappings are also those of its own project."""
        is_checkout = self._config.path and self._config.path.resolve() == packaged("config.ini")
        return self.folder.root == packaged("mappings").resolve() and not is_checkout

    def state(self) -> Json:
        listing, records = self.folder.listing(), self.records
        outside = [name for name in self._config.profile_folders if name not in self._inside]
        files = (PurePosixPath(name) for name in listing.stamps if name.count("/") == 1)
        folders = {file.parent.name for file in files if file.suffix in YAML_FILE_SUFFIXES}
        profiles = sorted({*folders, *self._inside} - {*outside, *NOT_PROFILES})
        offer = {"folder": str(self._new_project), "exists": self._has_project()}
        return {
            "folder": str(self.folder.root),
            "files": listing.stamps,
            "left_out": [*listing.left_out, *(f"the profile {name}" for name in outside)],
            "profiles": sorted(profiles, key=lambda name: name not in self._config.profiles),
            "records": {"count": records.count, "loading": records.is_loading},
            "error": records.error,
            "offer": offer if self.is_packaged else None,
        }

    def save(self, files: Mapping[str, Edit]) -> dict[str, str | None]:
        if self.is_packaged:
            raise OutputError("These are the packaged mappings. Start a project to save edits.")
        return self.folder.save(files)

    def start_project(self) -> None:
        """Makes the project marc2tab-project, or opens it. The page cannot choose the folder."""
        if not self.is_packaged:
            raise InputError("This is a project already.")
        if not self._has_project():
            start_project(self._new_project)
        if self._config.path:
            self._use(replace(self._config, mappings_dir=self._new_project / "mappings"))
        else:
            config = load_config(self._new_project / "config.ini")
            self._use(replace(config, encoding=self._config.encoding))

    def start_job(
        self, kind: str, profile: str, drafts: Drafts, about: tuple[str, int] | str
    ) -> str:
        if kind not in KINDS:
            raise InputError(f"A job is one of: {', '.join(KINDS)}.")
        order = Order(
            kind, self._config, self.records.inputs, profile, drafts, self._new_folder(), about
        )
        return self.jobs.start(order)

    def _use(self, config: Config) -> None:
        config.mappings()  # Raises if there is no such folder.
        copy = DraftCopy(config, self._new_folder() / "mappings")
        self._config, self.folder, self.live = config, copy.folder, Live(copy, self._busy)
        self.completer = Completer(DraftCopy(config, self._new_folder() / "mappings"))
        self._inside = copy.config.profile_folders

    def _has_project(self) -> bool:
        return (self._new_project / "config.ini").is_file()

    def _new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self._scratch))

    def _give_way(self) -> None:
        with self._busy:
            pass


@contextmanager
def open_studio(config: Config, given: Sequence[str] = ()) -> Iterator[Studio]:
    """Where no input is named, the records are the made-up ones."""
    inputs = config.inputs(given) or [packaged("examples")]
    if "-" in inputs:
        raise InputError("The studio reads its records more than once, so name a file, not -.")
    input_files(inputs)
    with (
        tempfile.TemporaryDirectory(prefix="marc2tab-studio-", ignore_cleanup_errors=True) as own,
        closing(Studio(config, inputs, Path(own))) as studio,
    ):
        yield studio
