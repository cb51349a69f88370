"""Works out all that an upgrade changes, and changes nothing in the project."""

import os
import re
import tempfile
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from pathlib import Path

from marc2tab.errors import InputError
from marc2tab.mistakes import read_text
from marc2tab.workbench.upgrade.merge_entries import (
    merge_prefixes,
    merge_settings,
    with_profile_sections,
)
from marc2tab.workbench.upgrade.merge_files import (
    FileChange,
    FileOutcome,
    change_of,
    taken,
    written,
)
from marc2tab.workbench.upgrade.needs import files_for, needs_of
from marc2tab.workbench.upgrade.versions import (
    BASE,
    CONFIG,
    EXAMPLES,
    MAPPINGS,
    Base,
    File,
    Files,
    ProjectLayout,
    base_of,
    pack,
    packaged_files,
    profiles_in,
)

_PREFIXES = "mappings/prefixes.yml"
_LEAST_LIKENESS_OF_FILES = 0.7
_GONE = (FileOutcome.REMOVED, FileOutcome.LEFT_DELETED)


@dataclass(frozen=True)
class UpgradePlan:
    layout: ProjectLayout
    changes: list[FileChange]
    writes: dict[Path, bytes | None]
    """The new content of each file that changes. None to delete it."""
    added_profiles: list[str]
    other_profiles: list[str]
    """The packaged profiles that the project does not have."""


def plan_upgrade(layout: ProjectLayout, add: Collection[str] = ()) -> UpgradePlan:
    """`add` names packaged profiles that the project is to gain."""
    with tempfile.TemporaryDirectory(prefix="marc2tab-upgrade-") as scratch:
        return _Planner(layout, Path(scratch), add).plan()


class _Planner:
    def __init__(self, layout: ProjectLayout, scratch: Path, add: Collection[str]) -> None:
        self._config, self._layout, self._scratch = layout.config, layout, scratch
        mine, new = layout.files(), packaged_files()
        self._base, self._was_small = base_of(layout.root, mine, scratch)
        self._mine = _with_renames(self._base, mine, new)
        self._new = _with_renames(self._base, new, mine)
        present, started, shipped = map(profiles_in, (mine, self._base, new))
        namesakes = (present - started) & shipped
        for name in namesakes.intersection(add):
            raise InputError(f'You have a profile "{name}" of your own. Rename its folder first.')
        self._is_small = self._was_small or bool(started - present or namesakes)
        wanted = {*add, *(shipped & started & present if self._is_small else shipped)}
        self._offered = self._new if wanted == shipped else files_for(self._new, sorted(wanted))
        self._added_profiles = profiles_in(self._offered) - present

    def plan(self) -> UpgradePlan:
        changes = {
            key: change
            for key in sorted({*self._mine, *self._offered})
            if (change := self._change(key))
        }
        self._merge_prefixes(changes)
        changes |= self._also_needed(changes)
        writes = dict(self._writes(changes.values()))
        needed = (key for key, change in changes.items() if change.outcome is FileOutcome.NEEDED)
        followed = self._new.keys() & {*self._base, *self._offered, *needed}
        base = {key: self._new[key] for key in followed}
        noted = self._layout.root / BASE
        is_noted = noted.exists() and self._is_small == self._was_small
        if not is_noted or _contents(base) != _contents(self._base):
            writes[noted] = pack(Base(base, self._is_small))
        return UpgradePlan(
            self._layout,
            sorted(changes.values(), key=lambda change: change.name),
            writes,
            sorted(self._added_profiles),
            sorted(profiles_in(self._new) - profiles_in(self._offered)),
        )

    def _change(self, key: str) -> FileChange | None:
        base, mine = self._base.get(key), self._mine.get(key)
        new = self._new.get(key) if base else self._offered.get(key)
        if mine is None:
            return self._missing(base, self._offered[key])
        if key == CONFIG and base and new:
            return self._settings(base, mine, new)
        if mine.name.parts[0] == EXAMPLES and not (base or new):
            return None
        return change_of(base, mine, new)

    def _missing(self, base: File | None, new: File) -> FileChange | None:
        if new.name.parts[0] == EXAMPLES and not base:
            # Made-up records must not get in among their real ones.
            records = {key for key in self._mine if key.startswith(f"{EXAMPLES}/")}
            if not records or records - self._base.keys():
                return None
        if base is None or new.profile in self._added_profiles:
            return taken(FileOutcome.ADDED, new)
        return (
            None if base.text == new.text else FileChange(FileOutcome.LEFT_DELETED, new.name, None)
        )

    def _settings(self, base: File, mine: File, new: File) -> FileChange:
        profiles = profiles_in(self._offered) & {*profiles_in(self._base), *self._added_profiles}
        folder = Path(os.path.relpath(self._config.mappings_dir, self._layout.root)).as_posix()
        before = with_profile_sections(base.text, profiles - self._added_profiles)
        after = with_profile_sections(new.text, profiles)
        before, after = (text.replace(f"= {MAPPINGS}/", f"= {folder}/") for text in (before, after))
        if before == after:
            return FileChange(FileOutcome.UNCHANGED, mine.name, mine)
        outcome = FileOutcome.UPDATED if mine.text == base.text else FileOutcome.MERGED
        return written(outcome, mine.name, mine, merge_settings(before, mine.text, after))

    def _merge_prefixes(self, changes: dict[str, FileChange]) -> None:
        """Merge prefixes.yml by prefix, keeping any that the user's files still use."""
        base, mine, new = (files.get(_PREFIXES) for files in (self._base, self._mine, self._new))
        if not (base and mine and new) or new.text in (base.text, mine.text):
            return
        theirs = (FileOutcome.OWN, FileOutcome.KEPT, FileOutcome.MERGED, FileOutcome.CONFLICT)
        edited = "\n".join(
            change.mine.text
            for change in changes.values()
            if change.outcome in theirs and change.mine and change.mine is not mine
            if change.mine.format in (".yml", ".sql") or change.mine.profile
        )

        def is_used(prefix: str) -> bool:
            return bool(re.search(rf"\b{re.escape(prefix)}:\S", edited))

        outcome = FileOutcome.UPDATED if mine.text == base.text else FileOutcome.MERGED
        text = merge_prefixes(base.text, read_text(mine.path), new.text, is_used)
        changes[_PREFIXES] = written(outcome, mine.name, mine, text)

    def _also_needed(self, changes: dict[str, FileChange]) -> dict[str, FileChange]:
        """The tables, code lists and steps that the upgraded project would read, but lack.

        To find them, the project is loaded in a scratch folder with every candidate added.
        """
        staying = {key: change for key, change in changes.items() if change.outcome not in _GONE}
        spare = {
            key: FileChange(FileOutcome.STILL_READ, file.name, file)
            for key, file in self._mine.items()
            if file.is_read_by_name and key not in staying
        } | {
            key: taken(FileOutcome.NEEDED, file)
            for key, file in self._new.items()
            if file.is_read_by_name and key not in staying
        }
        if not spare:
            return {}
        trial = self._scratch / "trial"
        for change in (staying | spare).values():
            _write_for_trial(change, trial)
        folders = {
            name: folder
            for name, folder in self._config.profile_folders.items()
            if name not in self._layout.moved_profiles
        }
        config = replace(self._config, mappings_dir=trial / MAPPINGS, profile_folders=folders)
        mappings = config.mappings()
        tables = (key.partition(":")[2] for key in staying if key.startswith("tables:"))
        _, read = needs_of(mappings, mappings.profile_folders, tables)
        return {key: change for key, change in spare.items() if trial / change.name in read}

    def _writes(self, changes: Collection[FileChange]) -> Iterator[tuple[Path, bytes | None]]:
        for change in changes:
            path, mine = self._layout.path(change.name), change.mine
            if mine and (change.outcome is FileOutcome.REMOVED or mine.path != path):
                yield mine.path, None
            if change.data is not None and not (path.exists() and path.read_bytes() == change.data):
                yield path, change.data


def _write_for_trial(change: FileChange, folder: Path) -> None:
    """Write to the scratch project. A conflict gets the user's side, which may read old files."""
    name, data = change.name, change.data
    if name.parts[0] != MAPPINGS:
        return
    if change.mine and (data is None or change.outcome is FileOutcome.CONFLICT):
        name, data = change.mine.name, change.mine.path.read_bytes()
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(data or b"")


def _with_renames(base: Files, files: Files, others: Files) -> Files:
    """A copy of `files` in which a file renamed within its profile has its key in `base`."""
    files = dict(files)
    fresh = [key for key in files if files[key].profile and key not in base and key not in others]
    for old_key in sorted(base.keys() - files.keys()):
        old = base[old_key]
        likeness = {
            key: SequenceMatcher(None, old.text.split("\n"), files[key].text.split("\n")).ratio()
            for key in fresh
            if (files[key].name.parent, files[key].format) == (old.name.parent, old.format)
        }
        if likeness and max(likeness.values()) >= _LEAST_LIKENESS_OF_FILES:
            key = max(likeness, key=likeness.__getitem__)
            files[old_key] = files.pop(key)
            fresh.remove(key)
    return files


def _contents(files: Files) -> dict[str, str]:
    return {str(file.name): file.text for file in files.values()}
