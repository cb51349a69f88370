"""What happens at each pause in typing: the mistakes, and one record's rows and triples.

Only what the edit touched is read and made again.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from marc2tab.marc import Record
from marc2tab.memo import remembering
from marc2tab.mistakes import Location
from marc2tab.pipeline.sample import SampleCache
from marc2tab.project.profiles import Mappings, Profile, tables_of
from marc2tab.tables.model import Table, with_all_they_read
from marc2tab.tables.reading.context import Context
from marc2tab.tables.reading.steps import StepReader
from marc2tab.tables.registry import TableRegistry
from marc2tab.web.studio.draft_copy import DraftCopy, Drafts, Json
from marc2tab.web.studio.folder import Stamps
from marc2tab.web.studio.views import bare_view, full_view, with_changes
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.preview import preview

_MOST_REMEMBERED = 1000


@dataclass(frozen=True)
class Question:
    record: Record | None
    profile: str
    drafts: Drafts
    open_file: str = ""
    """It is checked even if the profile has no need of it."""


class Live:
    def __init__(self, copy: DraftCopy, lock: threading.Lock) -> None:
        self._copy, self._lock = copy, lock
        self._sound: TableRegistry | None = None
        self._changed_since: set[Path] = set()
        self._record: Record | None = None
        self._cache = SampleCache()
        self._saved: tuple[object, Json | None] = (None, None)

    def answer(self, question: Question) -> Json:
        """If the edited mappings cannot run, the view is of the saved ones, and is `stale`."""
        record = question.record
        with self._lock, self._copy.hide_scratch_paths():
            stamps = self._copy.folder.listing().stamps
            key = (stamps, record, question.profile)
            if question.drafts and self._saved[0] != key:
                self._saved = key, self._run(stamps, Question(record, question.profile, {}))[1]
            mistakes, view = self._run(stamps, question)
            if not question.drafts:
                self._saved = key, view
            saved = self._saved[1]
        if view is None:
            fallback = saved or (record and bare_view(record))
            return {"mistakes": mistakes, "view": fallback, "stale": bool(record)}
        return {"mistakes": mistakes, "view": with_changes(view, saved or view), "stale": False}

    @contextmanager
    def edited(self, drafts: Drafts) -> Iterator[tuple[DraftCopy, Mappings]]:
        """The folder with these drafts in it. Nothing else changes it during the block."""
        with self._lock, self._copy.hide_scratch_paths():
            yield self._copy, self._read(self._copy.folder.listing().stamps, drafts)

    def _read(self, stamps: Stamps, drafts: Drafts) -> Mappings:
        # If the update fails halfway, nothing tells which tables are still sound.
        earlier, self._sound = self._sound, None
        self._changed_since |= self._copy.update(stamps, drafts)
        mappings = self._copy.config.mappings()
        if earlier:
            mappings.registry.reuse(earlier, self._changed_since)
        self._sound = earlier
        return mappings

    def _run(self, stamps: Stamps, question: Question) -> tuple[list[Json], Json | None]:
        mappings, view = self._read(stamps, question.drafts), None
        profile = mappings.profile(question.profile)
        can_run = not mappings.mistakes.errors
        with remembering():
            unmapped = mappings.unmentioned_tables()
        opened = _read_file(mappings, self._copy.root / question.open_file)
        if mappings.mistakes.errors:
            unmapped, opened = [], []
        else:
            self._sound, self._changed_since = mappings.registry, set()
        if can_run and question.record:
            with mappings.mistakes.noting():
                view = self._view(question.record, profile, unmapped, opened)
        return self._copy.told(mappings.mistakes), view

    def _view(
        self, record: Record, profile: Profile, unmapped: list[Table], opened: list[Table]
    ) -> Json:
        remembered = sum(map(len, vars(self._cache).values()))
        if record != self._record or remembered > _MOST_REMEMBERED:
            self._record, self._cache = record, SampleCache()
        shown = preview(record, [profile], [*unmapped, *opened], self._cache)
        reading = with_all_they_read([*tables_of([profile]), *unmapped])
        return full_view(shown, reading, self._copy)


def _read_file(mappings: Mappings, path: Path) -> list[Table]:
    """Notes its mistakes. Returns the table that it defines, if any."""
    with mappings.mistakes.noting():
        if mappings.registry.table_files.get(path.stem) == path:
            return [mappings.registry.table(path.stem, Location(path))]
        if mappings.registry.step_files.get(path.stem) == path:
            StepReader(Context(mappings.registry, mappings.mistakes)).sequence(path.stem)
        if path.suffix == ".csv" and path.is_relative_to(mappings.folder / "codes"):
            mappings.registry.code_list(path.stem, Location(path))
        for name, folder in mappings.profile_folders.items():
            if path.parent == folder:
                mappings.profile(name)
            elif path.parent == folder / "examples":
                read_examples(mappings.profile(name), mappings.mistakes)
    return []
