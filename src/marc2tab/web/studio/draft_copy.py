"""A scratch copy of the mappings folder, with unsaved edits laid over it."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from marc2tab.errors import MappingError
from marc2tab.mistakes import AlreadyReported, Location, Mistake, short_path
from marc2tab.project.config import Config
from marc2tab.web.studio.folder import Folder, Stamps

Json = dict[str, Any]
Drafts = Mapping[str, str | None]
"""The unsaved text of files, by name. None for a file that is to be deleted."""


class DraftCopy:
    def __init__(self, config: Config, root: Path) -> None:
        self.folder = Folder(config.mappings_dir)
        root.mkdir(parents=True)
        self.root = root.resolve()
        folders = config.profile_folders
        inside = {name: path for name, path in folders.items() if not path.is_absolute()}
        self.config = replace(config, mappings_dir=self.root, profile_folders=inside)
        self._held: dict[str, tuple[str, str]] = {}

    @property
    def names(self) -> list[str]:
        """The files that the copy holds."""
        return sorted(self._held)

    def update(self, stamps: Stamps, drafts: Drafts) -> set[Path]:
        """Returns the files that this changed."""
        for name in drafts:
            self.folder.path(name)
        wanted = {name: ("saved", stamp) for name, stamp in stamps.items() if name not in drafts}
        wanted |= {name: ("draft", text) for name, text in drafts.items() if text is not None}
        changed = {name for name, _ in wanted.items() ^ self._held.items()}
        for name in changed:
            path = self.root / name
            self._held[name] = ("unfinished", "")
            if (text := drafts.get(name)) is not None:
                data: bytes | None = text.encode(errors="replace")
            else:
                data = self.folder.data(name) if name in wanted else None
            if data is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
            elif path.is_file():
                path.unlink()
        self._held = wanted
        return {self.root / name for name in changed}

    def place(self, location: Location) -> Json:
        """The file, by its name in the real folder, and the line."""
        path = location.path
        is_ours = path.is_relative_to(self.root)
        name = path.relative_to(self.root).as_posix() if is_ours else short_path(path)
        return {"file": name, "line": location.line}

    def plain(self, message: str) -> str:
        """The message, with the real folder's paths for those of the copy."""
        for spelling in (str(self.root), short_path(self.root)):
            message = message.replace(spelling + os.sep, "")
            message = message.replace(spelling, short_path(self.folder.root))
        return message

    @contextmanager
    def hide_scratch_paths(self) -> Iterator[None]:
        try:
            yield
        except AlreadyReported as error:
            raise MappingError("Mend the mistakes in the mappings first.") from error
        except MappingError as error:
            raise MappingError(self.plain(str(error))) from error

    def told(self, mistakes: Iterable[Mistake]) -> list[Json]:
        return [
            self.place(one.location)
            | {"message": self.plain(one.message), "warning": one.is_warning}
            for one in mistakes
        ]
