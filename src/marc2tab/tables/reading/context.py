"""What the readers of one table's file share."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from marc2tab.mistakes import Location, MistakeError, Mistakes
from marc2tab.tables.codes import CodeList
from marc2tab.tables.model import Table
from marc2tab.tables.skos import SkosLabels
from marc2tab.yamlnodes import Node


class Registry(Protocol):
    table_files: dict[str, Path]
    step_files: dict[str, Path]

    def table(self, name: str, asked_at: Location) -> Table: ...

    def steps(self, name: str) -> Node: ...

    def code_list(self, name: str, asked_at: Location) -> CodeList: ...


@dataclass
class Context:
    """Finds what the file names, and remembers it as a dependency."""

    registry: Registry
    mistakes: Mistakes
    tables: dict[str, Table] = field(default_factory=dict)
    code_lists: dict[str, CodeList] = field(default_factory=dict)
    sequences: dict[Path, Node] = field(default_factory=dict)
    """The named sequences of steps that it uses, by file."""

    @property
    def table_names(self) -> Collection[str]:
        return {*self.registry.table_files, "input"}

    def table(self, name: str, asked_at: Location) -> Table:
        return self.tables.setdefault(name, self.registry.table(name, asked_at))

    def codes(self, name: str, asked_at: Location) -> CodeList:
        codes = self.registry.code_list(name.removesuffix(".csv"), asked_at)
        if isinstance(codes, SkosLabels):
            message = f"A vocabulary is too large for this. Join codes.{codes.name} in SQL."
            raise MistakeError(asked_at, message)
        return self.code_lists.setdefault(codes.name, codes)


def is_yes(node: Node | None) -> bool:
    return node is not None and node.is_yes()
