"""Warns of a class or property that its vocabulary lacks, going by mappings/vocabulary.csv."""

import re
from pathlib import Path

from marc2tab.mistakes import Location, Mistakes, closest, read_text
from marc2tab.tracing import Once

# The first cell of each row. Reading all the cells would slow every command.
_TERM = re.compile(r'^[ "]*([^\s,;"]*[/#])([^\s,;"/#]+)', re.MULTILINE)


class Vocabulary:
    def __init__(self, path: Path, mistakes: Mistakes) -> None:
        self._path, self._mistakes = path, mistakes
        self._once = Once()

    def check(self, iri: str, written: str, location: Location) -> None:
        name = re.split("[/#]", iri)[-1]
        known = self._once.get("names", self._names).get(iri.removesuffix(name))
        if known and name and name not in known:
            match = closest(name, known)
            hint = f'Did you mean "{written.removesuffix(name)}{match}"? ' if match else ""
            self._mistakes.warn(
                location,
                f'Its vocabulary has no "{written}". {hint}'
                f"If the term is new, add it to {self._path.name}.",
            )

    def _names(self) -> dict[str, set[str]]:
        names: dict[str, set[str]] = {}
        if self._path.exists():
            with self._mistakes.noting():
                for namespace, name in _TERM.findall(read_text(self._path)):
                    names.setdefault(namespace, set()).add(name)
        return names
