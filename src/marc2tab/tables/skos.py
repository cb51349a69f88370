"""The labels in SKOS files, as one code list for SQL tables to join."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

import pyarrow as pa
import pyoxigraph

from marc2tab.digests import digest, file_checksum
from marc2tab.marc.text import clean_text
from marc2tab.mistakes import Location, MistakeError, read_text
from marc2tab.tables.codes import CodeList

SKOS = "skos"
SKOS_SUFFIXES = (".ttl", ".nt")
UNREAD_SUFFIXES = (".rdf", ".xml", ".owl", ".jsonld", ".gz", ".zip")
_COLUMNS = ("label", "concept", "language", "kind", "vocabulary")
_KINDS = {
    f"http://www.w3.org/2004/02/skos/core#{name}Label": kind
    for name, kind in (("pref", "preferred"), ("alt", "alternative"), ("hidden", "hidden"))
}
_DEPRECATED = "http://www.w3.org/2002/07/owl#deprecated"


@dataclass(frozen=True)
class SkosLabels(CodeList):
    """Holds no rows: a vocabulary is large, so it is parsed only when a table needs them."""

    files: tuple[tuple[Path, str], ...] = ()
    """Each with its checksum."""

    @cached_property
    def fingerprint(self) -> str:
        return digest([(path.stem, checksum) for path, checksum in self.files])

    def arrow(self) -> pa.Table:
        return pa.concat_tables([super().arrow(), *(_labels(*file) for file in self.files)])


def skos_labels(folder: Path, paths: Sequence[Path]) -> SkosLabels:
    files = tuple((path, _checksum(path)) for path in paths)
    return SkosLabels(SKOS, Location(paths[0] if paths else folder), _COLUMNS, (), (), files)


def _checksum(path: Path) -> str:
    try:
        return file_checksum(path)
    except OSError as error:
        raise MistakeError(
            Location(path), f"This file cannot be read: {error.strerror}."
        ) from error


@lru_cache(maxsize=8)
def _labels(path: Path, _checksum: str) -> pa.Table:
    rows, deprecated = [], set()
    for concept, predicate, text in _texts(path):
        if predicate in _KINDS:
            label = clean_text(text.value)
            rows.append((label, concept, text.language, _KINDS[predicate], path.stem))
        elif text.value in ("true", "1"):
            deprecated.add(concept)
    kept = [row for row in rows if row[0] and row[1] not in deprecated]
    if not kept:
        raise MistakeError(Location(path), "This vocabulary has no concept with a skos:prefLabel.")
    return pa.table([pa.array(cells, pa.string()) for cells in zip(*kept, strict=True)], _COLUMNS)


def _texts(path: Path) -> Iterator[tuple[str, str, pyoxigraph.Literal]]:
    wanted = {*_KINDS, _DEPRECATED}
    try:
        for triple in pyoxigraph.parse(io.BytesIO(read_text(path).encode()), "text/turtle"):
            if (predicate := triple.predicate.value) in wanted:
                concept, text = triple.subject, triple.object
                if isinstance(concept, pyoxigraph.NamedNode) and isinstance(
                    text, pyoxigraph.Literal
                ):
                    yield concept.value, predicate, text
    except (SyntaxError, ValueError) as error:
        line = re.search(r"line (\d+)", str(error))
        location = Location(path, int(line[1]) if line else 1)
        raise MistakeError(location, f"This is not valid Turtle: {error}.") from error
