"""The labels in SKOS files, as one code list for SQL tables to join."""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import pyoxigraph

from marc2tab.digests import digest, file_checksum
from marc2tab.marc.text import clean_text
from marc2tab.mistakes import Location, MistakeError, read_text
from marc2tab.tables.codes import CodeList

if TYPE_CHECKING:
    import pyarrow as pa

SKOS = "skos"
SKOS_SUFFIXES = (".ttl", ".nt")
UNREAD_SUFFIXES = (".rdf", ".xml", ".owl", ".jsonld", ".gz", ".zip")
_COLUMNS = ("label", "concept", "language", "kind", "vocabulary")
_KINDS = {
    f"http://www.w3.org/2004/02/skos/core#{name}Label": kind
    for name, kind in (("pref", "preferred"), ("alt", "alternative"), ("hidden", "hidden"))
}
_ROWS_AT_ONCE = 50_000
_DEPRECATED = "http://www.w3.org/2002/07/owl#deprecated"


@dataclass(frozen=True)
class SkosLabels(CodeList):
    """Holds no rows: a vocabulary is large, so it is parsed only when a table needs them."""

    files: tuple[tuple[Path, str], ...] = ()
    """Each with its checksum."""

    @cached_property
    def fingerprint(self) -> str:
        return digest([(path.stem, checksum) for path, checksum in self.files])

    def arrow(self) -> "pa.Table":
        import pyarrow as pa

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
def _labels(path: Path, _checksum: str) -> "pa.Table":
    try:
        with suppress(SyntaxError, ValueError), path.open("rb") as file:
            return _parsed(path, file)
        # Only a file that is not plain UTF-8 is read into memory whole, to be decoded.
        return _parsed(path, io.BytesIO(read_text(path).encode()))
    except (SyntaxError, ValueError) as error:
        line = re.search(r"line (\d+)", str(error))
        location = Location(path, int(line[1]) if line else 1)
        raise MistakeError(location, f"This is not valid Turtle: {error}.") from error


def _parsed(path: Path, turtle: BinaryIO) -> "pa.Table":
    import pyarrow as pa
    import pyarrow.compute as pc

    deprecated: list[str] = []
    rows, batches = _rows(turtle, path.stem, deprecated), []
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        columns = [pa.array(cells, pa.string()) for cells in zip(*batch, strict=True)]
        batches.append(pa.table(columns, _COLUMNS))
    is_current = ~pc.field("concept").isin(pa.array(deprecated, pa.string()))
    kept = [batch.filter(is_current) if deprecated else batch for batch in batches]
    if not any(map(len, kept)):
        raise MistakeError(Location(path), "This vocabulary has no concept with a skos:prefLabel.")
    return pa.concat_tables(kept)


def _rows(turtle: BinaryIO, vocabulary: str, deprecated: list[str]) -> Iterator[tuple[Any, ...]]:
    """A row for each label. The deprecated concepts are added to that list on the way."""
    for concept, predicate, text in pyoxigraph.parse(turtle, "text/turtle"):
        if isinstance(concept, pyoxigraph.NamedNode) and isinstance(text, pyoxigraph.Literal):
            if (kind := _KINDS.get(predicate.value)) and (label := clean_text(text.value)):
                yield label, concept.value, text.language, kind, vocabulary
            elif predicate.value == _DEPRECATED and text.value in ("true", "1"):
                deprecated.append(concept.value)
