"""The tables and code lists of a mappings folder, each read when it is first asked for."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TypedDict, TypeVar

from marc2tab.digests import digest
from marc2tab.memo import remembered_reading
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice, short_path
from marc2tab.tables.codes import PREFIXES, CodeList, read_code_list, read_prefix_list
from marc2tab.tables.column_model import Column
from marc2tab.tables.model import INPUT, NAME, CodeTable, Table
from marc2tab.tables.reading.clusters import read_cluster_table
from marc2tab.tables.reading.context import Context
from marc2tab.tables.reading.mentions import Mentions, tables_named
from marc2tab.tables.reading.queries import QueryReader
from marc2tab.tables.reading.steps import StepReader
from marc2tab.tables.reading.tables import CODES_FOLDER, TableReader
from marc2tab.tables.skos import SKOS, SKOS_SUFFIXES, UNREAD_SUFFIXES, skos_labels
from marc2tab.tracing import Once, Trace, note, tracing, untraced
from marc2tab.yamlnodes import Node, load_yaml

YAML_SUFFIXES = (".yml", ".yaml")
TABLE_SUFFIXES = (*YAML_SUFFIXES, ".sql")
Loaded = TypeVar("Loaded")


class Summary(TypedDict):
    interface: str
    reads: list[str]


def visible_files(folder: Path, pattern: str, suffixes: Collection[str]) -> list[Path]:
    """Without the lock and backup files that editors and spreadsheets leave beside ours."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if path.suffix.lower() in suffixes
        and not any(part.startswith((".", "~", "#")) for part in path.parts[len(folder.parts) :])
    )


class TableRegistry:
    def __init__(self, folder: Path, mistakes: Mistakes) -> None:
        self._mistakes = mistakes
        self._taken_twice: set[Path] = set()
        self.table_files = self._files(folder / "tables", TABLE_SUFFIXES, INPUT.name)
        self.step_files = self._files(folder / "steps", YAML_SUFFIXES, "lookup")
        self._codes_folder = folder / "codes"
        self._code_files = self._files(self._codes_folder, (".csv",), SKOS)
        self._skos_files = visible_files(self._codes_folder, "**/*", SKOS_SUFFIXES)
        self._packed_files = visible_files(self._codes_folder, "**/*", UNREAD_SUFFIXES)
        self._prefixes_file = folder / f"{PREFIXES}.yml"
        named = (*self.table_files.values(), *self.step_files.values(), *self._code_files.values())
        others = (*self._skos_files, *self._packed_files, *sorted(self._taken_twice))
        self.listing = digest(list(map(str, (*named, *others))), self._prefixes_file.exists())
        """A digest of the files' names. A new file can change what a name means in any other."""
        self._once = Once()
        self._summaries: dict[str, Summary | None] = {}
        self._queries = QueryReader(self, mistakes)
        self._being_read: list[str] = []

    def table(self, name: str, asked_at: Location) -> Table:
        if name.startswith(CODES_FOLDER):
            return _code_table(self.code_list(name.removeprefix(CODES_FOLDER), asked_at))
        if name == INPUT.name:
            return INPUT
        if name in self._being_read:
            circle = " → ".join([*self._being_read[self._being_read.index(name) :], name])
            raise MistakeError(asked_at, f"These tables read each other in a circle: {circle}.")
        if name not in self.table_files:
            choices = [*self.table_files, INPUT.name]
            raise MistakeError(asked_at, f'There is no table "{name}".{advice(name, choices)}')
        with untraced(), tracing() as own:
            table = self.table_with_its_files(name)
        note(Trace(tables={name: table.interface}, has_mistakes=own.has_mistakes))
        return table

    def table_with_its_files(self, name: str) -> Table:
        """Unlike `table`, this makes the caller's trace depend on any edit to the table's files."""
        self._being_read.append(name)
        try:
            return self._loaded(name, lambda: self._read(self.table_files[name]))
        finally:
            self._being_read.pop()

    def summary(self, name: str) -> Summary | None:
        """None if the table has mistakes, which are not noted. Read only if not remembered."""
        if name not in self._summaries:
            # It stays so for tables that read each other in a circle.
            self._summaries[name] = None
            with untraced(), tracing() as trace:
                key = (self.listing, "summary", name)
                found = remembered_reading(key, partial(self._summarise, name), self.interface_of)
            self._summaries[name] = None if trace.has_mistakes else found
        return self._summaries[name]

    def interface_of(self, name: str) -> str | None:
        summary = self.summary(name)
        return summary and summary["interface"]

    def code_list(self, name: str, asked_at: Location) -> CodeList:
        if name == SKOS:
            return self._loaded(CODES_FOLDER + name, self._vocabularies)
        if name == PREFIXES and name not in self._code_files:
            return self._loaded(CODES_FOLDER + name, lambda: read_prefix_list(self._prefixes_file))
        if name not in self._code_files:
            raise MistakeError(
                asked_at, f'There is no code list "{name}".{advice(name, self._code_files)}'
            )
        if (path := self._code_files[name]) in self._taken_twice:
            raise AlreadyReported
        return self._loaded(CODES_FOLDER + name, lambda: read_code_list(path, self._mistakes))

    def steps(self, name: str) -> Node:
        """The parsed file of a named sequence of steps."""
        path = self.step_files[name]
        return self._loaded(f"steps/{name}", lambda: load_yaml(path, self._mistakes))

    def checks(self) -> dict[str, Callable[[], object]]:
        """A function for each code list, sequence of steps and table, which reads it."""
        checks: dict[str, Callable[[], object]] = {
            CODES_FOLDER + name: partial(self.code_list, name, Location(path))
            for name, path in self._code_files.items()
        }
        checks[CODES_FOLDER + SKOS] = self._parse_vocabularies
        steps = StepReader(Context(self, self._mistakes))
        checks |= {f"steps/{name}": partial(steps.sequence, name) for name in self.step_files}
        return checks | {
            name: partial(self.table, name, Location(path))
            for name, path in self.table_files.items()
        }

    def all_tables(self) -> list[Table]:
        """Those that can be read. Reads all other files too, so that all mistakes are noted."""
        found = []
        for read in self.checks().values():
            with self._mistakes.noting():
                found.append(read())
        return [table for table in found if isinstance(table, Table)]

    def mentions(self, name: str) -> Mentions:
        """The tables that this one names, by parsing its file alone. Raises MistakeError."""
        path = self.table_files[name]
        if path.suffix.lower() == ".sql":
            return Mentions(sorted(self._queries.tables_named(path)), [])
        return tables_named(load_yaml(path, Mistakes()))

    def reuse(self, earlier: "TableRegistry", changed: Collection[Path]) -> None:
        """Take over what an earlier registry read, without mistakes, from files not `changed`."""
        if earlier.listing == self.listing:
            paths, kept = set(map(str, changed)), self._once.sound
            # A table comes after those that it reads.
            for key, (result, trace) in earlier._once.sound.items():
                if paths.isdisjoint(trace.files) and trace.tables.keys() <= kept.keys():
                    kept[key] = result, trace

    def with_code_lists(self, stand_ins: Sequence[CodeList], mistakes: Mistakes) -> "TableRegistry":
        """A registry that has these in place of the code lists of the same names."""
        other = TableRegistry(self._codes_folder.parent, mistakes)
        # The built-in lists need no file, so nothing shows which tables read them.
        if all(codes.name in self._code_files for codes in stand_ins):
            other.reuse(self, [self._code_files[codes.name] for codes in stand_ins])
        other._once.sound |= {CODES_FOLDER + one.name: (one, Trace()) for one in stand_ins}
        return other

    def _summarise(self, name: str) -> Summary | None:
        with self._quiet._mistakes.noting():
            table = self._quiet.table_with_its_files(name)
            return {"interface": table.interface, "reads": [one.name for one in table.reads]}
        return None

    @cached_property
    def _quiet(self) -> "TableRegistry":
        """A twin that notes mistakes elsewhere. They share all that is read without mistakes."""
        twin = TableRegistry(self._codes_folder.parent, Mistakes())
        twin._once.sound = self._once.sound
        return twin

    def _loaded(self, name: str, read: Callable[[], Loaded]) -> Loaded:
        def noting_mistakes() -> Loaded | None:
            with self._mistakes.noting():
                return read()
            return None

        if (found := self._once.get(name, noting_mistakes)) is None:
            raise AlreadyReported
        return found

    def _read(self, path: Path) -> Table:
        if path in self._taken_twice:
            raise AlreadyReported
        if path.suffix.lower() == ".sql":
            return self._queries.read(path)
        root = load_yaml(path, self._mistakes)
        if {"cluster", "member"} & root.entries().keys():
            return read_cluster_table(root, self, self._mistakes)
        return TableReader(root, Context(self, self._mistakes)).read()

    def _vocabularies(self) -> CodeList:
        for path in self._packed_files:
            message = "This file is passed over. Give a vocabulary as Turtle, and not packed."
            self._mistakes.warn(Location(path), message)
        labels = skos_labels(self._codes_folder, self._skos_files)
        note(Trace({str(path): checksum for path, checksum in labels.files}))
        return labels

    def _parse_vocabularies(self) -> None:
        self.code_list(SKOS, Location(self._codes_folder)).arrow()

    def _files(self, folder: Path, suffixes: Collection[str], built_in: str) -> dict[str, Path]:
        files: dict[str, Path] = {}
        for path in visible_files(folder, "**/*", suffixes):
            if not NAME.fullmatch(path.stem):
                message = "This file is passed over. Name it in small letters, digits and _ only."
                self._mistakes.warn(Location(path), message)
            elif path.stem == built_in:
                self._mistakes.error(Location(path), f'"{built_in}" is built in. Rename this file.')
            elif files.setdefault(path.stem, path) != path:
                message = f"{short_path(files[path.stem])} has the same name. Rename one of them."
                self._taken_twice.add(files[path.stem])
                self._mistakes.error(Location(path), message)
        return files


def _code_table(codes: CodeList) -> CodeTable:
    about = f"A column of {codes.file}."
    return CodeTable(
        name=CODES_FOLDER + codes.name,
        about=f"One row for each row of {codes.file}.",
        location=codes.location,
        own_columns=tuple(Column(name, about, codes.location) for name in codes.columns),
        provenance=(),
        fingerprint=codes.fingerprint,
        code_lists=(codes,),
    )
